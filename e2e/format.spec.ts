import { test as blogTest } from "./support/blog.ts";
import { expect, test } from "./support/ide.ts";

const messy = 'function twice(n){n*2}\n\n\n\nprintln("{twice(21)}")';
const tidy = 'function twice(n) { n * 2 }\n\nprintln("{twice(21)}")\n';

test("Format keeps the cursor, and is undone in one step", async ({ ide, page }) => {
  await ide.open(messy);
  await ide.clickAt("twice(2|1)");
  await page.keyboard.press("Shift+Alt+F");
  await ide.expectText(tidy);
  await page.keyboard.type("0");
  await ide.expectText(tidy.replace("21", "201"));
  await page.keyboard.press("ControlOrMeta+z");
  await page.keyboard.press("ControlOrMeta+z");
  await ide.expectText(messy);

  await page.getByRole("button", { name: "Format" }).click();
  await ide.expectText(tidy);
  await page.getByRole("button", { name: "Convert" }).click();
  await page.getByRole("menuitem", { name: "Convert to the classic syntax" }).click();
  await ide.expectText('twice(n) = n * 2\n\ndo println("{twice(21)}")\n');

  await ide.setCode("x  = 1\ny = (2");
  await page.keyboard.press("Shift+Alt+F");
  await expect(page.locator(".monaco-editor-overlaymessage")).toContainText("Not formatted. Line 2:");
  await ide.expectText("x  = 1\ny = (2");
});

test("a lesson has Format", async ({ ide, page }) => {
  await ide.goto("/learn/hello");
  await ide.setCode(messy);
  await page.getByRole("button", { name: "Format" }).click();
  await ide.expectText(tidy);
});

blogTest("Format in an embed loads the editor, and a read-only embed has none", async ({ page, request, openPost }) => {
  const { id } = await (await request.post("/api/snippets", { data: { files: { "main.opa": messy } } })).json();
  const frame = (query) =>
    `<iframe src="PLAYGROUND/embed/${id}${query}" title="Example" width="700" height="300"></iframe>`;
  await openPost(frame("") + frame("?readonly=1"));
  const [editable, readOnly] = [0, 1].map((index) => page.locator("iframe").nth(index).contentFrame());
  await editable.getByRole("button", { name: "Format" }).click();
  await expect(editable.locator(".view-lines")).toContainText("function twice(n) { n * 2 }");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(editable.locator(".view-lines")).toContainText("function twice(n){n*2}");
  await expect(readOnly.getByText("read-only")).toBeVisible();
  await expect(readOnly.getByRole("button", { name: "Format" })).toBeHidden();
});
