// Strings, characters, and the `{inserts}` that strings share with XHTML and CSS.
import { wanted } from "../diagnostics/messages/syntax-wanted.ts";
import * as habits from "../diagnostics/messages/syntax-habits.ts";
import * as messages from "../diagnostics/messages/syntax.ts";
import type { Expression, Insert, Invalid, NumberLiteral, StringExpression } from "../model/surface/index.ts";
import { stringOf, textOf } from "./build.ts";
import { parseExpression } from "./expressions.ts";
import { parseBody } from "./js-like/statements.ts";
import { expected, insertMark, open, reachCloser } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";

const escape = /\\(?:(\d+)|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([^]))/uy;
const namedEscapes = new Map([...`{}'"\\`].map((char) => [char, char])).set("n", "\n").set("r", "\r").set("t", "\t");
const character = /'(?:\\(?:\d+|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)|[^\\\n])'/uy;
const singleQuoted = /'((?:[^'\\\n]|\\.)*)'/y;
const curlyQuoted = /[“”„]([^“”„"\n]*)[“”"]|[‘’]([^‘’\n]*)[‘’]/y;

export interface Piece<T> {
  value: T;
  end: number;
}

/** The escape whose backslash is at `start`. `literal` lists more characters that stand for themselves. */
export function readEscape(p: Scanner, start: number, literal = ""): Piece<string> {
  const [written, decimal, short, long, char] = p.match(escape, start) ?? ["\\"];
  const end = start + written.length;
  const code = decimal ? Number(decimal) : parseInt(short ?? long, 16);
  if (code <= 0x10ffff) return { value: String.fromCodePoint(code), end };
  const value = char && literal.includes(char) ? char : namedEscapes.get(char);
  if (value === undefined) p.report({ start, end }, messages.unknownEscape(written, start));
  return { value: value ?? written, end };
}

/** Reads the insert whose brace is at `start`. The scanner stays before its end, since text follows, not code. */
export function readInsert(p: Scanner, start: number): Insert {
  p.seek(start);
  p.awaited.push(insertMark);
  const opener = open(p);
  let value: Expression;
  if (p.char === "}") {
    value = { kind: "invalid", start, end: p.pos + 1 };
    p.report(value, messages.emptyInsert(start));
  } else value = p.classic ? parseExpression(p) : parseBody(p, opener);
  const closed = reachCloser(p, opener);
  p.awaited.pop();
  return { kind: "insert", start, end: closed ? p.pos + 1 : p.end, value };
}

/** An insert that code follows. */
export function parseInsert(p: Scanner, start: number): Insert {
  const insert = readInsert(p, start);
  p.seek(insert.end);
  return insert;
}

/** A string with its inserts, from the character that is next up to `quote`. */
export function parseString(p: Scanner, quote = p.char, read = readInsert): StringExpression {
  const { text, pos: start } = p;
  const parts: StringExpression["parts"] = [];
  let pending = "";
  let textStart = start + 1;
  let from = textStart;
  let at = from;
  while (at < text.length && text[at] !== quote && !p.halted) {
    const char = text[at];
    if (char === "\n" && p.byLayout) break;
    if (char !== "\\" && char !== "{") {
      at++;
      continue;
    }
    pending += text.slice(from, at);
    if (char === "\\") {
      const escaped = readEscape(p, at);
      pending += escaped.value;
      from = at = escaped.end;
    } else if (p.byLayout && !text.slice(at, p.lineEnd(at)).includes("}")) {
      p.report({ start: at, end: at + 1 }, messages.unclosedInsert(at));
      from = at++;
    } else {
      if (pending !== "") parts.push(textOf(pending, textStart, at));
      pending = "";
      const insert = read(p, at);
      parts.push(insert);
      textStart = from = at = insert.end;
    }
  }
  pending += text.slice(from, at);
  if (pending !== "") parts.push(textOf(pending, textStart, at));
  if (text[at] === quote) p.seek(at + 1);
  else {
    p.seek(at);
    const end = p.lineEnd(start);
    p.report({ start, end }, messages.unclosedString(end, text.slice(start, end)));
  }
  return { kind: "string", start, end: p.end, parts };
}

/** A string without inserts. It reads no expression, so it is safe in a guess. */
export function parseConstantString(p: Scanner): Piece<string> {
  const { text, pos: start } = p;
  let value = "";
  let at = start + 1;
  while (at < text.length && text[at] !== '"' && !(text[at] === "\n" && p.byLayout) && !p.halted) {
    if (text[at] === "{") p.report({ start: at, end: at + 1 }, messages.insertInPattern(at));
    const piece = text[at] === "\\" ? readEscape(p, at) : { value: text[at], end: at + 1 };
    value += piece.value;
    at = piece.end;
  }
  p.seek(text[at] === '"' ? at + 1 : at);
  if (text[at] !== '"') {
    const end = p.lineEnd(start);
    p.report({ start, end }, messages.unclosedString(end, text.slice(start, end)));
  }
  return { value, end: p.end };
}

/** `'a'` is the code of a character. Null when something else is next. */
export function parseCharacter(p: Scanner): NumberLiteral | null {
  const written = p.match(character)?.[0];
  if (!written) return null;
  const start = p.pos;
  const text = written[1] === "\\" ? readEscape(p, start + 1).value : written.slice(1);
  p.advance(written.length);
  return { kind: "int", start, end: p.end, value: text.codePointAt(0) ?? 0 };
}

/** Text in single or curly quotes is reported, and then taken as the string that was meant. */
export function parseMisquoted(p: Scanner): StringExpression | Invalid {
  const single = p.char === "'";
  const quoted = p.match(single ? singleQuoted : curlyQuoted);
  if (!quoted) return expected(p, wanted.value);
  const span = { start: p.pos, end: p.pos + quoted[0].length };
  const content = quoted[1] ?? quoted[2];
  p.seek(span.end);
  p.report(span, single ? habits.singleQuotes(span, content) : habits.curlyQuotes(span));
  return stringOf(content, span);
}
