// A preview in a frame, as the IDE and embeds have it: what its bridge does, and what its page cannot do.
import type { Page } from "@playwright/test";
import { fromAnotherMachine, MODES } from "./support/addresses.ts";
import { expect, test } from "./support/playground.ts";

const app = `client function fall(_) { if (Dom.get_value(#name) == "") error("no name") else void }
function greet(_) { #greeting = "Hello, {Dom.get_value(#name)}" }
function page() {
  <input id=#name onnewline={greet}/>
  <button id=#fall onclick={fall}>Fall</button>
  <p id=#greeting>Nobody yet</p>
}
Server.start(Server.http, {title: "Framed", ~page})`;

/** Frames the preview, with no sandbox attribute, in a page of the playground's own origin. */
async function frame(page: Page, previewUrl: string) {
  await page.goto("/no-such-page");
  await page.evaluate((src) => {
    const heard: unknown[] = [];
    addEventListener("message", ({ data }) => heard.push(data));
    Object.assign(window, { heard });
    localStorage.setItem("draft", "private");
    document.body.append(Object.assign(document.createElement("iframe"), { src }));
  }, previewUrl);
  const heard = () => page.evaluate(() => Reflect.get(window, "heard"));
  await expect.poll(heard).toContainEqual({ opaPreview: 1, kind: "location", path: "/", title: "Framed" });
  return {
    heard,
    preview: page.frames()[1],
    command: (command: object) =>
      page.evaluate((data) => frames[0].postMessage({ opaPreview: 1, ...data }, "*"), command),
  };
}

for (const { name, options } of MODES)
  test.describe(name, () => {
    test.use(options);

    test("the bridge fills, enters and reads for the framing window", async ({ page, startApp }) => {
      const { run } = await startApp(app);
      const { heard, preview, command } = await frame(page, run.previewUrl!);
      await command({ kind: "fill", id: 1, selector: "#name", text: "<Ada>" });
      await command({ kind: "enter", id: 2, selector: "#name" });
      await expect(preview.locator("#greeting")).toHaveText("Hello, <Ada>");

      await command({ kind: "read", id: 3, selector: "#greeting" });
      await command({ kind: "click", id: 4, selector: "#absent" });
      await expect
        .poll(heard)
        .toContainEqual({ opaPreview: 1, kind: "done", id: 3, found: true, text: "Hello, <Ada>" });
      await expect.poll(heard).toContainEqual({ opaPreview: 1, kind: "done", id: 4, found: false });
      expect(await heard()).toContainEqual({ opaPreview: 1, kind: "alive" });
    });

    test("an error in the page reaches the run's events with its Opa line", async ({ page, startApp }) => {
      const { run } = await startApp(app);
      const { command } = await frame(page, run.previewUrl!);
      await command({ kind: "click", id: 1, selector: "#fall" });
      const event = await page.evaluate(
        (id) =>
          new Promise((resolve) => {
            new WebSocket(`ws://${location.host}/api/runs/${id}/events`).onmessage = ({ data }) => {
              const error = JSON.parse(data).find(({ kind }: { kind: string }) => kind === "error");
              if (error) resolve(error);
            };
          }),
        run.id,
      );
      expect(event).toMatchObject({
        side: "client",
        error: { message: expect.stringContaining("no name"), path: "main.opa", range: { start: { line: 1 } } },
      });
    });

    test("a preview cannot script, read or navigate the page around it, nor use the API", async ({
      page,
      startApp,
    }) => {
      const { run } = await startApp(app);
      const { preview } = await frame(page, run.previewUrl!);
      const address = page.url();
      // After a click, a frame without a sandbox would be allowed to navigate the top window.
      await preview.locator("#greeting").click();
      const outcomes = await preview.evaluate(async (playground) => {
        // Under a path, the page's own `fetch` would send the request to the program. A worker's goes where it is told.
        const request = `fetch("${playground}/api/check", { method: "POST", headers: { "content-type": "application/json" } })`;
        const worker = new Worker(
          URL.createObjectURL(new Blob([`${request}.then(() => postMessage(true), () => postMessage(false))`])),
        );
        const attempts = {
          script: () => parent.document.title,
          storage: () => parent.localStorage.getItem("draft"),
          navigate: () => (top!.location.href = `${playground}/learn`),
          api: () =>
            new Promise((resolve, reject) => (worker.onmessage = ({ data }) => (data ? resolve : reject)(data))),
        };
        const results = await Promise.allSettled(Object.values(attempts).map(async (attempt) => attempt()));
        // Where third-party storage is blocked, the preview has none of its own either.
        const draft = await (async () => localStorage.getItem("draft"))().catch(() => null);
        return { statuses: results.map(({ status }) => status), draft };
      }, new URL(address).origin);
      expect(outcomes).toEqual({ statuses: Array(4).fill("rejected"), draft: null });
      expect(page.url()).toBe(address);
    });

    test("a visitor has neither another's cookies and storage nor the playground's", async ({
      startApp,
      context,
      baseURL,
    }) => {
      await context.addCookies([{ name: "login", value: "teacher", url: baseURL! }]);
      const { visit } = await startApp(app);
      const [first, second] = [await visit(), await visit()];
      const kept = () => [document.cookie, localStorage.getItem("mine")];
      await first.evaluate(() => {
        document.cookie = "who=first; path=/";
        localStorage.setItem("mine", "1");
      });
      await Promise.all([first.reload(), second.reload()]);
      expect([await first.evaluate(kept), await second.evaluate(kept)]).toEqual([
        ["who=first", "1"],
        ["", null],
      ]);
      expect(await context.cookies(baseURL)).toMatchObject([{ name: "login" }]);
    });

    test("a visitor's page cannot script the one beside it", async ({ page, startApp }) => {
      const { run, visit } = await startApp(app);
      const { preview } = await frame(page, run.previewUrl!);
      const src = (await visit()).url();
      await page.evaluate(
        (src) =>
          new Promise((onload) =>
            document.body.append(Object.assign(document.createElement("iframe"), { src, onload })),
          ),
        src,
      );
      await expect(preview.evaluate(() => parent.frames[1].document.title)).rejects.toThrow("SecurityError");
    });
  });

test.describe("at the playground's own address", () => {
  test.use(fromAnotherMachine);
  const files = {
    "main.opa": `Server.start(Server.http, {resources: @static_resource_directory("resources")})`,
    "resources/own.js": "self.ran = true; self.postMessage?.('ran')",
    "resources/own.css": "body { color: rgb(1, 2, 3) }",
    "resources/page.html": "<p>Raw</p>",
    "resources/image.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
  };

  test("whatever a program serves has no origin, also in a tab of its own", async ({ startApp }) => {
    const { visit } = await startApp({ files });
    for (const path of [
      "/resources/page.html",
      "/resources/image.svg",
      "/resources/own.js",
      "/missing",
      "/_opa/shim.js",
    ]) {
      const page = await visit(path);
      expect(await page.evaluate(() => origin), path).toBe("null");
      await expect(
        page.evaluate(() => indexedDB.open("drafts")),
        path,
      ).rejects.toThrow("SecurityError");
    }
  });

  test("the IDE takes no script, worker or style sheet from a preview", async ({ page, startApp }) => {
    const { run } = await startApp({ files });
    await page.goto("/learn");
    await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
    const outcomes = await page.evaluate((folder) => {
      const outcome = (target) =>
        new Promise((resolve) => {
          target.onload = target.onmessage = () => resolve("loaded");
          target.onerror = () => resolve("refused");
          if (target instanceof Element) document.head.append(target);
        });
      const script = Object.assign(document.createElement("script"), { src: `${folder}own.js` });
      const style = Object.assign(document.createElement("link"), { rel: "stylesheet", href: `${folder}own.css` });
      return Promise.all([script, style, new Worker(`${folder}own.js`)].map(outcome));
    }, `${run.previewUrl}resources/`);
    expect(outcomes).toEqual(["refused", "refused", "refused"]);
  });

  test("a page that knows a run's id still cannot end it", async ({ startApp, request, baseURL }) => {
    const { run, visit } = await startApp(app);
    const page = await visit();
    const refused = page.waitForEvent("requestfailed");
    // A frame's own `fetch` is not wrapped, so this request really goes to the API.
    await page.evaluate((url) => {
      document.body.append(
        Object.assign(document.createElement("iframe"), {
          srcdoc: `<script>fetch("${url}", { method: "DELETE" })</script>`,
        }),
      );
    }, `${baseURL}/api/runs/${run.id}`);
    expect((await refused).url()).toBe(`${baseURL}/api/runs/${run.id}`);
    expect((await request.get(`/api/runs/${run.id}`)).status()).toBe(200);
  });
});
