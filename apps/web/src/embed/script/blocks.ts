// Reads the blocks of a page, and the example that each one stands for.
import type { Project } from "../../../../../compiler/src/api.ts";
import { LESSON_PATH } from "../../learn/lesson-file.ts";
import { readEmbedOptions, type EmbedOptions } from "../../share/embed-options.ts";
import { lessonOf, OPTION_NAMES, readComments } from "./comment-options.ts";
import { compose, type Block } from "./compose.ts";
import { codeOf, holdsCode, isMarkedOpa, seemsOpa, wrapperOf } from "./markup.ts";

/** What `OpaPlayground.mount` takes. Each of the options overrides its `data-opa-…` attribute. */
export type ExampleSettings = Partial<Project> & { code?: string } & {
  [name in (typeof OPTION_NAMES)[number]]?: string | string[] | number | boolean;
};

export interface PageBlock extends Block {
  /** All that stands for the block in the page. */
  element: HTMLElement;
  /** Whether that is a generator's wrapper, which the frame can go into. */
  isWrapped: boolean;
  /** A `file` is only there for other blocks to use. */
  kind: "opa" | "file" | "other";
  unknownOptions: string[];
}

export interface ExampleSource {
  project: Project;
  options: EmbedOptions;
  /** Null to follow the content. */
  height: number | null;
  title: string | null;
  /** Files to fetch from the page's site. */
  linked: string[];
  /** The blocks that the other files came from. */
  origins: Map<string, Block>;
}

/** An attribute counts on the block or on anything around it; those of the script tag are the page's defaults. */
export function readBlock(holder: HTMLElement, script: Element): PageBlock {
  const inner = holder.querySelector("code") ?? holder;
  const element = holder.matches("pre") ? wrapperOf(holder) : holder;
  const { code, options: commented, unknown } = readComments(codeOf(inner));
  const options = new Map<string, string>();
  for (const name of OPTION_NAMES) {
    const attribute = `data-opa-${name}`;
    const value = commented?.get(name) ?? (inner.closest(`[${attribute}]`) ?? script).getAttribute(attribute);
    if (value !== null) options.set(name, value);
  }
  const isScript = holder.matches("script");
  const file = commented?.get("file") ?? inner.closest("[data-opa-file]")?.getAttribute("data-opa-file");
  if (isScript && !options.has("setup")) options.set("setup", "");
  const isOpa =
    isMarkedOpa(inner, element) ||
    (isScript && !file) ||
    (commented !== null && unknown.length === 0 && (!file || file.endsWith(".opa"))) ||
    seemsOpa(inner, code);
  const kind = isOpa ? "opa" : file ? "file" : "other";
  return { element, isWrapped: element !== holder, code, options, kind, unknownOptions: unknown };
}

export function readBlocks(root: ParentNode, script: Element): PageBlock[] {
  return [...root.querySelectorAll<HTMLElement>('pre, script[type="text/opa"]')]
    .filter(holdsCode)
    .map((holder) => readBlock(holder, script))
    .filter(({ kind }) => kind !== "other");
}

/** `blocks` are those of the page. A program that `settings` gives whole builds on none of them. */
export function readExample(block: PageBlock, blocks: PageBlock[], settings: ExampleSettings): ExampleSource {
  const values = new Map(block.options);
  for (const name of OPTION_NAMES) {
    const value = settings[name];
    if (value !== undefined && value !== null) values.set(name, [value].flat().join(name === "check" ? "\n" : ","));
  }
  const own = { code: settings.code ?? block.code, options: values };
  const inPage = blocks.map((other) => (other.element === block.element ? own : other));
  const { path, files, hidden, sources, missing } = settings.files
    ? { path: "", files: settings.files, hidden: [], sources: new Map(), missing: [] }
    : compose(own, inPage);

  const query = new URLSearchParams([...values].map(([name, value]) => [name, value.trim().replace(/\s*,\s*/g, ",")]));
  const options = readEmbedOptions(query);
  if (Object.keys(files).length > 1 || missing.length > 0) options.file ||= path;
  options.hide.push(...hidden);
  const lesson = lessonOf(values);
  const height = parseInt(values.get("height") ?? "");
  return {
    project: { files: { ...files, ...(lesson && { [LESSON_PATH]: lesson }) }, env: settings.env, args: settings.args },
    options,
    height: height > 0 ? height : null,
    title: values.get("title")?.trim() ?? null,
    linked: missing,
    origins: sources,
  };
}
