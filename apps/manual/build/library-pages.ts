// A page for each module of the library, from its doc comments.
import type { ReferenceEntry } from "../../../compiler/src/ide/protocol.ts";
import { escapeHtml, highlight } from "../../web/src/highlight/highlight.ts";
import { GLOBALS, libraryAddress, libraryPlace, MANUAL } from "../shared/addresses.ts";
import type { SearchEntry } from "../shared/search.ts";
import { renderMarkdown, type Links, type Rendered } from "./markdown.ts";
import type { Page } from "./page.ts";

export interface Entry extends ReferenceEntry {
  /** With its parameters' names. */
  call: string | null;
}

const INDEX = `${MANUAL}/library`;
const GLOBALS_TITLE = "Names outside modules";
const GLOBALS_DOC = "The functions, operators and types that are written without a module's name.";
const INDEX_DOC =
  "The modules that come with Opa. Most need no import; the page of one that does says so. " +
  "[Types](/docs/guide/types#reading-a-type) shows how to read a signature such as `string -> int`.";

/** Finds the address of a name in backquotes. Only a name with a dot is sure to mean the library's. */
export function libraryLinker(entries: ReferenceEntry[]): Links["ofName"] {
  const addresses = new Map(entries.toReversed().map((entry) => [entry.name, libraryAddress(entry)]));
  return (code) => addresses.get(/^[A-Z]\w*\.[\w.]+(?=$|\()/.exec(code)?.[0] ?? "");
}

export function libraryPages(entries: Entry[], ofName: Links["ofName"]): Page[] {
  const links: Links = { resolve: (target) => target, ofName };
  const modules = Map.groupBy(entries, (entry) => libraryPlace(entry).page);
  const names = [...modules.keys()].sort();
  const pages = names.map((name) => modulePage(name, modules.get(name)!, names, links));
  return [indexPage(pages, links), ...pages];
}

function plainText({ sections }: Rendered): string {
  return sections.map(({ text }) => text).join(" ");
}

function moduleLink(name: string): string {
  return `<a href="${INDEX}/${name}">${name}</a>`;
}

function importNote(packageName: string | null | undefined): string {
  return packageName ? `<p class="needs">Needs <code>${highlight(`import ${packageName}`)}</code></p>` : "";
}

function modulePage(name: string, entries: Entry[], allNames: string[], links: Links): Page {
  const address = `${INDEX}/${name}`;
  const title = name === GLOBALS ? GLOBALS_TITLE : name;
  const module = entries.find(({ kind }) => kind === "module");
  const lead = renderMarkdown(module?.doc ?? (name === GLOBALS ? GLOBALS_DOC : `The types of ${name}.`), links);
  const inner = allNames.filter((other) => other.startsWith(`${name}.`));
  const members = entries
    .filter((entry) => entry !== module)
    .map((entry) => ({ entry, anchor: libraryPlace(entry).anchor, doc: renderMarkdown(entry.doc, links) }));

  const sectionOf = (heading: string, isType: boolean): string => {
    const listed = members.filter(({ entry }) => (entry.kind === "type") === isType);
    const items = listed.map(
      ({ entry, anchor, doc }) =>
        `<section class="entry" id="${escapeHtml(anchor)}"><h3><a href="${libraryAddress(entry)}">` +
        `<code>${highlight(entry.signature)}</code></a></h3>` +
        `${entry.call ? `<p class="call">${escapeHtml(entry.call)}</p>` : ""}${doc.html}` +
        `${entry.package === module?.package ? "" : importNote(entry.package)}</section>`,
    );
    return items.length > 0 ? `<h2>${heading}</h2>${items.join("\n")}` : "";
  };
  const found = members.map(({ entry, doc }): SearchEntry => ({
    kind: "library",
    address: libraryAddress(entry),
    title: entry.name,
    text: `${entry.kind === "type" ? "A type." : `${entry.signature.replace(/^\S+ : /, "")} ·`} ${plainText(doc)}`,
  }));
  return {
    address,
    title,
    summary: lead.summary,
    body:
      `<p class="kicker"><a href="${INDEX}">Library</a></p><h1>${title}</h1>${lead.html}${importNote(module?.package)}` +
      (inner.length > 0 ? `<p>Modules inside it: ${inner.map(moduleLink).join(", ")}.</p>` : "") +
      sectionOf("Types", true) +
      sectionOf("Functions and values", false),
    outline: members.map(({ anchor }) => ({ anchor, title: anchor.replace(/^type-/, "type ") })),
    examples: [lead, ...members.map(({ doc }) => doc)].flatMap(({ examples }) => examples),
    entries: [{ kind: "library", address, title, text: plainText(lead) }, ...found],
  };
}

function indexPage(pages: Page[], links: Links): Page {
  const { html, summary } = renderMarkdown(INDEX_DOC, links);
  const isGlobals = ({ title }: Page): boolean => title === GLOBALS_TITLE;
  const hasOuterPage = ({ title }: Page): boolean => pages.some((outer) => title.startsWith(`${outer.title}.`));
  const listed = [...pages.filter(isGlobals), ...pages.filter((page) => !isGlobals(page) && !hasOuterPage(page))];
  return listPage(INDEX, "The library", summary, html, listed);
}

/** A page that lists others, each with its summary. */
export function listPage(address: string, title: string, summary: string, lead: string, pages: Page[]): Page {
  const rows = pages.map(
    (page) => `<dt><a href="${page.address}">${escapeHtml(page.title)}</a></dt><dd>${escapeHtml(page.summary)}</dd>`,
  );
  return {
    address,
    title,
    summary,
    body: `<h1>${title}</h1>${lead}<dl class="index">${rows.join("\n")}</dl>`,
    outline: [],
    examples: [],
    entries: [{ kind: "reference", address, title, text: summary }],
  };
}
