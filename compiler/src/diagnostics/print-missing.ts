import type { Syntax } from "../model/ast.ts";
import { rowKey, tupleField, type Row } from "../model/type.ts";
import { isVoid } from "../model/type-instances.ts";
import { printName } from "./print-type.ts";

/** A value that a match does not cover. Null is any value, as is a field that is left out. */
export type Missing = { row: Row; fields: Map<string, Missing> } | null;

const LIST_CELL = rowKey(["hd", "tl"]);

export function printMissing(missing: Missing, syntax: Syntax): string {
  if (missing === null) return "_";
  const { row, fields } = missing;
  const part = (name: string): string => printMissing(fields.get(name) ?? null, syntax);
  if (row.key === "nil") return "[]";
  if (row.key === LIST_CELL) {
    const rest = part("tl");
    return rest === "_" ? `[${part("hd")} | _]` : `[${part("hd")}${rest === "[]" ? "]" : `, ${rest.slice(1)}`}`;
  }
  const positions = [...row.fields.keys()].map((_, index) => tupleField(index));
  if (positions.length > 1 && row.key === rowKey(positions)) return `(${positions.map(part).join(", ")})`;

  const [binder, separator] = syntax === "classic" ? [" = ", "; "] : [": ", ", "];
  const written = [...row.fields].map(([name, type]) => printName(name) + (isVoid(type) ? "" : binder + part(name)));
  return `{${written.join(separator)}${row.open ? " ..." : ""}}`;
}
