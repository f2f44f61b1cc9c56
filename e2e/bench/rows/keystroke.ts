import type { Page } from "playwright-core";
import { RUN_PAUSE_MS } from "../../../apps/web/src/run/project-runner.ts";
import { launchBrowser, waitForIde } from "../support/browser.ts";
import type { Figure } from "../support/figure.ts";
import { example } from "../support/projects.ts";
import type { Service } from "../support/service.ts";
import { medianOf } from "../support/timing.ts";

const LABEL = "One more";

/** By the page's own clock, from the next key to the first frame in which another preview is in front. */
function timeNextKey(): Promise<number> {
  const inFront = (): Element | null => document.querySelector(".preview-frame");
  const stale = inFront();
  return new Promise((resolve) => {
    const watch = (key: Event): void => {
      if (inFront() && inFront() !== stale) resolve(performance.now() - key.timeStamp);
      else requestAnimationFrame(() => watch(key));
    };
    addEventListener("keydown", watch, { capture: true, once: true });
  });
}

async function putCursorAfterLabel(page: Page): Promise<void> {
  const source = example("counter").files["main.opa"] as string;
  const lines = source.slice(0, source.indexOf(LABEL) + LABEL.length).split("\n");
  await page.locator(".monaco-editor .view-line").first().click();
  await page.keyboard.press("Control+Home");
  for (let line = 1; line < lines.length; line++) await page.keyboard.press("ArrowDown");
  for (let column = lines[lines.length - 1].length; column > 0; column--) await page.keyboard.press("ArrowRight");
}

export async function* measureKeystroke(service: Service): AsyncIterable<Figure> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1600, height: 900 } });
    await page.goto(service.url);
    await waitForIde(page);
    await putCursorAfterLabel(page);
    let label = LABEL;
    const value = await medianOf(7, async () => {
      const clock = await page.evaluateHandle(`({ milliseconds: (${timeNextKey.toString()})() })`);
      await page.keyboard.press("!");
      const milliseconds = await clock.evaluate(
        (started) => (started as { milliseconds: Promise<number> }).milliseconds,
      );
      await page
        .frameLocator(".preview-frame")
        .getByText((label += "!"), { exact: true })
        .waitFor();
      return milliseconds;
    });
    const baseline = `the pause alone: ${RUN_PAUSE_MS} ms`;
    yield { name: "last keystroke to updated preview", value, unit: "ms", target: 600, baseline };
  } finally {
    await browser.close();
  }
}
