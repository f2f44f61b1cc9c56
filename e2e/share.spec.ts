import type { Locator, Page } from "@playwright/test";
import { fragmentOf } from "../apps/web/src/share/fragment-link.ts";
import { violationsOn } from "./support/axe.ts";
import { expect, test } from "./support/playground.ts";

const printing = (text: string) => ({ files: { "main.opa": `println("${text}")\n` }, env: { FLAG: "1" } });
const code = (page: Page) => page.locator(".monaco-editor .view-lines");

async function append(page: Page, text: string) {
  await code(page).click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText(text);
  await expect(code(page)).toContainText(text);
}

async function openShareDialog(page: Page) {
  await page.getByRole("button", { name: "Share" }).click();
  return page.getByRole("dialog", { name: "Share" });
}

const publish = (dialog: Locator) => dialog.getByRole("button", { name: "Publish a short link" }).click();

test("a project is published only when asked, and both links open it", async ({ page, context, request }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(`/${await fragmentOf(printing("first"))}`);
  await append(page, "//edited");
  const published: string[] = [];
  page.on("request", (sent) => sent.url().endsWith("/api/snippets") && published.push(sent.url()));
  const dialog = await openShareDialog(page);
  for (const name of ["Embed", "My links", "Link"]) await dialog.getByRole("tab", { name, exact: true }).click();
  await expect(dialog.getByRole("textbox", { name: "Self-contained link" })).toBeVisible();
  expect(published).toEqual([]);
  await publish(dialog);
  await dialog.getByRole("button", { name: "Copy Short link" }).click();
  await expect(dialog.getByRole("button", { name: "Copied Short link" })).toBeVisible();
  const shortLink = await page.evaluate(() => navigator.clipboard.readText());
  const longLink = await dialog.getByRole("textbox", { name: "Self-contained link" }).inputValue();
  expect(await violationsOn(page, (axe) => axe.include("dialog"))).toEqual([]);

  expect(await (await request.get(shortLink.replace("/s/", "/api/snippets/"))).json()).toMatchObject({
    env: { FLAG: "1" },
  });
  for (const link of [shortLink, longLink]) {
    await page.goto(link);
    await expect(code(page)).toContainText(/first.*edited/);
  }
});

test("opening a link keeps the visitor's draft, and editing it leaves the link as it was", async ({
  page,
  request,
}) => {
  const { url } = await (await request.post("/api/snippets", { data: printing("theirs") })).json();
  await page.goto(`/${await fragmentOf(printing("mine"))}`);
  await append(page, "//draft");
  await page.goto(url);
  await expect(code(page)).toContainText("theirs");
  await page.goto("/");
  await expect(code(page)).toContainText(/mine.*draft/);

  await page.goto(url);
  await append(page, "//copy");
  await expect(page).toHaveURL("/");
  await page.goto(url);
  await expect(code(page)).toContainText("theirs");
  await expect(code(page)).not.toContainText("copy");
});

test("a link that was edited before offers those edits", async ({ page, request }) => {
  const { url } = await (await request.post("/api/snippets", { data: printing("homework") })).json();
  const offer = page.getByRole("button", { name: "Open my edits" });
  for (const link of [url, `/${await fragmentOf(printing("starter"))}`]) {
    await page.goto(link);
    await append(page, "//answer");
    await expect(offer).toBeHidden();
    await page.goto("/learn");
    await page.goto(link);
    await offer.click();
    await expect(code(page)).toContainText("answer");
    await page.reload();
    await expect(code(page)).toContainText("answer");
  }
});

test("a link carries its name and open file, and its maker can withdraw it", async ({ page }) => {
  const files = { ...printing(`at ${Date.now()}`).files, "task.opa": "task = 1\n" };
  await page.goto(`/${await fragmentOf({ files, title: "Homework 1", path: "task.opa" })}`);
  await publish(await openShareDialog(page));
  const link = await page.getByRole("textbox", { name: "Short link" }).inputValue();
  await page.goto(link);
  await expect(page.getByLabel("Project name")).toHaveValue("Homework 1");
  await expect(code(page)).toContainText("task");

  const dialog = await openShareDialog(page);
  await dialog.getByRole("tab", { name: "My links" }).click();
  await dialog.getByRole("button", { name: "Withdraw Homework 1" }).click();
  await dialog.getByRole("button", { name: "Withdraw link and embeds" }).click();
  await expect(dialog.getByText("The link to Homework 1 is withdrawn.")).toBeVisible();
  await page.goto(link);
  await expect(page.getByRole("heading", { name: "This link was withdrawn" })).toBeVisible();
});

test("the embed's options reach its preview and its HTML", async ({ page }) => {
  await page.goto(`/${await fragmentOf(printing("embedded"))}`);
  const dialog = await openShareDialog(page);
  await dialog.getByRole("tab", { name: "Embed" }).click();
  await publish(dialog);
  await dialog.getByLabel("Theme").selectOption("dark");
  await dialog.getByLabel("Highlighted lines").fill("1, 3-4");
  await dialog.getByLabel("Read-only").check();
  const address = /\/embed\/\w+\?theme=dark&(amp;)?readonly=1&(amp;)?lines=1,3-4/;
  await expect(dialog.getByRole("textbox", { name: "HTML" })).toHaveValue(address);
  await expect(dialog.getByTitle("Preview of the embed")).toHaveAttribute("src", address);
});

test("when saving fails, the dialog says why and still gives the self-contained link", async ({ page }) => {
  await page.goto(`/${await fragmentOf(printing("offline"))}`);
  await page.route("**/api/snippets", (route) => route.abort(), { times: 1 });
  const dialog = await openShareDialog(page);
  await publish(dialog);
  await expect(dialog.getByRole("alert")).toContainText("cannot be reached");
  await expect(dialog.getByRole("textbox", { name: "Self-contained link" })).toHaveValue(/#project=1\./);
  await publish(dialog);
  await expect(dialog.getByRole("textbox", { name: "Short link" })).toHaveValue(/\/s\/\w+$/);
});

test("a link that was cut short says so", async ({ page }) => {
  await page.goto(`/${(await fragmentOf(printing("cut"))).slice(0, -9)}`);
  await expect(page.getByText("probably cut short")).toBeVisible();
  await page.goto("/s/nosuchlink");
  await expect(page.getByRole("link", { name: "Open the playground" })).toBeVisible();
});
