// Reads an example from the markup of a page.
import type { Project } from "../../../../../compiler/src/api.ts";
import { readEmbedOptions, type EmbedOptions } from "../../share/embed-options.ts";

/** What `OpaPlayground.mount` takes. Each of the options overrides its `data-opa-…` attribute. */
export interface ExampleSettings extends Partial<Project> {
  code?: string;
  file?: string;
  panes?: string | string[];
  theme?: string;
  readonly?: boolean;
  lines?: string;
  autorun?: boolean;
  height?: number;
  title?: string;
}

export interface ExampleSource {
  project: Project;
  options: EmbedOptions;
  /** Null to follow the content. */
  height: number | null;
  title: string | null;
}

const OPTION_NAMES = ["file", "panes", "theme", "readonly", "lines", "autorun", "height", "title"] as const;

/** An attribute counts on the block or on anything around it; those of the script tag are the page's defaults. */
export function readExample(block: Element, script: Element, settings: ExampleSettings): ExampleSource {
  const code = block.querySelector("code") ?? block;
  const values = new URLSearchParams();
  for (const name of OPTION_NAMES) {
    const attribute = `data-opa-${name}`;
    const value = settings[name] ?? (code.closest(`[${attribute}]`) ?? script).getAttribute(attribute);
    if (value !== null)
      values.set(
        name,
        String(value)
          .trim()
          .replace(/\s*,\s*/g, ","),
      );
  }
  const options = readEmbedOptions(values);
  const { env, args, files = { [options.file || "main.opa"]: settings.code ?? dedent(textOf(code)) } } = settings;
  const height = parseInt(values.get("height") ?? "");
  return { project: { files, env, args }, options, height: height > 0 ? height : null, title: values.get("title") };
}

/** Some site generators write a line break as `<br>`. */
function textOf(code: Element): string {
  const copy = code.cloneNode(true) as Element;
  copy.querySelectorAll("br").forEach((lineBreak) => lineBreak.replaceWith("\n"));
  return copy.textContent;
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
