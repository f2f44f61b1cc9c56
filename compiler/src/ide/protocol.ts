// Editor queries and their answers, as plain data.
import type { Position, Range, Side, TextEdit } from "../api.ts";

export interface Place {
  path: string;
  position: Position;
}

export type EditorQuery =
  | (Place & { kind: "hover" | "completion" | "signature" | "definition" | "references" })
  | (Place & { kind: "rename"; newName: string })
  | { kind: "outline"; path: string };

export type ItemKind = "function" | "value" | "module" | "field" | "type" | "path" | "package" | "keyword";

/** A library file's path starts with `stdlib:`. */
export interface Location {
  path: string;
  range: Range;
}

export interface OutlineItem {
  name: string;
  kind: ItemKind;
  detail: string;
  range: Range;
  nameRange: Range;
  children: OutlineItem[];
}

export interface EditorAnswers {
  /** `signature` is Opa, such as `length : string -> int`; `doc` is Markdown. */
  hover: {
    range: Range;
    signature: string;
    doc?: string;
    side?: Side;
    sideReason?: string;
    /** Its entry in the library's reference, if it has one. */
    entry?: Pick<ReferenceEntry, "name" | "kind">;
  } | null;
  /** `range` is what a chosen item replaces. */
  completion: { range: Range; items: { label: string; kind: ItemKind; detail?: string; doc?: string }[] };
  /** Parameters are offsets into `label`. */
  signature: { label: string; parameters: [number, number][]; activeParameter: number; doc?: string } | null;
  definition: Location | null;
  references: Location[];
  rename: { edits: TextEdit[] } | { refusal: string };
  outline: OutlineItem[];
}

export interface ReferenceEntry {
  /** In full: `List.map`. */
  name: string;
  kind: "function" | "value" | "module" | "type";
  /** What to import; null when it needs no import. */
  package: string | null;
  signature: string;
  doc: string;
  location: Location;
}
