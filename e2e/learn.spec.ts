import type { Page } from "@playwright/test";
import { seriousViolationsOn } from "./support/axe.ts";
import { expect, test } from "./support/ide.ts";

// Much of the time goes on waiting for what a starter never shows.
test.describe.configure({ mode: "parallel" });

const panel = (page: Page) => page.getByRole("region", { name: "Lesson" });
const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const verdict = (page: Page) => page.locator(".lesson-footer").getByRole("status");

async function check(page: Page, outcome: string) {
  await press(page, "Check");
  await expect(verdict(page)).toHaveText(/^(Not|Well done)/);
  expect(await verdict(page).innerText(), await page.locator(".lesson-results").innerText()).toContain(outcome);
}

async function expectAccessible(page: Page) {
  expect(await seriousViolationsOn(page, (axe) => axe.exclude("iframe").exclude(".monaco-editor"))).toEqual([]);
}

const exercise = (text: string, steps: string) =>
  `---\nformat: 1\n---\n# Doorbell\n${text}\n## Task\nMake it ring.\n## Check: It rings\n\`\`\`\n${steps}\n\`\`\`\n`;
const doorbell = (handler: string) =>
  `function page() { <button onclick={function(_) { ${handler} }}>Ring</button><p id=#door>Quiet</p> }
Server.start(Server.http, {title: "Door", ~page})`;
const RINGING = 'open /\nclick button\ntext #door is "Ding"';

test("a learner runs an example, compares their code with the solution, and takes it", async ({ page, ide }) => {
  await page.goto("/learn/button");
  await press(page, "Run the example");
  const example = page.getByRole("group", { name: "The example's result" }).locator("iframe").last().contentFrame();
  await example.getByRole("button", { name: "Ring" }).click();
  await expect(example.locator("#door")).toHaveText("Ding dong");
  await press(page, "Close the example");

  await check(page, "Not yet");
  await page.getByText("Show the solution").click();
  await expect(panel(page).locator("del")).toHaveText(["<button>Crack it</button>"]);
  await expect(panel(page).locator("ins").first()).toBeInViewport();
  await expect(panel(page).locator("ins").last()).toHaveText("<button onclick={crack}>Crack it</button>");
  await expectAccessible(page);
  await press(page, "Use this solution");
  await ide.expectText(/onclick=\{crack\}/);
  await expect(panel(page)).toContainText("main.opa: the same as your code");
  await check(page, "Well done");
  await expect(page.locator(".check-frame")).toHaveCount(0);
});

test("a learner fails, takes a hint, passes, and finds it all again after a reload", async ({ page, ide }) => {
  await page.goto("/learn");
  await expect(page.getByText(/^0 of \d+ done/)).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("link", { name: "Start the first lesson" }).click();
  await expect(page.getByRole("log", { name: "Output" })).toHaveText("Hello, world!");
  await check(page, "0 of 2 passed");
  await expect(page.locator(".check-failure")).toHaveText(/Expected.*Hello, Opa!.*Saw.*Hello, world!/);
  await press(page, "Show hint 1 of 2");
  await expect(ide.code).toBeVisible();
  await expectAccessible(page);

  const mine = 'println("Hello, Opa!\\nHere we go.")';
  await ide.setCode(mine);
  await page.keyboard.press("ControlOrMeta+Shift+Enter");
  await expect(verdict(page)).toHaveText("Well done!");
  await page.getByRole("link", { name: "Next", exact: true }).click();
  await expect(page).toHaveURL("/learn/values");
  await expect(page.getByRole("heading", { name: "Values" })).toBeFocused();

  await page.goBack();
  await page.reload();
  await ide.expectText(mine);
  await expect(page.getByRole("list", { name: "Hints" }).getByRole("listitem")).toHaveCount(1);
  await press(page, "Start over");
  await ide.expectText(/Hello, world!/);
  await press(page, "Undo");
  await ide.expectText(mine);

  const href = await page.getByRole("link", { name: "Open in playground" }).getAttribute("href");
  await page.getByRole("link", { name: "All lessons" }).click();
  await expect(page.getByText(/^1 of \d+ done/)).toBeVisible();
  await expect(page.getByRole("link", { name: "Continue: Values" })).toBeVisible();
  await ide.goto(href!);
  await expect(panel(page).getByRole("heading", { name: "Hello, Opa" })).toBeVisible();
});

test("a lesson fits a phone, and a broken starter says so", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 780 });
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("/learn/no-such-lesson");
  await expect(page.getByText("There is no lesson called no-such-lesson")).toBeVisible();
  await page.getByRole("link", { name: "Reading an error" }).click();
  await expect(panel(page)).toContainText("broken on purpose");
  await check(page, "it does not compile");
  await expect(page.locator(".check-failure")).toBeInViewport();
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("a teacher's link opens as an exercise, with its text sanitised", async ({ page, ide, request }) => {
  const text = "<img src=x onerror=alert(1)> **Listen** [a](javascript:alert(1)) ![b](/favicon.svg)";
  const files = { "main.opa": doorbell('#door = "Dong"'), "lesson.md": exercise(text, RINGING) };
  const { url } = await (await request.post("/api/snippets", { data: { files } })).json();
  await ide.goto(url);
  await expect(panel(page).locator("strong")).toHaveText("Listen");
  await expect(panel(page)).toContainText("<img src=x onerror=alert(1)>");
  await expect(panel(page).locator('img, [href^="javascript"]')).toHaveCount(0);

  await check(page, "Not yet");
  await expect(page.locator(".check-failure")).toHaveText(/Clicked button.*Expected.*Ding.*Saw.*Dong/);
  await ide.setCode(doorbell("#door = Option.get(List.get(1, [0]))"));
  await press(page, "Check");
  await expect(page.locator(".check-failure")).toHaveText(/Saw.*Quiet.*Error.*main\.opa, line 1.*Option\.get/);
  await ide.setCode(doorbell('#door = "Ding"'));
  await check(page, "Well done");
});

test("a lesson's own mistakes are not blamed on the learner", async ({ page, ide }) => {
  const withSteps = (steps: string) => ({ files: { "main.opa": doorbell("void"), "lesson.md": exercise("", steps) } });
  await ide.open(withSteps("open /\nclik button"));
  await expect(panel(page)).toContainText("Line 11. There is no step called clik.");
  await page.goto("about:blank");
  await ide.open(withSteps("open /\nelement ## exists"));
  await check(page, "Not checked");
  await expect(panel(page)).toContainText("## is not a CSS selector. This is not a mistake in your code.");
});

test("a teacher starts from the example, and tests its solution", async ({ page, ide }) => {
  await ide.open({ files: { "main.opa": "function double(int n) { n }", "lesson.md": "" } });
  await press(page, "Start from this example");
  await check(page, "Not yet");
  await expect(page.locator(".check-failure")).toHaveText(/double\(21\) is 42.*Saw.*21/);
  await page.getByText("Show the solution").click();
  await press(page, "Test the solution");
  await expect(verdict(page)).toHaveText("The solution passes");
  await expect(panel(page).getByText("Done")).toHaveCount(0);
  await ide.expectText("function double(int n) { n }");
});
