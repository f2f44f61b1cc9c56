// The HTML5 document around a page's body.
import { arrayOf, type List } from "../../core/values.ts";
import { encodeAttribute, PAGE_DATA_ID, type PageData } from "../../core/wire.ts";
import type { Listener, Xhtml } from "../../core/xhtml/nodes.ts";
import { escapeHtml, renderHtml } from "../../core/xhtml/render.ts";
import { isScriptUrl } from "../../core/xhtml/safety.ts";
import { host } from "../host.ts";
import { running } from "../start.ts";
import { expectConnection } from "../wire/connections.ts";
import type { Page } from "../wire/page.ts";
import { hasOwnScript, jQueryTags } from "./jquery.ts";

export interface PageContent {
  title: string;
  head: Xhtml;
  body: Xhtml;
  styles: List<string>;
}

type Addition = "theme_css" | "theme_js" | "css" | "css_text" | "js" | "favicon";

const additions = new Map<Addition, Set<string>>();

/** Themes whose style sheets depend on the page's markup. */
export const themeChoosers = new Set<(bodyHtml: string) => string[]>();

/** Adds something to every page, once. */
export function addToPages(kind: Addition, value: string): void {
  additions.set(kind, (additions.get(kind) ?? new Set<string>()).add(value));
}

export function removeFromPages(kind: Addition, value: string): void {
  additions.get(kind)?.delete(value);
}

/** A relative address is taken from the root, so that it works on a page at any depth. */
function address(url: string): string {
  return isScriptUrl(url) ? "" : escapeHtml(/^(\/|[a-z][a-z\d+.-]*:)/i.test(url) ? url : `/${url}`);
}

function each(kind: Addition, write: (value: string) => string): string {
  return [...(additions.get(kind) ?? [])].map(write).join("");
}

function styleSheet(url: string): string {
  return `<link rel="stylesheet" href="${address(url)}">`;
}

function clientScript(page: Page, bindings: Listener[][]): string {
  const { hasClientScript, hasClientTopLevel, clientFunctions, shared } = running.program;
  const mayBeCalled = page.unsent.length > 0 || (page.isKept && clientFunctions.length > 0);
  if (!hasClientScript || !(bindings.length > 0 || hasClientTopLevel || mayBeCalled)) return "";
  const { handles } = page;
  const data: PageData = {
    shared: shared.map(({ type, get }) => handles.encode(get(), type)),
    listeners: bindings.map((listeners) => listeners.map((listener) => encodeAttribute(handles, listener))),
    page: expectConnection(page),
  };
  const json = JSON.stringify(data).replaceAll("<", "\\u003c");
  // Deferred, it would let the body show first, and a click or a key in that moment would be lost.
  return `<script type="application/json" id="${PAGE_DATA_ID}">${json}</script><script src="/_opa/client.js"></script>`;
}

export function renderDocument({ title, head, body, styles }: PageContent, page: Page): string {
  const bindings: Listener[][] = [];
  const [headHtml, bodyHtml] = [head, body].map((part) => renderHtml(part, bindings));
  const hasScripts =
    running.program.hasBrowserPlugins || additions.get("js")?.size || [headHtml, bodyHtml].some(hasOwnScript);
  return [
    '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(title)}</title>`,
    host.start.headHtml,
    // Without an icon the browser asks for /favicon.ico, which most programs would answer as one more visit.
    each("favicon", (url) => `<link rel="icon" href="${address(url)}">`) || '<link rel="icon" href="data:,">',
    ...[...themeChoosers].flatMap((choose) => choose(bodyHtml)).map(styleSheet),
    each("theme_css", styleSheet),
    each("css", styleSheet),
    arrayOf(styles).map(styleSheet).join(""),
    each("css_text", (text) => `<style>${text.replaceAll("<", "\\3c ")}</style>`),
    hasScripts ? jQueryTags() : "",
    each("theme_js", (url) => `<script defer src="${address(url)}"></script>`),
    each("js", (url) => `<script defer src="${address(url)}"></script>`),
    headHtml,
    clientScript(page, bindings),
    `</head><body id="Body">${bodyHtml}</body></html>`,
  ].join("");
}
