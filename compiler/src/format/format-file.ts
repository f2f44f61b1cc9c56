// Format and Convert. Neither trusts its own printing: the result is read again, and is given out only if it
// lowers to the same tree and holds every comment.
import { createDiagnostic } from "../diagnostics/diagnostic.ts";
import * as messages from "../diagnostics/messages/format.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { SurfaceFile, Syntax } from "../model/surface/index.ts";
import { createSourceFile, type Span } from "../source/source-file.ts";
import { guessSyntax } from "../syntax/detect.ts";
import { parseSurface, type ParseOptions } from "../syntax/parse.ts";
import { assumptionsOf } from "./conditionals.ts";
import { convertFile, type Converted, type ConvertOptions } from "./convert.ts";
import { printFile } from "./declarations.ts";
import { fingerprint } from "./fingerprint.ts";
import type { FormatResult } from "./protocol.ts";
import { translate } from "./translate.ts";

/** Some of the author's line breaks are kept, and so are the formatter's own, which may change its next choice. */
const MAX_PASSES = 6;

const errorsOf = ({ diagnostics }: SurfaceFile): Diagnostic[] =>
  diagnostics.filter(({ severity }) => severity === "error");

/** `file` in the one style, in `syntax`. A file with a mistake stays as it is. */
export function formatFile(
  file: SurfaceFile,
  syntax: Syntax = file.syntax,
  options: ConvertOptions = {},
): FormatResult {
  const { source } = file;
  const unchanged = (diagnostics: Diagnostic[]): FormatResult => ({
    ok: false,
    text: source.text,
    syntax: file.syntax,
    diagnostics,
  });
  if (errorsOf(file).length > 0) return unchanged(errorsOf(file));
  const read = (text: string, more: ParseOptions = {}): SurfaceFile =>
    parseSurface(createSourceFile(source.path, text), { ...options, ...more });

  const isConversion = syntax !== file.syntax;
  const first: Converted = isConversion
    ? convertFile(file, syntax, options)
    : { ...printFile(file, syntax), meanings: [], warnings: [] };
  let { text } = first;
  if (!isConversion && (text === source.text || isFormattedClassic(file, options)))
    return { ...unchanged([]), ok: true };
  let result = read(text, { syntax });
  for (let pass = 1; pass < MAX_PASSES && errorsOf(result).length === 0; pass++) {
    text = printFile(result, syntax).text;
    if (text === result.source.text) break;
    result = read(text, { syntax });
  }

  const meanings = isConversion ? first.meanings : meaningsOf(file, options);
  // Nothing says which syntax a file is in, so the result must also be recognised.
  const isSame = meanings.every(({ assumed, fingerprint: expected }) => {
    const reading = read(text, { assumed });
    return errorsOf(reading).length === 0 && fingerprint(reading) === expected;
  });
  if (isSame && holdsComments(result, first.comments)) return { ok: true, text, syntax, diagnostics: first.warnings };
  const message = isConversion ? messages.cannotConvert(syntax) : messages.cannotFormat();
  return unchanged([createDiagnostic(source, placeOfTrouble(file, syntax, options), message)]);
}

/** An inactive branch must mean the same too, if it can be read at all. */
function meaningsOf(file: SurfaceFile, options: ParseOptions): Converted["meanings"] {
  return assumptionsOf(file).flatMap((assumed) => {
    const reading = assumed.size === 0 ? file : parseSurface(file.source, { ...options, assumed });
    return errorsOf(reading).length > 0 ? [] : { assumed, fingerprint: fingerprint(reading) };
  });
}

/** A short file may be right in both syntaxes. It is taken for JS-like, unless it is already as the classic style has it. */
function isFormattedClassic({ source, syntax }: SurfaceFile, options: ParseOptions): boolean {
  if (syntax === "classic" || guessSyntax(source.text) !== null) return false;
  const classic = parseSurface(source, { ...options, syntax: "classic" });
  return errorsOf(classic).length === 0 && printFile(classic, "classic").text === source.text;
}

function holdsComments({ source, comments }: SurfaceFile, expected: string[]): boolean {
  const missing = new Map<string, number>();
  const count = (comment: string, change: number): void => {
    const key = comment.replace(/\s+/g, "");
    missing.set(key, (missing.get(key) ?? 0) + change);
  };
  for (const comment of expected) count(comment, 1);
  for (const { start, end } of comments) count(source.text.slice(start, end), -1);
  return missing.values().every((lacking) => lacking <= 0);
}

/** The first line of the first declaration that cannot be printed on its own, or else the first conditional. */
function placeOfTrouble(
  { source, syntax: from, declarations, conditionals }: SurfaceFile,
  syntax: Syntax,
  options: ParseOptions,
): Span {
  const read = (text: string, as: Syntax): SurfaceFile =>
    parseSurface(createSourceFile(source.path, text), { ...options, syntax: as });
  const culprit = declarations.find(({ start, end }) => {
    const alone = read(source.text.slice(start, end), from);
    if (errorsOf(alone).length > 0) return false;
    const expressible = from === syntax ? alone : translate(alone, syntax);
    const printed = read(printFile(expressible, syntax).text, syntax);
    return errorsOf(printed).length > 0 || fingerprint(printed) !== fingerprint(expressible);
  });
  const { start } = culprit ?? conditionals[0]?.marks[0] ?? { start: 0 };
  return { start, end: (source.text + "\n").indexOf("\n", start) };
}
