// /embed.js: turns a page's Opa code blocks into live examples, and defines the one global `OpaPlayground`.
import { PageExamples } from "./page-examples.ts";

type Global = Pick<PageExamples, "mount" | "scan" | "watch">;

const script = document.currentScript as HTMLScriptElement | null;
if (!script) throw new Error('OpaPlayground: load embed.js with a plain script tag, without type="module".');

// A page may get the script twice, from its theme and from a post. The first copy keeps every example.
const loaded: Partial<Global> | undefined = Reflect.get(window, "OpaPlayground");
const { mount, scan, watch } = loaded?.watch ? (loaded as Global) : new PageExamples(script);
if (!loaded?.watch) Object.assign(window, { OpaPlayground: { mount, scan, watch } });

if (!script.hasAttribute("data-opa-manual")) {
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", watch);
  else watch();
}
