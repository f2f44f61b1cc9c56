// Where definitions start and end by their indentation, which holds when their brackets do not.
import type { SourceFile, Span } from "../source/source-file.ts";

/** A line that goes on with what an earlier line began, or holds no code. */
const continuation = /^(?:[)\]{}|*]|<\/|\/[/* ]|(?:else|then|end|and|or|case|default)\b|\s*$)/;

/** The stretches of `within` that each start with a line at this margin. */
export function blocksOf({ text }: SourceFile, within: Span = { start: 0, end: text.length }, margin = 0): Span[] {
  const blocks: Span[] = [];
  for (const { 1: indent, 2: code, index } of text.slice(within.start, within.end).matchAll(/^([ \t]*)(\S.*)/gm)) {
    const start = within.start + index;
    const end = start + indent.length + code.length;
    const last = blocks.at(-1);
    if (indent.length <= margin && !continuation.test(code)) blocks.push({ start, end });
    else if (last && (indent.length >= margin || /^\/[/*]/.test(code)))
      blocks[blocks.length - 1] = { start: last.start, end };
  }
  return blocks;
}

export function blockAt<Block extends Span>(blocks: Block[], offset: number): Block | undefined {
  return blocks.findLast(({ start }) => start <= offset);
}

/** The member of a module that holds the offset. Undefined if the block is no module, or the offset is in its head. */
export function memberAt(source: SourceFile, block: Span, offset: number): Span | undefined {
  const head = /^.*(?:\bmodule \w+ *\{|\{\{)\s*\n(?=([ \t]+)\S)/.exec(source.text.slice(block.start, block.end));
  if (!head) return undefined;
  const members = blocksOf(source, { start: block.start + head[0].length, end: block.end }, head[1].length);
  return members.find(({ start, end }) => start <= offset && offset <= end);
}
