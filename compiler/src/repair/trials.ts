// Checking an edited project, within a budget.
import { analyze, type Analysis } from "../analysis.ts";
import type { CompileOptions } from "../api.ts";
import type { Diagnostic, TextEdit } from "../model/diagnostic.ts";
import type { Library } from "../model/library.ts";
import { createSourceFile, offsetAt, type SourceFile, type Span } from "../source/source-file.ts";
import { applied, spanOf, type Change } from "./text.ts";

/** The budget is in characters checked and not in time, so that a project always gets the same errors. */
const MAX_CHARACTERS = 90_000;
const MAX_TRIALS = 24;
/** A larger project still gets a few trials: the first that applies. */
const LEAST_TRIALS = [
  { upTo: 40_000, trials: 6 },
  { upTo: 300_000, trials: 2 },
  { upTo: Infinity, trials: 1 },
];

export interface Outcome {
  /** The errors that are gone. None counts as gone if there is a new one. */
  cleared: Diagnostic[];
  result: Analysis;
}

/** Where an offset can be after the changes. One that a change touches can be anywhere in its new text. */
function moved(offset: number, changes: Change[]): Span {
  let [start, end] = [offset, offset];
  for (const change of changes) {
    const growth = change.text.length - (change.end - change.start);
    if (change.start > offset) break;
    start += change.end < offset ? growth : change.start - offset;
    end += change.end < offset ? growth : change.start - offset + change.text.length;
  }
  return { start, end };
}

export class Trials {
  left: number;
  private readonly analysis: Analysis;
  private readonly library: Library;
  private readonly options: CompileOptions;
  private readonly errors: Diagnostic[];
  private readonly sources: Map<string, SourceFile>;
  private readonly outcomes = new Map<string, Outcome>();

  constructor(analysis: Analysis, library: Library, options: CompileOptions, errors: Diagnostic[]) {
    this.analysis = analysis;
    this.library = library;
    this.options = options;
    this.errors = errors;
    this.sources = new Map(analysis.files.map(({ source }) => [source.path, source]));
    const size = analysis.files.reduce((sum, { source }) => sum + source.text.length, 1);
    const least = LEAST_TRIALS.find(({ upTo }) => size <= upTo)!.trials;
    this.left = Math.max(least, Math.min(MAX_TRIALS, Math.floor(MAX_CHARACTERS / size)));
  }

  /** Null when the budget is spent. Edits that were tried before cost nothing. */
  run(edits: TextEdit[]): Outcome | null {
    const key = JSON.stringify(edits);
    if (!this.outcomes.has(key) && this.left > 0) {
      this.left--;
      this.outcomes.set(key, this.check(edits));
    }
    return this.outcomes.get(key) ?? null;
  }

  private sourceAt(path: string): SourceFile {
    const content = this.analysis.project.files[path];
    return this.sources.get(path) ?? createSourceFile(path, typeof content === "string" ? content : "");
  }

  private check(edits: TextEdit[]): Outcome {
    const { project } = this.analysis;
    const changes = new Map<string, Change[]>();
    for (const { path, range, text } of edits) {
      if (!changes.has(path)) changes.set(path, []);
      changes.get(path)!.push({ ...spanOf(this.sourceAt(path), range), text });
    }
    const files = { ...project.files };
    const edited = new Map<string, SourceFile>();
    for (const [path, inFile] of changes) {
      inFile.sort((a, b) => a.start - b.start);
      const text = (files[path] = applied(this.sourceAt(path).text, inFile));
      edited.set(path, createSourceFile(path, text));
    }
    const result = analyze({ ...project, files }, this.library, this.options);

    const remaining = new Set(this.errors);
    const isSame = (before: Diagnostic, { path, code, range }: Diagnostic): boolean => {
      if (before.path !== path || before.code !== code) return false;
      const source = this.sourceAt(path);
      const { start, end } = moved(offsetAt(source, before.range.start), changes.get(path) ?? []);
      const now = offsetAt(edited.get(path) ?? source, range.start);
      return start <= now && now <= end;
    };
    for (const error of result.diagnostics) {
      if (error.severity !== "error") continue;
      const known = remaining.values().find((before) => isSame(before, error));
      if (!known) return { cleared: [], result };
      remaining.delete(known);
    }
    return { cleared: [...remaining], result };
  }
}
