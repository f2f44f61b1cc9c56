import type { Page } from "@playwright/test";
import { expect, test, type Ide } from "../support/ide.ts";

// Each project has a mistake, since the editor must work on broken code.
const programs = {
  "JS-like": `database shop { int /stock = 3 }
/** Twice as much. */
function double(n) { n * 2 }
function sell() { /shop/stock-- }
point = {x: 1, y: "up"}
size = String.length("abc")
total = double(size)
broken = 1 + missing
`,
  classic: `db /shop/stock : int
/** Twice as much. */
double(n) = n * 2
sell() = /shop/stock <- 0
point = {x = 1; y = "up"}
size = String.length("abc")
total = double(size)
broken = 1 + missing
`,
};

const hover = (page: Page) => page.locator(".monaco-hover:visible");
const suggestion = (page: Page, name: string) =>
  page.locator(".suggest-widget.visible .label-name").getByText(name, { exact: true });
const openPath = (page: Page) => page.getByRole("region", { name: "Editor" }).getByRole("heading");

async function newLine(ide: Ide, text: string) {
  await ide.page.keyboard.press("Escape");
  await ide.append(`\n${text}`);
}

for (const [syntax, program] of Object.entries(programs)) {
  test.describe(`in the ${syntax} syntax`, () => {
    test.beforeEach(({ ide }) => ide.open(program));

    test("types, doc comments and sides are shown", async ({ ide, page }) => {
      await expect(ide.code.locator(".view-line", { hasText: "* 2" })).toContainText(": int -> int");
      await ide.pointAt("dou|ble(size)");
      await expect(hover(page)).toContainText(/double : int -> int\s*Twice as much\./);
      await page.locator(".side-mark-server").first().hover();
      await expect(page.locator(".monaco-hover:visible", { hasText: "Server." })).toContainText("database");

      await page.getByRole("navigation", { name: "Outline" }).getByRole("button", { name: "total" }).click();
      await page.keyboard.type("sub");
      await ide.expectText(/^subtotal = /m);
      await expect(page.getByRole("navigation", { name: "Outline" })).toContainText("subtotal");
    });

    test("names, members, fields, paths and imports complete, and a call shows its signature", async ({
      ide,
      page,
    }) => {
      for (const [typed, name, line] of [
        ["a = dou", "double", /^a = double$/m],
        ["b = String.to_upp", "to_upper", /^b = String\.to_upper$/m],
        ["c = point.", "x", /^c = point\.x$/m],
        ["d = /shop/", "stock", /^d = \/shop\/stock$/m],
        ["import stdlib.cry", "stdlib.crypto", /^import stdlib\.crypto$/m],
      ] as const) {
        await newLine(ide, typed);
        await suggestion(page, name).click();
        await ide.expectText(line);
      }
      await newLine(ide, "e = String.repeat(");
      const active = page.locator(".parameter-hints-widget .parameter.active");
      await expect(active).toContainText("int");
      await page.keyboard.type("2, ");
      await expect(active).toContainText("string");
    });

    test("a name leads to its references and its definition, and can be renamed", async ({ ide, page }) => {
      await ide.clickAt("dou|ble(size)");
      await page.keyboard.press("Shift+F12");
      await expect(page.locator(".peekview-widget .referenceMatch")).toHaveCount(2);
      await page.keyboard.press("Escape");

      await ide.clickAt("dou|ble(size)");
      await page.keyboard.press("F2");
      await expect(page.getByRole("textbox", { name: /^Rename input/ })).toBeFocused();
      await page.keyboard.type("twice\n");
      await ide.expectText(/twice\(n\)[^]*twice\(size\)/);

      await ide.clickAt("String.len|gth");
      await page.keyboard.press("F12");
      await expect(openPath(page)).toHaveText("core/string.opa");
      await ide.expectText(/ length\(/);
      await page.getByRole("button", { name: "Back to your code" }).click();
      await ide.expectText(/twice\(size\)/);
    });
  });
}

test("an answer that comes late does not hide the next word's completions", async ({ ide, page }) => {
  await ide.open(programs["JS-like"]);
  const [asked, typed] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
  await page.route("**/api/editor", async (route) => {
    if (route.request().postDataJSON().query.kind === "completion") asked.resolve();
    await typed.promise;
    await route.continue();
  });
  await ide.append("println");
  await asked.promise;
  await page.keyboard.type(" + dou");
  typed.resolve();
  await expect(suggestion(page, "double")).toBeVisible();
});

test("definition and rename cross files, and a refused rename says why", async ({ ide, page }) => {
  await ide.open({ files: { "main.opa": 'println(greet("Ada"))', "greet.opa": 'function greet(who) { "Hi {who}" }' } });
  const rename = async (place: string, name: string) => {
    await ide.clickAt(place);
    await page.keyboard.press("F2");
    await expect(page.getByRole("textbox", { name: /^Rename input/ })).toBeFocused();
    await page.keyboard.type(`${name}\n`);
  };
  await rename("print|ln", "say");
  await expect(page.locator(".monaco-editor-overlaymessage")).toContainText("library");
  await rename("gre|et", "hail");
  await ide.expectText('println(hail("Ada"))');
  await ide.clickAt("ha|il");
  await page.keyboard.press("F12");
  await expect(openPath(page)).toHaveText("greet.opa");
  await ide.expectText('function hail(who) { "Hi {who}" }');
});

test("brackets, quotes and tags close themselves, and comments toggle", async ({ ide, page }) => {
  await ide.open("");
  await ide.append('a = List.rev([{b: "c');
  await ide.expectText('a = List.rev([{b: "c"}])');
  await page.keyboard.press("ControlOrMeta+/");
  await ide.expectText('// a = List.rev([{b: "c"}])');
  await page.keyboard.press("ControlOrMeta+/");
  await newLine(ide, "d = <p>1<br/><b>2");
  await ide.expectText('a = List.rev([{b: "c"}])\nd = <p>1<br/><b>2</b></p>');
  await page.keyboard.type("</b></p>");
  await ide.expectText('a = List.rev([{b: "c"}])\nd = <p>1<br/><b>2</b></p>');
});

test("an underline gives the message, its explanation and its fix", async ({ ide, page }) => {
  await ide.open("n = Lsit.length([1])\n");
  await ide.pointAt("Ls|it");
  await expect(hover(page)).toContainText("Did you mean List?");
  await hover(page).getByRole("link", { name: "Explain unknown-module" }).click();
  await expect(page.getByRole("dialog")).toContainText("unknown-module");
  await page.getByRole("button", { name: "Close" }).click();

  await ide.pointAt("Lsi|t");
  await hover(page).getByRole("link", { name: "Change to List" }).click();
  await ide.expectText("n = List.length([1])\n");
  await expect(page.locator(".squiggly-error")).toHaveCount(0);

  await page.keyboard.press("ControlOrMeta+z");
  await expect(page.locator(".squiggly-error")).toHaveCount(1);
  await ide.clickAt("Ls|it");
  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.locator(".action-widget").first()).toContainText("List");
  await page.keyboard.press("Enter");
  await ide.expectText("n = List.length([1])\n");
});

test("a conflict leads to its other place, in another file too", async ({ ide, page }) => {
  await ide.open({ files: { "main.opa": 'n = half("ten")\n', "half.opa": "function half(int n) { n / 2 }\n" } });
  await ide.pointAt('"t|en"');
  await hover(page)
    .getByText(/half\.opa/)
    .click();
  await expect(openPath(page)).toHaveText("half.opa");
});

test("Escape, then Tab, leaves the editor", async ({ ide, page }) => {
  await ide.open("");
  await ide.append("");
  await page.keyboard.press("Tab");
  await ide.expectText("  ");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("textbox", { name: /^Code of/ })).not.toBeFocused();
});
