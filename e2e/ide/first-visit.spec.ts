import { expect, test } from "../support/ide.ts";

test("a misspelt name is explained, corrected and run, and a click raises the stored count", async ({ ide, page }) => {
  await ide.goto();
  const count = ide.preview.locator("#count");
  await expect(count).toHaveText("0");

  await ide.append('println("{String.lenght("four")} letters")');
  await expect(await ide.panel("Problems")).toContainText("Did you mean length?");
  await expect(page.locator(".squiggly-error")).toHaveCount(1);

  await ide.clickAt("leng|ht");
  for (const key of ["Delete", "Delete", "t", "h"]) await page.keyboard.press(key);
  await expect(ide.status).toHaveText("Checked");
  await expect(await ide.panel("Console")).toContainText("4 letters");

  await ide.preview.getByRole("button", { name: "One more" }).click();
  await expect(count).toHaveText("1");
  await page.getByRole("button", { name: "Reload" }).click();
  await expect(count).toHaveText("1");
  await expect(await ide.panel("Database")).toContainText("clicks");
});

test("the code is on screen before the editor has arrived, and fits its width", async ({ ide, page }) => {
  const { promise: released, resolve: release } = Promise.withResolvers<void>();
  await page.route("**/opa-editor-*.js", (route) => released.then(() => route.continue()));
  await page.goto("/");
  const listing = page.locator(".static-code");
  await expect(listing).toContainText("Server.start");
  expect(await listing.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  release();
  await expect(ide.code).toContainText("count_click");
});

test("a first visit says what Opa is and leads to the course, until that is put away", async ({ ide, page }) => {
  await ide.goto();
  const welcome = page.getByRole("complementary", { name: "Welcome" });
  await expect(welcome).toContainText("Opa is one typed language");
  await expect(welcome.getByRole("link", { name: "Start the course" })).toHaveAttribute("href", "/learn");
  await welcome.getByRole("button", { name: "Hide the welcome" }).click();
  await ide.goto();
  await expect(welcome).toBeHidden();
});

test("the app has the full height, and the panels open at the first problem", async ({ ide, page }) => {
  await ide.goto();
  const problems = page.getByRole("tabpanel", { name: "Problems" });
  await expect(problems).toBeHidden();
  await ide.append("x = y");
  await expect(problems).toBeVisible();
  const { y, height } = (await page.getByRole("region", { name: "Preview" }).boundingBox())!;
  expect(Math.round(y + height)).toBe(page.viewportSize()!.height);
  await page.getByRole("button", { name: "Hide the panel" }).click();
  await ide.append(" + z");
  await expect(ide.status).toHaveText("2 errors");
  await expect(problems).toBeHidden();
});
