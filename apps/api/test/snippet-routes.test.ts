import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { usePlayground } from "./support/test-playground.ts";

const WEB_ROOT = mkdtempSync(join(tmpdir(), "opa-web-"));
for (const page of ["index", "embed"]) writeFileSync(join(WEB_ROOT, `${page}.html`), `<head></head>the ${page} page`);
afterAll(() => rmSync(WEB_ROOT, { recursive: true }));

const origin = "https://play.example.com";
const playground = usePlayground({ WEB_ROOT, PUBLIC_URL: origin });
const project = { files: { "main.opa": 'println("</script>")' }, env: { A: "1" }, args: ["x"] };
const oembed = (query) => playground.call("GET", `/oembed?${new URLSearchParams(query)}`);
let first, id;

beforeAll(async () => {
  first = await playground.call("POST", "/api/snippets", project);
  id = first.json.id;
});

test("a project is saved once, and read back", async () => {
  expect([first.status, first.json.url]).toEqual([201, `${origin}/s/${id}`]);
  expect(await playground.call("POST", "/api/snippets", project)).toMatchObject({ status: 200, json: first.json });
  expect((await playground.call("GET", `/api/snippets/${id}`)).json).toEqual(project);
});

test("a bad project or id is refused with its cause", async () => {
  expect((await playground.call("POST", "/api/snippets", { files: { "../a": "" } })).json.error.code).toBe("bad-path");
  expect((await playground.call("GET", "/api/snippets/nothing")).json.error.code).toBe("link-not-found");
});

test.each([
  ["s", "the index page"],
  ["embed", "the embed page"],
])("/%s/ID is its page, with oEmbed discovery, and an unknown id is explained", async (prefix, content) => {
  const { text } = await playground.call("GET", `/${prefix}/${id}?theme=dark&file=$'"<`);
  expect(text).toContain(content);
  const href = /type="application\/json\+oembed" href="([^"<]*)"/.exec(text)[1].replaceAll("&amp;", "&");
  expect((await playground.call("GET", href.slice(origin.length))).json.html).toContain("theme=dark");

  const missing = await playground.call("GET", `/${prefix}/${id.slice(0, -1)}`);
  expect(missing.status).toBe(404);
  expect(missing.text).toMatch(/cut short[^]*<a href="\/"/);
});

test("/embed needs no id", async () => {
  expect((await playground.call("GET", "/embed")).text).toBe("<head></head>the embed page");
});

test("oEmbed keeps within the size asked for, and passes on only known options", async () => {
  const url = `${origin}/s/${id}?readonly=1&other=1&file="><script>`;
  const { json } = await oembed({ url, maxwidth: "500", maxheight: "9000" });
  expect(json).toMatchObject({ version: "1.0", type: "rich", width: 500, height: 420 });
  expect(json.html).toContain(`src="${origin}/embed/${id}?file=%22%3E%3Cscript%3E&amp;readonly=1"`);
});

test("oEmbed refuses as its specification says", async () => {
  const url = `${origin}/s/${id}`;
  const queries = [
    {},
    { url, maxwidth: "wide" },
    { url: `https://other.example/s/${id}` },
    { url: `${url}0` },
    { url, format: "xml" },
  ];
  const replies = await Promise.all(queries.map(oembed));
  expect(replies.map(({ status }) => status)).toEqual([400, 400, 404, 404, 501]);
});

test("an excerpt is the whole of a small project, and one file of a big one", async () => {
  const excerpt = async (of, file = "") =>
    (await playground.call("GET", `/api/snippets/${of}/excerpt?file=${file}`)).json;
  expect(await excerpt(id)).toEqual({ project, isWhole: true });
  const files = { "main.opa": "x = 1", "b.opa": "y = 2", "a.png": { base64: "A".repeat(40_000) } };
  const big = (await playground.call("POST", "/api/snippets", { files })).json.id;
  const only = (shown) => ({
    project: { files: { "main.opa": "", "b.opa": "", "a.png": { base64: "" }, ...shown } },
    isWhole: false,
  });
  expect(await excerpt(big, "b.opa")).toEqual(only({ "b.opa": "y = 2" }));
  expect(await excerpt(big, "nothing.opa")).toEqual(only({ "main.opa": "x = 1" }));
  expect((await excerpt("nothing")).error.code).toBe("link-not-found");
});
