import type { Span } from "../source/source-file.ts";
import type { Expression, Name, TypeExpression } from "./ast.ts";

/** `database name {…}`, or one unnamed line such as `database int /counter` or `db /counter : int`. */
export interface DatabaseDeclaration extends Span {
  kind: "database";
  name: Name | null;
  entries: DatabaseEntry[];
}

/** `int /a/b = 3`, `book /books[{id}]`, `/books[_]/state = {stocked}`, `/books[_] full`. */
export interface DatabaseEntry extends Span {
  steps: DeclaredStep[];
  type?: TypeExpression;
  defaultValue?: Expression;
  full: boolean;
}

export type DeclaredStep =
  | { kind: "field"; name: Name }
  /** `[_]` */
  | (Span & { kind: "each" })
  /** `[{a, b}]` */
  | (Span & { kind: "primaryKey"; fields: Name[] });

/** `/p` is a value, `?/p` an option, `@/p` a reference, `!/p` a snapshot. */
export interface PathRead extends Span {
  kind: "pathRead";
  mode: "value" | "option" | "reference" | "snapshot";
  steps: PathStep[];
}

export interface PathWrite extends Span {
  kind: "pathWrite";
  steps: PathStep[];
  update: Update;
  /** `<- {a++; ifexists}` changes only what is already stored. */
  ifExists?: boolean;
}

export type PathStep =
  /** The name is empty when nothing follows the slash yet. */
  | { kind: "field"; name: Name }
  /** `[e]`, where `e` is a key; `[{id: 1}]` and `[~{id}]` too. */
  | (Span & { kind: "key"; key: Expression })
  /** `[?]` */
  | (Span & { kind: "freshKey" })
  /** `[query; options]`; the query is null when there are only options. */
  | (Span & { kind: "query"; query: Query | null; options: QueryOptions })
  /** `.{a, b.c, d.{e, f}}`, flattened to a, b.c, d.e, d.f. */
  | (Span & { kind: "projection"; fields: SubPath[] });

/** `a.b`, `tags[_]`, `scores["kim"]`. */
export type SubPath = (
  { kind: "field"; name: Name } | (Span & { kind: "key"; key: Expression }) | (Span & { kind: "each" })
)[];

export type Query =
  | (Span & { kind: "compare"; operator: "==" | "!=" | "<" | "<=" | ">" | ">=" | "in"; value: Expression })
  | (Span & { kind: "exists"; exists: boolean })
  /** A comma between queries is `and`. */
  | (Span & { kind: "and" | "or"; queries: Query[] })
  | (Span & { kind: "not"; query: Query })
  /** `price >= 10` is the comparison `>= 10` at `price`. */
  | (Span & { kind: "at"; path: SubPath; query: Query });

export interface QueryOptions {
  skip?: Expression;
  limit?: Expression;
  /** An expression as direction has the type `{up} or {down}`. */
  order: { path: SubPath; direction: "up" | "down" | Expression }[];
}

export type Update =
  | (Span & { kind: "set"; value: Expression })
  /** `+=` and `-=`; `++` and `--` have no amount. */
  | (Span & { kind: "increment"; sign: 1 | -1; amount?: Expression })
  /** `<+`, `<++`, `<--*` (or `<-*`) and `<--`. */
  | (Span & { kind: "append" | "appendAll" | "remove" | "removeAll"; value: Expression })
  | (Span & { kind: "pop" | "shift" })
  /** `<- {a++, b: e}`. A record with nothing but plain values is a `set` of a record expression. */
  | (Span & { kind: "fields"; fields: { path: SubPath; update: Update }[] });
