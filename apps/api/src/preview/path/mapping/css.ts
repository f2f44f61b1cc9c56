import parse, { type Node } from "postcss-value-parser";
import { mapAddress, mapSelector, type Place } from "./addresses.ts";

/** A string is an address after these, and inside these functions. */
const BEFORE_ADDRESS = /@import$/i;
const AROUND_ADDRESS = /\b(url|src|image-set)$/i;

/** Maps a style sheet, or the declarations of a `style` attribute. */
export function mapCss(css: string, place: Place): string {
  if (!/url\(|@import|image-set\(|\[/i.test(css)) return css;
  const parsed = parse(css);
  mapNodes(parsed.nodes, "", place);
  return parsed.toString();
}

function mapNodes(nodes: Node[], functionName: string, place: Place): void {
  let before = "";
  for (const node of nodes) {
    if (node.type === "function") mapNodes(node.nodes, node.value, place);
    else if (node.type === "word" && /^url$/i.test(functionName)) node.value = mapAddress(node.value, place);
    else if (node.type === "string") node.value = mapString(node.value, before, functionName, place);
    if (node.type !== "space" && node.type !== "comment") before = node.value;
  }
}

function mapString(text: string, before: string, functionName: string, place: Place): string {
  if (AROUND_ADDRESS.test(functionName) || BEFORE_ADDRESS.test(before)) return mapAddress(text, place);
  return before.endsWith("=") ? mapSelector(`${before}"${text}`, place.prefix).slice(before.length + 1) : text;
}
