// The parts of the library that join the server and several pages.
import { expect, test } from "./support/playground.ts";

test("CLogin signs one visitor in and out, and keeps the password on the server", async ({ startApp }) => {
  const app = await startApp(`import stdlib.components.login
    protected function check(given, _) { if (given == some(("ada", "S3CR3T"))) some(some("ada")) else none }
    login = CLogin.make(none, CLogin.default_config("box", check))
    function page() { <h1>{CLogin.get_credential(login) ? "nobody"}</h1><div>{CLogin.html(login)}</div> }
    Server.start(Server.http, {title: "Login", ~page})`);
  const page = await app.visit();
  expect(await page.content()).not.toContain("S3CR3T");
  for (const password of ["wrong", "S3CR3T"]) {
    await expect(page.getByText("Logout")).toBeHidden();
    await page.getByLabel("username").fill("ada");
    await page.getByLabel("password").fill(password);
    await page.getByText("Login").click();
  }
  await expect(page.getByText("Logout")).toBeVisible();
  await page.reload();
  await expect(page.locator("h1")).toHaveText("ada");
  await expect((await app.visit()).locator("h1")).toHaveText("nobody");
  await page.getByText("Logout").click();
  await expect(page.getByText("Login")).toBeVisible();
  expect(app.browserErrors).toEqual([]);
});

test("CChat keeps messages, and lets only their author or an admin change them", async ({ startApp }) => {
  const app = await startApp(`import stdlib.components.chat
    database chat { intmap(CChat.message(string, string)) /lines }
    path = {ref: @/chat/lines, get: function(int id) { @/chat/lines[id] }}
    room = CChat.init_persistent(CChat.persistent_config("c", path), path)
    function dispatch(url) {
      name = List.head_opt(url.path) ? ""
      Resource.page("Chat", if (name == "admin") CChat.create_default_admin(room, name) else CChat.create_default(room, name))
    }
    Server.start(Server.http, ~{dispatch})`);
  const ada = await app.visit("/ada");
  await ada.getByRole("textbox").fill("<b>hello");
  await ada.getByRole("textbox").press("Enter");
  await expect(ada.getByRole("log")).toContainText("<b>hello");
  const [bob, admin] = [await app.visit("/bob"), await app.visit("/admin")];
  await expect(bob.getByRole("log")).toContainText("<b>hello");
  await expect(bob.getByRole("log").getByRole("button")).toHaveCount(0);
  await ada.getByText("Edit").click();
  await ada.getByRole("textbox", { name: "Save" }).fill("goodbye");
  await ada.getByText("Save").click();
  await expect(bob.getByRole("log")).toContainText("goodbye");
  await expect(admin.getByRole("log")).toContainText("goodbye");
  await admin.getByText("Remove").click();
  await expect(bob.getByRole("log")).toBeEmpty();
  await bob.reload();
  await expect(bob.getByRole("log")).toBeEmpty();
  expect(app.browserErrors).toEqual([]);
});

test.describe("with a French browser", () => {
  test.use({ locale: "fr-CA" });

  test("I18n follows the browser, then the visitor's choice, on both sides", async ({ startApp }) => {
    const app = await startApp(`client function show() { #browser = I18n.lang() }
      function page() {
        <p id=#server>{I18n.lang()}</p><p id=#browser onready={function(_) { show() }}/>
        <button onclick={function(_) { I18n.set_lang("de"); show() }}>Deutsch</button>
      }
      Server.start(Server.http, {title: "Languages", ~page})`);
    const page = await app.visit();
    await expect(page.locator("p")).toHaveText(["fr", "fr"]);
    await page.click("button");
    await expect(page.locator("p")).toHaveText(["fr", "de"]);
    await page.reload();
    await expect(page.locator("p")).toHaveText(["de", "de"]);
    await expect((await app.visit()).locator("p")).toHaveText(["fr", "fr"]);
  });
});

test("a page uses its storage and history, asks for the memory, and hears that the server is gone", async ({
  startApp,
  request,
}) => {
  const app = await startApp(`import stdlib.{system, web.client}
    client function start(_) {
      PingClient.add_connection_lost_handler(function() { #state = "lost" })
      Client.LocalStorage.set("k", "v")
      Client.History.pushState([1], "", "#next")
      list(int) kept = Client.History.state()
      #state = "{Client.LocalStorage.get("k") ? ""} {Client.SessionStorage.exists("k")} {kept} {System.get_memory_usage() > 100000}"
    }
    Server.start(Server.http, {title: "Page", page: function() { <p id=#state onready={start}/> }})`);
  const page = await app.visit();
  await expect(page.locator("#state")).toHaveText("v false [1] true");
  await request.delete(`/api/runs/${app.run.id}`);
  await expect(page.locator("#state")).toHaveText("lost");
});

test("Bootstrap 3's markup gets its columns, and the library's dialog still works there", async ({ startApp }) => {
  const app = await startApp(`import stdlib.{themes.bootstrap, widgets.bootstrap.modal}
    client function columns() { <div class=row><p id=#left class="col-xs-{8}">l</p><p id=#right class=col-xs-4>r</p></div> }
    function page() {
      <div id=#place onready={function(_) { #place = columns() }}/><a href="#box" data-toggle="modal">Open</a>
      <>{Modal.make("box", <>Title</>, <>Inside</>, <></>, Modal.default_options)}</>
    }
    Server.start(Server.http, {title: "Three", ~page})`);
  const page = await app.visit();
  const [left, right] = [await page.locator("#left").boundingBox(), await page.locator("#right").boundingBox()];
  expect([left!.y, Math.round(left!.width / right!.width)]).toEqual([right!.y, 2]);
  await page.getByText("Open").click();
  await expect(page.getByText("Inside")).toBeVisible();
  await page.getByLabel("Close").click();
  await expect(page.getByText("Inside")).toBeHidden();
});

test("an anchor's function may register that anchor again", async ({ startApp }) => {
  const app = await startApp(`import stdlib.web.client
    function void show() { #log =+ <li>shown</li>; Client.register_anchor("top", show) }
    function page() { <ol id=#log onready={function(_) { Client.register_anchor("top", show) }}/><a href="#other">Away</a> }
    Server.start(Server.http, {title: "Anchors", ~page})`);
  const page = await app.visit("/#top");
  await expect(page.locator("li")).toHaveCount(1);
  await page.getByText("Away").click();
  await page.goBack();
  await expect(page.locator("li")).toHaveCount(2);
  expect(app.browserErrors).toEqual([]);
});
