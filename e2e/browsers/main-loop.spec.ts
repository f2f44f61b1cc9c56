// The main loop in the two other browser engines. One browser serves all of its tests, since it is slow to start.
import { mkdir } from "node:fs/promises";
import { expect, test } from "@playwright/test";
import { fragmentOf } from "../../apps/web/src/share/fragment-link.ts";
import { withHostname } from "../support/addresses.ts";
import type { Driver, Target } from "./driver.ts";
import { launchFirefox } from "./firefox.ts";
import { isInstalled, skipNotice } from "./installed.ts";
import { BLOG, startNetwork, type Network } from "./network.ts";
import { launchWebKit } from "./webkit.ts";

// The heading is filled once the page's handlers work, so that no click comes before them.
const app = `database stats { int /clicks }
mine = UserContext.make(0)
function more(_) {
  /stats/clicks++
  UserContext.change(function(n) { n + 1 }, mine)
  #count = "{UserContext.execute(identity, mine)} of {/stats/clicks}"
}
function page() { <><h1 id=#size onready={function(_) { #size = size }}/><button onclick={more}>More</button><p id=#count/></> }
Server.start(Server.http, {title: "Clicks", ~page})
size = 1`;
const lesson =
  '---\nformat: 1\n---\n# Clicks\n\n## Task\n\nCount.\n\n## Check: It counts\n\n```\nopen /\nclick button\ntext #count is "1 of 1"\n```\n';

const PREVIEW = 'iframe[title="Preview"]';
const SECOND = 'iframe[title="Preview for visitor 2"]';
const patiently = { timeout: 45_000 };

for (const [name, launch] of [
  ["Firefox", launchFirefox],
  ["WebKit", launchWebKit],
] as const) {
  test.describe(name, () => {
    test.skip(!isInstalled(name), skipNotice(name));
    let network: Network, browser: Driver, school: string, local: string;

    const sees = (target: Target, text: string) =>
      expect(async () => {
        // These drivers take no snapshot, so a failure says what the page showed instead.
        const shown = await browser.text(target).catch(async () => {
          throw new Error(`There is no ${target.join(" ")} in: ${await browser.text(["body"])}`);
        });
        expect(shown).toContain(text);
      }).toPass(patiently);
    const click = (...target: Target) => expect(() => browser.click(target)).toPass(patiently);
    async function open(origin: string, files: Record<string, string>) {
      await browser.goto(`${origin}/${await fragmentOf({ files })}`);
    }

    test.beforeAll(async ({ baseURL }, testInfo) => {
      [school, local] = ["school.test", "localhost"].map((hostname) => withHostname(baseURL!, hostname));
      network = await startNetwork(Number(new URL(baseURL!).port));
      await mkdir(testInfo.outputPath("profile"), { recursive: true });
      browser = await launch(network.port, testInfo.outputPath("profile"));
    });

    test.afterAll(async () => {
      await browser?.close();
      network?.close();
    });

    test("type, see an error, run, click in the preview, and add a visitor", async () => {
      await open(school, { "main.opa": app });
      await sees([PREVIEW, "h1"], "1");
      await click(PREVIEW, "button");
      await sees([PREVIEW, "#count"], "1 of 1");
      await click(".monaco-editor .view-lines");
      await browser.typeAtEnd("+");
      await sees([".check-status"], "1 error");
      await browser.typeAtEnd("41");
      await sees([PREVIEW, "h1"], "42");
      await click(PREVIEW, "button");
      await sees([PREVIEW, "#count"], "1 of 2");
      await click('[aria-label="Add visitor"]');
      await sees([SECOND, "h1"], "42");
      await click(SECOND, "button");
      await sees([SECOND, "#count"], "1 of 3");
    });

    test("a lesson's check, on localhost", async () => {
      network.resolvesLocalHosts = name === "Firefox";
      await open(local, { "main.opa": app, "lesson.md": lesson });
      await sees([PREVIEW, "h1"], "1");
      await click('button[title^="Check ("]');
      await sees(['.check-list [data-state="passed"]'], "It counts");
    });

    test("an embed on another site", async () => {
      network.post = `<!doctype html><title>A post</title><pre data-opa-autorun><code class="language-opa">${app.replaceAll("<", "&lt;")}</code></pre>
        <script src="${school}/embed.js"></script>`;
      await browser.goto(BLOG);
      await sees([".opa-example", PREVIEW, "h1"], "1");
      await click(".opa-example", PREVIEW, "button");
      await sees([".opa-example", PREVIEW, "#count"], "1 of 1");
    });
  });
}
