// What the compiler makes of database declarations and paths. Every `unknown` is an Opa value.

export interface Layout {
  /** As it is written: `/shop/books`. */
  path: string;
  collection: string;
  /** A value is one document; a map has one for each key, a set one for each element. */
  kind: "value" | "map" | "set";
  /** A set's primary key, in sorted order. */
  keyFields: string[];
}

/** A record's field, a map's entry, or null for `[_]`. */
export type Step = string | { key: unknown } | null;

export interface DeclaredDefault {
  /** From the declared path; null is `[_]`. */
  at: (string | null)[];
  value: unknown;
}

export type Comparison = "==" | "!=" | "<" | "<=" | ">" | ">=" | "in";

/** A part of an element, or of its key. */
export interface Subject {
  at: Step[];
  ofKey?: boolean;
}

export type Test = Subject & ({ operator: Comparison; value: unknown } | { operator: "exists"; value: boolean });

export type Condition = Test | { operator: "and" | "or" | "not"; conditions: Condition[] };

export interface QueryPlan {
  where?: Condition;
  /** `direction` is `{up}` or `{down}`. */
  order?: (Subject & { direction: { up?: unknown } })[];
  skip?: number;
  limit?: number;
}

/** The part of each element that a path names. With `fields`, it is a record of those sub-paths. */
export interface View {
  at: Step[];
  fields?: Step[][];
}

export interface Change {
  at: Step[];
  /** `append` and `remove` take a list. */
  operator: "set" | "add" | "subtract" | "append" | "remove" | "pop" | "shift";
  value?: unknown;
}
