// The IDE as another machine of the network has it: invitations, reloads, and previews that are out of reach.
import { fromAnotherMachine } from "../support/addresses.ts";
import { expect, test, type Ide } from "../support/ide.ts";

const app = (label: string) => `database stats { int /clicks }
mine = UserContext.make(0)
function more(_) {
  /stats/clicks++
  UserContext.change(function(n) { n + 1 }, mine)
  #count = count()
}
function count() { "{UserContext.execute(identity, mine)} of {/stats/clicks}" }
function page() { <><button onclick={more}>${label}</button><p id=#count>{count()}</p><div style="height: 3000px"/></> }
Server.start(Server.http, {title: "Clicks", ~page})`;

/** A page tells of its position only at its next frame, and a rerun must not come before that. */
const scrollPreview = (ide: Ide, top: number) =>
  ide.preview.locator("html").evaluate(
    (_, top) =>
      new Promise<void>((resolve) => {
        addEventListener("scroll", () => resolve());
        scrollTo(0, top);
      }),
    top,
  );

test.describe("from another machine", () => {
  test.use(fromAnotherMachine);

  test("each guest is a visitor of their own, through reloads and reruns, until the run ends", async ({
    ide,
    page,
    browser,
    baseURL,
    request,
  }) => {
    await ide.open(app("One"));
    await page.getByRole("button", { name: "Invite" }).click();
    const link = await page.getByLabel("Invitation link", { exact: true }).inputValue();
    expect(link).toMatch(`${baseURL}/invite/`);
    await expect(page.getByRole("img", { name: `QR code for ${link}` })).toBeVisible();
    await page.getByRole("button", { name: "Copy" }).click();
    await expect(page.getByRole("button", { name: "Copied" })).toBeVisible();
    await page.keyboard.press("Escape");
    await page.getByLabel("Address").selectText();
    await page.keyboard.press("ControlOrMeta+v");
    await expect(page.getByLabel("Address")).toHaveValue(link);

    const [ada, bob] = [await browser.newPage(), await browser.newPage()];
    const shown = (guest) => guest.frameLocator('iframe[title="The app"]');
    for (const [guest, count] of [
      [ada, "1 of 1"],
      [bob, "1 of 2"],
    ]) {
      await guest.goto(link);
      await shown(guest).getByRole("button").click();
      await expect(shown(guest).locator("#count")).toHaveText(count);
    }
    await ada.reload();
    await expect(shown(ada).locator("#count")).toHaveText("1 of 2");
    expect([ada.url(), await ada.title()]).toEqual([link, "Clicks"]);

    const rerun = page.waitForResponse("**/api/runs?*");
    await ide.setCode(app("Two"));
    await expect(shown(bob).getByRole("button")).toHaveText("Two");
    await request.delete(`/api/runs/${(await (await rerun).json()).id}`);
    await expect(bob.getByText("This invitation has ended")).toBeVisible();
    await Promise.all([ada.close(), bob.close()]);
  });

  test("a reload keeps the run, its data and its visitors, and a rerun keeps the scroll position", async ({
    ide,
    page,
  }) => {
    await ide.open(app("One"));
    await page.getByRole("button", { name: "Add visitor" }).click();
    const second = page.frameLocator('iframe[title="Preview for visitor 2"]');
    await second.getByRole("button").click();
    await expect(second.locator("#count")).toHaveText("1 of 1");
    await page.reload();
    await expect(ide.preview.locator("#count")).toHaveText("0 of 1");
    await expect(second.locator("#count")).toHaveText("1 of 1");

    await scrollPreview(ide, 700);
    await ide.setCode(app("Two"));
    await expect(ide.preview.getByRole("button")).toHaveText("Two");
    await expect(ide.preview.locator("html")).toHaveJSProperty("scrollTop", 700);

    await ide.setCode(`${app("Two")}\nx = nope`);
    await expect(ide.status).toHaveText("1 error");
    await page.reload();
    await expect(page.getByText("This is the last good run")).toBeVisible();
    await expect(ide.preview.locator("#count")).toHaveText("0 of 1");
  });

  test("a rerun keeps the scroll position of a page that grows after it has loaded", async ({ ide }) => {
    const growing = (label: string) => `client function grow() { #top = <div id=#grown style="height: 300px"/> }
function page() {
  <div id=#top onready={function(_) { Scheduler.sleep(500, grow) }}/>
  <div style="height: 3000px">${label}</div>
}
Server.start(Server.http, {title: "Tall", ~page})`;
    const html = ide.preview.locator("html");
    await ide.open(growing("One"));
    await expect(ide.preview.locator("#grown")).toBeAttached();
    await scrollPreview(ide, 700);
    await ide.setCode(growing("Two"));
    await expect(html).toContainText("Two");
    await expect(ide.preview.locator("#grown")).toBeAttached();
    await expect(html).toHaveJSProperty("scrollTop", 700);
  });

  test("a preview that cannot be reached says why, and Check gives no verdict", async ({ ide, page }) => {
    await page.route("**/_p/**", (route) => route.fulfill({ status: 403 }));
    const lesson =
      '---\nformat: 1\n---\n# A page\n\n## Task\n\nShow it.\n\n## Check: It counts\n\n```\nopen /\ntext #count is "0 of 0"\n```\n';
    await ide.open({ files: { "main.opa": app("One"), "lesson.md": lesson } });
    await expect(page.getByText("The preview cannot be reached", { exact: true })).toBeVisible();
    await page.getByRole("button", { name: "Check", exact: true }).click();
    await expect(
      page.getByText(/The preview cannot be reached\. .* status 403.* not a mistake in your code/),
    ).toBeVisible();
    await expect(page.getByRole("img", { name: "Not checked" })).toBeVisible();

    await page.unroute("**/_p/**");
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(ide.preview.getByRole("button")).toHaveText("One");
    await page.getByRole("button", { name: "Check", exact: true }).click();
    await expect(page.getByRole("img", { name: "Passed" })).toBeVisible();
  });
});

test("a browser that cannot resolve hosts under localhost takes the path", async ({ ide, page }) => {
  await page.route(/\.localhost/, (route) => route.abort("namenotresolved"));
  await ide.open(app("One"));
  await expect(page.getByTitle("Preview", { exact: true })).toHaveAttribute("src", /\/_p\//);
  await ide.preview.getByRole("button").click();
  await expect(ide.preview.locator("#count")).toHaveText("1 of 1");
});
