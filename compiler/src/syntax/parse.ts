import { createDiagnostic } from "../diagnostics/diagnostic.ts";
import * as habits from "../diagnostics/messages/syntax-habits.ts";
import * as messages from "../diagnostics/messages/syntax.ts";
import { createSourceFile, type SourceFile } from "../source/source-file.ts";
import { orderSpans } from "./all-nodes.ts";
import type { Declaration, SurfaceFile, Syntax } from "../model/surface/index.ts";
import { maxProblems, parseDeclarations } from "./declarations.ts";
import { guessSyntax } from "./detect.ts";
import { oneForEachLine } from "./echoes.ts";
import { withKeywordsMended } from "./misspelt-keywords.ts";
import { preprocess } from "./preprocess.ts";
import { Scanner, type Problem } from "./scanner.ts";

export interface ParseOptions {
  /** For `#<Ifstatic:NAME>`. */
  env?: Record<string, string>;
  /** Directives that hold whatever `env` says, as they are written. */
  assumed?: ReadonlySet<string>;
  maxNesting?: number;
  /** Detected when it is left out. */
  syntax?: Syntax;
  /** Names that are not the type of a value after them, but a value themselves. */
  notTypes?: ReadonlySet<string>;
}

interface Reading {
  syntax: Syntax;
  declarations: Declaration[];
  scanner: Scanner;
}

const defaultMaxNesting = 500;

/** Never fails: a mistake is a diagnostic, and an invalid node in the tree. */
export function parseSurface(source: SourceFile, options: ParseOptions = {}): SurfaceFile {
  const read = (version: SourceFile): SurfaceFile => parseAsWritten(version, options);
  return withKeywordsMended(read(source), read);
}

/** How far a text can be read before its first mistake, or null if it has none. */
export function firstMistakeIn(text: string, syntax: Syntax, isType: (name: string) => boolean): number | null {
  const scanner = new Scanner(createSourceFile("", text), text, syntax === "classic", defaultMaxNesting);
  scanner.guessing = true;
  readWithinStack(scanner);
  if (scanner.halted) return scanner.haltedAt;
  return [...scanner.typePrefixes, ...scanner.parameterTypes].every(isType) ? null : 0;
}

function parseAsWritten(source: SourceFile, options: ParseOptions): SurfaceFile {
  const { text, conditionals, problems: misplaced } = preprocess(source.text, options.env ?? {}, options.assumed);
  const read = (syntax: Syntax, stopAtMistake = false): Reading => {
    const scanner = new Scanner(source, text, syntax === "classic", options.maxNesting ?? defaultMaxNesting);
    scanner.guessing = stopAtMistake;
    if (options.notTypes) scanner.notTypes = options.notTypes;
    return { syntax, scanner, declarations: readWithinStack(scanner) };
  };
  const { syntax, declarations, scanner } = options.syntax ? read(options.syntax) : bestReading(text, read);
  if (scanner.problems.length > 0) orderSpans(scanner.problems);
  const problems = [...misplaced, ...scanner.problems, ...scannerProblems(scanner)].slice(0, maxProblems);
  const diagnostics = oneForEachLine(problems.map(({ span, message }) => createDiagnostic(source, span, message)));
  diagnostics.sort(({ range: { start: a } }, { range: { start: b } }) => a.line - b.line || a.column - b.column);
  const { typePrefixes, parameterTypes } = scanner;
  const comments = Array.from(scanner.comments, ([start, end]) => ({ start, end })).sort((a, b) => a.start - b.start);
  return { source, syntax, declarations, comments, conditionals, diagnostics, typePrefixes, parameterTypes };
}

/** A file without mistakes is read once, unless it looks like the other syntax. */
function bestReading(text: string, read: (syntax: Syntax, stopAtMistake?: boolean) => Reading): Reading {
  const guess = guessSyntax(text);
  const likely = read(guess ?? "js-like");
  if (likely.scanner.problems.length === 0) return likely;
  const otherSyntax = likely.syntax === "classic" ? "js-like" : "classic";
  if (guess !== null && read(otherSyntax, true).scanner.halted) return likely;
  const other = read(otherSyntax);
  const [theirs, ours] = [mistakesOf(other), mistakesOf(likely)];
  const getsFurther = theirs.length < ours.length && (theirs.length === 0 || theirs[0].span.start > ours[0].span.end);
  return getsFurther || other.scanner.problems.length === 0 ? other : likely;
}

/** What the playground lacks says nothing about the syntax. */
function mistakesOf({ scanner }: Reading): Problem[] {
  return scanner.problems.filter(({ message }) => message.code !== "unavailable-syntax");
}

/** The nesting limit is a setting, so it may be more than the stack can hold. */
function readWithinStack(scanner: Scanner): Declaration[] {
  try {
    return parseDeclarations(scanner);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const { pos, depth } = scanner;
    scanner.halted = true;
    scanner.problems.push({
      span: { start: pos, end: pos },
      message: messages.tooDeep(Math.min(depth, scanner.maxNesting)),
    });
    return [];
  }
}

/** What the scanner noticed between tokens. It may pass a place several times, so it reports these at the end. */
function scannerProblems({ warnings, oddSpaces, text }: Scanner): Problem[] {
  const problems = [...warnings.values()];
  const spaces = [...oddSpaces].sort((a, b) => a - b).map((start) => ({ start, end: start + 1 }));
  if (spaces.length > 0) problems.push({ span: spaces[0], message: habits.oddSpaces(spaces, text) });
  return problems;
}
