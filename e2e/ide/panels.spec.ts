import { expect, test } from "../support/ide.ts";

const APP = `import stdlib.web.mail
import stdlib.web.mail.smtp.client
database shop { stringmap(int) /stock }
exposed function int restock(string item, int count) {
  /shop/stock[item] += count
  println("restocked {item}")
  content = {html: <p>See <a href="http://localhost:8080/item/{item}">the item</a>.</p>}
  SmtpClient.try_send_async(Email.of_string("a@example.org"), Email.of_string("b@example.org"), "Restocked", content, Email.default_options, ignore)
  /shop/stock[item]
}
client function click(_) { println("now {restock("tea", 3)}") }
client function fall(_) {
  error("in the browser")
}
server function stumble(_) {
  error("on the server")
}
function answer(Uri.relative url) {
  Resource.page("t", <h1>{url.path}</h1><button onclick={click}>Buy</button><button onclick={fall}>Fall</button><button onclick={stumble}>Stumble</button>)
}
Server.start(Server.http, {dispatch: answer})`;

test("the panels show what one click did", async ({ ide }) => {
  await ide.open(APP);
  const database = await ide.panel("Database");
  await expect(database).toContainText("Nothing is stored yet");
  await ide.preview.getByRole("button", { name: "Buy" }).click();

  await test.step("Database", async () => {
    await expect(database.getByLabel("Database contents")).toContainText(/\/shop\/stock : stringmap\(int\).*"tea".*3/);
    await expect(database.getByRole("log")).toContainText("$inc");
  });
  await test.step("Console", async () => {
    await expect((await ide.panel("Console")).locator(".log-line")).toHaveText(["serverrestocked tea", "browsernow 3"]);
  });
  await test.step("Calls", async () => {
    await expect(await ide.panel("Calls")).toContainText(/browser → serverrestock\("tea", 3\) → 3.*ms/);
  });
  await test.step("Mail", async () => {
    const mail = await ide.panel("Mail");
    await expect(mail).toContainText("From a@example.org to b@example.org");
    await mail.getByRole("link", { name: "the item" }).click();
    await expect(ide.preview.locator("h1")).toHaveText("itemtea");
  });
  await test.step("JavaScript", async () => {
    const scripts = await ide.panel("JavaScript");
    await expect(scripts.getByLabel("Server JavaScript")).toContainText("function* restock(item, count)");
    await expect(scripts.getByLabel("Browser JavaScript")).toContainText("function* click(");
    await expect(scripts.getByLabel("Browser JavaScript")).not.toContainText("restocked");
  });
});

test("the console links a failure on either side to its line", async ({ ide, page }) => {
  await ide.open(APP);
  const console = await ide.panel("Console");
  await ide.preview.getByRole("button", { name: "Fall" }).click();
  await expect(console).toContainText(/browser.*in the browser main\.opa:13:3/);
  await ide.preview.getByRole("button", { name: "Stumble" }).click();
  await expect(console).toContainText(/server.*on the server main\.opa:16:3/);
  await console.getByRole("button", { name: "main.opa:16:3" }).click();
  await expect(page.locator(".active-line-number")).toHaveText("16");
});

test("Problems shows both places of a conflict, explains a code and applies a fix", async ({ ide, page }) => {
  await ide.open("price = 0.5 + 2");
  const problems = await ide.panel("Problems");
  await expect(problems.locator("mark")).toHaveText(["2", "0.5"]);
  await problems.getByRole("button", { name: "Explain type-mismatch" }).click();
  await expect(page.getByRole("dialog").locator("pre").first()).toBeVisible();
  await page.keyboard.press("Escape");
  await problems.getByRole("button", { name: "Make it a float" }).click();
  await ide.expectText("price = 0.5 + 2.");
  await expect(problems).toContainText("No problems");
});

test("the library can be searched, and leads to its source", async ({ ide }) => {
  await ide.open("x = 1");
  const library = await ide.panel("Library");
  await library.getByLabel("Search the library").fill("Client.goto");
  const entry = library.getByRole("article", { name: "Client.goto" });
  await expect(entry).toContainText("string -> void");
  await expect(entry).toContainText("import stdlib.web.client");
  await entry.getByRole("button", { name: "Show the source" }).click();
  await ide.expectText(/function void goto\(/);
});

test("the panels open for a problem, and give their room back once it is mended", async ({ ide, page }) => {
  const panels = page.getByRole("region", { name: "Panels" });
  await ide.goto();
  await ide.setCode("x = 1 +");
  await expect(panels).toHaveAttribute("data-folded", "false");
  await ide.setCode("x = 1 + 2");
  await expect(panels).toHaveAttribute("data-folded", "true");
});
