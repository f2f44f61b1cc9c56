import { launch, type ElementHandle } from "puppeteer-core";
import type { Launch, Target } from "./driver.ts";
import { findOnPath } from "./installed.ts";

export const launchFirefox: Launch = async (proxy, folder) => {
  const browser = await launch({
    browser: "firefox",
    executablePath: findOnPath("firefox-esr"),
    userDataDir: folder,
    defaultViewport: { width: 1400, height: 900 },
    timeout: 120_000,
    extraPrefsFirefox: {
      "network.proxy.type": 1,
      "network.proxy.http": "127.0.0.1",
      "network.proxy.http_port": proxy,
      "network.proxy.ssl": "127.0.0.1",
      "network.proxy.ssl_port": proxy,
      "network.proxy.allow_hijacking_localhost": true,
      "network.proxy.allow_bypass": false,
      "network.proxy.failover_direct": false,
      "network.dns.disabled": true,
    },
  });
  // In the first tab the address bar keeps the focus, and a click cannot move it out of a frame.
  const page = await browser.newPage();

  async function find(target: Target): Promise<ElementHandle> {
    let frame = page.mainFrame();
    for (const selector of target.slice(0, -1)) frame = (await (await frame.$(selector))!.contentFrame())!;
    const element = await frame.$(target.at(-1)!);
    if (!element) throw new Error(`There is no ${target.join(" > ")}`);
    return element;
  }

  return {
    async goto(url) {
      await page.goto("about:blank");
      // Puppeteer's own `goto` waits for every frame of the page, also for one that loads only when it is needed.
      await page.evaluate((address) => void setTimeout(() => location.assign(address)), url);
    },
    text: async (target) => (await find(target)).evaluate((element) => element.textContent),
    click: async (target) => (await find(target)).click(),
    async typeAtEnd(text) {
      await page.keyboard.down("Control");
      await page.keyboard.press("End");
      await page.keyboard.up("Control");
      await page.keyboard.type(text);
    },
    close: () => browser.close(),
  };
};
