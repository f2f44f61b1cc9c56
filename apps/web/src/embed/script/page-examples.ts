import { readBlock, readBlocks, readExample, type ExampleSettings, type PageBlock } from "./blocks.ts";
import { isOn } from "./compose.ts";
import { cover } from "./cover.ts";
import { Example } from "./example.ts";
import { holdsCode } from "./markup.ts";

const SETTLE_MS = 60;

interface Mounted {
  example: Example;
  /** What it was made from. */
  print: string;
  /** The page's own script has it, so only that script ends it. */
  isHeld: boolean;
  /** For each block that it builds on, the file that the block became. */
  uses: Map<Element, string>;
}

/** The live examples of a page, which it keeps in step with the page's blocks. */
export class PageExamples {
  #script: HTMLScriptElement;
  #mounted = new Map<Element, Mounted>();
  /** Blocks whose example the page has destroyed. They stay plain until it asks again. */
  #released = new WeakSet<Element>();
  #isWatching = false;
  #isUpdateDue = false;

  constructor(script: HTMLScriptElement) {
    this.#script = script;
  }

  /** With settings, it starts afresh even if the block is live already. */
  mount = (target: Element | string, settings?: ExampleSettings): Example => {
    const found = typeof target === "string" ? document.querySelector(target) : target;
    if (!(found instanceof HTMLElement)) throw new TypeError(`OpaPlayground: there is no element for ${target}.`);
    const blocks = readBlocks(document, this.#script);
    const pre = [found.closest("pre")].find((one) => one && holdsCode(one));
    const block =
      (pre ? undefined : readBlocks(found, this.#script).find(({ kind }) => kind === "opa")) ??
      readBlock(pre ?? found, this.#script);
    if (settings) this.#mounted.get(block.element)?.example.destroy();
    return this.#hold(block, blocks, settings);
  };

  scan = (root: ParentNode = document): Example[] => {
    const found = readBlocks(root, this.#script);
    const blocks = root !== document && document.contains(root) ? readBlocks(document, this.#script) : found;
    return this.#runnable(found).map((block) => this.#hold(block, blocks));
  };

  /** Follows the page from now on, as a site may swap its content without loading a new one. */
  watch = (): void => {
    if (this.#isWatching) return;
    this.#isWatching = true;
    const observer = new MutationObserver(() => {
      if (!this.#isUpdateDue) setTimeout(() => this.#update(), SETTLE_MS);
      this.#isUpdateDue = true;
    });
    observer.observe(document, {
      childList: true,
      characterData: true,
      attributeFilter: ["data-has-hydrated"],
      subtree: true,
    });
    this.#update();
  };

  /** Hides the set-up on the way. */
  #runnable(blocks: PageBlock[]): PageBlock[] {
    blocks.filter((block) => isOn(block, "setup")).forEach(({ element }) => cover(element, "whole"));
    return blocks.filter((block) => block.kind === "opa" && !block.options.has("skip") && !isOn(block, "setup"));
  }

  #update(): void {
    this.#isUpdateDue = false;
    // Docusaurus reports an error if its page changes before React has taken it over.
    if (document.documentElement.dataset.hasHydrated === "false") return;
    const blocks = readBlocks(document, this.#script);
    const wanted = new Map<Element, PageBlock>(this.#runnable(blocks).map((block) => [block.element, block]));
    for (const [element, { example, print, isHeld }] of this.#mounted) {
      const block = wanted.get(element);
      // A framework may keep an element and change its text, or throw out a frame that it did not make.
      if (isHeld || (block && example.isInPlace && print === printOf(block, blocks))) continue;
      example.destroy();
      this.#released.delete(element);
    }
    for (const [element, block] of wanted) {
      if (!this.#mounted.has(element) && !this.#released.has(element)) this.#make(block, blocks);
    }
  }

  #hold(block: PageBlock, blocks: PageBlock[], settings?: ExampleSettings): Example {
    const mounted = this.#mounted.get(block.element) ?? this.#make(block, blocks, settings);
    mounted.isHeld = true;
    return mounted.example;
  }

  #make(block: PageBlock, blocks: PageBlock[], settings: ExampleSettings = {}): Mounted {
    const { element, unknownOptions } = block;
    if (unknownOptions.length > 0) console.warn(`OpaPlayground: there is no option ${unknownOptions}.`, element);
    const source = readExample(block, blocks, settings);
    const example = new Example(new URL(this.#script.src).origin, block, source, () => {
      this.#mounted.delete(element);
      this.#released.add(element);
    });
    const uses = new Map([...source.origins].map(([path, origin]) => [(origin as PageBlock).element, path]));
    const mounted = { example, print: printOf(block, blocks), isHeld: false, uses };
    example.on("change", () => this.#passOn(element));
    this.#mounted.set(element, mounted);
    return mounted;
  }

  /** What the reader makes of a block counts in the blocks that build on it. */
  #passOn(element: Element): void {
    const blocks = readBlocks(document, this.#script).map((block) => ({
      ...block,
      code: this.#mounted.get(block.element)?.example.getCode() ?? block.code,
    }));
    for (const block of blocks) {
      const { example, uses } = this.#mounted.get(block.element) ?? {};
      const path = uses?.get(element);
      const text = path && readExample(block, blocks, {}).project.files[path];
      if (path && typeof text === "string") example?.setCode(text, path);
    }
  }
}

function printOf(block: PageBlock, blocks: PageBlock[]): string {
  return JSON.stringify(readExample(block, blocks, {}));
}
