// The database paths that a project declares.
import type { Layout } from "../../runtime/server/database/plan.ts";
import type { SourceFile, Span } from "../source/source-file.ts";
import type { ProjectFile } from "./project.ts";
import type { ValueSymbol } from "./symbols.ts";
import { recordType, type Type } from "./type.ts";

export interface Schema {
  root: Group;
  /** Every name in a path. Filled only when the editor asks. */
  mentions: PathMention[];
}

export interface Site {
  file: ProjectFile;
  span: Span;
}

/** A database, or any other path above declared ones. */
export interface Group {
  kind: "group";
  path: string;
  site: Site | null;
  members: Map<string, SchemaNode>;
}

/** A declared path, which has a collection of its own. */
export interface Stored {
  kind: "stored";
  path: string;
  site: Site;
  layout: Layout;
  /** As declared: for a set, the type of its elements. Invalid after a mistake in the declaration. */
  type: Type;
  /** What reading the path gives. */
  readType: Type;
  defaults: { at: Position; symbol: ValueSymbol; source: string; site: Site }[];
  full: { at: Position; site: Site }[];
  /** The hidden global that holds its `Store`, from its first use on. */
  store: ValueSymbol | null;
}

export type SchemaNode = Group | Stored;

/** The fields that lead from a declared path to a part of it; null is any key or item. */
export type Position = (string | null)[];

interface PathMention {
  file: SourceFile;
  /** Empty where nothing follows a slash yet. */
  span: Span;
  name: string;
  /** What could stand there. The name's own entry is missing when it is misspelt. */
  choices(): Map<string, PathChoice>;
}

export interface PathChoice {
  /** `/shop/books[_]/title` */
  path: string;
  type: Type;
  declaration: { file: SourceFile; span: Span } | null;
}

/** A declared database path. Its data can outlive a change of program when the signature stays the same. */
export interface StoredPath {
  path: string;
  type: string;
  signature: string;
  collection: string;
}

export function typeOfNode(node: SchemaNode): Type {
  if (node.kind === "stored") return node.readType;
  return recordType([...node.members].map(([name, member]) => [name, typeOfNode(member)]));
}

export function storesIn(node: SchemaNode): Stored[] {
  return node.kind === "stored" ? [node] : [...node.members.values()].flatMap(storesIn);
}
