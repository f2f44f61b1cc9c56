// Puts together the files of a block that builds on others. The manual's build uses this too, so it needs no DOM.
import { tokenizeLine, type Nesting } from "../../highlight/tokenize.ts";

/** A code block of a page. Its options are named as its attributes are, without `data-opa-`. */
export interface Block {
  code: string;
  options: Map<string, string>;
}

export interface Composition {
  /** The block's own file. */
  path: string;
  files: Record<string, string>;
  /** The files that the reader has no need to open: set-up, and earlier blocks that have no file name. */
  hidden: string[];
  /** The blocks that the other files came from. */
  sources: Map<string, Block>;
  /** What `uses` names, and no block is called. */
  missing: string[];
}

export function isOn({ options }: Pick<Block, "options">, name: string): boolean {
  return ["", "1", "true"].includes(options.get(name) ?? "0");
}

/** Reads words such as `continue file=view.opa title="A view"`. */
export function readOptions(words: string): Map<string, string> {
  // After a comma, a number or a file name goes on with the list. Any other word is the next option.
  const found = words
    .replace(/,\s+(?=\d|[\w-]*[./][^\s=]*(\s|$))/g, ",")
    .matchAll(/([\w-]+)(?:=(?:"([^"]*)"|(\S*)))?/g);
  return new Map([...found].map(([, name, quoted, bare]) => [name, quoted ?? bare?.replace(/,$/, "") ?? ""]));
}

function isCalled({ options }: Block, name: string): boolean {
  return options.get("name") === name || options.get("file") === name;
}

/** `blocks` are those of the page, in order. */
export function compose(block: Block, blocks: Block[]): Composition {
  const seen = new Set<Block>();
  const parts: Block[] = [];
  const missing = new Set<string>();

  function gather(part: Block): void {
    if (seen.has(part)) return;
    seen.add(part);
    const before = blocks.slice(0, Math.max(blocks.indexOf(part), 0));
    before.filter((other) => isOn(other, "setup") && !other.options.has("name")).forEach(gather);
    const previous = before.findLast((other) => !isOn(other, "setup") && !other.options.has("skip"));
    if (previous && isOn(part, "continue")) gather(previous);
    for (const name of part.options.get("uses")?.match(/[^\s,]+/g) ?? []) {
      const used = before.findLast((other) => isCalled(other, name)) ?? blocks.find((other) => isCalled(other, name));
      if (used) gather(used);
      else missing.add(name);
    }
    parts.push(part);
  }
  gather(block);

  const path = block.options.get("file") || "main.opa";
  const composition: Composition = { path, files: {}, hidden: [], sources: new Map(), missing: [...missing] };
  parts.slice(0, -1).forEach((part, index) => {
    const name = part.options.get("file");
    // Files are compiled in the order of their names.
    const file = name || `${String(index + 1).padStart(2, "0")}-${isOn(part, "setup") ? "setup" : "earlier"}.opa`;
    if (file === path) return;
    const isOvertaken = !name && parts.slice(index + 1).some(({ code }) => SERVER_START.test(code));
    composition.files[file] = isOvertaken ? withoutServer(part.code) : part.code;
    composition.sources.set(file, part);
    if (!name || isOn(part, "setup")) composition.hidden.push(file);
  });
  composition.files[path] = block.code;
  return composition;
}

const SERVER_START = /^(do |_ = )?Server\.start\(/m;

/** The first server gets every request, so that of an earlier block would hide the page of a later one. */
function withoutServer(code: string): string {
  let nesting: Nesting = [];
  let open = 0;
  const lines = code.split("\n").map((line) => {
    const isInStart = open > 0 || (nesting.length === 0 && SERVER_START.test(line));
    const { tokens, after } = tokenizeLine(line, nesting);
    nesting = after;
    if (!isInStart) return line;
    const signs = tokens.flatMap(({ kind, text }) => (kind === "plain" ? [...text] : []));
    open += signs.filter((sign) => sign === "(").length - signs.filter((sign) => sign === ")").length;
    return `// ${line}`;
  });
  return lines.join("\n");
}
