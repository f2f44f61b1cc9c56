// Writes the manual to dist/manual. It needs dist/library.bin.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deserialize } from "node:v8";
import { build } from "esbuild";
import { MANUAL, SEARCH_ENTRIES } from "../shared/addresses.ts";
import { layOut } from "./layout.ts";
import type { Page } from "./page.ts";
import { readSite } from "./site.ts";

const root = join(import.meta.dirname, "../../..");
const docs = join(root, "docs");
const output = join(root, "dist/manual");

const notFound: Page = {
  address: `${MANUAL}/404`,
  title: "There is no such page",
  summary: "",
  body: `<h1>There is no such page</h1><p>Search for it above, or start at <a href="${MANUAL}">the front page</a>.</p>`,
  outline: [],
  examples: [],
  entries: [],
};

function write(address: string, content: string | Buffer): void {
  const path = join(output, address.slice(MANUAL.length));
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

const { pages, chapters, files } = readSite(docs, deserialize(readFileSync(join(root, "dist/library.bin"))));
rmSync(output, { recursive: true, force: true });
for (const page of [...pages, notFound]) {
  write(`${page.address === MANUAL ? `${MANUAL}/index` : page.address}.html`, layOut(page, chapters));
}
for (const path of files) write(`${MANUAL}/${path}`, readFileSync(join(docs, path)));
write(SEARCH_ENTRIES, JSON.stringify(pages.flatMap(({ entries }) => entries)));

const bundling = {
  absWorkingDir: join(root, "apps/manual"),
  outdir: join(output, "assets"),
  bundle: true,
  minify: true,
};
await Promise.all([
  build({ ...bundling, entryPoints: ["page/manual.ts", "page/manual.css"], format: "iife" }),
  build({ ...bundling, entryPoints: ["shared/search.ts"], format: "esm" }),
]);
