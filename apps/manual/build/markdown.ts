// Markdown to HTML, with the headings, examples and searchable text that it holds.
import MarkdownIt, { type Token } from "markdown-it";
import { escapeHtml } from "../../web/src/highlight/highlight.ts";
import { renderFences } from "./examples.ts";
import type { Example, Heading } from "./page.ts";

export interface Section extends Heading {
  level: number;
  keywords: string;
  text: string;
}

export interface Rendered {
  html: string;
  /** The first has the text before any heading. */
  sections: Section[];
  examples: Example[];
  /** The first paragraph's first sentence. */
  summary: string;
}

export interface Links {
  /** The address that a link leads to on the site; null when its target is not on the site. */
  resolve(target: string): string | null;
  /** The address of a library name that stands in backquotes. */
  ofName(code: string): string | undefined;
}

const COMMENT = /^<!--(?:\s*keywords:(.*?)|.*?)\s*-->$/s;

const markdown = new MarkdownIt({ html: false });
const { rules } = markdown.renderer;
rules.fence = (tokens, index) => String(tokens[index].meta?.html);
rules.table_open = () => '<div class="table" tabindex="0"><table>\n';
rules.table_close = () => "</table></div>\n";
rules.code_inline = (tokens, index) => {
  const { content, meta } = tokens[index];
  const code = `<code>${escapeHtml(content)}</code>`;
  return meta?.address ? `<a class="name" href="${meta.address}">${code}</a>` : code;
};

/** As GitHub makes them, so that one link works in both places. */
function anchorOf(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

function textOf({ children }: Token): string {
  return (children ?? []).map(({ type, content }) => (type.endsWith("break") ? " " : content)).join("");
}

function relink({ children }: Token, links: Links, isHeading: boolean): void {
  let link: Token | null = null;
  for (const child of children ?? []) {
    if (child.type === "link_open" || child.type === "image") {
      const attribute = child.type === "image" ? "src" : "href";
      const address = links.resolve(String(child.attrGet(attribute)));
      if (address === null) child.hidden = true;
      else child.attrSet(attribute, address);
    }
    if (child.type === "link_open") link = child;
    if (child.type === "link_close") [child.hidden, link] = [link!.hidden, null];
    if (child.type === "code_inline" && !link && !isHeading) child.meta = { address: links.ofName(child.content) };
  }
}

export function renderMarkdown(text: string, links: Links, { inBothSyntaxes = true } = {}): Rendered {
  const tokens = markdown.parse(text, {});
  const examples = renderFences(tokens, inBothSyntaxes);
  const sections: Section[] = [{ level: 0, anchor: "", title: "", keywords: "", text: "" }];
  const uses = new Map<string, number>();
  let summary = "";

  tokens.forEach((token, index) => {
    const section = sections.at(-1)!;
    if (token.type !== "inline") return;
    const opening = tokens[index - 1];
    const comment = COMMENT.exec(token.content);
    if (comment) {
      section.keywords += comment[1]?.trim() ?? "";
      opening.hidden = tokens[index + 1].hidden = true;
      token.children = [];
      return;
    }
    relink(token, links, opening.type === "heading_open");
    const words = textOf(token);
    if (opening.type !== "heading_open") {
      section.text += `${section.text && " "}${words}`;
      summary ||= words.split(/(?<=[.?])\s(?=[A-Z])/)[0];
      return;
    }
    const base = anchorOf(words);
    const count = uses.get(base) ?? 0;
    const anchor = count > 0 ? `${base}-${count}` : base;
    uses.set(base, count + 1);
    opening.attrSet("id", anchor);
    sections.push({ level: Number(opening.tag[1]), anchor, title: words, keywords: "", text: "" });
  });
  return { html: markdown.renderer.render(tokens, markdown.options, {}), sections, examples, summary };
}
