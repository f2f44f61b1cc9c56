import type { Span } from "../../source/source-file.ts";
import type { Invalid, Name } from "../ast.ts";
import type { NumberLiteral } from "./expressions.ts";
import type { TypeExpression } from "./types.ts";

export type Pattern =
  | (Span & { kind: "wildcard" })
  | (Span & { kind: "variablePattern"; name: Name })
  /** `true`, `false` and `void` */
  | (Span & { kind: "constantPattern"; name: Name })
  | NumberLiteral
  | (Span & { kind: "stringPattern"; value: string })
  | RecordPattern
  | (Span & { kind: "tuplePattern"; items: Pattern[] })
  | (Span & { kind: "listPattern"; items: Pattern[]; tail?: Pattern })
  | (Span & { kind: "aliasPattern"; pattern: Pattern; name: Name })
  | (Span & { kind: "orPattern"; alternatives: Pattern[] })
  | (Span & { kind: "annotatedPattern"; pattern: Pattern; type: TypeExpression })
  | Invalid;

export interface RecordPattern extends Span {
  kind: "recordPattern";
  tilde: boolean;
  fields: FieldPattern[];
  open: boolean;
}

export interface FieldPattern extends Span {
  kind: "fieldPattern";
  tilde: boolean;
  name: Name;
  type: TypeExpression | null;
  /** Null in `{a}` and `{~a}`. */
  pattern: Pattern | null;
}
