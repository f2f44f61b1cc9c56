// Steps that use a page, or look at it. A page changes in its own time, so each waits for what it needs.
import type { StepOf } from "../format/lesson.ts";
import { expectation, holds, Mismatch, sighting, type Observation } from "./failure.ts";
import type { PageAnswer, PageDriver } from "./page-driver.ts";
import { pause } from "./settled-run.ts";

const PAGE_PATIENCE_MS = 3000;
/** However slow the machine, the page is asked this often before it is given up on. */
const MIN_ATTEMPTS = 5;

export type PageStep = StepOf<"click" | "enter" | "fill" | "text" | "element">;

const tidy = (text: unknown): string =>
  String(text ?? "")
    .replace(/\s+/g, " ")
    .trim();

function assertSelector(selector: string): void {
  try {
    document.createDocumentFragment().querySelector(selector);
  } catch {
    throw new Error(`The lesson file has a mistake: ${selector} is not a CSS selector.`);
  }
}

function isMet(step: PageStep, { found, text }: PageAnswer): boolean {
  if (step.kind === "element") return found === step.exists;
  if (step.kind !== "text") return found;
  return found && holds({ ...step.comparison, text: tidy(step.comparison.text) }, tidy(text));
}

function wantedBy(step: PageStep): Observation {
  if (step.kind === "text") return expectation(`The text of ${step.selector}`, step.comparison);
  const isAbsent = step.kind === "element" && !step.exists;
  return { says: `The page has ${isAbsent ? "no" : "an"} element that matches`, code: step.selector };
}

function seenIn(step: PageStep, answer: PageAnswer | null): Observation {
  if (!answer) return { says: "No answer from the page. It may be stuck in a loop, or not be an HTML page" };
  if (!answer.found) return { says: `The page has no ${step.selector}` };
  return step.kind === "text" ? sighting(tidy(answer.text)) : { says: "It has one" };
}

export async function judgePage(step: PageStep, page: PageDriver, signal: AbortSignal): Promise<void> {
  const { selector } = step;
  assertSelector(selector);
  const deadline = performance.now() + PAGE_PATIENCE_MS;
  for (let attempt = 1; ; attempt++) {
    const answer = await page.send({ kind: "read", selector });
    if (answer && isMet(step, answer)) break;
    const isOver = attempt >= MIN_ATTEMPTS && performance.now() > deadline;
    if (isOver) throw new Mismatch(wantedBy(step), seenIn(step, answer));
    signal.throwIfAborted();
    await pause();
  }
  if (step.kind === "fill") await page.send({ kind: "fill", selector, text: step.text });
  if (step.kind === "click" || step.kind === "enter") await page.send({ kind: step.kind, selector });
}
