// The pages that are Markdown files under docs/.
import { posix } from "node:path";
import { MANUAL } from "../shared/addresses.ts";
import type { SearchEntry } from "../shared/search.ts";
import { renderMarkdown, type Links } from "./markdown.ts";
import type { Page } from "./page.ts";

/** The front page, whose links are the manual's contents. */
export const CONTENTS = "README.md";

/** `path` is relative to docs/. */
function addressOf(path: string): string {
  return path === CONTENTS ? MANUAL : `${MANUAL}/${path.replace(/\.md$/, "")}`;
}

export function resolveLink(from: string, target: string): string | null {
  if (/^([a-z]+:|[/#])/.test(target)) return target;
  const [file, fragment] = target.split("#");
  const path = posix.join(posix.dirname(from), file);
  return path.startsWith("../") ? null : addressOf(path) + (fragment ? `#${fragment}` : "");
}

export function writtenPage(path: string, text: string, ofName: Links["ofName"]): Page {
  const address = addressOf(path);
  const links = { resolve: (target: string) => resolveLink(path, target), ofName };
  const { html, sections, examples, summary } = renderMarkdown(text, links);
  const title = sections.find(({ level }) => level === 1)?.title ?? path;
  const kind = path.startsWith("guide/") ? "guide" : "reference";
  const entries = sections
    .filter(({ level }) => level > 0 && (path !== CONTENTS || level === 1))
    .map(({ level, anchor, title: heading, keywords, text }): SearchEntry => ({
      kind,
      title: heading,
      text,
      ...(level === 1 ? { address } : { address: `${address}#${anchor}`, page: title }),
      ...(keywords && { keywords }),
    }));
  return {
    address,
    title,
    summary,
    body: html,
    outline: sections.filter(({ level }) => level === 2),
    examples,
    entries,
  };
}
