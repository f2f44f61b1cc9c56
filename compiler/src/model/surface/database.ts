import type { Span } from "../../source/source-file.ts";
import type { Name } from "../ast.ts";
import type { Expression } from "./expressions.ts";
import type { TypeExpression } from "./types.ts";

/** `database name @mongo {…}`, or one unnamed line such as `database int /counter` or `db /counter : int`. */
export interface DatabaseDeclaration extends Span {
  kind: "database";
  name: Name | null;
  /** Where Opa 1.1.1 kept the data, as written. */
  storage: string;
  entries: DatabaseEntry[];
}

/** The classic `database ./file` and `database name = @mongo`. */
export interface StorageDeclaration extends Span {
  kind: "storage";
  name: Name | null;
  storage: string;
}

export interface DatabaseEntry extends Span {
  kind: "entry";
  steps: DeclaredStep[];
  type?: TypeExpression;
  defaultValue?: Expression;
  full: boolean;
}

export type FieldStep = Span & { kind: "fieldStep"; name: Name };
/** `[_]` */
export type EachStep = Span & { kind: "eachStep" };
/** `[e]` */
export type KeyStep = Span & { kind: "keyStep"; key: Expression };
export type DeclaredStep = FieldStep | EachStep | (Span & { kind: "primaryKey"; fields: Name[] });

/** `a.b`, `tags[_]`, `scores["kim"]` */
export type SubPath = (FieldStep | KeyStep | EachStep)[];

/** A read, or a write when it has an update. */
export interface Path extends Span {
  kind: "path";
  /** `/p`, `?/p`, `@/p`, `!/p` */
  mode: "value" | "option" | "reference" | "snapshot";
  steps: PathStep[];
  update: Update | null;
}

export type PathStep =
  | FieldStep
  | KeyStep
  /** `[?]`, and `.*` */
  | (Span & { kind: "freshKey" | "allFields" })
  | (Span & { kind: "queryStep"; query: Query | null; options: QueryOption[] })
  | Projection;

/** `.{a, b.{c, d}}` */
export interface Projection extends Span {
  kind: "projection";
  fields: ProjectedField[];
}

export interface ProjectedField extends Span {
  kind: "projectedField";
  path: SubPath;
  projection: Projection | null;
}

export type Comparison = "==" | "!=" | "<" | "<=" | ">" | ">=" | "in";

export type Query =
  | (Span & { kind: "compare"; operator: Comparison; value: Expression })
  | (Span & { kind: "exists" })
  /** A comma means `and`, and binds tighter. */
  | (Span & { kind: "junction"; operator: "and" | "or" | ","; queries: Query[] })
  | (Span & { kind: "not"; query: Query })
  /** `price >= 10` is the comparison `>= 10` at `price`. */
  | (Span & { kind: "at"; path: SubPath; query: Query });

export type QueryOption =
  (Span & { kind: "skip" | "limit"; value: Expression }) | (Span & { kind: "order"; keys: OrderKey[] });

/** `price`, `+price`, `-price`, `price = direction` */
export interface OrderKey extends Span {
  kind: "orderKey";
  sign: "" | "+" | "-";
  path: SubPath;
  direction: Expression | null;
}

export type Update =
  | (Span & { kind: "set" | "append" | "appendAll" | "remove" | "removeAll"; value: Expression })
  /** `+=` and `-=`; `++` and `--` have no amount. */
  | (Span & { kind: "increment"; sign: 1 | -1; amount?: Expression })
  | (Span & { kind: "pop" | "shift" })
  | FieldUpdates;

/** `<- {a++, b: e; ifexists}` */
export interface FieldUpdates extends Span {
  kind: "fieldUpdates";
  tilde: boolean;
  /** `{+= 1}` changes the value itself. */
  whole: Update | null;
  fields: FieldUpdate[];
  ifExists: boolean;
  /** The classic annotation after the braces. */
  type: TypeExpression | null;
}

export interface FieldUpdate extends Span {
  kind: "fieldUpdate";
  tilde: boolean;
  path: SubPath;
  type: TypeExpression | null;
  /** Null in `{a}` and `{~a}`. */
  update: Update | null;
}
