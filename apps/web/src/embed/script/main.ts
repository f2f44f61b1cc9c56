// /embed.js: turns a page's Opa code blocks into live examples, and defines the one global `OpaPlayground`.
import { readExample, type ExampleSettings } from "./blocks.ts";
import { Example } from "./example.ts";

const BLOCKS = "pre > code.language-opa";

const script = document.currentScript as HTMLScriptElement | null;
if (!script) throw new Error('OpaPlayground: load embed.js with a plain script tag, without type="module".');
const { origin } = new URL(script.src);
const examples = new WeakMap<Element, Example>();

function blockOf(target: Element | string): HTMLElement {
  const found = typeof target === "string" ? document.querySelector(target) : target;
  if (!(found instanceof HTMLElement)) throw new TypeError(`OpaPlayground: there is no element for ${target}.`);
  return found.closest("pre") ?? found.querySelector(BLOCKS)?.parentElement ?? found;
}

/** With settings, it starts afresh even if the block is live already. */
function mount(target: Element | string, settings?: ExampleSettings): Example {
  const block = blockOf(target);
  const existing = examples.get(block);
  if (existing && !settings) return existing;
  existing?.destroy();
  const example = new Example(origin, block, readExample(block, script!, settings ?? {}), () => examples.delete(block));
  examples.set(block, example);
  return example;
}

function scan(root: ParentNode = document): Example[] {
  return [...root.querySelectorAll(BLOCKS)]
    .filter((code) => !code.closest("[data-opa-skip]"))
    .map((code) => mount(code));
}

// A page may get the script twice, from its theme and from a post. The first copy keeps every example.
const loaded: Partial<{ scan: typeof scan }> | undefined = Reflect.get(window, "OpaPlayground");
if (!loaded?.scan) Object.assign(window, { OpaPlayground: { mount, scan } });

const scanPage = (): unknown => (loaded?.scan ?? scan)();
if (!script.hasAttribute("data-opa-manual")) {
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", scanPage);
  else scanPage();
}
