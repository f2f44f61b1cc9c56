// Each widget, clicked. They are drawn once by the server and once by the browser, as programs do both.
import type { Page } from "@playwright/test";
import { expect, test } from "./support/playground.ts";

const logged = (page: Page, lines: string[]) => expect(page.locator("#log li")).toHaveText(lines);

for (const side of ["server", "client"]) {
  test.describe(`drawn by the ${side}`, () => {
    const program = (packages: string, body: string) => `import stdlib.widgets.{core, ${packages}}
      function log(string line) { #log =+ <li>{line}</li> }
      ${side} function xhtml widgets() { ${body} }
      function page() {
        <div id=#place ${side === "server" ? ">{widgets()}" : "onready={function(_) { #place = widgets() }}>"}</div>
        <ol id=#log/><p id=#outside onready={function(_) { #outside = "ready" }}/>
      }
      Server.start(Server.http, {title: "Widgets", ~page})`;

    const widgetTest = (name: string, packages: string, body: string, play: (page: Page) => Promise<void>) =>
      test(name, async ({ startApp }) => {
        const app = await startApp(program(packages, body));
        const page = await app.visit();
        await expect(page.locator("#outside")).toHaveText("ready");
        await play(page);
        expect(app.browserErrors).toEqual([]);
      });

    widgetTest(
      "WButton, WSwitch, WSlider and WDatePrinter",
      "button, switch, slider, dateprinter",
      `look = {WButton.green_config with over_style: {class: ["over"]}, disabled_style: {class: ["off"]}}
       function pressed(_) { log("pressed"); WButton.set_disabled(look, "b") }
       <>{WButton.html(look, "b", [({click}, pressed)], <>Go</>)}
         {WSwitch.edit(WSwitch.default_config, "s", function(on) { log("on {on}") }, false)}
         {WSlider.html({WSlider.default_config with init: 50, on_release: function(n) { log("at {n}") }}, "r")}
         {WDatePrinter.html(WDatePrinter.default_config, "d", Date.shift_backward(Date.now(), Duration.min(5)))}</>`,
      async (page) => {
        await page.hover("#b");
        await expect(page.locator("#b")).toHaveClass(/over/);
        await page.click("#b");
        await expect(page.locator("#b")).toHaveClass(/off/);
        await page.getByRole("switch", { name: "OFF" }).click();
        await page.getByRole("switch", { name: "ON" }).click();
        await logged(page, ["pressed", "on true", "on false"]);
        await page.getByRole("slider").press("ArrowRight");
        await page.getByRole("slider").click({ position: { x: 198, y: 10 } });
        await logged(page, ["pressed", "on true", "on false", "at 60", "at 200"]);
        await expect(page.locator("#d")).toHaveText("5 minutes ago");
      },
    );

    widgetTest(
      "WCompletion, WSelect and SimpleSelect",
      "completion, select",
      `function offer(string name) { {input: name, display: <i>{name}</i>, item: String.length(name)} }
       function suggest(typed) { List.map(offer, List.filter(String.has_prefix(typed, _), ["apple", "apricot", "fig"])) }
       function item(int key) { WSelect.make_item({~key, title: "", value: <b>No. {key}</b>}, {selected: key == 2}) }
       <>{WCompletion.html({WCompletion.default_config with ~suggest, multiple: some(",")}, function(n) { log("{n}") }, "c", offer(""))}
         {WSelect.html({WSelect.default_config with on_select: function(n) { log("key {n}"); n != 3 }}, "s", List.map(item, [1, 2, 3]))}
         {SimpleSelect.xhtml([("Half", 0.5), ("Double", 2.)], function(x) { log("times {x}") }, some(0.5))}</>`,
      async (page) => {
        const field = page.locator("#c input");
        await field.pressSequentially("ap");
        await expect(page.locator("#c li")).toHaveText(["apple", "apricot"]);
        await field.press("ArrowUp");
        await field.press("Enter");
        await field.pressSequentially("f");
        await page.getByRole("option", { name: "fig" }).click();
        await expect(field).toHaveValue("apricot,fig,");
        await expect(page.locator("#s button")).toHaveText("No. 2");
        for (const name of ["No. 1", "No. 3"]) {
          await page.click("#s button");
          await page.getByRole("option", { name }).click();
        }
        await page.selectOption("select", { label: "Double" });
        await logged(page, ["7", "3", "key 1", "key 3", "times 2.0"]);
        await expect(page.locator("#s button")).toHaveText("No. 1");
      },
    );

    widgetTest(
      "WDatepicker",
      "datepicker",
      `config = {WDatepicker.default_config with is_enabled: function(day) { Date.get_weekday(day) != {sunday} }}
       WDatepicker.edit(config, function(day) { log(Date.to_string_date_only(day)) }, "d", Date.build({year: 2012, month: {january}, day: 31}))`,
      async (page) => {
        const field = page.locator("#d input");
        await expect(field).toHaveValue("01/31/12");
        await field.click();
        await page.getByLabel("Next month").click();
        await page.getByLabel("02/29/12").click();
        await expect(page.locator("#d_popup")).toBeHidden();
        await field.click();
        await expect(page.getByRole("button", { name: "26", exact: true })).toBeDisabled();
        await page.getByLabel("Year").selectOption({ label: "1999" });
        await page.getByLabel("02/01/99").click();
        await logged(page, ["2012-02-29", "1999-02-01"]);
        await field.fill("02/30/12");
        await field.press("Enter");
        await expect(field).toHaveAttribute("aria-invalid", "true");
        await field.fill("7/4/76");
        await field.fill("7/5/76");
        await field.press("Enter");
        await logged(page, ["2012-02-29", "1999-02-01", "1976-07-05"]);
      },
    );

    widgetTest(
      "WColorpicker",
      "colorpicker",
      `WColorpicker.html("c", {WColorpicker.default_config with on_select: function(c) { log(Color.to_hex(c)) }})`,
      async (page) => {
        await page.getByRole("button", { name: "Colour" }).click();
        await page.getByRole("slider").press("Home");
        await page.locator("#c_square").hover();
        await page.mouse.down();
        await page.mouse.move(0, 0);
        await page.mouse.up();
        await page.getByLabel("Colour code").fill("orange");
        await page.getByLabel("Colour code").press("Enter");
        await logged(page, ["#ff0000", "#ffffff", "#ffa500"]);
        await expect(page.locator("#c_sample")).toHaveCSS("background-color", "rgb(255, 165, 0)");
        await page.mouse.click(600, 500);
        await expect(page.locator("#c_square")).toBeHidden();
      },
    );

    widgetTest(
      "WTabs",
      "tabs",
      `function tab(name, selected) { WTabs.make_tab(WTabs.make_constant_content(name), selected, true, true, none, none, none) }
       config = {WTabs.default_config with on_select: function(n, _) { log("{n}"); true }, max_tabs_number: some(4)}
       WTabs.html(config, "t", [(1, tab("One", true)), (2, tab("Two", false))])`,
      async (page) => {
        const selected = page.getByRole("tab", { selected: true });
        await page.getByLabel("Duplicate").first().click();
        await logged(page, ["3"]);
        await page.getByLabel("Add").click();
        await expect(selected).toHaveText("Tab 4");
        await page.getByLabel("Add").click();
        await page.getByRole("tab", { name: "Two" }).click();
        await expect(selected).toHaveText("Two");
        await page.locator("#t_tab_2").getByLabel("Close").click();
        await expect(page.getByRole("tab")).toHaveText(["One", "One", "Tab 4"]);
        await logged(page, ["3", "4", "2", "4"]);
      },
    );

    widgetTest(
      "WAppFrame and WNotification",
      "appframe, notification",
      `config = WAppFrame.default_config
       function answered(yes) {
         WAppFrame.do_set_sidebar_content("f", config, <>sure: {yes}</>)
         WAppFrame.do_open_sidebar("f", config)
       }
       function on_search(words) { WAppFrame.do_notify("f", config, WNotification.default_confirm(<>Find {words}?</>, answered)) }
       WAppFrame.html(config, "f", ~{on_search}, {topbar: <>Top</>, main: <>Main</>, statusbar: <>Idle</>, loginbox: <></>})`,
      async (page) => {
        await page.getByLabel("Search").fill("owls");
        await page.getByLabel("Search").press("Enter");
        await expect(page.getByRole("alertdialog")).toContainText("Find owls?");
        await page.getByRole("button", { name: "Cancel" }).click();
        await expect(page.getByRole("complementary")).toHaveText("sure: false");
        await expect(page.locator(".opa-notice")).toHaveCount(0);
      },
    );

    widgetTest(
      "WFormBuilder",
      "formbuilder",
      `form = WFormBuilder.mk_form()
       mail = WFormBuilder.mk_field("Mail", WFormBuilder.email_field(<>No address.</>)) |> WFormBuilder.make_required_with_default_msg
       secret = WFormBuilder.mk_field("Secret", WFormBuilder.passwd_field)
         |> WFormBuilder.add_validator(_, WFormBuilder.password_validator(WFormBuilder.empty_passwd_validator_spec))
       size = WFormBuilder.mk_field("Size", WFormBuilder.select_combobox_field([1, 2], Int.to_string, XmlConvert.of_int, <></>))
         |> WFormBuilder.set_initial_value(_, 2)
       function sent(_) {
         log("{Option.get(WFormBuilder.get_field_value(mail))} {WFormBuilder.get_field_value(size) ? 0}")
       }
       fields = <>{WFormBuilder.render_field(form, mail)}{WFormBuilder.render_field(form, secret)}{WFormBuilder.render_field(form, size)}</>
       WFormBuilder.render_form(form, <>{fields}<button onclick={WFormBuilder.submit_action(form)}>Send</button></>, sent)`,
      async (page) => {
        await page.getByLabel("Secret").fill("abc");
        await page.getByLabel("Secret").press("Enter");
        await expect(page.locator(".error .help-inline")).toHaveText([
          "Please fill in this field.",
          "The password needs at least 6 characters, a digit.",
        ]);
        await expect(page.getByLabel("Mail")).toBeFocused();
        await page.getByLabel("Mail").fill("kim@example.org");
        await page.getByLabel("Secret").fill("abcde1");
        await page.getByText("Send").click();
        await logged(page, ["kim@example.org 2"]);
        await expect(page.locator(".error")).toHaveCount(0);
      },
    );
  });
}
