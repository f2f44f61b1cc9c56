// WebKitGTK's MiniBrowser. It has no headless mode, so it gets a display of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { By, Key, WebDriver, type WebElement } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import type { Launch, Target } from "./driver.ts";

export const launchWebKit: Launch = async (proxy, folder) => {
  await using started = new AsyncDisposableStack();
  const display = started.use(
    spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x900x24"], {
      stdio: ["ignore", "pipe", "ignore"],
    }),
  );
  const DISPLAY = `:${String(await once(display.stdout, "data")).trim()}`;
  const port = await findFreePort("127.0.0.1");
  // Drawing without a GPU is quicker when WebKit does not pretend to have one.
  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    DISPLAY,
    NO_AT_BRIDGE: "1",
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  };
  started.use(spawn("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], { env, stdio: "ignore" }));
  const url = `http://127.0.0.1:${port}`;
  await waitForServer(url, 60_000);

  const address = `127.0.0.1:${proxy}`;
  const capabilities = {
    // With any other, a command in a frame that is still loading may wait for an event that has already passed.
    pageLoadStrategy: "none",
    proxy: { proxyType: "manual", httpProxy: address, sslProxy: address },
  };
  const browser = WebDriver.createSession(new Executor(new HttpClient(url)), capabilities);
  started.defer(() => browser.quit());
  await browser.manage().window().setRect({ width: 1400, height: 900 });

  async function find(target: Target): Promise<WebElement> {
    await browser.switchTo().defaultContent();
    for (const selector of target.slice(0, -1))
      await browser.switchTo().frame(await browser.findElement(By.css(selector)));
    return browser.findElement(By.css(target.at(-1)!));
  }

  /** A script fails while one page gives way to the next. */
  const holds = (condition: string): Promise<unknown> =>
    browser.wait(() => browser.executeScript(`return ${condition}`).catch(() => false), 30_000, condition);

  const resources = started.move();
  return {
    async goto(address) {
      // The driver reports an address before its page has come, and a load that overtakes another can be dropped.
      await browser.switchTo().defaultContent();
      await browser.get("about:blank");
      await holds('location.href === "about:blank" && document.readyState === "complete"');
      await browser.get(address);
      await holds('location.href !== "about:blank"');
    },
    text: async (target) => (await find(target)).getProperty("textContent"),
    click: async (target) => (await find(target)).click(),
    async typeAtEnd(text) {
      // Looking into a frame gives it the keyboard without telling the page, which a user's click would.
      await browser.switchTo().defaultContent();
      await browser.executeScript("window.focus()");
      await browser.actions().keyDown(Key.CONTROL).sendKeys(Key.END).keyUp(Key.CONTROL).sendKeys(text).perform();
    },
    close: () => resources.disposeAsync(),
  };
};
