// What site generators make of a code fence. e2e/embed-generators.spec.ts has a sample of each shape.

/** The elements that generators put around a block, with its line numbers, language tag and copy button. */
const WRAPPERS =
  '[class*="highlight"], [class*="language-"], .codehilite, .sourceCode, .theme-code-block, .expressive-code';
const MAX_WRAPPER_DEPTH = 8;
const PROSE = "p, li, h1, h2, h3, h4";
const NUMBERS = ".ln, .lnt, .lineno, .linenos, .line-number, .line-numbers-rows, .gutter, .rouge-gutter, .gl";
const OPA_CLASS = /^((lang|language|highlight|highlight-source|src|source)-)?opa$/i;
const LANGUAGE_ATTRIBUTES = ["lang", "data-lang", "data-language"];
/** Where a generator that does not know Opa drops the fence's language. */
const UNLABELLED =
  '[data-language="plaintext"], .language-fallback, ' +
  ':is(.highlight, .codehilite):not([class*="language-"], [class*="highlight-"], [class*="highlight-"] *, [class*="language-"] *) pre:not(:has([class*="language-"]))';
const SIGNS_OF_OPA = /^(Server\.start\(|import stdlib\.|database \w+ \{|(do )?println\(.*\)$)/m;
const SIGNS_OF_OTHERS = /^\s*(fun|def|val|var|let|const|using) |^\$ /m;

function isNumbers(element: Element): boolean {
  const isAside = element.matches(NUMBERS) || /user-select:\s*none/.test(element.getAttribute("style") ?? "");
  return isAside && /^[\d\s]*$/.test(element.textContent);
}

/** A table may have a column of line numbers in a `pre` of its own, or stand inside the `pre`. */
export function holdsCode(pre: Element): boolean {
  const isFirstColumn =
    pre.closest("td")?.nextElementSibling?.querySelector("pre") && /^[\d\s]+$/.test(pre.textContent);
  return !isFirstColumn && !pre.parentElement?.closest("pre");
}

/** The whole of what the generator made for this `pre`. */
export function wrapperOf(pre: HTMLElement): HTMLElement {
  let wrapper = pre;
  let around = pre.parentElement;
  for (let depth = 0; around && around !== document.body && depth < MAX_WRAPPER_DEPTH; depth++) {
    if (around.querySelector(PROSE) || [...around.querySelectorAll("pre")].filter(holdsCode).length > 1) break;
    if (around.matches(WRAPPERS) && around.matches("div, figure")) wrapper = around;
    around = around.parentElement;
  }
  return wrapper;
}

export function isMarkedOpa(code: Element, wrapper: Element): boolean {
  const isMarked =
    [...code.classList].some((name) => OPA_CLASS.test(name)) ||
    LANGUAGE_ATTRIBUTES.some((name) => code.getAttribute(name)?.toLowerCase() === "opa");
  return isMarked || (code !== wrapper && isMarkedOpa(code.parentElement!, wrapper));
}

export function seemsOpa(code: Element, text: string): boolean {
  return code.closest(UNLABELLED) !== null && SIGNS_OF_OPA.test(text) && !SIGNS_OF_OTHERS.test(text);
}

/** A line may end in a line break, a `<br>`, or the end of its own `<div>`. */
function textOf(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
  if (node.matches("br")) return "\n";
  if (node.matches("button") || isNumbers(node)) return "";
  const text = [...node.childNodes].map(textOf).join("");
  const isLine = node.matches("div, tr") && !text.endsWith("\n") && !node.nextSibling?.nodeValue?.startsWith("\n");
  return isLine ? `${text}\n` : text;
}

export function codeOf(element: Element): string {
  return dedent([...element.childNodes].map(textOf).join(""));
}

/** Drops the blank lines around the code, and the indentation that it owes to the page's own source. */
export function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const indents = lines.filter((line) => line.trim() !== "").map((line) => line.search(/[^ \t]/));
  const shared = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  return lines.map((line) => line.slice(shared)).join("\n");
}
