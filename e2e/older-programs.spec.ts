// Ways of keeping state, and parts of the library, that programs of Opa's time use.
import type { Page } from "@playwright/test";
import { expect, test } from "./support/playground.ts";

/** A program whose page has `body`, a button #go that calls `go()`, and a list #log that `log(line)` adds to. */
function program(declarations: string, body = "") {
  return `${declarations}
function log(string line) { #log =+ <li>{line}</li> }
function page() { <div>${body}</div><button id=#go onclick={function(_) { go() }}>Go</button><ol id=#log/> }
Server.start(Server.http, {title: "Test", ~page})`;
}

const logged = (page: Page, lines: string[]) => expect(page.locator("#log li")).toHaveText(lines);

test("top-level cells are shared by visitors, unless they live in the browser", async ({ startApp }) => {
  const app = await startApp(
    program(`
      shared = Reference.create(0)
      table = Hashtbl.create(1)
      mutable = Mutable.make(0)
      own = ClientReference.create(0)
      client own_mutable = Mutable.make(0)
      function go() {
        Reference.update(shared, _ + 1)
        Hashtbl.add(table, Reference.get(shared), "")
        mutable.set(mutable.get() + 1)
        log("{Reference.get(shared)} {Hashtbl.size(table)} {mutable.get()} {count()}")
      }
      client function count() {
        ClientReference.update(own, _ + 1)
        own_mutable.set(own_mutable.get() + 1)
        "{ClientReference.get(own)} {own_mutable.get()}"
      }`),
  );
  for (const line of ["1 1 1 1 1", "2 2 2 1 1"]) {
    const page = await app.visit();
    await page.click("#go");
    await logged(page, [line]);
  }
  expect(app.browserErrors).toEqual([]);
});

test("an uploaded file reaches the page that sent it", async ({ startApp }) => {
  const app = await startApp(
    program(
      `import stdlib.upload
       function go() { void }
       function process(Upload.form_data data) {
         Map.iter(function(_, file) { log("{file.filename} {Binary.to_hex(file.content)}") }, data.uploaded_files)
       }`,
      "{Upload.html({Upload.default_config() with ~process})}",
    ),
  );
  const page = await app.visit();
  await page.setInputFiles("[type=file]", { name: "a.bin", mimeType: "a/b", buffer: Buffer.from([255, 13, 10, 0]) });
  await page.click("[type=submit]");
  await logged(page, ["a.bin ff0d0a00"]);
});

test("the Back button returns to a pushed state", async ({ startApp }) => {
  const app = await startApp(
    program(`import stdlib.web.client
      client function go() { _ = Client.Anchor.push_state(function(_) { log("restored") }); log("pushed") }`),
  );
  const page = await app.visit();
  await page.click("#go");
  await page.click("#go");
  await page.goBack();
  await logged(page, ["pushed", "pushed", "restored"]);
});

test("fragments, Bootstrap's widgets, scrolling and canvas pictures work", async ({ startApp }) => {
  const app = await startApp(
    program(
      `import stdlib.{components.fragment, web.canvas, themes.bootstrap, widgets.bootstrap.{popover, collapse, button}}
       function counter() {
         (shown, fragment) = CFragment.create(0, <>0</>, function(n, _) { {re_render: <>{n + 1}</>, change_state: n + 1} })
         <p id=#count onclick={function(_) { CFragment.notify(fragment, void) }}>{shown}</p>
       }
       client function context(target) { Option.get(Canvas.get_context_2d(Option.get(Canvas.get(target)))) }
       client function go() {
         Popover.init(#tip, Popover.default_options)
         Popover.show(#tip)
         Collapse.show(#folded)
         Button.loading(#save)
         _ = Dom.transition(#box, Dom.Effect.scroll_to_bottom())
         Canvas.set_fill_style(context(#tile), {color: Color.red})
         Canvas.fill_rect(context(#tile), 0, 0, 2, 2)
         tile = {canvas: Option.get(Canvas.get(#tile))}
         Canvas.set_fill_style(context(#wall), {pattern: Canvas.create_pattern(context(#wall), tile, {repeat})})
         Canvas.fill_rect(context(#wall), 0, 0, 4, 4)
         Canvas.draw_image(context(#wall), tile, 6, 6)
       }`,
      `{counter()}<a id=#tip title="Tip" data-content="More">?</a><div id=#folded class="collapse">Inside</div>
       <button id=#save data-loading-text="Saving">Save</button>
       <div id=#box style="height: 20px; overflow: auto"><div style="height: 120px"/></div>
       <canvas id=#tile width="2" height="2"/><canvas id=#wall width="8" height="8"/>`,
    ),
  );
  const page = await app.visit();
  await page.click("#count");
  await expect(page.locator("#count")).toHaveText("1");
  await page.click("#go");
  await expect(page.locator(".popover")).toContainText("More");
  await expect(page.locator("#folded")).toHaveClass(/\bin\b/);
  await expect(page.locator("#save")).toHaveText("Saving");
  await expect(page.locator("#box")).toHaveJSProperty("scrollTop", 100);
  const reds = await page
    .locator("#wall")
    .evaluate((wall: HTMLCanvasElement) =>
      [3, 5, 7].map((at) => wall.getContext("2d")!.getImageData(at, at, 1, 1).data[0]),
    );
  expect(reds).toEqual([255, 0, 255]);
  expect(app.browserErrors).toEqual([]);
});

test("Bootstrap's fixed bar and modal stay within reach in a small preview", async ({ startApp }) => {
  const { visit } = await startApp(`import stdlib.{themes.bootstrap, widgets.bootstrap.modal}
    function page() {
      <div class="navbar navbar-fixed-top"><div class="navbar-inner"><div class="container">
        <a class="pull-right" href="#tall" data-toggle="modal">Open</a>
      </div></div></div>
      <>{Modal.make("tall", <>Title</>, <p style="height: 600px"/>, <button>Done</button>, Modal.default_options)}</>
    }
    Server.start(Server.http, {title: "Small", ~page})`);
  const page = await visit();
  await page.setViewportSize({ width: 480, height: 400 });
  await page.getByText("Open").click();
  await page.getByText("Done").scrollIntoViewIfNeeded();
  await expect(page.getByText("Done")).toBeInViewport({ ratio: 1 });
});
