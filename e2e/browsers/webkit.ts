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

  async function find(target: Target): Promise<WebElement> {
    await browser.switchTo().defaultContent();
    for (const selector of target.slice(0, -1))
      await browser.switchTo().frame(await browser.findElement(By.css(selector)));
    return browser.findElement(By.css(target.at(-1)!));
  }

  /** A window that has just left one page may drop the load of the next, so each page gets a new one. */
  async function replaceWindow(): Promise<void> {
    const old = await browser.getWindowHandle();
    await browser.switchTo().newWindow("window");
    const fresh = await browser.getWindowHandle();
    await browser.switchTo().window(old);
    await browser.close();
    await browser.switchTo().window(fresh);
    await browser.manage().window().setRect({ width: 1400, height: 900 });
  }

  /** A command that is under way as the page moves to another process gets no answer, so none is waited for. */
  async function waitForArrival(): Promise<void> {
    let hasArrived = false;
    const ask = async (): Promise<void> => {
      if (await browser.executeScript('return location.protocol === "http:"').catch(() => false)) hasArrived = true;
    };
    await browser.wait(() => (void ask(), hasArrived), 60_000, "The window is still blank.");
  }

  const resources = started.move();
  return {
    async goto(address) {
      await replaceWindow();
      await browser.get(address);
      await waitForArrival();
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
