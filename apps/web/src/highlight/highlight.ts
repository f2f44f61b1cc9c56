import { tokenizeLine, type Nesting, type Token } from "./tokenize.ts";

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The HTML of each line of Opa source. highlight.css has the colours. */
export function highlightLines(source: string): string[] {
  let nesting: Nesting = [];
  return source.split(/\r\n?|\n/).map((line) => {
    const { tokens, after } = tokenizeLine(line, nesting);
    nesting = after;
    return tokens.map(tokenHtml).join("");
  });
}

export function highlight(source: string): string {
  return highlightLines(source).join("\n");
}

function tokenHtml({ kind, text }: Token): string {
  return kind === "plain" || kind === "text"
    ? escapeHtml(text)
    : `<span class="opa-${kind}">${escapeHtml(text)}</span>`;
}
