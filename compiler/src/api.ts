// The plain data that goes into the compiler and comes out of it.
import type { Diagnostic } from "./model/diagnostic.ts";
import type { Side } from "./model/placement.ts";
import type { StoredPath } from "./model/schema.ts";
import type { Range } from "./source/source-file.ts";

export type { Diagnostic, TextEdit } from "./model/diagnostic.ts";
export type { Side } from "./model/placement.ts";
export type { FileContent, Project } from "./model/project.ts";
export type { StoredPath } from "./model/schema.ts";
export type { Position, Range } from "./source/source-file.ts";

export interface CompileOptions {
  /** How deep source may nest. */
  maxNesting?: number;
  /** How many nodes one type may have. */
  maxTypeSize?: number;
  /** Whether a plugin may run on the server. It may, unless this is false. */
  serverPlugins?: boolean;
}

export interface EmitOptions {
  /** Whether the server's top level tells its host the values that it computes. */
  showValues?: boolean;
}

/** A top-level expression or definition whose value a run shows. */
export interface ValueSite {
  /** Null for an expression. */
  name: string | null;
  type: string;
  path: string;
  /** Of the expression, or of the definition's name. */
  range: Range;
}

export interface BindingSummary {
  name: string;
  type: string;
  /** What the variables of `type` are limited to: "where 'a is int or float". Left out when nothing limits them. */
  constraints?: string;
  /** `type` and `constraints`, with `…` for the parts that the declaration writes out. Empty when it writes all of it. */
  unwrittenType: string;
  side?: Side;
  /** A sentence that says why it is on that side. */
  sideReason?: string;
  kind: "function" | "value" | "module";
  path: string;
  /** The range of its name. */
  range: Range;
}

export interface CheckResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  bindings: BindingSummary[];
}

export interface Script {
  code: string;
  /** A version 3 source map, as JSON. Only the project's own files are mapped. */
  map: string;
  /** The lines of `code` that come from the project's own files, counted from 1. */
  ownLines: { first: number; last: number };
}

export interface CompiledProgram {
  /** One expression, whose value is a `ServerEntry` (see runtime/host-protocol.ts). */
  server: Script;
  /** A classic script for the program's pages; null when nothing runs in the browser. */
  client: Script | null;
  paths: StoredPath[];
  /** With `showValues`, in the order of the source. */
  valueSites?: ValueSite[];
}

export interface CompileResult extends CheckResult {
  /** Null unless `ok`. */
  program: CompiledProgram | null;
}
