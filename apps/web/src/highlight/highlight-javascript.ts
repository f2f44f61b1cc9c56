import { escapeHtml } from "./highlight.ts";

export const javaScriptKeywords =
  /\b(?:break|case|catch|class|const|continue|default|else|for|function|if|in|let|new|of|return|switch|throw|try|var|while|yield)\b/;

const kinds = {
  comment: /\/\/.*|\/\*[^]*?\*\//,
  string: /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/,
  keyword: javaScriptKeywords,
  number: /\b(?:\d[\d.]*|true|false|null|undefined)\b/,
  function: /[\w$]+(?=\()/,
};

const token = new RegExp(
  `${Object.entries(kinds)
    .map(([kind, { source }]) => `(?<${kind}>${source})`)
    .join("|")}|[\\w$]+|[&<>"']`,
  "g",
);

/** HTML for emitted code and database commands. */
export function highlightJavaScript(source: string): string {
  return source.replace(token, (text, ...details) => {
    const groups: Record<string, string | undefined> = details.at(-1);
    const kind = Object.keys(kinds).find((name) => groups[name] !== undefined);
    return kind ? `<span class="opa-${kind}">${escapeHtml(text)}</span>` : escapeHtml(text);
  });
}
