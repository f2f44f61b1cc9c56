// Finds a plugin's directives, in either of their two spellings.
import type { Comment } from "acorn";
import type { Name } from "../model/ast.ts";
import type { Span } from "../source/source-file.ts";

export interface Directive extends Span {
  /** As a comment spells it: `register`, `externType`, `endModule`. */
  tag: string;
  /** What follows the tag. Comment margins and line continuations in it are spaces. */
  rest: Name;
  /** Other tags of the same comment, or the `[tags]` of the line. */
  flags: string[];
  /** The text of its comment before the first tag. */
  doc?: string;
  /** Set for a directive in a comment: where the comment ends. */
  commentEnd?: number;
}

const COMMENT_TAGS = new Set(["register", "externType", "opaType", "module", "endModule", "side"]);
const OLDER_TAGS = new Map([
  ["extern-type", "externType"],
  ["opa-type", "opaType"],
  ["endmodule", "endModule"],
]);

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** A quick test, which lets a large script that is no plugin go unread. */
export function mayHaveDirectives(text: string): boolean {
  return /@(register|externType)\b|^[ \t]*##[ \t]*(register|extern-type)\b/m.test(text);
}

export function trimmed(text: string, start: number): Name {
  const from = start + text.length - text.trimStart().length;
  return { text: text.trim(), start: from, end: from + text.trim().length };
}

/** The `##` lines. One that ends in a backslash goes on in the next. */
export function lineDirectives(text: string): Directive[] {
  const lines = text.matchAll(
    /^([ \t]*##[ \t]*(?:\[([^\]\n]*)\][ \t]*)?([a-z-]+)(?:[ \t]*\[([^\]\n]*)\])?)((?:.*\\[ \t]*\n)*.*)/gm,
  );
  return Array.from(lines, ({ 0: whole, 1: head, 2: before = "", 3: tag, 4: after = "", 5: rest, index }) => ({
    tag: OLDER_TAGS.get(tag) ?? tag,
    start: index,
    end: index + whole.length,
    rest: trimmed(rest.replace(/\\[ \t]*\n/g, blank), index + head.length),
    flags: `${before},${after}`.split(",").map((flag) => flag.trim()),
  }));
}

/** `start` is where the comment is in the file. Only the `/**` kind has directives. */
export function commentDirectives({ type, value }: Comment, start: number): Directive[] {
  if (type !== "Block" || !value.startsWith("*")) return [];
  const text = value.replace(/^[ \t]*\*+/gm, blank);
  const tags = [...text.matchAll(/(?<!\S)@(\w+)([ \t]*\{(?:[^{}]|\{[^{}]*\})*\})?(?:(?!\s@\w).)*/g)];
  const flags = tags.map(([, tag]) => tag);
  const doc =
    text
      .slice(0, tags[0]?.index)
      .replace(/^ +| +$/gm, "")
      .trim() || undefined;
  return tags
    .filter(([, tag]) => COMMENT_TAGS.has(tag))
    .map(({ 0: whole, 1: tag, index }) => {
      const at = start + "/*".length + index;
      const rest = trimmed(whole.slice(tag.length + 1), at + tag.length + 1);
      const end = at + whole.trimEnd().length;
      return { tag, start: at, end, rest, flags, doc, commentEnd: start + value.length + "/**/".length };
    });
}

/** The name that a plugin's keys start with: that of its file, without the ending. */
export function pluginName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1).replace(/\.\w+$/, "");
}
