// A long post on another site, scrolled from top to bottom, with and without embed.js.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Browser } from "playwright-core";
import { escapeHtml } from "../../../compiler/runtime/core/xhtml/render.ts";
import { launchBrowser } from "../support/browser.ts";
import { quantity, type Figure } from "../support/figure.ts";
import { example, repeat } from "../support/projects.ts";
import type { Service } from "../support/service.ts";
import { median, percentile } from "../support/timing.ts";

const EMBEDS = 20;

/** Scrolls at a brisk 1,200 pixels a second, and gives the time between frames. */
async function scrollToEnd(): Promise<number[]> {
  const frames: number[] = [];
  let last = await new Promise(requestAnimationFrame);
  while (Math.ceil(scrollY + innerHeight) < document.documentElement.scrollHeight) {
    scrollBy(0, 20);
    const now = await new Promise(requestAnimationFrame);
    frames.push(now - last);
    last = now;
  }
  return frames;
}

async function framesOf(browser: Browser, url: string, embeds: number): Promise<number[]> {
  const page = await browser.newPage();
  await page.goto(url);
  const frames = await page.evaluate(scrollToEnd);
  if (embeds > 0)
    await page
      .locator("iframe")
      .nth(embeds - 1)
      .contentFrame()
      .getByRole("textbox")
      .waitFor();
  await page.close();
  return frames;
}

export async function* measureEmbeds(service: Service): AsyncIterable<Figure> {
  const code = escapeHtml(example("counter").files["main.opa"] as string);
  const post = repeat(EMBEDS, (i) => `<h2>Step ${i}</h2><pre><code class="language-opa">${code}</code></pre>`);
  const blog = createServer((request, response) => {
    const script = request.url === "/live" ? `<script src="${service.url}/embed.js"></script>` : "";
    response.setHeader("content-type", "text/html; charset=utf-8").end(`<!doctype html>${post}${script}`);
  });
  await once(blog.listen(0, "127.0.0.1"), "listening");
  const origin = `http://blog.localhost:${(blog.address() as AddressInfo).port}`;
  const browser = await launchBrowser();
  try {
    const plain = await framesOf(browser, `${origin}/plain`, 0);
    const live = await framesOf(browser, `${origin}/live`, EMBEDS);
    const spread = `median: ${quantity(median(live), "ms")}; longest: ${quantity(Math.max(...live), "ms")}`;
    const baseline = `${spread}; without embed.js: ${quantity(percentile(plain, 0.95), "ms")}`;
    yield {
      name: `a frame, scrolling past ${EMBEDS} embeds, p95`,
      value: percentile(live, 0.95),
      unit: "ms",
      baseline,
    };
  } finally {
    await browser.close();
    blog.close();
  }
}
