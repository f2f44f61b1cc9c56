// The manual's table of contents: the headings and listed links of docs/README.md, then the pages that it leaves out.
import { escapeHtml } from "../../web/src/highlight/highlight.ts";
import type { Page } from "./page.ts";
import { CONTENTS, resolveLink } from "./written-pages.ts";

export interface Chapter {
  title: string;
  pages: Pick<Page, "address" | "title">[];
}

export function chaptersOf(front: Page, frontText: string, written: Page[]): Chapter[] {
  const chapters = frontText
    .split(/^## /m)
    .slice(1)
    .map((part) => ({
      title: part.split("\n", 1)[0],
      pages: [...part.matchAll(/^- \[(.+?)\]\((.+?)\)/gm)].map(([, title, target]) => ({
        title,
        address: resolveLink(CONTENTS, target) ?? target,
      })),
    }));
  const listed = new Set(chapters.flatMap(({ pages }) => pages.map(({ address }) => address)));
  const others = written.filter((page) => page !== front && !listed.has(page.address));
  return [...chapters, { title: "More", pages: others }].filter(({ pages }) => pages.length > 0);
}

/** A module's page and an error's page mark their index. */
export function contentsHtml(chapters: Chapter[], current: string): string {
  const link = ({ address, title }: Chapter["pages"][number]): string => {
    const mark = address === current ? "page" : current.startsWith(`${address}/`) && "true";
    return `<li><a href="${address}"${mark ? ` aria-current="${mark}"` : ""}>${escapeHtml(title)}</a></li>`;
  };
  return chapters
    .map(({ title, pages }) => `<h2>${escapeHtml(title)}</h2><ul>${pages.map(link).join("")}</ul>`)
    .join("");
}

export function neighboursHtml(chapters: Chapter[], current: string): string {
  const pages = chapters.flatMap((chapter) => chapter.pages);
  const index = pages.findIndex(({ address }) => address === current);
  const link = (page: Chapter["pages"][number] | undefined, relation: string, label: string): string =>
    page ? `<a rel="${relation}" href="${page.address}"><small>${label}</small>${escapeHtml(page.title)}</a>` : "";
  if (index < 0) return "";
  const links = link(pages[index - 1], "prev", "Previous") + link(pages[index + 1], "next", "Next");
  return `<nav class="neighbours" aria-label="Previous and next page">${links}</nav>`;
}
