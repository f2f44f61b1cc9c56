// Printing a file in the other syntax. Each side of a conditional is converted in a reading where it is active,
// and the sides are then put together again.
import { createDiagnostic } from "../diagnostics/diagnostic.ts";
import * as messages from "../diagnostics/messages/format.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { Conditional, SurfaceFile, Syntax } from "../model/surface/index.ts";
import type { Span } from "../source/source-file.ts";
import { parseSurface, type ParseOptions } from "../syntax/parse.ts";
import { preprocess } from "../syntax/preprocess.ts";
import { MAX_READINGS } from "./conditionals.ts";
import { printFile, type Printed } from "./declarations.ts";
import { fingerprint } from "./fingerprint.ts";
import { translate } from "./translate.ts";

export interface Converted extends Printed {
  /** What the text must lower to, when these directives hold and no others. */
  meanings: { assumed: ReadonlySet<string>; fingerprint: string }[];
  warnings: Diagnostic[];
}

interface Reading extends Printed {
  conditionals: Conditional[];
}

export interface ConvertOptions extends ParseOptions {
  /** As `translate` takes them. */
  cases?: ReadonlySet<number>;
}

export function convertFile(file: SurfaceFile, syntax: Syntax, options: ConvertOptions): Converted {
  const { source } = file;
  const readings = new Map<string, Reading | null>();
  const meanings: Converted["meanings"] = [];
  const warnings: Diagnostic[] = [];

  function read(directives: string[]): Reading | null {
    const assumed = new Set(directives);
    const key = [...assumed].sort().join();
    if (readings.has(key) || readings.size >= MAX_READINGS) return readings.get(key) ?? null;
    const parsed = parseSurface(source, { ...options, syntax: file.syntax, assumed });
    let reading: Reading | null = null;
    if (!parsed.diagnostics.some(({ severity }) => severity === "error")) {
      const translated = translate(parsed, syntax, options.cases);
      meanings.push({ assumed, fingerprint: fingerprint(translated) });
      const printed = printFile(translated, syntax);
      reading = { ...printed, conditionals: preprocess(printed.text, {}).conditionals };
    }
    readings.set(key, reading);
    return reading;
  }

  /** The text of `span` in a reading. Conditionals have the same order in every reading, so `from` counts them. */
  function assemble(reading: Reading, span: Span, directives: string[], from: number): string {
    const { text, conditionals } = reading;
    let result = "";
    let at = span.start;
    for (let index = from; index < conditionals.length && conditionals[index].marks[0].start < span.end; index++) {
      const { marks } = conditionals[index];
      if (marks[0].start < at) continue;
      const directive = text.slice(marks[0].start, marks[0].end);
      marks.slice(1).forEach((closer, side) => {
        result += text.slice(at, marks[side].end);
        at = closer.start;
        const holding = side === 0 ? [...directives, directive] : directives;
        const other = read(holding);
        const theirs = other?.conditionals[index]?.marks;
        if (other && theirs?.length === marks.length) {
          result += assemble(other, { start: theirs[side].end, end: theirs[side + 1].start }, holding, index + 1);
        } else {
          result += text.slice(marks[side].end, closer.start);
          const mark = file.conditionals[index]?.marks[side] ?? file.conditionals[0].marks[0];
          warnings.push(createDiagnostic(source, mark, messages.branchNotConverted()));
        }
      });
    }
    return result + text.slice(at, span.end);
  }

  const whole = read([])!;
  return {
    text: assemble(whole, { start: 0, end: whole.text.length }, [], 0),
    comments: whole.comments,
    meanings,
    warnings,
  };
}
