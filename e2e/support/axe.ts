// Accessibility checks, by axe.
import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";

type Narrowing = (axe: AxeBuilder) => AxeBuilder;

/** `narrow` may leave parts of the page out. */
export async function violationsOn(page: Page, narrow: Narrowing = (axe) => axe) {
  // Text that is fading in, or changing colour, has too little contrast for a moment.
  await page.emulateMedia({ reducedMotion: "reduce" });
  const { violations } = await narrow(new AxeBuilder({ page })).analyze();
  return violations.map(({ id, impact, nodes }) => ({ id, impact, elements: nodes.map(({ html }) => html) }));
}

export async function seriousViolationsOn(page: Page, narrow?: Narrowing) {
  return (await violationsOn(page, narrow)).filter(({ impact }) => impact === "serious" || impact === "critical");
}
