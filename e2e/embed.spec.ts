import { randomBytes } from "node:crypto";
import type { APIRequestContext, Page } from "@playwright/test";
import { seriousViolationsOn } from "./support/axe.ts";
import { strictTest, test } from "./support/blog.ts";
import { expect, readProject } from "./support/playground.ts";

const SCRIPT = '<script src="PLAYGROUND/embed.js"></script>';
const block = (code: string, attributes = "") =>
  `<pre ${attributes}><code class="language-opa">${code.replaceAll("<", "&lt;")}</code></pre>`;
const frame = (address: string) =>
  `<iframe src="PLAYGROUND/embed/${address}" title="Example" height="480" style="width: 100%; border: 0"></iframe>`;
const embedOf = (page: Page, index = 0) => page.locator("iframe").nth(index).contentFrame();
const runButton = { name: "Run", exact: true };

async function save(request: APIRequestContext, project: object): Promise<string> {
  return (await (await request.post("/api/snippets", { data: project })).json()).id;
}

test("at rest, an embed of a big project is light, and Run needs no editor", async ({ page, request, openPost }) => {
  const id = await save(request, {
    files: {
      "main.opa": 'println(greeting)\nphoto = @static_resource("photo.png")',
      "words.opa": `${"// filler\n".repeat(60)}greeting = "hello"\n`,
      "photo.png": { base64: randomBytes(200_000).toString("base64") },
    },
  });
  const addresses: string[] = [];
  page.on("request", (sent) => addresses.push(sent.url()));
  await openPost(frame(`${id}?file=words.opa&lines=61&theme=dark`));
  const embed = embedOf(page);
  await expect(embed.locator(".listing-marked .opa-string")).toHaveText('"hello"');
  await expect(embed.locator(".listing-marked")).toBeInViewport();
  await expect(embed.locator("html")).toHaveCSS("color-scheme", "dark");
  await page.waitForLoadState("networkidle");
  const sizes = await embed
    .locator("body")
    .evaluate(() => performance.getEntries().map((entry) => entry.toJSON().encodedBodySize ?? 0));
  const weight = sizes.reduce((sum, size) => sum + size);
  expect(weight).toBeGreaterThan(5000);
  expect(weight).toBeLessThan(60_000);
  expect(addresses.filter((address) => /api\/(runs|check)/.test(address))).toEqual([]);
  expect(await seriousViolationsOn(page)).toEqual([]);

  await embed.getByRole("button", runButton).click();
  await expect(embed.getByRole("log", { name: "Output" })).toHaveText("hello");
  expect(addresses.filter((address) => address.includes("opa-editor"))).toEqual([]);
  await embed.getByLabel("File").selectOption("main.opa");
  await expect(embed.getByRole("textbox", { name: "Code of main.opa" })).toHaveValue(/^println/);
  await embed.getByRole("button", { name: "Stop" }).click();
  await expect(embed.getByRole("region", { name: "Result" })).toBeHidden();
});

strictTest("keys typed while Monaco loads reach the run and the playground", async ({ page, request, openPost }) => {
  const monaco = Promise.withResolvers<void>();
  await page.route("**/opa-editor*.js", (route) => monaco.promise.then(() => route.continue()));
  const id = await save(request, { files: { "main.opa": 'println("")', "big.txt": "x".repeat(50_000) } });
  await openPost(frame(id));
  const embed = embedOf(page);
  const link = embed.getByRole("link", { name: "Open in playground" });
  await expect(link).toHaveAttribute("href", `/s/${id}`);
  await embed.getByRole("textbox").click();
  for (const key of ["ArrowLeft", "ArrowLeft", "a", "b"]) await page.keyboard.press(key);
  monaco.resolve();
  await expect(embed.locator(".monaco-editor.focused")).toBeVisible();
  await page.keyboard.type("cd");
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(embed.getByRole("log", { name: "Output" })).toHaveText("abcd");

  const [playground] = await Promise.all([page.context().waitForEvent("page"), link.click()]);
  await expect(playground.locator(".view-lines")).toContainText('println("abcd")');
  await expect(playground.getByText("big.txt")).toBeAttached();
  await playground.close();

  await embed.getByRole("button", { name: "Revert" }).click();
  await expect(embed.locator(".view-lines")).toHaveText('println("")');
  await expect(link).toHaveAttribute("href", `/s/${id}`);
});

strictTest("signing in works with cookies and storage blocked", async ({ page, request, openPost }) => {
  await openPost(frame(`${await save(request, readProject("apps/web/examples/todo"))}?panes=preview&autorun=1`));
  const embed = embedOf(page);
  const app = embed.locator(".preview-frame").contentFrame();
  await app.locator("#name").fill("ann");
  for (const inner of [embed, app]) {
    await expect(inner.locator("body").evaluate(() => localStorage.length)).rejects.toThrow(/SecurityError|denied/);
    const cookie = () => ((document.cookie = "a=1; SameSite=None; Secure"), document.cookie);
    expect(await inner.locator("body").evaluate(cookie)).toBe("");
  }
  await app.locator("#password").fill("secret1");
  await app.locator("#sign_up").click();
  await app.locator("#title").fill("milk");
  await app.locator("#title").press("Enter");
  await expect(app.getByRole("checkbox", { name: "milk" })).toBeVisible();
  await app.locator("#sign_out").click();
  await app.locator("#name").fill("ann");
  await app.locator("#password").fill("secret1");
  await app.locator("#sign_in").click();
  await expect(app.getByRole("checkbox", { name: "milk" })).toBeVisible();
  await expect(embed.getByRole("region", { name: "Code" })).toBeHidden();
});

test("embed.js makes blocks live as they near the screen, with their options", async ({ page, openPost }) => {
  const far = Array.from({ length: 18 }, (_, index) => block(`println("${index}")`, "data-opa-autorun"));
  let runs = 0;
  page.on("request", (sent) => void (sent.url().endsWith("/api/runs") && runs++));
  await openPost(`${block("\n    x = <b>1</b>\n      // two\n  ", 'data-opa-lines="2"')}
    <div data-opa-readonly data-opa-panes="code">${block("y = 2")}</div>
    ${block("a fragment", "data-opa-skip")}
    ${far.map((each) => `<p style="height: 1500px"></p>${each}`).join("")} ${SCRIPT} ${SCRIPT}`);
  await expect(embedOf(page).getByRole("textbox")).toHaveValue("x = <b>1</b>\n  // two");
  await expect(embedOf(page).locator(".listing-marked")).toHaveText("// two");
  await expect(embedOf(page, 1).getByRole("textbox")).not.toBeEditable();
  await expect(embedOf(page, 1).getByRole("button", runButton)).toBeHidden();
  await expect(page.locator("pre").first()).toBeHidden();
  await expect(page.getByText("a fragment")).toBeVisible();
  await expect(page.locator("iframe")).toHaveCount(2);
  await expect(page.locator("iframe").first()).toHaveCSS("height", "106px");
  await expect(page.locator("pre").last(), "a waiting block has the height of its frame").toHaveCSS("height", "85px");
  expect(runs).toBe(0);

  await page.evaluate(() => (document.body.style.color = "oklch(90% 0 0)"));
  await expect(embedOf(page).locator("html")).toHaveCSS("color-scheme", "dark");
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await expect(embedOf(page, 2).getByRole("log", { name: "Output" })).toHaveText("17");
  expect(runs).toBe(1);
});

test("a page sets code, runs it and hears the results", async ({ page, openPost }) => {
  await openPost(`${block('println("one")', 'id="demo"')} <div id="place"></div> ${SCRIPT}
    <script>
      const demo = OpaPlayground.mount("#demo"), heard = [];
      demo.on("result", ({ status, output }) => heard.push(status + " " + output.trim()));
      demo.on("change", () => heard.push("change"));
      const first = demo.run();
      const runWith = (code) => (demo.setCode(code), demo.run());
    </script>`);
  const runWith = (code: string) => page.evaluate(`runWith(${JSON.stringify(code)})`);
  expect(await page.evaluate("first")).toEqual({ status: "finished", output: "one\n", diagnostics: [], error: null });
  expect(await runWith('@fail("boom")')).toMatchObject({ status: "failed", error: expect.stringContaining("boom") });
  expect(await runWith('println("{String.lenght("ab")}")')).toMatchObject({
    status: "invalid",
    diagnostics: [{ code: "unknown-member" }],
  });
  expect(await seriousViolationsOn(page)).toEqual([]);
  await embedOf(page).getByRole("button", { name: "Change to length" }).click();
  await expect
    .poll(() => page.evaluate("heard"))
    .toEqual(["finished one", "failed ", "invalid ", "change", "finished 2"]);
  expect(await page.evaluate("demo.getCode()")).toContain("String.length");
  await expect(page.evaluate('demo.setCode("", "../x.opa")')).rejects.toThrow("cannot use the path");

  const project = { files: { "a.opa": "println(word)", "b.opa": 'word = "two"' } };
  expect(await page.evaluate(`OpaPlayground.mount("#place", ${JSON.stringify(project)}).run()`)).toMatchObject({
    output: "two\n",
  });
  await page.evaluate("demo.destroy()");
  await expect(page.locator("#demo")).toBeVisible();
  await expect(page.locator("iframe")).toHaveCount(1);
});

test("failures leave the code readable and say what is wrong", async ({ page, request, openPost }) => {
  await page.route(/\/embed\?/, (route) => route.abort());
  await page.route("**/api/snippets/*", (route) => route.abort(), { times: 1 });
  const id = await save(request, { files: { "main.opa": 'println("back")', "big.txt": "y".repeat(50_000) } });
  await openPost(`${frame(`${id}?file=nope.opa`)} ${block("x = 1")} ${SCRIPT}`);
  const embed = embedOf(page);
  await expect(embed.getByRole("alert")).toContainText("no text file called nope.opa");
  await embed.getByRole("button", runButton).click();
  await expect(embed.getByRole("alert")).toContainText("cannot be reached");
  await embed.getByRole("button", runButton).click();
  await expect(embed.getByRole("log", { name: "Output" })).toHaveText("back");
  await expect(page.getByText("x = 1")).toBeVisible();
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("the code is edited and rerun without Monaco", async ({ page, openPost }) => {
    await page.setViewportSize({ width: 390, height: 700 });
    await openPost(block('println("one")', 'data-opa-panes="code, console"') + SCRIPT);
    const embed = embedOf(page);
    await embed.getByRole("button", runButton).tap();
    await expect(embed.getByRole("log", { name: "Console" })).toContainText("one");
    await embed.getByRole("textbox").tap();
    await embed.getByRole("textbox").fill('println("two")');
    await expect(embed.getByRole("log", { name: "Console" })).toContainText("two");
    await expect(embed.locator(".code-editor")).toHaveCount(0);
    expect(await embed.locator("#toolbar").evaluate((bar) => bar.scrollWidth - bar.clientWidth)).toBe(0);
  });
});
