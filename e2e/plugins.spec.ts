import { fileURLToPath } from "node:url";
import type { Page } from "@playwright/test";
import { expect, readProject, test } from "./support/playground.ts";

test("sketch: a stroke goes through both plugins to another visitor's canvas", async ({ startApp }) => {
  const app = await startApp(readProject(fileURLToPath(new URL("../apps/web/examples/sketch", import.meta.url))));
  const [bob, ann] = [await app.visit(), await app.visit()];
  const pixel = (page: Page) =>
    page.evaluate(() => [...document.querySelector("canvas")!.getContext("2d")!.getImageData(400, 32, 1, 1).data]);
  for (const page of [ann, bob]) await expect(page.locator("#count")).toHaveText("Strokes: 2");
  const { x, y, width, height } = (await ann.locator("#pad").boundingBox())!;
  await ann.mouse.move(x + width / 4, y + height / 10);
  await ann.mouse.down();
  await ann.mouse.move(x + (3 * width) / 4, y + height / 10, { steps: 3 });
  await ann.mouse.up();
  await expect(bob.locator("#count")).toHaveText("Strokes: 3");
  expect(await pixel(bob)).toEqual([0x63, 0x66, 0xf1, 255]);
  await ann.click("button");
  await expect(bob.locator("#count")).toHaveText("Strokes: 0");
  expect(await pixel(bob)).toEqual([0, 0, 0, 0]);
  expect(app.browserErrors).toEqual([]);
});

test("a plugin has jQuery as it was in 1.7, shares its globals, and fails alone", async ({ startApp }) => {
  const app = await startApp({
    files: {
      "main.opa": `import-plugin broken
        client function start(_) {
          #out = "{%%Tricks.alert%%(#title)} {Dom.get_text(%%Tricks.first%%(Dom.to_string(Dom.select_inside(#Body, #title))))}"
        }
        function page() {
          <h1 id=#title onready={start}>Hi</h1><p id=#out/><p id=#inline/><button id=#live>Go</button>
          <div>{Xhtml.of_string_unsafe("<script>$('#inline').text($.fn.jquery[0])</script><i onclick='this.innerText = total'>?</i>")}</div>
        }
        Server.start(Server.http, {title: "t", ~page})`,
      "broken.js": "/** @register {-> void} */\nfunction unused() {}\nmissing();",
      "tricks.js": `var total = 0;
        $("#live").live("click", function () { total++; });
        /** @register {dom -> string} */
        function alert(selection) { return selection.text() + typeof window.alert; }
        /** @register {string -> dom} */
        function first(selector) { return $(selector).first(); }`,
    },
  });
  const page = await app.visit();
  await expect(page.locator("#out")).toHaveText("Hifunction Hi");
  await expect(page.locator("#inline")).toHaveText("1");
  await page.click("#live");
  await page.click("i");
  await expect(page.locator("i")).toHaveText("1");
  expect(app.browserErrors).toEqual([expect.stringContaining("missing is not defined")]);
});
