// A preview in a frame, as the IDE and embeds have it: what its bridge does, and what its page cannot do.
import type { Page } from "@playwright/test";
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

test("the bridge fills, enters and reads for the framing window", async ({ page, startApp }) => {
  const { run } = await startApp(app);
  const { heard, preview, command } = await frame(page, run.previewUrl!);
  await command({ kind: "fill", id: 1, selector: "#name", text: "<Ada>" });
  await command({ kind: "enter", id: 2, selector: "#name" });
  await expect(preview.locator("#greeting")).toHaveText("Hello, <Ada>");

  await command({ kind: "read", id: 3, selector: "#greeting" });
  await command({ kind: "click", id: 4, selector: "#absent" });
  await expect.poll(heard).toContainEqual({ opaPreview: 1, kind: "done", id: 3, found: true, text: "Hello, <Ada>" });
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

test("a preview cannot script, read or navigate the page around it, nor use the API", async ({ page, startApp }) => {
  const { run } = await startApp(app);
  const { preview } = await frame(page, run.previewUrl!);
  const address = page.url();
  // After a click, a frame without a sandbox would be allowed to navigate the top window.
  await preview.locator("#greeting").click();
  const outcomes = await preview.evaluate(async (playground) => {
    const attempts = {
      script: () => parent.document.title,
      storage: () => parent.localStorage.getItem("draft"),
      navigate: () => (top!.location.href = `${playground}/learn`),
      api: () => fetch(`${playground}/api/check`, { method: "POST", headers: { "content-type": "application/json" } }),
    };
    const results = await Promise.allSettled(Object.values(attempts).map(async (attempt) => attempt()));
    // Where third-party storage is blocked, the preview has none of its own either.
    const draft = await (async () => localStorage.getItem("draft"))().catch(() => null);
    return { statuses: results.map(({ status }) => status), draft };
  }, new URL(address).origin);
  expect(outcomes).toEqual({ statuses: Array(4).fill("rejected"), draft: null });
  expect(page.url()).toBe(address);
});
