import type { FrameLocator, Page } from "@playwright/test";
import { blockHtml } from "../apps/web/src/share/block-html.ts";
import { strictTest, test } from "./support/blog.ts";
import { expect, readProject } from "./support/playground.ts";

const SCRIPT = '<script src="PLAYGROUND/embed.js"></script>';
const block = (code: string, language = "opa") =>
  `<pre><code class="language-${language}">${code.replaceAll("<", "&lt;")}</code></pre>`;
const embedOf = (page: Page, index = 0) => page.locator("iframe").nth(index).contentFrame();
const press = (embed: FrameLocator, name: string) => embed.getByRole("button", { name, exact: true }).click();
const appOf = (embed: FrameLocator, index = 0) => embed.locator(".preview-frame").nth(index).contentFrame();

// A touch screen keeps the plain text field, which is quicker to type in than Monaco.
test.use({ hasTouch: true, viewport: { width: 900, height: 1400 } });

test("a block builds on set-up, on earlier blocks and the reader's edits, and on files", async ({ page, openPost }) => {
  await page.route("**/words/extra.opa", (route) => route.fulfill({ body: 'extra = "fetched"' }));
  await page.route("**/lost.opa", (route) => route.fulfill({ contentType: "text/html", body: "<p>The front page" }));
  await openPost(
    [
      block("// embed: setup\nbase = 10"),
      block("# embed: file=note.txt\nfrom a block", "text"),
      block('function add(n) { base + n }\nServer.start(Server.http,\n  {text: "the first :) server"})'),
      block(`// embed: continue uses=note.txt,words/extra.opa
Server.start(Server.http, {text: "{add(1)} {extra} {@static_source_content("note.txt")}"})`),
      block("// embed: uses=lost.opa\nx = 1"),
      SCRIPT,
    ].join(""),
  );
  const [first, second, third] = [0, 1, 2].map((index) => embedOf(page, index));
  await expect(page.getByText("base = 10")).toBeHidden();
  await expect(page.getByText("from a block").first()).toBeVisible();
  await expect(second.getByLabel("File").locator("option")).toHaveText(["main.opa", "note.txt", "words/extra.opa"]);
  await press(second, "Run");
  await expect(appOf(second).locator("body")).toHaveText("11 fetched from a block");
  await first.getByRole("textbox").fill('function add(n) { base * 2 + n }\nServer.start(Server.http, {text: "no"})');
  await expect(appOf(second).locator("body")).toHaveText("21 fetched from a block");
  await expect(third.getByRole("alert")).toContainText("uses lost.opa, which is neither");
});

test("two visitors see each other, and the frame grows until nothing is cut off", async ({ page, openPost }) => {
  await openPost(
    block(`// embed: visitors=2 autorun
room = Network.cloud("room") // ${"a long line ".repeat(12)}
function page() {
  <button onclick={function(_) { Network.broadcast("hi", room) }}>Wave</button>
  <p id=#heard style="height: 400px" onready={function(_) {
    Network.add_callback(function(string text) { #heard = text }, room)
    #heard = "listening"
  }}/>
}
Server.start(Server.http, {title: "Wave", ~page})`) + SCRIPT,
  );
  const embed = embedOf(page);
  await expect(appOf(embed, 1).locator("#heard")).toHaveText("listening");
  await appOf(embed).getByRole("button").click();
  await expect(appOf(embed, 1).locator("#heard")).toHaveText("hi");

  const hidden = (element: Element) =>
    Math.max(element.scrollHeight - element.clientHeight, element.scrollWidth - element.clientWidth);
  for (const part of [appOf(embed).locator("html"), embed.locator("#listing"), embed.locator("html")]) {
    await expect.poll(() => part.evaluate(hidden)).toBe(0);
  }
});

test("a block with checks is an exercise, and its page hears the verdicts", async ({ page, openPost }) => {
  await openPost(`${block(`// embed task: Make \`double\` double <b>.
// embed hint: Multiply by two.
// embed check: value double(2) is 4
// embed check: value double(5) is 10
function double(n) { n * n }`)} ${SCRIPT}
    <script>const heard = []; OpaPlayground.scan()[0].on("check", ({ passed }) => heard.push(passed))</script>`);
  const embed = embedOf(page);
  const checks = embed.getByRole("region", { name: "Checks" });
  await expect(embed.getByRole("region", { name: "Task" })).toContainText("Make double double <b>.");
  await press(embed, "Check");
  await expect(checks).toContainText(/Not yet.*25/);
  await press(embed, "Help");
  await expect(checks).toContainText("Multiply by two.");
  await embed.getByRole("textbox").fill("function double(n) { n + n }");
  await press(embed, "Check");
  await expect(checks).toContainText("Well done!");
  await expect.poll(() => page.evaluate("heard")).toEqual([false, true]);
});

strictTest("a project with a lesson file is an exercise, as Share's code block", async ({ page, openPost }) => {
  await openPost(blockHtml(await readProject("apps/web/templates/exercise")) + SCRIPT);
  const embed = embedOf(page);
  await expect(embed.getByRole("region", { name: "Task" })).toContainText("Make fare give 5");
  await press(embed, "Check");
  await expect(embed.getByRole("status")).toHaveText("Not yet");
  await embed.getByText("Show the solution").click();
  await press(embed, "Use this solution");
  await press(embed, "Check");
  await expect(embed.getByRole("status")).toHaveText("Well done!");
});
