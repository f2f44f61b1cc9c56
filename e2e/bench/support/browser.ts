import { chromium, type Browser, type Page } from "playwright-core";
import { RESOLVER_RULES } from "../../support/addresses.ts";
import { findChromium } from "../../support/chromium.ts";

export const launchBrowser = (): Promise<Browser> =>
  chromium.launch({
    executablePath: findChromium(),
    args: [`--host-resolver-rules=${RESOLVER_RULES}`, "--no-proxy-server"],
  });

/** The IDE opens on the counter example. */
export async function waitForIde(page: Page): Promise<void> {
  await page.locator(".monaco-editor .view-line").first().waitFor();
  await page.frameLocator(".preview-frame").locator("#count").waitFor();
}
