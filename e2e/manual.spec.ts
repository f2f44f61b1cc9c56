import { seriousViolationsOn } from "./support/axe.ts";
import { test } from "./support/ide.ts";
import { expect } from "./support/playground.ts";

test("Help leads to the manual, whose search leads to an example that runs", async ({ ide, page }) => {
  await ide.open("x = 1");
  const [manual] = await Promise.all([page.waitForEvent("popup"), page.getByRole("link", { name: "Help" }).click()]);
  await expect(manual.getByRole("heading", { level: 1 })).toHaveText("The Opa manual");
  await manual.waitForLoadState();
  await manual.keyboard.press("/");
  await manual.keyboard.type("for loop");
  await manual.keyboard.press("Enter");
  await expect(manual).toHaveURL(/\/docs\/guide\/loops#for-loops$/);
  expect(await seriousViolationsOn(manual)).toEqual([]);

  await manual.getByRole("button", { name: "Classic" }).first().click();
  await manual.reload();
  await manual.getByRole("button", { name: "Run" }).nth(1).click();
  await expect(manual.locator("iframe").contentFrame().getByRole("textbox")).toHaveValue(/do println/);
  await expect(manual.locator("iframe").contentFrame().getByRole("log", { name: "Output" })).toHaveText("21");
});

test("the app that the manual builds works for two visitors", async ({ page }) => {
  await page.goto("/docs/guide/app");
  await page.getByRole("button", { name: "Run" }).last().click();
  const frames = page.locator("iframe").contentFrame().locator(".preview-frame");
  const [first, second] = [0, 1].map((index) => frames.nth(index).contentFrame());
  await expect(second.getByText("No links yet.")).toBeVisible();
  await first.getByRole("button", { name: "Post" }).click();
  await expect(first.getByRole("alert")).toHaveText("Give it a title.");
  await first.getByPlaceholder("Title").fill("Opa <b>");
  await first.getByRole("button", { name: "Post" }).click();
  await expect(second.getByRole("link")).toHaveText("Opa <b>");
  await second.getByRole("button", { name: "▲ 0" }).click();
  await expect(first.getByRole("button", { name: "▲ 1" })).toBeVisible();
});

test("the manual's addresses are plain pages", async ({ request }) => {
  const statusOf = async (path: string) => (await request.get(path, { maxRedirects: 0 })).status();
  const paths = ["/docs", "/docs/", "/docs/library/Map.To", "/docs/errors/type-mismatch", "/docs/ide.md", "/docs/nope"];
  expect(await Promise.all(paths.map(statusOf))).toEqual([200, 200, 200, 200, 301, 404]);
  expect(await (await request.get("/docs/library/List")).text()).toContain('id="map"');
});

test("the IDE has the same search, and its errors link to the manual", async ({ ide, page }) => {
  await ide.open('x = 1 + "a"');
  const problems = await ide.panel("Problems");
  await expect(problems.getByRole("link", { name: "Manual" })).toHaveAttribute("href", "/docs/errors/type-mismatch");
  const library = await ide.panel("Library");
  await library.getByRole("searchbox").fill("match");
  const found = library.getByRole("article", { name: "Match and sum types" });
  await expect(found).toContainText("case 0:");
  await expect(found.getByRole("link").first()).toHaveAttribute("href", "/docs/guide/match");

  await page.getByRole("button", { name: "Share" }).click();
  await page.getByRole("tab", { name: "Script tag" }).click();
  await expect(page.getByRole("textbox", { name: "Script tag" })).toHaveValue(
    /^<script src="http.*\/embed\.js" defer>/,
  );
});

test("New exercise opens one that works", async ({ ide, page }) => {
  await ide.open("x = 1");
  await page.getByRole("button", { name: "More" }).click();
  await page.getByRole("menuitem", { name: "New exercise" }).click();
  await expect(page.getByRole("region", { name: "Lesson" })).toContainText("Bus fares");
});
