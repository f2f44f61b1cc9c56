import { chromium, type Browser, type Page } from "playwright-core";
import { chromiumOptions } from "../../support/chromium.ts";

export const launchBrowser = (): Promise<Browser> => chromium.launch(chromiumOptions());

/** The IDE opens on the counter example. */
export async function waitForIde(page: Page): Promise<void> {
  await page.locator(".monaco-editor .view-line").first().waitFor();
  await page.frameLocator(".preview-frame").locator("#count").waitFor();
}
