// Playwright's `test`, with a page on another site to embed in.
import { once } from "node:events";
import { mkdir, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { test as base } from "./playground.ts";

const BLOCK = 2;
const PREFERENCES = { profile: { cookie_controls_mode: 1, default_content_setting_values: { cookies: BLOCK } } };

interface Fixtures {
  /** Opens a post with this HTML at blog.localhost. `PLAYGROUND` in it stands for the playground's origin. */
  openPost(html: string): Promise<void>;
}

export const test = base.extend<Fixtures>({
  async openPost({ page, baseURL }, use) {
    let body = "";
    const server = createServer((_request, response) => {
      response.setHeader("content-type", "text/html; charset=utf-8");
      response.end(`<!doctype html><html lang="en"><title>A post</title>
        <meta name="viewport" content="width=device-width">
        <body style="max-width: 680px; margin: auto; padding: 0 16px">${body}`);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    await use(async (html) => {
      body = html.replaceAll("PLAYGROUND", baseURL!);
      await page.goto(`http://blog.localhost:${(server.address() as AddressInfo).port}/`);
    });
    server.close();
    server.closeAllConnections();
  },
});

/** The same, in a browser that blocks all cookies and storage. */
export const strictTest = test.extend({
  // Only a profile on disk can hold these preferences.
  async context({ playwright, launchOptions }, use, testInfo) {
    const profile = testInfo.outputPath("profile");
    await mkdir(join(profile, "Default"), { recursive: true });
    await writeFile(join(profile, "Default", "Preferences"), JSON.stringify(PREFERENCES));
    const context = await playwright.chromium.launchPersistentContext(profile, launchOptions);
    await use(context);
    await context.close();
  },
});
