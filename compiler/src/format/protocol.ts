// What Format and Convert answer, as plain data.
import type { Syntax } from "../model/ast.ts";
import type { Diagnostic } from "../model/diagnostic.ts";

export type { Syntax };

export interface FormatResult {
  /** False when the file was refused, as for a syntax error. `text` is then the file as it was. */
  ok: boolean;
  text: string;
  /** The syntax of `text`. */
  syntax: Syntax;
  diagnostics: Diagnostic[];
}

export interface FormatRequest {
  /** The files to work on; by default, every `.opa` file. */
  paths?: string[];
  /** The syntax to convert to; by default, each file keeps its own. */
  to?: Syntax;
}

export interface FormattedProject {
  ok: boolean;
  /** The text of each file that was asked for. One that was refused is as it was. */
  files: Record<string, string>;
  diagnostics: Diagnostic[];
}
