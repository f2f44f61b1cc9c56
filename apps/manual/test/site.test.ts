import { join } from "node:path";
import { expect, test } from "vitest";
import { explanations } from "../../../compiler/src/diagnostics/explanations.ts";
import { libraryReference } from "../../../compiler/src/ide/library-reference.ts";
import { ask } from "../../../compiler/test/ide/ask.ts";
import { loadLibrary } from "../../../compiler/test/support/index.ts";
import { chaptersOf } from "../build/contents.ts";
import { layOut } from "../build/layout.ts";
import { readSite } from "../build/site.ts";
import { writtenPage } from "../build/written-pages.ts";
import { errorAddress, libraryAddress } from "../shared/addresses.ts";
import { createSearch } from "../shared/search.ts";

const library = loadLibrary();
const { pages, chapters, files } = readSite(join(import.meta.dirname, "../../../docs"), library);
const search = createSearch(pages.flatMap(({ entries }) => entries));
const noNames = () => undefined;

const unescape = (html: string) => html.replace(/&#(\d+);/g, (_all, code) => String.fromCharCode(code));
const places = new Set([
  ...files.map((path) => `/docs/${path}`),
  ...pages.flatMap(({ address, body }) => [
    address,
    ...[...body.matchAll(/<\w+[^<>]* id="([^"]*)"/g)].map(([, id]) => `${address}#${unescape(id)}`),
  ]),
]);
const exists = (address: string) => places.has(decodeURIComponent(address));

test("every link and picture inside the manual leads somewhere", () => {
  const broken = pages.flatMap(({ address, body }) =>
    [...body.matchAll(/<(?:a|img) [^<>]*?(?:href|src)="(#[^"]*|\/docs[^"?]*)"/g)]
      .filter(([, target]) => !exists(target.startsWith("#") ? address + target : target))
      .map(([, target]) => `${address} → ${target}`),
  );
  expect(broken).toEqual([]);
});

test("every library name and every error code has an address of its own", () => {
  const addresses = [...libraryReference(library).map(libraryAddress), ...Object.keys(explanations).map(errorAddress)];
  expect(addresses.filter((address) => !exists(address))).toEqual([]);
  // Some file systems ignore capitals.
  expect(new Set(pages.map(({ address }) => address.toLowerCase())).size).toBe(pages.length);
  expect(addresses).toEqual(
    expect.arrayContaining([
      "/docs/library/List#map",
      "/docs/library/Map.To#key_list",
      "/docs/library/Dom#type-event",
      "/docs/library/globals#println",
      "/docs/errors/type-mismatch",
    ]),
  );
});

test.each([
  ["for loop", "/docs/guide/loops#for-loops"],
  ["match", "/docs/guide/match"],
  ["onclick", "/docs/guide/events"],
  ["@static", "/docs/guide/resources"],
  ["how do I loop over a list", "/docs/guide/loops"],
  ["null", "/docs/guide/match#options"],
  ["|>", "/docs/guide/functions#pipes"],
  ["check a password", "/docs/guide/accounts"],
  ["cookie", "/docs/guide/routes#redirects-and-cookies"],
  ["redirect", "/docs/guide/routes#redirects-and-cookies"],
  ["upload a file", "/docs/guide/forms#receiving-a-file"],
  ["unused variable", "/docs/errors/unused-name"],
  ["databse", /database|data/],
  ["List.map", "/docs/library/List#map"],
  ["list.map", "/docs/library/List#map"],
  ["get_value", /library\/\w+#get_value/],
  ["String", "/docs/library/String"],
  ["type-mismatch", "/docs/errors/type-mismatch"],
])("a search for %j finds %s first", (query, address) => {
  expect(search(query)[0].address).toMatch(address);
});

test.each(["", "  ", "(", "qqqqzzzz"])("a search for %j finds nothing", (query) => {
  expect(search(query)).toEqual([]);
});

test("a page that the front page does not list is in the contents all the same", () => {
  const text = "# Front\n\n## Start\n\n- [One](one.md)";
  const written = [
    writtenPage("README.md", text, noNames),
    writtenPage("one.md", "# First", noNames),
    writtenPage("guide/new.md", "# New", noNames),
  ];
  expect(chaptersOf(written[0], text, written)).toMatchObject([
    { title: "Start", pages: [{ title: "One", address: "/docs/one" }] },
    { title: "More", pages: [{ title: "New", address: "/docs/guide/new" }] },
  ]);
});

test("a page's text stays text, and its keywords and set-up are not shown", () => {
  const text = [
    "# A <b> & co",
    "<!-- keywords: unseen -->",
    "<script>1</script> [up](../../LICENSE) [next](../ide.md#files)",
    "```opa setup\nsecret = 1\n```",
    '```opa\nprintln("</code>{secret}")\n```',
  ].join("\n\n");
  const page = writtenPage("guide/a.md", text, noNames);
  const html = layOut(page, chapters);
  expect(html).not.toMatch(/<b>|<script>|unseen|LICENSE|<\/code>\{/);
  expect(html).toContain('up <a href="/docs/ide#files">next</a>');
  expect(page.entries[0].keywords).toBe("unseen");
  expect(page.examples.map(({ project }) => Object.keys(project.files))).toEqual([["01-setup.opa", "main.opa"]]);
});

test("an error's page shows what the compiler says of its example", () => {
  const { body } = pages.find(({ address }) => address === errorAddress("unknown-field"));
  expect(body).toMatch(/code-message.*Line 2: .*nmae/s);
});

test("a function's entry names the parameters that its text speaks of", () => {
  const { body } = pages.find(({ address }) => address === "/docs/library/Option");
  expect(body).toContain("Option.switch(f, fallback, o)");
});

test.each([
  ["x = List.m‸ap", "/docs/library/List#map"],
  ["x = Li‸st.map", "/docs/library/List"],
  ["x = prin‸tln", "/docs/library/globals#println"],
  ["x = Dom.Effect.sh‸ow", "/docs/library/Dom.Effect#show"],
  ["function f(Dom.ev‸ent e) { e }", "/docs/library/Dom#type-event"],
  ["module List { map = 1 }\nx = List.m‸ap", undefined],
])("a hover in %j links to %s", (source, address) => {
  const { entry } = ask("hover", source);
  expect(entry && libraryAddress(entry)).toBe(address);
  expect(address === undefined || exists(address)).toBe(true);
});
