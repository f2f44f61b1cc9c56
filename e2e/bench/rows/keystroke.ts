import { setTimeout as sleep } from "node:timers/promises";
import type { Locator, Page } from "playwright-core";
import { withHostname } from "../../support/addresses.ts";
import { countBlankFrames } from "../support/blank-frames.ts";
import { launchBrowser, waitForIde } from "../support/browser.ts";
import { quantity, type Figure } from "../support/figure.ts";
import { example } from "../support/projects.ts";
import type { Service } from "../support/service.ts";
import { median } from "../support/timing.ts";

const LABEL = "One more";
const REST_MS = 800;
const WARM_UPS = 3;
const SAMPLES = 7;

interface Pace {
  name: string;
  /** What is typed between two rests. Each key leaves a correct program, so each could start a run. */
  keys: string;
  /** The least and the most milliseconds between two keys. */
  gaps: [number, number];
}

const PACES: Pace[] = [
  { name: "a lone key", keys: "!", gaps: [0, 0] },
  { name: "a word, keys 60 to 120 ms apart", keys: " quick", gaps: [60, 120] },
  { name: "a word, keys 100 to 250 ms apart", keys: " plain", gaps: [100, 250] },
];

interface Clock {
  key: number;
  swap: number;
}

/** Keeps the times of the last key, and of the first frame in which the latest page was in front. */
function startClock(): Clock {
  const clock = { key: 0, swap: 0 };
  addEventListener("keydown", ({ timeStamp }) => (clock.key = timeStamp), true);
  let inFront = document.querySelector(".preview-frame");
  new MutationObserver(() => {
    if (inFront === document.querySelector(".preview-frame")) return;
    inFront = document.querySelector(".preview-frame");
    requestAnimationFrame(() => (clock.swap = performance.now()));
  }).observe(document.querySelector(".preview")!, { subtree: true, attributeFilter: ["class"] });
  return clock;
}

/** Types at the end of the label of the counter's button. */
class Typist {
  readonly #page: Page;
  readonly button: Locator;
  #label = LABEL;

  constructor(page: Page) {
    this.#page = page;
    this.button = page.frameLocator(".preview-frame").locator("#more");
  }

  async placeCursor(): Promise<void> {
    const { keyboard } = this.#page;
    const source = example("counter").files["main.opa"] as string;
    const lines = source.slice(0, source.indexOf(LABEL) + LABEL.length).split("\n");
    await this.#page.locator(".monaco-editor .view-line").first().click();
    await keyboard.press("Control+Home");
    for (let line = 1; line < lines.length; line++) await keyboard.press("ArrowDown");
    for (let column = lines[lines.length - 1].length; column > 0; column--) await keyboard.press("ArrowRight");
  }

  /** Resolves after a rest, once the preview has all that was typed. */
  async type({ keys, gaps: [least, most] }: Pace): Promise<void> {
    for (const key of keys) {
      this.#label += key;
      // Multiples of the golden ratio cover the range unevenly, and are the same in every run.
      const share = (this.#label.length * 1.618034) % 1;
      await Promise.all([this.#page.keyboard.press(key), sleep(least + share * (most - least))]);
    }
    await sleep(REST_MS);
    await this.button.getByText(this.#label, { exact: true }).waitFor();
  }
}

async function* measureIn(page: Page): AsyncIterable<Figure> {
  const typist = new Typist(page);
  await typist.placeCursor();
  const clock = await page.evaluateHandle(startClock);
  let asked: string[] = [];
  page.on("request", (request) => asked.push(new URL(request.url()).pathname));

  for (const pace of PACES) {
    for (let count = 0; count < WARM_UPS; count++) await typist.type(pace);
    asked = [];
    const times: number[] = [];
    while (times.length < SAMPLES) {
      await typist.type(pace);
      times.push(await clock.evaluate(({ key, swap }) => swap - key));
    }
    const perKey = (path: string): number => asked.filter((one) => one === path).length / SAMPLES / pace.keys.length;
    const baseline = `slowest: ${quantity(Math.max(...times), "ms")}`;
    yield { name: pace.name, value: median(times), unit: "ms", target: 250, baseline };
    if (pace.keys.length === 1) continue;
    const others = `checks: ${quantity(perKey("/api/check"), "")}; one for each word is ${quantity(1 / pace.keys.length, "")}`;
    yield { name: "  runs for each key", value: perKey("/api/runs"), unit: "", target: 0.33, baseline: others };
  }

  const { blank, all } = await countBlankFrames(page, typist.button, async () => {
    for (let count = 0; count < 2 * SAMPLES; count++) await typist.type(PACES[0]);
  });
  yield { name: `blank frames in ${2 * SAMPLES} reruns`, value: blank, unit: "", target: 0, baseline: `of ${all}` };
}

export async function* measureKeystroke(service: Service): AsyncIterable<Figure> {
  const browser = await launchBrowser();
  try {
    for (const [place, hostname] of [
      ["on a host of its own", "localhost"],
      ["under a path", "school.test"],
    ]) {
      console.log(` last key to updated preview, ${place}`);
      const page = await browser.newPage({ viewport: { width: 1600, height: 900 } });
      await page.goto(withHostname(service.url, hostname));
      await waitForIde(page);
      yield* measureIn(page);
      await page.close();
    }
  } finally {
    await browser.close();
  }
}
