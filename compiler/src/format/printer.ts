// What every printing rule is given, and what it may ask about the source.
import type { Name } from "../model/surface/index.ts";
import type { Span } from "../source/source-file.ts";
import { classicKeywords, jsLikeKeywords } from "../syntax/names.ts";
import type { Comments } from "./comments.ts";
import { verbatim, type Doc } from "./doc.ts";

export interface Printer {
  text: string;
  /** The syntax to print in. */
  classic: boolean;
  /** Whether `text` is in the other one. */
  converting: boolean;
  comments: Comments;
  /** Stands for the space before a comment that ends a line: see `align-comments.ts`. */
  commentMark: string;
  /** Statements that a conditional cuts through, which stay as they are. */
  frozen: Map<object, Span>;
}

/** What comes after an expression, which decides whether one that runs on to the right must be closed. */
export type Next =
  /** A closing bracket. */
  | "end"
  | "comma"
  /** The next case, or the tail of a list. */
  | "bar"
  | "else"
  /** `then` or `with`. */
  | "word"
  | "statement"
  | "declaration"
  | "operator";

/** A literal, spelt as it was. */
export function written(p: Printer, span: Span): Doc {
  p.comments.skip(span);
  return verbatim(p.text.slice(span.start, span.end));
}

/** Whether the author began a line with what starts at `offset`. Such a break is kept in some places. */
export function startsLine({ text }: Printer, offset: number): boolean {
  let at = offset - 1;
  while (text[at] === " " || text[at] === "\t" || text[at] === "(") at--;
  return text[at] === "\n";
}

export function spansLines({ text }: Printer, from: number, to: number): boolean {
  return text.slice(from, to).includes("\n");
}

/** Besides its keywords, each syntax gives a meaning to these words in some places. */
const jsLikeReserved = new Set([...jsLikeKeywords, "or", "return", "xml_parser", "__POSITION__"]);
const classicReserved = new Set([
  ...classicKeywords,
  "and",
  "begin",
  "end",
  "parser",
  "rec",
  "xml_parser",
  "__POSITION__",
]);
const word = /^[a-zA-Z_]\w*$/;
const dottedWords = /^[a-zA-Z_]\w*(\.[a-zA-Z_]\w*)+$/;

function quotedIf(p: Printer, { text, start }: Name, isNeeded: boolean): string {
  return (p.converting ? isNeeded : p.text[start] === "`") ? `\`${text}\`` : text;
}

export function printName(p: Printer, name: Name): string {
  return quotedIf(p, name, !word.test(name.text) || (p.classic ? classicReserved : jsLikeReserved).has(name.text));
}

/** Without backquotes, `true`, `false` and `void` would match those values. */
export function printBoundName(p: Printer, name: Name): string {
  return /^(true|false|void)$/.test(name.text) && p.text[name.start] === "`" ? `\`${name.text}\`` : printName(p, name);
}

export function printTypeName(p: Printer, name: Name): string {
  return dottedWords.test(name.text) && p.text[name.start] !== "`" ? name.text : printName(p, name);
}

/** A field may be named like a keyword, except where a classic record has nothing after it. */
export function printFieldName(p: Printer, name: Name, standsAlone = false): string {
  const isKeyword = name.text === "_" || (standsAlone && p.classic && classicKeywords.has(name.text));
  return quotedIf(p, name, !word.test(name.text) || isKeyword);
}
