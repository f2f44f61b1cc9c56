import { escapeHtml } from "../../web/src/highlight/highlight.ts";
import { MANUAL } from "../shared/addresses.ts";
import { contentsHtml, neighboursHtml, type Chapter } from "./contents.ts";
import type { Page } from "./page.ts";

function outlineHtml({ outline }: Page): string {
  if (outline.length < 2) return "";
  const items = outline.map(
    ({ anchor, title }) => `<li><a href="#${encodeURIComponent(anchor)}">${escapeHtml(title)}</a></li>`,
  );
  return `<nav class="outline" aria-label="On this page"><h2>On this page</h2><ul>${items.join("")}</ul></nav>`;
}

/** A whole document, which can be read without its script. */
export function layOut(page: Page, chapters: Chapter[]): string {
  const title = page.address === MANUAL ? page.title : `${page.title} · The Opa manual`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="description" content="${escapeHtml(page.summary)}">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="/favicon.svg" type="image/svg+xml">
<link rel="stylesheet" href="${MANUAL}/assets/manual.css">
<script src="${MANUAL}/assets/manual.js"></script>
</head>
<body>
<header class="top">
<a class="skip" href="#text">Skip to the text</a>
<a class="brand" href="${MANUAL}"><img src="/favicon.svg" alt="" width="22" height="22"><span>Opa manual</span></a>
<div class="search" role="search">
<input id="query" type="search" role="combobox" aria-label="Search the manual" aria-controls="hits" aria-expanded="false" placeholder="Search the manual" autocomplete="off" autocapitalize="off" spellcheck="false">
<div id="found" class="found" hidden><div id="hits" role="listbox" aria-label="Results"></div><p id="search-status" role="status"></p></div>
</div>
<nav aria-label="Site"><a class="to-contents" href="#contents">Contents</a><a href="/learn">Course</a><a href="/">Playground</a></nav>
</header>
<div class="columns">
<main id="text">
${page.body}
${neighboursHtml(chapters, page.address)}
</main>
${outlineHtml(page)}
<nav id="contents" class="contents" aria-label="Contents">${contentsHtml(chapters, page.address)}</nav>
</div>
</body>
</html>
`;
}
