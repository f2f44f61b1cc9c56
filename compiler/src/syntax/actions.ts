// Selectors (`#id`, `.class`, `*dom`) and the actions on them.
import { propertyOfElement } from "../diagnostics/messages/foreign-habits.ts";
import { wanted } from "../diagnostics/messages/syntax-wanted.ts";
import * as messages from "../diagnostics/messages/syntax.ts";
import type { Action, Expression, Insert, Selector, Text, Verb } from "../model/surface/index.ts";
import type { Span } from "../source/source-file.ts";
import { textOf, variable } from "./build.ts";
import { isWordStart } from "./characters.ts";
import { parseCssProperties } from "./css.ts";
import { parseExpression, parsePostfix } from "./expressions.ts";
import { atAssign, takeName } from "./names.ts";
import { expected } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import { parseInsert } from "./strings.ts";

const identifier = /\w(?:\w|-(?![><=])|\.(?=\w))*/y;
const elementProperty = /^(.+)\.(value|checked|innerHTML|innerText|textContent|text|html)$/;
const beforeWrite = /\s*(?:=(?!=)|<-)/y;
const color = /#(?=\d)(?:[\da-fA-F]{6}|[\da-fA-F]{3})(?![\w-])/y;
const property = /->\s*(?:[\w-]*\w|\{[^{}]*\})\s*(?:[-+]?<-|\+?=(?!=))/y;
const classicVerbs: [string, Verb][] = [
  ["<-", "set"],
  ["+<-", "append"],
  ["-<-", "prepend"],
];
const jsLikeVerbs: [string, Verb][] = [...classicVerbs, ["=+", "append"], ["+=", "prepend"]];

/** The word that starts at `start`, or the insert that gives it. Null when neither is there. */
function parseWord(p: Scanner, start: number): Text | Insert | null {
  if (p.text[start] === "{") return parseInsert(p, start);
  const name = p.match(identifier, start)?.[0];
  if (!name) return null;
  p.seek(start + name.length);
  return textOf(name, start, p.end);
}

/** At `#` or `.`. Null when no name follows. */
export function parseSelector(p: Scanner): Selector | null {
  const start = p.pos;
  const sign = p.char === "#" ? "#" : ".";
  const name = parseWord(p, start + 1);
  if (sign === "#" && name?.kind === "text") warnOfProperty(p, name.value, { start, end: p.end });
  return name && { kind: "selector", start, end: p.end, sign, name };
}

/** An id may hold dots, so `#name.value` selects an element that is most likely not there. */
function warnOfProperty(p: Scanner, id: string, span: Span): void {
  const found = elementProperty.exec(id);
  if (!found || p.text.includes(`id=#${id}`) || p.text.includes(`id="${id}"`)) return;
  const isWritten = p.match(beforeWrite, span.end) !== null;
  p.warnings.set(span.start, { span, message: propertyOfElement(span, found[1], found[2], isWritten, p.classic) });
}

/** Null when no selector is next. */
export function parseDomExpression(p: Scanner): Expression | null {
  const start = p.pos;
  const beforeName = isWordStart(p.text.charCodeAt(start + 1));
  if (p.char === "*" && !p.classic && (beforeName || p.peek(1) === "#")) return parseStar(p);
  if (p.char !== "#" && !(p.char === "." && (beforeName || p.peek(1) === "{"))) return null;
  const hex = p.match(color)?.[0];
  if (hex) {
    p.advance(hex.length);
    return { kind: "color", start, end: p.end, digits: hex.slice(1) };
  }
  const selector = parseSelector(p);
  if (!selector) {
    p.advance(1);
    return expected(p, wanted.elementId);
  }
  const action = parseAction(p, start, selector);
  if (action || selector.sign === "#") return action ?? selector;
  p.report(selector, messages.detachedDot());
  return { kind: "invalid", start, end: p.end };
}

function parseStar(p: Scanner): Expression {
  const start = p.pos;
  p.advance(1);
  const from = p.pos;
  let dom: Expression | null = p.char === "#" ? parseSelector(p) : parsePostfix(p, from, variable(takeName(p)));
  dom ??= { kind: "selector", start: from, end: p.end, sign: "#", name: expected(p, wanted.elementId) };
  return parseAction(p, start, dom, true) ?? { kind: "domValue", start, end: p.end, dom };
}

export function atAction(p: Scanner): boolean {
  return classicVerbs.some(([symbol]) => p.at(symbol)) || (p.char === "-" && p.match(property) !== null);
}

function parseVerb(p: Scanner): Action["verb"] | null {
  const start = p.pos;
  const name = (p.classic ? classicVerbs : jsLikeVerbs).find(([symbol]) => p.eat(symbol))?.[1];
  if (name) return { start, end: p.end, name };
  return !p.classic && atAssign(p) && p.eat("=") ? { start, end: p.end, name: "set" } : null;
}

function parseTarget(p: Scanner): Action["target"] {
  if (p.char !== "-" || !p.match(property)) return !p.classic && !p.newline && p.eatWord("css") ? "css" : "content";
  p.advance(2);
  if (p.eatWord("css") || p.eatWord("style")) return "css";
  return p.eatWord("value") ? "value" : (parseWord(p, p.pos) ?? textOf("", p.pos, p.pos));
}

/** What follows a selector, if it is an action. */
export function parseAction(p: Scanner, start: number, dom: Expression, starred = false): Expression | null {
  const target = parseTarget(p);
  const verb = parseVerb(p);
  if (!verb) return target === "content" ? null : expected(p, wanted.newValue);
  const value = target === "css" && p.char === "{" ? parseCssProperties(p, p.pos) : parseExpression(p);
  return { kind: "action", start, end: p.end, dom, starred, target, verb, value };
}
