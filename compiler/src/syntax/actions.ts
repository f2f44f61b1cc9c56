// Selectors (`#id`, `.class`, `*dom`) and the actions on them, as calls of the library's hooks.
import * as messages from "../diagnostics/messages/syntax.ts";
import type { Expression } from "../model/ast.ts";
import { hookCall, isHookCall, stringOf, variable, variant } from "./build.ts";
import { isWordStart } from "./characters.ts";
import { parseCssProperties } from "./css.ts";
import { parseExpression, parsePostfix } from "./expressions.ts";
import { atAssign, takeName } from "./names.ts";
import { expected } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import { readInsert } from "./strings.ts";

type Verb = "set" | "prepend" | "append";

const identifier = /\w(?:\w|-(?![><=])|\.(?=\w))*/y;
const color = /#(?=\d)(?:[\da-fA-F]{6}|[\da-fA-F]{3})(?![\w-])/y;
const property = /->\s*(?:[\w-]*\w|\{[^{}]*\})\s*(?:[-+]?<-|\+?=(?!=))/y;
const classicVerbs: [string, Verb][] = [
  ["<-", "set"],
  ["+<-", "append"],
  ["-<-", "prepend"],
];
const jsLikeVerbs: [string, Verb][] = [...classicVerbs, ["=+", "append"], ["+=", "prepend"]];

/** The name after `#` or `.`, or the insert that gives it, as a string. Null when neither is there. */
export function parseSelectorName(p: Scanner): Expression | null {
  const start = p.pos + 1;
  if (p.text[start] === "{") {
    const insert = readInsert(p, start);
    p.seek(insert.end);
    return insert.value;
  }
  const name = p.match(identifier, start)?.[0];
  if (!name) return null;
  p.seek(start + name.length);
  return stringOf(name, { start, end: p.end });
}

/** Null when no selector is next. */
export function parseDomExpression(p: Scanner): Expression | null {
  const start = p.pos;
  const beforeName = isWordStart(p.text.charCodeAt(start + 1));
  if (p.char === "*" && !p.classic && (beforeName || p.peek(1) === "#")) return parseStar(p);
  if (p.char !== "#" && !(p.char === "." && (beforeName || p.peek(1) === "{"))) return null;
  const hex = p.match(color)?.[0];
  if (hex) return parseColor(p, hex.slice(1));
  const hook = p.char === "#" ? "select_id" : "select_class";
  const name = parseSelectorName(p);
  if (!name) {
    p.advance(1);
    return expected(p, "the id of an element after #");
  }
  const selector = hookCall(hook, [name], { start, end: p.end });
  const action = parseAction(p, start, selector);
  if (action || hook === "select_id") return action ?? selector;
  p.report(selector, messages.detachedDot());
  return { kind: "invalid", start, end: p.end };
}

function parseColor(p: Scanner, hex: string): Expression {
  const span = { start: p.pos, end: p.pos + hex.length + 1 };
  const pairs =
    hex.length === 3 ? [...hex].map((digit) => digit + digit) : [0, 2, 4].map((at) => hex.slice(at, at + 2));
  p.seek(span.end);
  const args = pairs.map((pair): Expression => ({ kind: "int", ...span, value: parseInt(pair, 16) }));
  return hookCall("css_color", args, span);
}

function parseStar(p: Scanner): Expression {
  const start = p.pos;
  p.advance(1);
  const from = p.pos;
  let dom: Expression;
  if (p.char === "#") {
    const name = parseSelectorName(p) ?? expected(p, "the id of an element after #");
    dom = hookCall("select_id", [name], { start: from, end: p.end });
  } else dom = parsePostfix(p, from, variable(takeName(p)));
  return parseAction(p, start, dom, "star_action") ?? hookCall("read_dom", [dom], { start, end: p.end });
}

export function atAction(p: Scanner): boolean {
  return classicVerbs.some(([symbol]) => p.at(symbol)) || (p.char === "-" && p.match(property) !== null);
}

function parseVerb(p: Scanner): Expression | null {
  const start = p.pos;
  const verb = (p.classic ? classicVerbs : jsLikeVerbs).find(([symbol]) => p.eat(symbol))?.[1];
  if (verb) return variant(verb, { start, end: p.end });
  return !p.classic && atAssign(p) && p.eat("=") ? variant("set", { start, end: p.end }) : null;
}

/** What follows a selector, if it is an action. Outside a list, an action runs at once. */
export function parseAction(p: Scanner, start: number, dom: Expression, plain = "content_action"): Expression | null {
  const args = [dom];
  let hook = plain;
  if (p.char === "-" && p.match(property)) {
    p.advance(2);
    if (p.eatWord("css") || p.eatWord("style")) hook = "css_action";
    else if (p.eatWord("value")) hook = "value_action";
    else {
      hook = "property_action";
      args.push(parsePropertyName(p));
    }
  } else if (!p.classic && !p.newline && p.eatWord("css")) hook = "css_action";
  const verb = parseVerb(p);
  if (!verb) return hook === plain ? null : expected(p, "= and a new value");
  args.push(verb, hook === "css_action" && p.char === "{" ? parseCssProperties(p, p.pos) : parseExpression(p));
  const span = { start, end: p.end };
  return hookCall("run_action", [hookCall(hook, args, span)], span);
}

function parsePropertyName(p: Scanner): Expression {
  const start = p.pos;
  if (p.char === "{") {
    const insert = readInsert(p, start);
    p.seek(insert.end);
    return insert.value;
  }
  const name = p.match(identifier)?.[0] ?? "";
  p.advance(name.length);
  return stringOf(name, { start, end: p.end });
}

/** In a list, actions are values for `Dom.transform`. */
export function unwrapActions(items: Expression[]): Expression[] {
  return items.map((item) => (isHookCall(item, "run_action") && !item.parenthesized ? item.args[0] : item));
}
