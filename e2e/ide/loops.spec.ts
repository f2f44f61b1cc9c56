import { MODES } from "../support/addresses.ts";
import { expect, test } from "../support/ide.ts";

const SPIN = "function void spin(int n) { spin(1 - n) }";
const page = (body: string) => `${SPIN}\nServer.start(Server.http, {title: "t", page: function() { ${body} }})`;

test("a loop on the server can be edited away while it runs", async ({ ide }) => {
  await ide.open(`${SPIN}\nprintln("spinning")\nspin(0)`);
  await ide.setCode(page("<p>Mended</p>"));
  await expect(ide.preview.locator("p")).toHaveText("Mended");
});

for (const { name, options } of MODES)
  test.describe(name, () => {
    test.use(options);

    test("a loop in the browser leaves the editor usable, also after a reload", async ({ ide, page: tab }) => {
      await ide.open(page("<p>Well</p>"));
      await expect(ide.preview.locator("p")).toHaveText("Well");
      await ide.setCode(page("<p onready={function(_) { spin(0) }}>Stuck</p>"));
      await expect(tab.getByText("The page is not responding.")).toBeVisible();

      await tab.reload({ waitUntil: "domcontentloaded" });
      await ide.expectText(/Stuck/);
      await expect(tab.getByText("The page is not responding.")).toBeVisible();
      await ide.setCode(page("<p>Mended</p>"));
      // Playwright cannot look into a page while another frame of the tab is stuck, so it waits for that to go.
      await expect(tab.getByText("The page is not responding.")).toBeHidden();
      await expect(ide.preview.locator("p")).toHaveText("Mended");
    });
  });
