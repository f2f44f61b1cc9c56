// A short text for a value that crossed, to show in the Calls panel.
import { fieldName } from "../../core/values.ts";
import type { Wire } from "../../core/wire.ts";

const MAX_LENGTH = 200;
const MAX_ITEMS = 12;
const MAX_DEPTH = 4;

function joined<T>(items: T[], show: (item: T) => string): string {
  return [...items.slice(0, MAX_ITEMS).map(show), ...(items.length > MAX_ITEMS ? ["…"] : [])].join(", ");
}

function showMarkup(wire: Wire, depth: number): string {
  if (!Array.isArray(wire) || depth > MAX_DEPTH) return typeof wire === "string" ? wire.slice(0, MAX_LENGTH) : "…";
  const [, tag, , children] = wire as [string, string, Wire, Wire[]];
  return `<${tag}>${children
    .slice(0, MAX_ITEMS)
    .map((child) => showMarkup(child, depth + 1))
    .join("")}</${tag}>`;
}

function show(wire: Wire, depth: number): string {
  if (typeof wire === "string") return JSON.stringify(wire.slice(0, MAX_LENGTH));
  if (typeof wire !== "object") return `${wire}`;
  if (depth > MAX_DEPTH) return "…";
  const inner = (part: Wire): string => show(part, depth + 1);
  if (!Array.isArray(wire)) {
    const field = ([key, part]: [string, Wire]): string => {
      const text = inner(part);
      return text === "void" ? fieldName(key) : `${fieldName(key)}: ${text}`;
    };
    const fields = joined(Object.entries(wire), field);
    return fields === "" ? "void" : fields === "nil" ? "[]" : `{${fields}}`;
  }
  const [tag, first] = wire;
  if (tag === "list" || tag === "array") return `[${joined(wire.slice(tag === "list" ? 2 : 1), inner)}]`;
  if (tag === "xhtml") return showMarkup(wire, depth);
  return tag === "number" || tag === "int64" ? `${first}` : tag === "function" || tag === "handler" ? "function" : "…";
}

/** Only for what was encoded here, or has passed the checks of decoding. */
export function previewOf(wire: Wire): string {
  const text = show(wire, 0);
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}
