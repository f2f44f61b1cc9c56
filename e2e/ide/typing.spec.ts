import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expect, test, type Ide } from "../support/ide.ts";

// apps/web/test/typing.test.ts types every example and lesson solution, without a browser.
test.use({ viewport: { width: 1900, height: 1000 } });
test.beforeEach(({ ide }) => ide.open(""));

/** The editor indents, so a typist does not. */
const unindented = (text: string) => text.replace(/^ +/gm, "");

test("code typed with its closers comes out as typed, and indented", async ({ ide }) => {
  const code = `function page(a, b) {
  println("Oh :(")
  small = a <b
  items = [
    {c: '(', big: a > b}
  ]
  <ul>
    <li>it's {a}</li>
  </ul>
}
text = "one
two"`;
  await ide.append(unindented(code));
  await ide.expectText(code);
});

test("a browser that is never idle indents all the same", async ({ ide, page }) => {
  await page.addInitScript(() => (window.requestIdleCallback = () => 0));
  await page.goto("about:blank");
  await ide.open("// A line\n".repeat(300));
  await ide.append("x = [\n<ul>\n<li/>\n</ul>\n]");
  await ide.expectText(/\nx = \[\n {2}<ul>\n {4}<li\/>\n {2}<\/ul>\n\]$/);
});

test("an example comes out as typed", async ({ ide }) => {
  const code = unindented(readFileSync("apps/web/examples/counter/main.opa", "utf8"));
  await ide.append(code);
  await expect.poll(async () => unindented(await ide.text())).toBe(code);
});

test("Backspace removes an empty pair, and a retyped closer takes no other's place", async ({ ide, page }) => {
  await ide.append("function f() {\nx = (");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("{a: 1}");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("}");
  await ide.expectText("function f() {\n  x = {a: 1}\n}");
});

test("Enter takes a suggestion only once it is chosen, and Tab always does", async ({ ide, page }) => {
  await ide.setCode("total = 1\n");
  for (const keys of [["Enter"], ["ArrowDown", "ArrowUp", "Enter", "Enter"], ["Tab"]]) {
    await ide.append("x = tota");
    await expect(page.locator(".suggest-widget.visible")).toContainText("total");
    for (const key of keys) await page.keyboard.press(key);
  }
  await ide.expectText("total = 1\nx = tota\nx = total\nx = total");
});

/** Presses a key as another layout, or Caps Lock, reports it. */
async function pressWithControl(page: Page, key: string, code: string, windowsVirtualKeyCode: number, shift = false) {
  const session = await page.context().newCDPSession(page);
  for (const type of ["rawKeyDown", "keyUp"] as const)
    await session.send("Input.dispatchKeyEvent", { type, key, code, windowsVirtualKeyCode, modifiers: shift ? 10 : 2 });
}

async function expectSaveNotice({ page }: Ide) {
  await expect(page.locator(".toast")).toContainText("Drafts save themselves");
  await page.locator(".toast").getByRole("button").click();
}

test("shortcuts work with Caps Lock, and on Russian, German and French keyboards", async ({ ide, page }) => {
  await ide.append("x = 1");
  for (const key of ["S", "ы"]) {
    await pressWithControl(page, key, "KeyS", 83);
    await expectSaveNotice(ide);
  }
  await ide.append("");
  await pressWithControl(page, "/", "Digit7", 55, true);
  await ide.expectText("// x = 1");
  await pressWithControl(page, "/", "Period", 191, true);
  await ide.expectText("x = 1");
  await pressWithControl(page, ".", "Slash", 191);
  await ide.expectText("// x = 1");
});
