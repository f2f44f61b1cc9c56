import { expect, test } from "../support/ide.ts";

const counter = (label: string, paths = "int /clicks") => `database stats { ${paths} }
function more(_) { /stats/clicks++; #count = /stats/clicks }
function page() { <button onclick={more}>${label}</button><p id=#count>{/stats/clicks}</p> }
Server.start(Server.http, {title: "t", ~page})`;

test("it reruns after a pause, keeping the data and the editor's focus, until Reset", async ({ ide, page }) => {
  await ide.open(counter("One"));
  await ide.preview.getByRole("button").click();
  await expect(ide.preview.locator("#count")).toHaveText("1");

  await ide.setCode(
    counter("Two").replace("<button", "<input id=#name onready={function(_) { Dom.give_focus(#name) }}/><button"),
  );
  await expect(ide.preview.getByRole("button")).toHaveText("Two");
  await expect(ide.preview.locator("#count")).toHaveText("1");
  await expect(page.getByRole("textbox", { name: /^Code of/ })).toBeFocused();

  await page.getByRole("button", { name: "Reset" }).click();
  await expect(ide.preview.locator("#count")).toHaveText("0");
});

test("changed declarations are announced, and paths of the same type are kept", async ({ ide, page }) => {
  await ide.open(counter("One", "int /clicks; int /other"));
  await ide.preview.getByRole("button").click();
  await expect(ide.preview.locator("#count")).toHaveText("1");
  await ide.setCode(counter("Two", "int /clicks; string /other"));
  await expect(
    page.getByText(/the data of \/stats\/other was dropped\. That of \/stats\/clicks was kept/),
  ).toBeVisible();
  await expect(ide.preview.getByRole("button")).toHaveText("Two");
  await expect(ide.preview.locator("#count")).toHaveText("1");
});

test("broken code keeps the last good preview, and with Auto-run off so does any edit", async ({ ide, page }) => {
  await ide.open(counter("One"));
  await expect(ide.preview.getByRole("button")).toHaveText("One");
  await ide.setCode(`${counter("Two")}\nx = nope`);
  await expect(page.getByText("This is the last good run: the code has 1 error.")).toBeVisible();
  await ide.preview.getByRole("button", { name: "One" }).click();
  await expect(ide.preview.locator("#count")).toHaveText("1");

  await page.getByLabel("Auto-run").uncheck();
  await ide.setCode(counter("Three"));
  await expect(page.getByText("The code has changed since this run.")).toBeVisible();
  await expect(ide.preview.getByRole("button")).toHaveText("One");
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(ide.preview.getByRole("button")).toHaveText("Three");
  await expect(page.getByText("Stale.")).toBeHidden();
});

test("the preview has an address bar, back, reload and a new tab", async ({ ide, page }) => {
  await ide.open(`visits = Mutable.make(0)
    function answer(Uri.relative url) {
      visits.set(visits.get() + 1)
      Resource.page("t", <h1>{url.path}</h1><p>{visits.get()}</p><a href="/linked">Link</a>)
    }
    Server.start(Server.http, {dispatch: answer})`);
  const address = page.getByLabel("Address");
  await ide.preview.getByRole("link").click();
  await expect(address).toHaveValue("/linked");
  await address.fill("typed");
  await address.press("Enter");
  await expect(ide.preview.locator("h1")).toHaveText("typed");
  await page.getByRole("button", { name: "Back" }).click();
  await expect(ide.preview.locator("h1")).toHaveText("linked");
  await expect(ide.preview.locator("p")).toHaveText("4");
  await page.getByRole("button", { name: "Reload" }).click();
  await expect(ide.preview.locator("p")).toHaveText("5");

  const [tab] = await Promise.all([page.context().waitForEvent("page"), page.getByLabel("Open in a new tab").click()]);
  await expect(tab.locator("h1")).toHaveText("linked");
});

test("a second visitor stands beside the first, to watch a chat", async ({ ide, page }) => {
  await ide.open(`Network.network(string) room = Network.cloud("room")
    function join(_) { Network.add_callback(function(text) { #said =+ text }, room); #state = "joined" }
    function page() { <p id=#state onready={join}/><p id=#said/><button onclick={function(_) { Network.broadcast("hi", room) }}/> }
    Server.start(Server.http, {title: "t", ~page})`);
  await page.getByRole("button", { name: "Add visitor" }).click();
  const second = page.frameLocator('iframe[title="Preview for visitor 2"]');
  for (const visitor of [ide.preview, second]) await expect(visitor.locator("#state")).toHaveText("joined");
  await second.getByRole("button").click();
  await expect(ide.preview.locator("#said")).toHaveText("hi");
  await page.getByRole("button", { name: "Remove visitor 2" }).click();
  await expect(page.locator("iframe")).toHaveCount(1);
});

test("a fault of the service is not shown as the user's mistake, and passes", async ({ ide, page }) => {
  await ide.open(counter("One"));
  await expect(ide.preview.getByRole("button")).toHaveText("One");
  const error = { code: "unavailable", message: "The database cannot be reached." };
  await page.route("**/api/runs?*", (route) => route.fulfill({ status: 503, json: { error } }));
  await ide.setCode(counter("Two"));
  await expect(page.getByText("The database cannot be reached. This is not a mistake in your code.")).toBeVisible();
  await expect(ide.status).toHaveText("Server unavailable");
  await page.unroute("**/api/runs?*");
  await expect(ide.preview.getByRole("button")).toHaveText("Two");
});
