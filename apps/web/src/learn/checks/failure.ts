import type { Diagnostic } from "../../../../../compiler/src/api.ts";
import type { RunError } from "../../../../api/src/contract.ts";
import type { Comparison } from "../format/lesson.ts";

/** A sentence, and the text or code that it is about. */
export interface Observation {
  says: string;
  code?: string;
}

/** The program did not do what a step expects. Any other error is not the learner's mistake. */
export class Mismatch extends Error {
  readonly expected: Observation;
  readonly saw: Observation;

  constructor(expected: Observation, saw: Observation) {
    super(`Expected: ${expected.says}. Saw: ${saw.says}.`);
    this.expected = expected;
    this.saw = saw;
  }
}

const MAX_SHOWN = 600;
const verbs = { is: "is", has: "contains", lacks: "does not contain" };

export function holds({ relation, text }: Comparison, actual: string): boolean {
  return relation === "is" ? actual === text : actual.includes(text) === (relation === "has");
}

export function expectation(subject: string, { relation, text }: Comparison): Observation {
  if (relation === "is" && text === "") return { says: `${subject} is empty` };
  return { says: `${subject} ${verbs[relation]}`, code: text };
}

export function sighting(text: string): Observation {
  if (text === "") return { says: "It is empty" };
  return { says: "It is", code: text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text };
}

export function compileError({ path, range, message }: Diagnostic): Observation {
  return { says: `An error in ${path}, line ${range.start.line}`, code: message };
}

export function runError({ kind, message }: RunError): Observation {
  if (kind === "internal") throw new Error(message);
  return { says: "The program stopped with an error", code: message };
}

export function handlerError({ kind, message, path, range }: RunError): Observation | undefined {
  if (kind === "internal") return undefined;
  return { says: range ? `In ${path}, line ${range.start.line}` : "While the page was used", code: message };
}
