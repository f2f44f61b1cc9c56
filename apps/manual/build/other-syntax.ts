import { formatFile } from "../../../compiler/src/format/format-file.ts";
import type { Syntax } from "../../../compiler/src/format/protocol.ts";
import { createSourceFile } from "../../../compiler/src/source/source-file.ts";
import { parseSurface } from "../../../compiler/src/syntax/parse.ts";

export interface Translation {
  syntax: Syntax;
  code: string;
}

/** An example in the syntax that it was not written in. Null when the converter refuses, or the two look alike. */
export function inOtherSyntax(code: string): Translation | null {
  const file = parseSurface(createSourceFile("main.opa", code));
  const syntax = file.syntax === "classic" ? "js-like" : "classic";
  const { ok, text } = formatFile(file, syntax);
  return ok && text.trimEnd() !== code ? { syntax, code: text.trimEnd() } : null;
}
