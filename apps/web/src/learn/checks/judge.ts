// Judges a project by what it does. Nothing under checks/ judges the text of its source.
import type { Project } from "../../../../../compiler/src/api.ts";
import { checkProject } from "../../api/client.ts";
import type { Check, Step } from "../format/lesson.ts";
import { compileError, Mismatch, type Observation } from "./failure.ts";
import { Trial } from "./trial.ts";

export interface Failure {
  /** What the check had done by then, in order. */
  actions: string[];
  expected: Observation;
  saw: Observation;
  error?: Observation;
}

export interface Verdict {
  /** How many checks passed. The first that fails is the last one tried. */
  passed: number;
  compiles: boolean;
  failure: Failure | null;
}

function actionOf(step: Step): string | undefined {
  switch (step.kind) {
    case "request":
      return `Sent ${step.method} ${step.path}${step.body ? ` with “${step.body}”` : ""}`;
    case "open":
      return `Opened ${step.path}`;
    case "click":
      return `Clicked ${step.selector}`;
    case "fill":
      return step.text === "" ? `Emptied ${step.selector}` : `Typed “${step.text}” in ${step.selector}`;
    case "enter":
      return `Pressed Enter in ${step.selector}`;
    case "given":
      return `Changed ${step.name} to ${step.expression}`;
    case "file":
      return `Changed ${step.path} to “${step.text}”`;
    case "restart":
      return "Restarted the server";
    case "wait":
      return `Waited ${step.milliseconds} ms`;
    case "visitor":
      return `Became visitor ${step.number}`;
  }
}

async function failureOf({ steps }: Check, trial: Trial): Promise<Failure | null> {
  const taken: Step[] = [];
  try {
    for (const step of steps) {
      await trial.take(step);
      taken.push(step);
    }
    return null;
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    const actions = taken.flatMap((step) => actionOf(step) ?? []);
    return { actions, expected: error.expected, saw: error.saw, error: trial.pageError };
  } finally {
    trial.end();
  }
}

/** Rejects when there is no verdict to give: the service or the lesson is at fault, or `signal` was aborted. */
export async function judge(
  project: Project,
  checks: Check[],
  signal: AbortSignal,
  onProgress?: (passed: number) => void,
): Promise<Verdict> {
  const { diagnostics, bindings } = await checkProject(project, signal);
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) {
    const failure = { actions: [], expected: { says: "The code compiles" }, saw: compileError(error) };
    return { passed: 0, compiles: false, failure };
  }
  for (const [passed, check] of checks.entries()) {
    onProgress?.(passed);
    const failure = await failureOf(check, new Trial(project, bindings, signal));
    if (failure) return { passed, compiles: true, failure };
  }
  return { passed: checks.length, compiles: true, failure: null };
}
