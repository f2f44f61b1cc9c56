// Steps that use a page, or look at it. A page changes in its own time, so each waits for what it needs.
import type { StepOf } from "../format/lesson.ts";
import { expectation, holds, Mismatch, sighting, type Observation } from "./failure.ts";
import type { PageAnswer, PageDriver } from "./page-driver.ts";
import { patiently } from "./patience.ts";

export type PageStep = StepOf<"click" | "enter" | "fill" | "text" | "style" | "element">;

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
  if (!("comparison" in step)) return found;
  return found && holds({ ...step.comparison, text: tidy(step.comparison.text) }, tidy(text));
}

function wantedBy(step: PageStep): Observation {
  if (step.kind === "text") return expectation(`The text of ${step.selector}`, step.comparison);
  if (step.kind === "style") return expectation(`The ${step.property} of ${step.selector}`, step.comparison);
  const isAbsent = step.kind === "element" && !step.exists;
  return { says: `The page has ${isAbsent ? "no" : "an"} element that matches`, code: step.selector };
}

function seenIn(step: PageStep, answer: PageAnswer | null): Observation {
  if (!answer) return { says: "No answer from the page. It may be stuck in a loop, or not be an HTML page" };
  if (!answer.found) return { says: `The page has no ${step.selector}` };
  return "comparison" in step ? sighting(tidy(answer.text)) : { says: "It has one" };
}

export async function judgePage(step: PageStep, page: PageDriver, signal: AbortSignal): Promise<void> {
  const { selector } = step;
  assertSelector(selector);
  const style = step.kind === "style" ? step.property : undefined;
  await patiently(signal, async () => {
    const answer = await page.send({ kind: "read", selector, style });
    return answer && isMet(step, answer) ? null : new Mismatch(wantedBy(step), seenIn(step, answer));
  });
  if (step.kind === "fill") await page.send({ kind: "fill", selector, text: step.text });
  if (step.kind === "click" || step.kind === "enter") await page.send({ kind: step.kind, selector });
}
