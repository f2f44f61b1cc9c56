import type { Page } from "@playwright/test";
import { expect, test } from "./support/playground.ts";

/** A program whose page has `body`, a button #go that calls `go()`, and a list #log that `log(value)` adds to. */
function program(body: string, declarations: string, imports = "") {
  return `${imports}
function log(string line) { #log =+ <li>{line}</li> }
${declarations}
function page() {
  <div>${body}</div>
  <button id=#go onclick={function(_) { go() }}>Go</button>
  <ol id=#log/>
}
Server.start(Server.http, {title: "Test", ~page})`;
}

const logged = (page: Page, lines: string[]) => expect(page.locator("#log li")).toHaveText(lines);

for (const side of ["client", "server"]) {
  test(`${side} code selects, reads and changes the page`, async ({ startApp }) => {
    const app = await startApp(
      program(
        `<ul id=#list><li id=#a class="item">A</li><li id="b.1" class="item">B</li></ul>
         <input id=#field value="start"/><input id=#box type="checkbox"/>
         <div id=#sized style="width: 100px; height: 20px; padding: 5px; border: 1px solid; overflow: auto">
           <div style="height: 90px"/>
         </div>`,
        `${side} function go() {
          Dom.iter(function(item) { log(Dom.get_id(item)) }, Dom.select_class("item"))
          made = Dom.of_xhtml(<li id=#c onready={function(_) { #field = "" }}>C</li>)
          _ = Dom.put_before(#{"b.1"}, made)
          Dom.remove(Dom.select_raw_unsafe("#list li:first"))
          log("{Dom.get_text(#list)} {Dom.index(#{"b.1"}) ? 9} {Dom.get_id(Dom.select_parent_one(made))}")
          log("{Dom.length(Dom.select_children(#list))} {Dom.is_empty(#missing)} [{Dom.get_value(#missing)}]")
          Dom.set_value(#field, Dom.get_value(#field) + "ed")
          Dom.set_checked(#box, true)
          Dom.set_enabled(#box, false)
          log("{*#field} {Dom.is_checked(#box)} {Dom.is_enabled(#box)}")
          Dom.add_class(made, "x y")
          Dom.toggle_class(made, "x")
          Dom.set_style(made, css { color: red })
          log(Dom.to_string(made))
          Dom.set_scroll_top(#sized, 30)
          log("{Dom.get_width(#sized)} {Dom.get_inner_width(#sized)} {Dom.get_outer_width(#sized)} {Dom.get_scroll_top(#sized)}")
          Dom.set_offset(#sized, {x_px: 40, y_px: 300})
          log("{Dom.get_offset(#sized).x_px} {Dom.get_offset(#sized).y_px}")
        }`,
      ),
    );
    const page = await app.visit();
    await page.click("#go");
    await logged(page, [
      "a",
      "b.1",
      "CB 1 list",
      "2 true []",
      "started true false",
      '<li id="c" class="y" style="color: red;">C</li>',
      "100 110 112 30",
      "40 300",
    ]);
    expect(app.browserErrors).toEqual([]);
  });

  test(`markup that ${side} code inserts works as in a page`, async ({ startApp }) => {
    const app = await startApp(
      program(
        `<table id=#table/><svg id=#drawing/><div id=#slot/>`,
        `${side} function go() {
          hostile = "<img src=x onerror=alert(1)>"
          address = "javascript:alert(1)"
          #table =+ <tr><td>1</td></tr>
          #table += <tr><td>0</td></tr>
          #drawing = <circle r="9"/>
          #slot = <a id=#link href={address} title={hostile}>{hostile}</a>
            <b onready={function(_) { log("ready {Dom.length(#link)}") }} onclick={function(_) { log("click") }}>bold</b>
        }`,
      ),
    );
    const page = await app.visit();
    await page.click("#go");
    await expect(page.locator("#table > tbody > tr")).toHaveText(["0", "1"]);
    await logged(page, ["ready 1"]);
    await page.click("#slot b");
    await logged(page, ["ready 1", "click"]);
    expect(await page.$eval("circle", (circle) => circle.getBBox().width)).toBe(18);
    await expect(page.locator("#link")).toHaveAttribute("href", "about:blank#blocked");
    await expect(page.locator("img")).toHaveCount(0);
  });
}

test("events reach their handlers, also on the server, and do not leave the page", async ({ startApp }) => {
  const app = await startApp(
    program(
      `<form onsubmit={function(_) { log("submit") }}>
         <input id=#field onnewline={report} onkeyesc={report}/>
       </form>
       <p onclick={function(_) { log("outer") }}>
         <a id=#stop href="/away" onclick={report} options:onclick="stop_propagation prevent_default">stop</a>
         <a id=#hash href="#" onclick={function(_) { log("hash") }}>hash</a>
       </p>`,
      `server function report(Dom.event event) {
        log("{Dom.Event.get_name(event.kind)} {event.key_code ? 0} {event.key_modifiers == [{shift}]} {event.mouse_button == some({left})}")
      }
      client function go() {
        handler = Dom.bind(#field, {custom: "ping"}, function(_) { log("ping") })
        Dom.trigger(#field, {custom: "ping"})
        Dom.unbind(#field, handler)
        Dom.trigger(#field, {custom: "ping"})
        Dom.unbind_event(#hash, {click})
        Dom.trigger_event(#hash, {Dom.Event.default_event with kind: {click}})
      }`,
    ),
  );
  const page = await app.visit();
  const address = page.url();
  const lines: string[] = [];
  const gives = (...added: string[]) => (lines.push(...added), logged(page, lines));
  await page.press("#field", "Shift+Escape");
  await gives("keyesc 27 true false");
  await page.press("#field", "Enter");
  await gives("submit", "newline 13 false false");
  await page.click("#stop");
  await gives("click 0 false true");
  await page.click("#hash");
  await gives("hash", "outer");
  await page.click("#go");
  await gives("ping", "outer");
  expect(page.url()).toBe(address);
});

test("effects play in turn and leave their result", async ({ startApp }) => {
  const app = await startApp(
    program(
      `<p id=#shown>shown</p><p id=#hidden class="hide">hidden</p>`,
      `client function go() {
        function brief(effect) { Dom.Effect.with_duration({millisec: 30}, effect) }
        function note(name) { Dom.Effect.of_simple_fun(function(_, _) { log(name) }) }
        _ = Dom.transition(#shown, brief(Dom.Effect.slide_out()))
        _ = Dom.transition(#hidden, brief(Dom.Effect.sequence([Dom.Effect.fade_in(), note("faded")])))
        _ = Dom.transition(#hidden, brief(Dom.Effect.sequence([Dom.Effect.change_to([{width: 50px}]), note("changed")])))
        log("started")
      }
      css = css .hide { display: none }`,
    ),
  );
  const page = await app.visit();
  await expect(page.locator("#hidden")).toBeHidden();
  await page.click("#go");
  await logged(page, ["started", "faded", "changed"]);
  await expect(page.locator("#shown")).toBeHidden();
  await expect(page.locator("#hidden")).toHaveCSS("width", "50px");
  await expect(page.locator("#hidden")).toHaveCSS("display", "block");
});

test("Canvas draws, and Client reads the address and cookies", async ({ startApp }) => {
  const app = await startApp(
    program(
      `{Canvas.create("board", 40px, 20px)}`,
      `client function go() {
        canvas = Option.get(Canvas.get(#board))
        context = Option.get(Canvas.get_context_2d(canvas))
        Canvas.set_fill_style(context, {color: Color.teal})
        Canvas.set_line_cap(context, {round})
        Canvas.arc(context, 10, 10, 8, 0., 7., false)
        Canvas.fill(context)
        log("{Canvas.get_width(canvas)} {Canvas.get_line_cap(context) == {round}} {Canvas.is_point_in_path(context, 30, 10)}")
        Client.Cookie.set("taste", "a; b", 60)
        log("{Client.get_location().pathname} {Client.Cookie.get("taste") ? "none"}")
        _ = Client.Anchor.add_handler(function(anchor) { log("anchor [{anchor}]") })
        Client.Anchor.set_anchor("é")
      }`,
      "import stdlib.web.{canvas,client}",
    ),
  );
  const page = await app.visit();
  await page.click("#go");
  await logged(page, ["40 true false", "/ a; b", "anchor []", "anchor [é]"]);
  const pixel = await page.$eval("canvas", (canvas) => [...canvas.getContext("2d")!.getImageData(10, 10, 1, 1).data]);
  expect(pixel).toEqual([0, 128, 128, 255]);
});

test("a form shows its mistakes, and submits once they are mended", async ({ startApp }) => {
  const app = await startApp(
    program(
      `{form_html()}`,
      `server function is_free(string name) { if (name == "root") {failure: <>Taken.</>} else {success: name} }
      name = Field.text_field({Field.new with label: "Name", required: {yes}, validator: {custom: is_free}})
      email = Field.email_field({Field.new with label: "Email"})
      secret = Field.passwd_field({Field.new with label: "Secret", validator: {passwd: Field.default_passwd_validator}})
      again = Field.passwd_field({Field.new with label: "Again", validator: {equals: secret, err_msg: <>Not the same.</>}})
      function submitted(_) { log("{Field.get_value(name) ? ""} {Email.to_string(Option.get(Field.get_value(email)))}") }
      function form_html() {
        form = Form.make(submitted, {})
        strings = List.map(Field.render(form, _), [name, secret, again])
        Form.render(form, <>{strings}{Field.render(form, email)}<a id=#send onclick={Form.submit_action(form)}>Send</a></>)
      }
      function go() { void }`,
      "import stdlib.web.forms\nimport stdlib.web.mail",
    ),
  );
  const page = await app.visit();
  const submit = async (values: Record<string, string>) => {
    for (const [label, value] of Object.entries(values)) await page.getByLabel(label).fill(value);
    await page.click("#send");
  };
  const mistakes = page.locator(".error .help-inline");
  await submit({});
  await expect(mistakes).toHaveText(["Please fill in this field."]);
  await submit({ Name: "root", Secret: "letters", Again: "other", Email: "nowhere" });
  await expect(mistakes).toHaveText([
    "Taken.",
    "The password needs a digit.",
    "Not the same.",
    "This is not a valid email address.",
  ]);
  await submit({ Name: "ada", Secret: "letters1", Again: "letters1", Email: "ada@example.org" });
  await logged(page, ["ada ada@example.org"]);
  await expect(mistakes).toHaveCount(0);
});

test("Bootstrap's widgets and the login box respond", async ({ startApp }) => {
  const app = await startApp(
    program(
      `{Modal.make("dialog", <>Title</>, <>Body</>, <></>, Modal.default_options)}
       <a id=#open href="#dialog" data-toggle="modal">Open</a>
       <div class="dropdown"><a id=#menu href="#" data-toggle="dropdown">Menu</a><ul class="dropdown-menu"><li>Item</li></ul></div>
       {WBootstrap.Alert.make_alert(true, {title: "Note", description: <>Read me</>})}
       <ul class="nav nav-tabs"><li><a href="#pane" data-toggle="tab">Tab</a></li></ul>
       <div class="tab-content"><div id=#pane class="tab-pane">Pane</div></div>
       <p><b id=#tip title="Hint" onready={function(_) { Tooltip.init(#tip, Tooltip.default_options) }}>Tip</b></p>
       {WLoginbox.html_default("login", sign_in, none)}`,
      `server function go() { Modal.show(#dialog) }
      server function sign_in(name, password) { WLoginbox.set_logged_in("login", <>{name}/{password}</>) }`,
      "import stdlib.themes.bootstrap\nimport stdlib.widgets.{bootstrap,loginbox}\nimport stdlib.widgets.bootstrap.{modal,tooltip}",
    ),
  );
  const page = await app.visit();
  const dialog = page.locator("#dialog");
  await page.click("#open");
  await dialog.getByLabel("Close").click();
  await expect(dialog).toBeHidden();
  await page.click("#go");
  await expect(dialog).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.locator(".modal-backdrop")).toHaveCount(0);

  await page.click("#menu");
  await expect(page.getByText("Item")).toBeVisible();
  await page.click(".alert .close");
  await expect(page.getByText("Item")).toBeHidden();
  await expect(page.locator(".alert")).toHaveCount(0);
  await page.getByRole("link", { name: "Tab" }).click();
  await expect(page.locator("#pane")).toBeVisible();
  await page.hover("#tip");
  await expect(page.locator(".tooltip")).toHaveText("Hint");

  await page.getByPlaceholder("username").fill("ada");
  await page.getByPlaceholder("password").fill("pw");
  await page.keyboard.press("Enter");
  await expect(page.locator("#login_logged")).toHaveText("ada/pw");
  await expect(page.getByPlaceholder("username")).toBeHidden();
  expect(app.browserErrors).toEqual([]);
});
