// A page for each error code, from its explanation and from what the compiler says of its example.
import { explanations } from "../../../compiler/src/diagnostics/explanations.ts";
import { check, type Library } from "../../../compiler/src/index.ts";
import { errorAddress, MANUAL } from "../shared/addresses.ts";
import { listPage } from "./library-pages.ts";
import { renderMarkdown, type Links } from "./markdown.ts";
import type { Page } from "./page.ts";

const INDEX = `${MANUAL}/errors`;
const SUMMARY = "Each error and warning of the compiler has a code, which the editor shows beside its message.";
/** The first of two examples has the mistake. */
const WRONG_EXAMPLE = /```opa\n([^]*?)\n```(?=[^]*```opa\n)/;

export function errorPages(library: Library, ofName: Links["ofName"]): Page[] {
  const links: Links = { resolve: (target) => target, ofName };
  const pages = Object.keys(explanations)
    .sort()
    .map((code) => errorPage(code, library, links));
  return [listPage(INDEX, "Errors and warnings", SUMMARY, `<p>${SUMMARY}</p>`, pages), ...pages];
}

function errorPage(code: string, library: Library, links: Links): Page {
  let said = "";
  const text = explanations[code].replace(WRONG_EXAMPLE, (_block, source: string) => {
    const found = check({ files: { "main.opa": source } }, library).diagnostics.find((one) => one.code === code);
    said = found ? [`Line ${found.range.start.line}: ${found.message}`, ...found.hints].join("\n") : "";
    return `~~~opa error=${code}\n${source}\n~~~\n\n${said && `~~~message\n${said}\n~~~`}`;
  });
  // A message and its line number belong to the example as it is written.
  const { html, sections, examples, summary } = renderMarkdown(text, links, { inBothSyntaxes: false });
  const address = errorAddress(code);
  const words = `${sections[0].text.replace(/ This (has the mistake|does not):/g, "")} ${said.replace(/^Line \d+: /, "")}`;
  return {
    address,
    title: code,
    summary,
    body: `<p class="kicker"><a href="${INDEX}">Errors and warnings</a></p><h1>${code}</h1>${html}`,
    outline: [],
    examples,
    entries: [{ kind: "error", address, title: code, text: words.replace(/\s+/g, " ").trim() }],
  };
}
