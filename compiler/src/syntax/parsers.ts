// `parser` expressions: `parser { case "/user/" id=Rule.natural: id }` and `parser | "/" -> home()`.
import { wanted } from "../diagnostics/messages/syntax-wanted.ts";
import * as messages from "../diagnostics/messages/syntax.ts";
import type { Expression, Name, ParserAlternative, ParserAtom, ParserItem } from "../model/surface/index.ts";
import { variable, withAnyType } from "./build.ts";
import { isCloser, isCurlyQuote } from "./characters.ts";
import { parseExpression, parsePostfix } from "./expressions.ts";
import { parseBody } from "./js-like/statements.ts";
import { atAssign, atBar, atName, takeName } from "./names.ts";
import { close, expected, open, outdented, skipUntil, unexpected } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import { parseInsert, parseMisquoted, parseString, readEscape, type Piece } from "./strings.ts";

interface Surroundings {
  /** The offset of the keyword or the bracket that started the alternatives. */
  start: number;
  bracketed: boolean;
}

const definition = /\w+(?:\([^\n]{0,200}\))?[ \t]*(?::[^=\n]{1,200})?=[ \t\n]|(?:and|rec|db|import)\s/y;

export function parseParser(p: Scanner): Expression {
  const start = p.pos;
  p.eatWord("parser");
  const known = p.problems.length;
  const alternatives = !p.classic && p.char === "{" ? parseBracketed(p) : parseBare(p, start);
  const parser: Expression = { kind: "parser", start, end: p.end, alternatives };
  return p.problems.length > known ? withAnyType(parser) : parser;
}

function parseBare(p: Scanner, start: number): ParserAlternative[] {
  const alternatives = parseAlternatives(p, { start, bracketed: false });
  p.eatWord("end");
  return alternatives;
}

function parseBracketed(p: Scanner): ParserAlternative[] {
  p.enter();
  const opener = open(p);
  const alternatives = parseAlternatives(p, { start: opener, bracketed: true });
  close(p, opener);
  p.leave();
  return alternatives;
}

function eatSeparator(p: Scanner): boolean {
  return (atBar(p) && p.eat("|")) || (!p.classic && p.eatWord("case"));
}

function atDefault(p: Scanner): boolean {
  return !p.classic && p.word === "default";
}

function parseAlternatives(p: Scanner, around: Surroundings): ParserAlternative[] {
  const alternatives: ParserAlternative[] = [];
  p.openParsers++;
  eatSeparator(p);
  do alternatives.push(parseAlternative(p, around));
  while (eatSeparator(p) || atDefault(p));
  p.openParsers--;
  return alternatives;
}

function parseAlternative(p: Scanner, around: Surroundings): ParserAlternative {
  const start = p.pos;
  const items: ParserItem[] = [];
  if (atDefault(p) && p.eatWord("default")) {
    items.push({
      kind: "parserItem",
      start,
      end: p.end,
      tilde: false,
      atom: { kind: "defaultAtom", start, end: p.end },
    });
  } else {
    while (startsItem(p) && (items.length === 0 || !endsBareParser(p, around))) {
      const before = p.pos;
      items.push(parseItem(p));
      if (p.pos === before) break;
    }
    if (items.length === 0) expected(p, wanted.parserItem);
  }
  let action: Expression | undefined;
  if (p.eat("->") || (!p.classic && p.eat(":"))) {
    action = around.bracketed && !p.classic ? parseBody(p, around.start, true) : parseExpression(p);
  }
  const atEnd = (): boolean => p.char === "" || isCloser(p.char) || atBar(p) || p.word === "case" || atDefault(p);
  if (around.bracketed && !atEnd() && !outdented(p, around.start)) {
    unexpected(p);
    skipUntil(p, atEnd);
  }
  return { kind: "alternative", start, end: Math.max(start, p.end), items, action };
}

/** The items of one alternative, inside an `xml_parser`. */
export function parseParserItems(p: Scanner): ParserItem[] {
  const items: ParserItem[] = [];
  for (let before = -1; p.pos > before && startsItem(p);) {
    before = p.pos;
    items.push(parseItem(p));
  }
  if (items.length === 0) expected(p, wanted.parserItem);
  return items;
}

/** Nothing closes a parser without braces, so a definition on a line of its own does. */
function endsBareParser(p: Scanner, { start, bracketed }: Surroundings): boolean {
  return !bracketed && (p.word === "end" || (outdented(p, start) && p.match(definition) !== null));
}

function startsItem(p: Scanner): boolean {
  return atName(p) || (p.char !== "" && `"'[({.~&!`.includes(p.char)) || isCurlyQuote(p.char);
}

function parseItem(p: Scanner): ParserItem {
  const start = p.pos;
  const tilde = p.eat("~");
  let name = tilde ? null : p.attempt(parseLabel);
  const prefix = p.char === "&" || p.char === "!" ? p.char : undefined;
  if (prefix) p.advance(1);
  const atom = parseAtom(p);
  if (tilde)
    name = atom.kind === "namedAtom" ? lastName(atom.parser) : atom.kind === "insert" ? lastName(atom.value) : null;
  if (tilde && !name) p.complain({ start, end: p.end }, messages.tildeWithoutName());
  const suffix = p.char === "*" || p.char === "+" || p.char === "?" ? p.char : undefined;
  if (suffix) p.advance(1);
  return { kind: "parserItem", start, end: p.end, name: name ?? undefined, tilde, prefix, suffix, atom };
}

export function parseLabel(p: Scanner): Name | null {
  const name = atName(p) ? takeName(p) : null;
  return name && atAssign(p) && p.eat("=") ? name : null;
}

/** `~Rule.natural` binds `natural`. */
function lastName(expression: Expression): Name | null {
  if (expression.kind === "call") return lastName(expression.callee);
  return expression.kind === "variable" || expression.kind === "field" ? expression.name : null;
}

function parseAtom(p: Scanner): ParserAtom {
  const start = p.pos;
  if (p.eat(".")) return { kind: "anyCharacter", start, end: p.end };
  if (p.char === "[") return parseCharacterClass(p);
  if (p.char === "{") return parseInsert(p, start);
  if (p.char === "(") {
    const alternatives = parseBracketed(p);
    return { kind: "groupAtom", start, end: p.end, alternatives };
  }
  if (atName(p)) {
    const parser = parsePostfix(p, start, variable(takeName(p)), true);
    return { kind: "namedAtom", start, end: p.end, parser };
  }
  const quoted = p.char === '"' || p.char === "'";
  const text = quoted ? parseString(p) : isCurlyQuote(p.char) ? parseMisquoted(p) : expected(p, wanted.parserAtom);
  if (text.kind !== "string") return { kind: "namedAtom", start, end: p.end, parser: text };
  const ignoreCase = p.glued && p.eat("~");
  return { kind: "textAtom", start, end: p.end, text, ignoreCase };
}

function parseCharacterClass(p: Scanner): ParserAtom {
  const { text, pos: start } = p;
  const read = (at: number): Piece<number> => {
    const escaped = text[at] === "\\" ? readEscape(p, at, "[]-") : null;
    const value = (escaped ? escaped.value.codePointAt(0) : text.codePointAt(at)) ?? 0;
    return { value, end: escaped?.end ?? at + (value > 0xffff ? 2 : 1) };
  };
  const ranges: [number, number][] = [];
  let at = start + 1;
  while (at < text.length && text[at] !== "]" && !(p.byLayout && text[at] === "\n")) {
    const low = read(at);
    const high = text[low.end] === "-" && /[^\]]/.test(text.charAt(low.end + 1)) ? read(low.end + 1) : low;
    ranges.push([low.value, high.value]);
    at = high.end;
  }
  p.seek(text[at] === "]" ? at + 1 : at);
  if (text[at] !== "]") p.report({ start, end: start + 1 }, messages.unclosedBracket("[", "]", null));
  return { kind: "characters", start, end: p.end, ranges };
}
