import type { Locator, Page } from "@playwright/test";
import { expect, test } from "../support/ide.ts";

const fontSize = (element: Locator) => element.evaluate((node) => parseFloat(getComputedStyle(node).fontSize));

async function toggle(page: Page, option: string) {
  await page.getByRole("button", { name: "View options" }).click();
  await page.getByRole("checkbox", { name: option }).click();
  await page.keyboard.press("Escape");
}

test("font size and word wrap are kept, and a presentation has its own", async ({ ide, page }) => {
  await ide.open(`println("hello") // ${"word ".repeat(40)}`);
  const lines = ide.code.locator(".view-line");
  await page.getByRole("button", { name: "View options" }).click();
  await page.getByRole("button", { name: "Larger" }).click();
  await page.keyboard.press("Escape");
  await expect(lines).toHaveCount(1);
  await toggle(page, "Word wrap");
  await page.reload();
  await expect(lines.nth(1)).toBeVisible();
  expect(await fontSize(ide.code)).toBe(14);

  await toggle(page, "Presentation mode");
  await expect.poll(() => fontSize(ide.code)).toBe(20);
  expect(await fontSize(page.getByRole("log", { name: "Output" }))).toBe(20);
  await expect(page.getByRole("navigation", { name: "Files" })).toBeHidden();
  await page.getByRole("button", { name: "Stop presenting" }).click();
  await expect.poll(() => fontSize(ide.code)).toBe(14);
});

test("Vim keys are fetched only when chosen", async ({ ide, page }) => {
  const scripts: Promise<string>[] = [];
  page.on("response", (reply) => /\/assets\/.*\.js$/.test(reply.url()) && scripts.push(reply.text().catch(() => "")));
  const hasVim = async () => (await Promise.all(scripts)).some((text) => text.includes("vim-mode-change"));
  await ide.open("a = 1\nb = 2");
  expect(await hasVim()).toBe(false);
  await toggle(page, "Vim keys");
  await expect(page.locator(".vim-status")).toContainText("NORMAL");
  expect(await hasVim()).toBe(true);
  await ide.clickAt("a = 1");
  await page.keyboard.type("ddA + f(3)");
  await page.keyboard.press("Escape");
  await page.keyboard.type("yyp>>");
  await ide.expectText("b = 2 + f(3)\n  b = 2 + f(3)");
  await toggle(page, "Vim keys");
  await ide.append(" // dd");
  await ide.expectText(/ \/\/ dd$/);
});

test("opened files have tabs, which close", async ({ ide, page }) => {
  await ide.open({ files: { "main.opa": "a = 1", "b.opa": "b = 2", "c.opa": "c = 3" } });
  const tabs = page.getByRole("tablist", { name: "Open files" }).getByRole("tab");
  for (const name of ["b.opa", "c.opa"])
    await page.getByRole("navigation", { name: "Files" }).getByText(name, { exact: true }).click();
  await expect(tabs).toHaveText(["main.opa", "b.opa", "c.opa"]);
  await tabs.last().locator("svg").click();
  await ide.expectText("b = 2");
  await tabs.last().press("Delete");
  await ide.expectText("a = 1");
  await expect(tabs).toHaveText(["main.opa"]);
  await expect(tabs).toBeFocused();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true });

  const smallTargets = (page: Page) =>
    page.locator(":is(button, a.button, input, summary):visible:not(.monaco-editor *)").evaluateAll((targets) =>
      targets
        .filter((target) => {
          const { width, height } = (target.closest("label") ?? target).getBoundingClientRect();
          return Math.min(width, height) < 44;
        })
        .map((target) => target.outerHTML),
    );

  test("symbols are typed from a row, with the result under the code, and targets are 44 px", async ({ ide, page }) => {
    await ide.open("");
    await ide.append("println");
    for (const name of ["(", '"']) await page.getByRole("button", { name, exact: true }).tap();
    await page.keyboard.type("hi");
    await ide.expectText('println("hi")');
    await expect(page.locator(".result-line")).toHaveText("hi");
    await ide.append(" + none");
    await page.getByRole("button", { name: /^Line 1/ }).tap();
    await expect(page.getByRole("list", { name: "Problems" })).toBeVisible();
    for (const name of ["Files", "Code", "Preview", "Panels"]) {
      await page.getByRole("tablist", { name: "Views" }).getByRole("tab", { name }).tap();
      expect(await smallTargets(page)).toEqual([]);
    }
  });

  test("a lesson is checked from its code", async ({ page }) => {
    await page.goto("/learn/hello");
    await page.getByRole("tab", { name: "Code" }).tap();
    expect(await smallTargets(page)).toEqual([]);
    await page.getByRole("button", { name: "Check", exact: true }).tap();
    await expect(page.locator(".lesson-footer")).toContainText("Not yet");
    await expect(page.locator(".check-failure")).toBeInViewport();
  });
});
