import { LIBRARY_PREFIX } from "../model/library.ts";
import { wanted, type Wanted } from "../diagnostics/messages/syntax-wanted.ts";
import * as messages from "../diagnostics/messages/syntax.ts";
import type { Name } from "../model/surface/index.ts";
import { isWordStart } from "./characters.ts";
import { expected } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";

/** Words that can never be names. Others, such as `server` or `end`, are special only where they make sense. */
export const jsLikeKeywords: ReadonlySet<string> = new Set(
  "_ and as case database default else function if match module parser recursive type with".split(" "),
);
export const classicKeywords: ReadonlySet<string> = new Set("_ as do else if match then type with".split(" "));

const quotedName = /`([^`\n]*)`/y;

export function atName(p: Scanner): boolean {
  if (p.word === "") return p.char === "`" && p.match(quotedName) !== null;
  return !(p.classic ? classicKeywords : jsLikeKeywords).has(p.word);
}

/** A field may be named like a keyword. */
export function atFieldName(p: Scanner): boolean {
  return p.word === "" ? atName(p) : p.word !== "_";
}

/** The library's `$height` gets a backquote for its `$`, so that no name of a program is the same: see `fieldKey`. */
function unquoted(p: Scanner, text: string): string {
  return p.source.path.startsWith(LIBRARY_PREFIX) ? text.replace(/^\$(?=\w)/, "`") : text;
}

/** Reads the word or the backquoted name that is next. */
export function takeName(p: Scanner): Name {
  const start = p.pos;
  const quoted = p.word === "" ? p.match(quotedName) : null;
  const text = quoted ? unquoted(p, quoted[1]) : p.word;
  const end = start + (quoted ? quoted[0] : text).length;
  p.seek(end);
  return { text, start, end };
}

export function missingName(p: Scanner, what: Wanted): Name {
  const { start, end } = expected(p, what);
  return { text: "", start, end };
}

export function parseName(p: Scanner, what: Wanted): Name {
  if (atName(p)) return takeName(p);
  if (p.word === "" || p.newline || p.guessing) return missingName(p, what);
  const name = takeName(p);
  p.report(name, messages.keywordAsName(name.text));
  return name;
}

export function parseFieldName(p: Scanner): Name {
  return atFieldName(p) ? takeName(p) : missingName(p, wanted.fieldName);
}

/** `User.t`. */
export function parseTypeName(p: Scanner): Name {
  if (p.word === "" || !atName(p)) return parseName(p, wanted.typeName);
  const start = p.pos;
  let end = start + p.word.length;
  while (p.text[end] === "." && isWordStart(p.text.charCodeAt(end + 1))) end = p.wordEnd(end + 1);
  const text = end === start + p.word.length ? p.word : p.text.slice(start, end);
  p.seek(end);
  return { text, start, end };
}

/** `=`, but not `==` or `=>`. */
export function atAssign(p: Scanner): boolean {
  return p.char === "=" && p.peek(1) !== "=" && p.peek(1) !== ">";
}

/** A `|` that is not the start of `||` or `|>`. */
export function atBar(p: Scanner): boolean {
  return p.char === "|" && p.peek(1) !== "|" && p.peek(1) !== ">";
}
