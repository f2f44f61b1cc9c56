// Types are a graph, which may have cycles. Unification joins two nodes by linking one to the other.
// An open sum or row stands for its own unknown rest, so there are no separate row or column variables.
import type { SourceFile, Span } from "../source/source-file.ts";

/** A node with nothing unknown in it. It is shared freely and never changed. */
export const GROUND = 0;
/** The level of what stays unknown in a top-level value that could not be generalised. */
export const TOP_LEVEL = 1;
/** A node that is copied at each use. */
export const GENERIC = 1 << 29;

interface Node {
  /** How many bindings deep it was made; never less than the level of its parts. */
  level: number;
  link: Type | null;
}

/**
 * `number` is int or float; `addable` is also string; `bytes` is string or binary, which older Opa did not tell apart.
 * `literal` is what a parser's literal gives: a string, which may also be used as a text.
 */
export type Constraint = "number" | "addable" | "bytes" | "literal";

export interface TypeVariable extends Node {
  kind: "variable";
  constraint: Constraint | null;
  /** Stands for every type, while a value is checked against a `forall`. */
  rigid: boolean;
  /** Of two variables the one of higher rank remains, which keeps chains of links short. */
  rank: number;
}

export interface PrimitiveType extends Node {
  kind: "int" | "float" | "string";
}

/** The type of a mistake. It fits everywhere, so that one mistake gives one error. */
export interface InvalidType extends Node {
  kind: "invalid";
}

export interface FunctionType extends Node {
  kind: "function";
  parameters: Type[];
  result: Type;
}

/** A record is a sum of one case. At most one case is an open row. */
export interface SumType extends Node {
  kind: "sum";
  cases: Row[];
  open: boolean;
}

export interface Row {
  kind: "row";
  level: number;
  link: Row | null;
  fields: Map<string, Type>;
  open: boolean;
  /** Of a closed row: its `rowKey`. */
  key: string;
}

export interface NamedType extends Node {
  kind: "named";
  definition: TypeDefinition;
  args: Type[];
}

/** A polymorphic field. What it shares with its surroundings is passed in `args`. */
export interface ForallType extends Node {
  kind: "forall";
  template: Template;
  args: Type[];
}

export type Type = TypeVariable | PrimitiveType | InvalidType | FunctionType | SumType | NamedType | ForallType;
export type TypeNode = Type | Row;

export interface Template {
  parameters: TypeVariable[];
  body: Type;
}

export interface TypeDefinition {
  name: string;
  parameters: TypeVariable[];
  /** Null for an external type. */
  body: Type | null;
  visibility: "public" | "abstract" | "private";
  packageName: string;
  fromLibrary: boolean;
  file: SourceFile;
  /** Of its name. */
  span: Span;
  doc?: string;
}

export const INT: PrimitiveType = { kind: "int", level: GROUND, link: null };
export const FLOAT: PrimitiveType = { kind: "float", level: GROUND, link: null };
export const STRING: PrimitiveType = { kind: "string", level: GROUND, link: null };
export const INVALID: InvalidType = { kind: "invalid", level: GROUND, link: null };

/** The node that stands for this one now. Always look at a type through it. */
export function find(type: Type): Type;
export function find(row: Row): Row;
export function find(node: TypeNode): TypeNode;
export function find(node: TypeNode): TypeNode {
  while (node.link !== null) node = node.link;
  return node;
}

/** Like `find`, and also shortens the way. Not for use inside a unification, which may be undone. */
export function compress(type: Type): Type {
  const root = find(type);
  for (let node = type; node.link !== null && node.link !== root;) {
    const next: Type = node.link;
    node.link = root;
    node = next;
  }
  return root;
}

function deepest(nodes: readonly TypeNode[], level = GROUND): number {
  for (const node of nodes) level = Math.max(level, find(node).level);
  return level;
}

function deepestField(fields: Map<string, Type>, level = GROUND): number {
  for (const field of fields.values()) level = Math.max(level, find(field).level);
  return level;
}

export function variable(level: number, constraint: Constraint | null = null): TypeVariable {
  return { kind: "variable", level, link: null, constraint, rigid: false, rank: 0 };
}

export function functionType(parameters: Type[], result: Type): FunctionType {
  return { kind: "function", level: deepest(parameters, find(result).level), link: null, parameters, result };
}

export function namedType(definition: TypeDefinition, args: Type[] = []): NamedType {
  return { kind: "named", level: deepest(args), link: null, definition, args };
}

export function forallType(template: Template, args: Type[]): ForallType {
  return { kind: "forall", level: deepest(args), link: null, template, args };
}

/** Two closed rows are the same case when their keys are equal. */
export function rowKey(names: Iterable<string>): string {
  const sorted = [...names];
  return sorted.length === 1 ? sorted[0] : sorted.sort().join("\n");
}

export function closedRow(fields: Map<string, Type>): Row {
  return { kind: "row", level: deepestField(fields), link: null, fields, open: false, key: rowKey(fields.keys()) };
}

export function openRow(fields: Map<string, Type>, level: number): Row {
  return { kind: "row", level: deepestField(fields, level), link: null, fields, open: true, key: "" };
}

export function closedSum(cases: Row[]): SumType {
  return { kind: "sum", level: deepest(cases), link: null, cases, open: false };
}

export function openSum(cases: Row[], level: number): SumType {
  return { kind: "sum", level: deepest(cases, level), link: null, cases, open: true };
}

export function recordType(fields: Iterable<[string, Type]>): SumType {
  return closedSum([closedRow(new Map(fields))]);
}

export function tupleField(index: number): string {
  return `f${index + 1}`;
}

export function tupleType(items: Type[]): SumType {
  return recordType(items.map((item, index) => [tupleField(index), item]));
}

const NO_PARTS: readonly TypeNode[] = [];

export function partsOf(node: TypeNode): readonly TypeNode[] {
  switch (node.kind) {
    case "function":
      return [...node.parameters, node.result];
    case "sum":
      return node.cases;
    case "row":
      return [...node.fields.values()];
    case "named":
    case "forall":
      return node.args;
    case "variable":
    case "int":
    case "float":
    case "string":
    case "invalid":
      return NO_PARTS;
  }
}

export function isEmptyRow(row: Row): boolean {
  return !row.open && row.fields.size === 0;
}

export function hasFields(row: Row, names: Iterable<string>): boolean {
  for (const name of names) if (!row.fields.has(name)) return false;
  return true;
}

/** The arguments of `type`, if it is the library's type of that name. */
export function argumentsOf(type: Type, libraryName: string): Type[] | null {
  const found = find(type);
  return found.kind === "named" && found.definition.fromLibrary && found.definition.name === libraryName
    ? found.args
    : null;
}
