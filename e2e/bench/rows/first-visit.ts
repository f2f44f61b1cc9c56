import type { Browser, Request } from "playwright-core";
import { KB } from "../../../sandbox/src/units.ts";
import { launchBrowser, waitForIde } from "../support/browser.ts";
import { quantity, type Figure } from "../support/figure.ts";
import type { Service } from "../support/service.ts";

const MONACO = /\/assets\/opa-editor-.*\.js$/;

async function kilobytesOf(requests: Request[]): Promise<number> {
  const sizes = await Promise.all(requests.map((request) => request.sizes()));
  return sizes.reduce((sum, size) => sum + size.responseBodySize + size.responseHeadersSize, 0) / KB;
}

/** Everything that a visitor with an empty cache receives, the preview's page and theme included. */
async function visit(browser: Browser, { url }: Service): Promise<{ untilCode: number; inAll: number }> {
  const page = await browser.newPage();
  const received: Request[] = [];
  page.context().on("requestfinished", (request) => received.push(request));
  // Monaco is held back until the code is on the screen, so the visit fails if the code needs it.
  const codeIsVisible = Promise.withResolvers<void>();
  await page.route(MONACO, (route) => codeIsVisible.promise.then(() => route.continue()));
  await page.goto(url, { waitUntil: "commit" });
  await page.locator(".static-code", { hasText: "Server.start" }).waitFor();
  const early = [...received];
  codeIsVisible.resolve();
  await waitForIde(page);
  await page.waitForLoadState("networkidle");
  return { untilCode: await kilobytesOf(early), inAll: await kilobytesOf(received) };
}

export async function* measureFirstVisit(service: Service): AsyncIterable<Figure> {
  const browser = await launchBrowser();
  try {
    const { untilCode, inAll } = await visit(browser, service);
    const baseline = `code visible, without Monaco, after ${quantity(untilCode, "KB")}`;
    yield { name: "the IDE's first visit, compressed", value: inAll, unit: "KB", target: 1024, baseline };
  } finally {
    await browser.close();
  }
}
