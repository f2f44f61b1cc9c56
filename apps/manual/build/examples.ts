// The code blocks of a page: which are examples, and their HTML.
import type { Token } from "markdown-it";
import { compose, isOn, readOptions, type Block } from "../../web/src/embed/script/compose.ts";
import { highlightJavaScript } from "../../web/src/highlight/highlight-javascript.ts";
import { escapeHtml, highlight } from "../../web/src/highlight/highlight.ts";
import { inOtherSyntax } from "./other-syntax.ts";
import type { Example } from "./page.ts";

/** Those of an embed that a fence may set. */
const EMBED_OPTIONS = ["visitors", "panes", "lines"];

interface Fence extends Block {
  language: string;
}

function fenceOf({ info, content }: Token): Fence {
  const [, language, words] = /^(\S*)(.*)$/.exec(info.trim())!;
  return { language, code: content.trimEnd(), options: readOptions(words) };
}

/** Gives each fence its HTML, as `meta.html`, and returns the examples among them. */
export function renderFences(tokens: Token[], inBothSyntaxes: boolean): Example[] {
  const fences = new Map(tokens.filter(({ type }) => type === "fence").map((token) => [token, fenceOf(token)]));
  const blocks = [...fences.values()].filter(({ language, options }) => language === "opa" || options.has("file"));
  const examples: Example[] = [];
  for (const [token, fence] of fences) {
    const { language, options } = fence;
    token.meta = { html: isOn(fence, "setup") ? "" : figure(fence) };
    if (language !== "opa" || isOn(fence, "setup") || options.has("skip")) continue;
    const { files, path, hidden, missing } = compose(fence, blocks);
    const next = fences.get(tokens[tokens.indexOf(token) + 1]);
    const output = next?.language === "output" ? next.code : undefined;
    const example = {
      project: { files },
      path,
      options,
      hidden,
      missing,
      output,
      translation: inBothSyntaxes ? inOtherSyntax(fence.code) : null,
    };
    examples.push(example);
    token.meta = { html: figure(fence, example) };
  }
  return examples;
}

function figure({ language, code, options }: Fence, example?: Example): string {
  const caption = language === "output" ? "Prints" : options.get("file");
  const kind = language === "output" || language === "message" ? ` code-${language}` : "";
  const settings = example ? ` data-example="${escapeHtml(JSON.stringify(settingsOf(example)))}"` : "";
  const other = example?.translation;
  const translation = other
    ? `<pre tabindex="0" data-syntax="${other.syntax}" hidden><code>${highlight(other.code)}</code></pre>`
    : "";
  return (
    `<figure class="code${kind}"${settings}>${caption ? `<figcaption>${escapeHtml(caption)}</figcaption>` : ""}` +
    `<pre tabindex="0"><code>${colour(language, code)}</code></pre>${translation}</figure>\n`
  );
}

/** What `OpaPlayground.mount` needs, apart from the code that the page shows. */
function settingsOf({ project, path, options, hidden }: Example): object {
  const { [path]: _shown, ...files } = project.files;
  const chosen = [...options].filter(([name]) => EMBED_OPTIONS.includes(name));
  return { file: path, files, ...(hidden.length > 0 && { hide: hidden }), ...Object.fromEntries(chosen) };
}

function colour(language: string, code: string): string {
  if (language === "opa") return highlight(code);
  return ["js", "ts", "json"].includes(language) ? highlightJavaScript(code) : escapeHtml(code);
}
