import type { Page } from "@playwright/test";
import { expect, Ide, test } from "../support/ide.ts";

async function openDrafts(ide: Ide) {
  await ide.choose("Drafts");
  return ide.page.getByRole("dialog", { name: "Drafts" }).getByRole("listitem");
}

const saved = (page: Page) => expect(page.locator(".save-status")).toHaveAttribute("data-status", "saved");

test.beforeEach(async ({ ide, page }) => {
  await ide.open("// first\n");
  await page.getByLabel("Project name").fill("Mine");
  await saved(page);
});

test("a reload keeps the very last keystroke", async ({ ide, page }) => {
  await ide.append("// last");
  await page.reload();
  await ide.expectText("// first\n// last");
  await expect(page.getByLabel("Project name")).toHaveValue("Mine");
});

test("a reload keeps keystrokes that React has had no time to render", async ({ ide, page }) => {
  await expect(page.getByText("The program has finished")).toBeVisible();
  // React schedules its renders through a message port.
  await page.evaluate(() => void (MessagePort.prototype.postMessage = () => {}));
  await ide.append("// last");
  await page.reload();
  await ide.expectText("// first\n// last");
});

test("opening an example or a link keeps the draft, under Back and under Drafts", async ({ ide, page }) => {
  await ide.append("// kept");
  await ide.choose("Examples");
  await page.getByRole("button", { name: /^Counter/ }).click();
  await ide.expectText(/count_click/);
  await page.goBack();
  await ide.expectText("// first\n// kept");

  await ide.open("// theirs\n");
  // Only the fragment has changed, so the page stays, and shows the draft until it has read the link.
  await ide.expectText("// theirs\n");
  await ide.append("// copy");
  await saved(page);
  const drafts = await openDrafts(ide);
  await expect(drafts).toHaveCount(2);
  await drafts.filter({ hasText: "Mine" }).getByRole("button", { name: "Open" }).click();
  await ide.expectText("// first\n// kept");

  await openDrafts(ide);
  await drafts.getByRole("button", { name: "Delete Shared project" }).click();
  await drafts.getByRole("button", { name: "Delete for good" }).click();
  await expect(drafts).toHaveCount(1);
});

test("when two tabs edit one draft, both versions are kept", async ({ ide, page, context }) => {
  const other = new Ide(await context.newPage());
  await other.goto();
  await other.append("// second tab");
  await saved(other.page);
  await ide.append("// first tab");
  await expect(page.getByText("Another tab changed this draft")).toBeVisible();
  await Promise.all([page.reload(), other.page.reload()]);
  await ide.expectText("// first\n// first tab");
  await other.expectText("// first\n// second tab");
  await expect(await openDrafts(ide)).toContainText(["Mine (copy)", "Mine"]);
});

test("without the server, edits are saved, and are checked once it is back", async ({ ide, page }) => {
  await page.route("**/api/**", (route) => route.abort());
  await ide.append("n = 1 + none");
  await expect(ide.status).toHaveText("Server unavailable");
  await saved(page);
  await page.reload();
  await ide.expectText("// first\nn = 1 + none");
  await page.unroute("**/api/**");
  await expect(ide.status).toHaveText("1 error");
  await expect(page.getByRole("navigation", { name: "Outline" }).getByRole("button")).toHaveText("n");
});

test("what was deleted can be restored from an earlier version", async ({ ide, page }) => {
  await ide.setCode(`// precious\n${"// filler\n".repeat(5)}// ${"long ".repeat(50)}`);
  await saved(page);
  await ide.setCode("// gone");
  await saved(page);
  const drafts = await openDrafts(ide);
  await drafts.getByText("Earlier versions").click();
  await drafts.getByRole("button", { name: "Restore as a copy" }).first().click();
  await ide.expectText(/precious/);
  await expect(page.getByLabel("Project name")).toHaveValue("Mine (restored)");
});

test("when the browser refuses to store the draft, the page says so", async ({ ide, page }) => {
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await ide.append("// more");
  await expect(page.getByText("refuses to store the draft")).toBeVisible();
});
