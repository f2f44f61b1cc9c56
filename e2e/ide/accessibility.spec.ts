import type { Page } from "@playwright/test";
import { seriousViolationsOn } from "../support/axe.ts";
import { expect, test } from "../support/ide.ts";

const PANELS = ["Problems", "Console", "Database", "Calls", "Mail", "JavaScript", "Library"];

/** The preview is the user's own page, so it is left out. */
const seriousViolations = (page: Page, within = "body") =>
  seriousViolationsOn(page, (axe) =>
    axe
      .setLegacyMode()
      .options({ iframes: false, resultTypes: ["violations"] })
      .include(within),
  );

for (const colorScheme of ["light", "dark"] as const) {
  test(`the ${colorScheme} screen and its panels have no serious violation`, async ({ ide, page }) => {
    await page.emulateMedia({ colorScheme });
    await ide.goto();
    await ide.preview.locator("#more").click();
    await expect(ide.preview.locator("#count")).toHaveText("1");
    await ide.append('\nx = 1 + "a"');
    await expect(ide.status).toHaveText("1 error");
    expect(await seriousViolations(page)).toEqual([]);
    for (const name of PANELS.slice(1)) {
      await expect((await ide.panel(name)).locator(".spin")).toHaveCount(0);
      expect(await seriousViolations(page, ".tools")).toEqual([]);
    }
  });
}

test("at 390 px each view fits, one at a time", async ({ ide, page }) => {
  await page.setViewportSize({ width: 390, height: 760 });
  await ide.goto();
  // Run replaces the page that started by itself.
  const first = await page.locator('iframe[title="Preview"]').elementHandle();
  await ide.run();
  await expect.poll(() => first!.evaluate((frame) => frame.isConnected)).toBe(false);
  await ide.preview.locator("#more").click();
  await expect(ide.preview.locator("#count")).toHaveText("1");
  for (const name of ["Preview", "Files", "Code", "Panels"]) {
    await page.getByRole("tablist", { name: "Views" }).getByRole("tab", { name }).click();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    expect(await seriousViolations(page)).toEqual([]);
  }
});

test("the keyboard leaves the editor, resizes a pane, reaches the app and switches panels", async ({ ide, page }) => {
  await ide.goto();
  await expect(ide.preview.locator("#more")).toBeVisible();
  await page.getByRole("textbox", { name: /^Code of/ }).focus();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");

  await expect(page.getByRole("separator", { name: "Resize the panels" })).toBeFocused();

  const divider = page.getByRole("separator", { name: "Resize the editor and the preview" });
  await divider.focus();
  const before = (await divider.boundingBox())!.x;
  await page.keyboard.press("ArrowLeft");
  await expect.poll(async () => (await divider.boundingBox())!.x).toBeLessThan(before);

  await page.getByRole("button", { name: "Add visitor" }).focus();
  await page.keyboard.press("Tab");
  await expect(page.getByRole("button", { name: "Invite" })).toBeFocused();
  await page.keyboard.press("Tab");
  await expect(ide.preview.locator("#more")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(ide.preview.locator("#count")).toHaveText("1");

  await page.getByRole("tab", { name: "Problems" }).focus();
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("tabpanel", { name: "Console" })).toBeVisible();
});

test("the theme follows the system until it is switched, and the choice is kept", async ({ ide, page }) => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await page.emulateMedia({ colorScheme: "dark" });
  await ide.goto();
  const dark = await background();
  await page.getByRole("button", { name: /light/i }).click();
  await expect.poll(background).not.toBe(dark);
  await page.reload();
  await expect(ide.code).toBeVisible();
  expect(await background()).not.toBe(dark);
});
