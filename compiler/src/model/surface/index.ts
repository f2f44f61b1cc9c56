// The surface tree: a file as it was written, in either syntax. `lower/` turns it into the tree that is checked.
// The spelling of a literal is the source under its span. Brackets that only group leave no node.
import type { Diagnostic } from "../diagnostic.ts";
import type { SourceFile, Span } from "../../source/source-file.ts";
import type { Syntax } from "../ast.ts";
import type { Declaration } from "./declarations.ts";

export type { Invalid, Name, Syntax } from "../ast.ts";
export type * from "./database.ts";
export type * from "./declarations.ts";
export type * from "./expressions.ts";
export type * from "./parsers.ts";
export type * from "./patterns.ts";
export type * from "./types.ts";
export type * from "./web.ts";

export interface SurfaceFile {
  source: SourceFile;
  syntax: Syntax;
  declarations: Declaration[];
  /** Those between tokens, in order. The comments of XHTML are nodes. */
  comments: Span[];
  /** In the order of their `#<Ifstatic>`. */
  conditionals: Conditional[];
  diagnostics: Diagnostic[];
  /** The names that were read as the type of the value or field after them, as in `list(int) []`. */
  typePrefixes: ReadonlySet<string>;
  /** The same, before a parameter. */
  parameterTypes: ReadonlySet<string>;
}

/** `#<Ifstatic:NAME>` … `#<Else>` … `#<End>`. An inactive branch is not parsed: it is the source between two marks. */
export interface Conditional {
  /** The two or three directives. */
  marks: Span[];
  /** Whether each branch is read. None is, inside an inactive branch. */
  active: boolean[];
}
