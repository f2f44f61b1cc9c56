// A misspelt keyword derails the parser. It is found by trial: the file is read again with the keyword in its place.
import { createDiagnostic } from "../diagnostics/diagnostic.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import { misspeltKeyword } from "../diagnostics/messages/syntax-habits.ts";
import { closestName } from "../diagnostics/suggest.ts";
import { createSourceFile, type SourceFile, type Span } from "../source/source-file.ts";
import { allNodes } from "./all-nodes.ts";
import type { SurfaceFile } from "../model/surface/index.ts";

interface Suspect extends Span {
  line: number;
  keyword: string;
}

const keywords =
  `case client database default else exposed function import limit match module order package parser private
  protected recursive server skip then type with`.split(/\s+/);
const foreignKeywords = new Map([
  ...["def", "fn", "fun", "func"].map((word) => [word, "function"] as const),
  ...["elif", "elsif", "elseif"].map((word) => [word, "else if"] as const),
]);
const loneWord = /(?<![\w.@#/"])[A-Za-z]+(?![\w."])/g;

/** Each trial is a whole reading, so a long file gets fewer. */
const MAX_TRIALS = 8;
const MAX_CHARACTERS_READ = 1_000_000;
const MAX_LINE_LENGTH = 300;

const errorsOf = ({ diagnostics }: SurfaceFile): Diagnostic[] =>
  diagnostics.filter(({ severity }) => severity === "error");

/** An error can also stand on the line before its cause, where the code seemed to end. */
function* suspectsIn(file: SurfaceFile): Generator<Suspect> {
  const { text, lineStarts } = file.source;
  const lines = new Set(errorsOf(file).flatMap(({ range }) => [range.start.line, range.start.line + 1]));
  for (const line of lines) {
    if (line > lineStarts.length) continue;
    const from = lineStarts[line - 1];
    for (const { 0: word, index } of text.slice(from, lineStarts[line]).slice(0, MAX_LINE_LENGTH).matchAll(loneWord)) {
      const keyword = keywords.includes(word) ? undefined : (foreignKeywords.get(word) ?? closestName(word, keywords));
      if (keyword) yield { start: from + index, end: from + index + word.length, line, keyword };
    }
  }
}

/** Gives a tree that was read from the mended text the positions of the text as written. */
function asWritten(mended: SurfaceFile, source: SourceFile, suspect: Suspect): SurfaceFile {
  const { start, end, keyword } = suspect;
  const moved = (offset: number): number =>
    offset >= start + keyword.length ? offset + (end - start - keyword.length) : Math.min(offset, end);
  for (const node of new Set(allNodes([mended.declarations, mended.comments, mended.conditionals])) as Set<{
    start?: unknown;
    end?: unknown;
  }>) {
    if (typeof node.start === "number") node.start = moved(node.start);
    if (typeof node.end === "number") node.end = moved(node.end);
  }
  const mistake = createDiagnostic(source, suspect, misspeltKeyword(suspect, source.text.slice(start, end), keyword));
  const others = mended.diagnostics.filter(({ range }) => range.start.line !== suspect.line);
  const diagnostics = [...others, mistake].sort((a, b) => a.range.start.line - b.range.start.line);
  return { ...mended, source, diagnostics };
}

/** Mending one line may bring the next mistake to light. */
function isBetter(trial: SurfaceFile, file: SurfaceFile, line: number): boolean {
  const isOnLine = ({ range }: Diagnostic): boolean => range.start.line === line;
  const [before, after] = [errorsOf(file), errorsOf(trial)];
  return !after.some(isOnLine) && after.length < before.length + (before.some(isOnLine) ? 1 : 0);
}

export function withKeywordsMended(written: SurfaceFile, read: (source: SourceFile) => SurfaceFile): SurfaceFile {
  let trialsLeft = Math.min(MAX_TRIALS, Math.floor(MAX_CHARACTERS_READ / written.source.text.length));

  function mend(file: SurfaceFile): SurfaceFile {
    const { path, text } = file.source;
    for (const suspect of suspectsIn(file)) {
      if (trialsLeft-- <= 0) break;
      const trial = read(
        createSourceFile(path, text.slice(0, suspect.start) + suspect.keyword + text.slice(suspect.end)),
      );
      if (isBetter(trial, file, suspect.line)) return asWritten(mend(trial), file.source, suspect);
    }
    return file;
  }

  return mend(written);
}
