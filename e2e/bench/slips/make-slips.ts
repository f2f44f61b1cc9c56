import { check, type Diagnostic, type Library, type Project } from "../../../compiler/src/index.ts";
import { nodesUnder } from "../../../compiler/src/model/surface/children.ts";
import { createSourceFile, rangeOf } from "../../../compiler/src/source/source-file.ts";
import { parseSurface } from "../../../compiler/src/syntax/parse.ts";
import { KINDS } from "./kinds.ts";
import type { Program } from "./programs.ts";

export interface Slip {
  kind: string;
  program: string;
  project: Project;
  path: string;
  /** The lines on which its error may start. */
  first: number;
  last: number;
}

export interface Verdict {
  slip: Slip;
  errors: Diagnostic[];
  /** There is one error, and it is on the slip's line. */
  isRight: boolean;
}

function seeded(seed: number): (count: number) => number {
  let state = seed;
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
}

function* slipsIn({ name, project }: Program, pick: (count: number) => number): Generator<Slip> {
  for (const [path, text] of Object.entries(project.files)) {
    if (!path.endsWith(".opa") || typeof text !== "string") continue;
    const { declarations, syntax, source } = parseSurface(createSourceFile(path, text));
    const context = { text, classic: syntax === "classic", pick };
    for (const node of nodesUnder(declarations)) {
      for (const [kind, make] of Object.entries(KINDS)) {
        const change = make(node, context);
        if (!change) continue;
        const { span, place = span } = change;
        const { start, end } = rangeOf(source, place);
        const files = { ...project.files, [path]: text.slice(0, span.start) + change.text + text.slice(span.end) };
        yield { kind, program: name, project: { files }, path, first: start.line, last: end.line };
      }
    }
  }
}

/** Checks up to `count` slips of each kind, drawn by `seed`. One that leaves a correct program is not counted. */
export function* judgeSlips(programs: Program[], library: Library, count: number, seed: number): Generator<Verdict> {
  const pick = seeded(seed);
  const all = programs.flatMap((program) => [...slipsIn(program, pick)]);
  for (const slips of Map.groupBy(all, ({ kind }) => kind).values()) {
    for (let judged = 0; judged < count && slips.length > 0;) {
      const [slip] = slips.splice(pick(slips.length), 1);
      const errors = check(slip.project, library).diagnostics.filter(({ severity }) => severity === "error");
      if (errors.length === 0) continue;
      judged++;
      const { path, range } = errors[0];
      const isInPlace = path === slip.path && range.start.line >= slip.first && range.start.line <= slip.last;
      yield { slip, errors, isRight: errors.length === 1 && isInPlace };
    }
  }
}
