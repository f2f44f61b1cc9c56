import type { Span } from "../../source/source-file.ts";
import type { Invalid, Name } from "../ast.ts";

export type TypeExpression =
  | (Span & { kind: "namedType"; name: Name; args: TypeExpression[] })
  /** `'a` has the name `a`; `_` has none. */
  | (Span & { kind: "variableType"; name: string | null })
  | (Span & { kind: "functionType"; parameters: TypeExpression[]; result: TypeExpression })
  | RecordType
  | (Span & { kind: "tupleType"; items: TypeExpression[] })
  | (Span & { kind: "sumType"; cases: TypeExpression[]; rest: Rest })
  | (Span & { kind: "forallType"; variables: string[]; body: TypeExpression })
  | Invalid;

/** What leaves a record or a sum open: `...`, `'a` or `_`. Null when it is closed. */
export type Rest = string | null;

export interface RecordType extends Span {
  kind: "recordType";
  tilde: boolean;
  fields: FieldType[];
  rest: Rest;
  /** `module {…}`, `{{…}}` */
  ofModule: boolean;
}

export interface FieldType extends Span {
  kind: "fieldType";
  tilde: boolean;
  name: Name;
  /** Null in `{a}` and `{~a}`. */
  type: TypeExpression | null;
  /** `{int twice(int)}` */
  headed: boolean;
}
