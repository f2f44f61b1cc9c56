import { setTimeout as pause } from "node:timers/promises";
import { expect, test } from "./support/playground.ts";

const app = (declarations: string, body: string) => `${declarations}
function page() { <>${body}<p id=#out/></> }
Server.start(Server.http, {title: "t", ~page})`;

test("values of every kind cross both ways, and calls in a callback keep their order", async ({ startApp }) => {
  const { visit, browserErrors } = await startApp(
    app(
      `exposed function back(x) { x }
       exposed function adder(int a) { function(int b) { a + b } }
       exposed function twice((int -> int) f) { f(f(1)) }
       exposed function link(string text) { <a id=#inner onclick={function(_) { #out = "inner {text}" }}>{text}</a> }
       client function go(_) {
         date = Date.milliseconds(5)
         map = back(Map.add("k", [1.5, 1. / 0.], Map.empty))
         #out = "{Map.get("k", map) == some([1.5, 1. / 0.])} {back(date) == date} {adder(1)(2)} {twice(_ * 3)} "
         List.iter(function(n) { #out =+ back(n) }, [1, 2, 3])
         #out =+ back(link("<b>"))
       }`,
      "<button onclick={go}>Go</button>",
    ),
  );
  const page = await visit();
  await page.click("button");
  await expect(page.locator("#out")).toHaveText("true true 3 9 123<b>");
  await page.click("#inner");
  await expect(page.locator("#out")).toHaveText("inner <b>");
  expect(browserErrors).toEqual([]);
});

test("a handler passes its event to the server, which reads and updates the page", async ({ startApp }) => {
  const { visit } = await startApp(
    app(
      `client function string shout(string text) { String.to_upper(text) }
       server function pressed(Dom.event event) { #out = "{event.key_code ? 0} {shout(Dom.get_value(#in))}" }`,
      '<input id=#in onkeyup={function(event) { Dom.add_class(#in, "used"); pressed(event) }}/>',
    ),
  );
  const page = await visit();
  await page.press("#in", "a");
  await expect(page.locator("#out")).toHaveText("65 A");
});

test("a top-level value is one for everyone, unless it is marked client", async ({ startApp }) => {
  const { visit } = await startApp(
    app(
      `shared = Mutable.make(0)
       client own = Mutable.make(0)
       function count(_) { shared.set(shared.get() + 1); own.set(own.get() + 1); #out = "{shared.get()} {own.get()}" }`,
      "<button onclick={count}>Count</button>",
    ),
  );
  for (const expected of ["1 1", "2 1"]) {
    const page = await visit();
    await page.click("button");
    await expect(page.locator("#out")).toHaveText(expected);
  }
});

test("a cell that only client code uses is each page's own", async ({ startApp }) => {
  const { visit } = await startApp(
    app(
      `hits = Reference.create(0)
       client function count(_) { Reference.update(hits, _ + 1); #out = Reference.get(hits) }`,
      "<button onclick={count}>Count</button>",
    ),
  );
  for (const page of [await visit(), await visit()]) {
    await page.dblclick("button");
    await expect(page.locator("#out")).toHaveText("2");
  }
});

test("the server sends to a session in a page, and hears when that page goes", async ({ startApp }) => {
  const { visit } = await startApp(
    app(
      `Network.network(string) news = Network.cloud("news")
       exposed function enter(channel(string) inbox) {
         Network.add(inbox, news)
         Session.on_remove(inbox, function() { Network.broadcast("left", news) })
         Network.broadcast("came", news)
       }
       client function start(_) { enter(Session.make(1, function(n, text) { #out =+ "{n}:{text} "; {set: n + 1} })) }`,
      "<div onready={start}/>",
    ),
  );
  const first = await visit();
  await expect(first.locator("#out")).toHaveText("1:came");
  const second = await visit();
  await expect(second.locator("#out")).toHaveText("1:came");
  await second.close();
  await expect(first.locator("#out")).toHaveText("1:came 2:came 3:left");
});

test("a server timer updates a page that has no handler", async ({ startApp }) => {
  const { visit } = await startApp(
    app('function later() { Scheduler.sleep(1, function() { #out = "pushed" }); <></> }', "{later()}"),
  );
  await expect((await visit()).locator("#out")).toHaveText("pushed");
});

test("a call that is not waited for still arrives when the page leaves at once", async ({ startApp }) => {
  const { visit } = await startApp(`import stdlib.web.client
    database db { int /visits }
    exposed @async function note() { /db/visits++ }
    function answer(Uri.relative url) {
      if (url.path == []) Resource.page("t", <p onready={function(_) { note(); Client.goto("/next") }}/>)
      else Resource.page("t", <p id=#out>{/db/visits}</p>)
    }
    Server.start(Server.http, {dispatch: answer})`);
  const page = await visit();
  await page.waitForURL("**/next");
  await expect(async () => {
    await page.reload();
    expect(await page.textContent("#out")).toBe("1");
  }).toPass();
});

test("a click is not lost while the page's script is on its way", async ({ startApp, page }) => {
  const { run } = await startApp(app("", '<button onclick={function(_) { #out = "clicked" }}>Go</button>'));
  await page.route("**/_opa/client.js", (route) => pause(1000).then(() => route.continue()));
  await page.goto(run.previewUrl!, { waitUntil: "commit" });
  await page.click("button");
  await expect(page.locator("#out")).toHaveText("clicked");
});

test("a page's script adds no global", async ({ startApp }) => {
  const namesOn = async (body: string) => {
    const page = await (await startApp(app("", body))).visit();
    return page.evaluate(() => Object.getOwnPropertyNames(window));
  };
  expect(await namesOn('<a onclick={function(_) { #out = "x" }}/>')).toEqual(await namesOn(""));
});

test("a row's handler stays on the server, and still uses the page's own cells", async ({ startApp }) => {
  const { visit, browserErrors } = await startApp(
    app(
      `type user = {string name, string password}
       database club { user /users[{name}] }
       /club/users[{name: "ann"}] <- {name: "ann", password: "S3CR3T"}
       client chosen = Reference.create("nobody")
       client counts = Hashtbl.create(2)
       function choose(user u) {
         Reference.update(chosen, function(old) { "{old}, {u.name}" })
         Hashtbl.add(counts, u.name, 1)
         #out = "{Reference.get(chosen)} {Hashtbl.try_find(counts, "ann") ? 0}"
       }
       function row(user u) { <button onclick={function(_) { choose(u) }}>{u.name}</button> }`,
      "{Iter.map(row, DbSet.iterator(/club/users))}",
    ),
  );
  const page = await visit();
  expect(await page.content()).not.toContain("S3CR3T");
  await page.click("button");
  await expect(page.locator("#out")).toHaveText("nobody, ann 1");
  expect(browserErrors).toEqual([]);
});

test("client code makes a handler that uses the database, with what it captured", async ({ startApp }) => {
  const { visit } = await startApp(
    app(
      `database db { int /n = 1 }
       function adder(int k) { <b onclick={function(_) { /db/n += k; #out = /db/n }}>add</b> }
       client function show(_) { #place = adder(20) }`,
      "<p id=#place onready={show}/>",
    ),
  );
  const page = await visit();
  await page.click("b");
  await expect(page.locator("#out")).toHaveText("21");
});

test("a polymorphic handler shows its value exactly, in the browser where its type is plain", async ({ startApp }) => {
  const { visit } = await startApp(
    app(
      `type money = {int cents}
       @stringifier(money) function dollars(money m) { "\${m.cents / 100}" }
       money price = {cents: 500}
       exposed tools = {show: function(x) { "{x}" }}
       function button(id, x) { <button id={id} onclick={function(_) { #out = "{x} {tools.show(1.)}" }}/> }`,
      '{button("a", [2.])}{button("b", price)}',
    ),
  );
  const page = await visit();
  expect((await page.locator("#opa-page").textContent()).match(/\["(handler|function)"/g).slice(-2)).toEqual([
    '["handler"',
    '["function"',
  ]);
  await page.click("#a");
  await expect(page.locator("#out")).toHaveText("[2.0] 1.0");
  await page.click("#b");
  await expect(page.locator("#out")).toHaveText("$5 1.0");
});

test("a named tail call loops in the browser, and one through a parameter says why it cannot", async ({ startApp }) => {
  const { visit, browserErrors } = await startApp(
    app(
      `function int count(int n) { if (n == 0) 0 else count(n - 1) }
       function int via((int -> int) next, int n) { next(n) }
       function int deep(int n) { if (n == 0) 0 else via(function(m) { deep(m) }, n - 1) }
       client function go(_) { #out = count(1000000); #out = deep(1000000) + 1 }`,
      "<button onclick={go}>Go</button>",
    ),
  );
  const page = await visit();
  await page.click("button");
  await expect(page.locator("#out")).toHaveText("0");
  await expect.poll(() => browserErrors.join()).toContain("a call through a parameter or a field always does");
});
