import { expect, test } from "../support/ide.ts";

test("values stand beside their lines and in the result, and follow the code", async ({ ide, page }) => {
  await ide.open('price = 5\ntotal = price * 2\nprintln("printed")\ntotal + 1;\n<b>{total}</b>');
  const marks = page.locator(".shown-value");
  await expect(marks).toHaveText([/→\s10$/, /→\s11\s:\sint/, /→\s<b/]);
  const values = page.getByRole("list", { name: "Values" });
  await expect(values.locator("code")).toHaveText(["price = 5 : int", "total = 10 : int", "11 : int", /: xhtml$/]);
  await expect(values.frameLocator("iframe").locator("b")).toHaveText("10");
  await expect(page.getByRole("log", { name: "Output" })).toHaveText("printed");

  await ide.clickAt("price * 2");
  await page.keyboard.press("End");
  const gapToCursor = async () =>
    (await page.locator(".cursor").first().boundingBox())!.x - (await marks.first().boundingBox())!.x;
  await expect.poll(gapToCursor).toBeLessThan(2);

  await ide.setCode("1 + 2");
  await expect(marks).toHaveText([/→\s3\s:\sint/]);
  await ide.append(' + "a"');
  await expect(marks).toHaveCount(0);
});

test("an embed shows values too, and drawn XHTML runs no script", async ({ page, request }) => {
  const source = `6 * 7\nXhtml.of_string_unsafe("<p>Safe</p><script>document.body.remove()</script>")`;
  const { id } = await (await request.post("/api/snippets", { data: { files: { "main.opa": source } } })).json();
  await page.goto(`/embed/${id}`);
  await page.getByRole("button", { name: "Run", exact: true }).click();
  const values = page.getByRole("list", { name: "Values" });
  await expect(values).toContainText("42 : int");
  await expect(values.frameLocator("iframe").locator("p")).toHaveText("Safe");
});

test("the Console tells of an action that found no element", async ({ ide }) => {
  await ide.open(`function page() { <button onclick={function(_) { #nowhere = 1 }}>Go</button> }
Server.start(Server.http, {title: "t", ~page})`);
  await ide.preview.getByRole("button").click();
  await expect(await ide.panel("Console")).toContainText("The page has no element #nowhere");
});
