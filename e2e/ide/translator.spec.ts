import { expect, test } from "../support/ide.ts";

/** Does to the page what Chrome's translator does: it merges text nodes, and swaps each for <font> elements. */
function translateToCapitals() {
  function translate() {
    for (const element of document.body.querySelectorAll<HTMLElement>("*:not(font)")) {
      const texts = () => [...element.childNodes].filter((node) => node instanceof Text);
      if (!element.translate || texts().length === 0) continue;
      element.normalize();
      for (const text of texts()) {
        const font = document.createElement("font");
        font.append(text.data.toUpperCase());
        text.replaceWith(font);
      }
    }
  }
  setInterval(translate, 30);
}

test("a translator leaves code and output alone, and the page keeps updating under it", async ({ ide, page }) => {
  const failures: Error[] = [];
  page.on("pageerror", (error) => failures.push(error));
  await ide.open('println("hello")\n');
  await page.evaluate(translateToCapitals);
  await expect(ide.status).toHaveText("CHECKED");
  await expect(page.getByRole("log", { name: "Output" })).toHaveText("hello");
  const notice = page.locator(".preview-notices");
  await ide.append("a = one\n");
  await expect(notice).toContainText("THE CODE HAS 1 ERROR.");
  await ide.append("b = two\n");
  await expect(notice).toContainText("THE CODE HAS 2 ERRORS.");
  await expect(page.locator(".code-frame").first()).toContainText("a = one");
  await ide.setCode('println("bye")');
  await expect(page.getByRole("log", { name: "Output" })).toHaveText("bye");
  await ide.expectText('println("bye")');
  expect(failures).toEqual([]);
});
