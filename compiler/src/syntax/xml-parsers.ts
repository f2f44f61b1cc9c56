// `xml_parser { case <price>n={Xml.Rule.integer}</price>: n }`. A rule becomes a chain of the library's steps.
import type { Expression, Name, Pattern } from "../model/ast.ts";
import { curried, hookCall, inventedName, stringOf, variable, variablePattern, withAnyType } from "./build.ts";
import { parseExpression } from "./expressions.ts";
import { parseBody } from "./js-like/statements.ts";
import { atBar, atName, takeName } from "./names.ts";
import { parseLabel, parseParserItems } from "./parsers.ts";
import { close, expected, open } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import { parseString } from "./strings.ts";

/** A parser, and the pattern that its result is given to. */
interface Step {
  parser: Expression;
  result: Pattern;
}

const openingTag = /<([a-zA-Z_][\w.:-]*)/y;
const closingTag = /<\/\s*([\w.:-]*)\s*>/y;
const textItem = /(?:\w+\s*=\s*)?(?:\(\s*)?["'[.!]/y;
const attributeName = /[a-zA-Z_][\w.:-]*/y;

function hook(p: Scanner, start: number, name: string, ...args: Expression[]): Expression {
  return hookCall(`xml_${name}`, args, { start, end: Math.max(start, p.end) });
}

function step(parser: Expression, name?: Name | null): Step {
  const { start } = parser;
  return { parser, result: name ? variablePattern(name) : { kind: "wildcard", start, end: start } };
}

function chain(p: Scanner, steps: Step[], value: Expression): Expression {
  p.reach(p.depth + 2 * steps.length);
  if (p.halted) return { kind: "invalid", start: value.start, end: value.end };
  return steps.reduceRight(
    (rest, { parser, result }) => {
      const next = curried([[result]], null, rest, { start: parser.start, end: p.end });
      return hook(p, parser.start, "then", parser, next);
    },
    hook(p, value.start, "give", value),
  );
}

export function parseXmlParser(p: Scanner): Expression {
  const start = p.pos;
  p.eatWord("xml_parser");
  const known = p.problems.length;
  const parser = !p.classic && p.char === "{" ? parseBracketed(p) : parseRules(p, start, false);
  if (p.classic) p.eatWord("end");
  return p.problems.length > known ? withAnyType(parser) : { ...parser, start, end: p.end };
}

function parseBracketed(p: Scanner): Expression {
  const opener = open(p);
  const rules = parseRules(p, opener, !p.classic);
  close(p, opener);
  return rules;
}

function parseRules(p: Scanner, start: number, hasBlocks: boolean): Expression {
  const eatSeparator = (): boolean => (atBar(p) && p.eat("|")) || (!p.classic && p.eatWord("case"));
  const rules: Expression[] = [];
  p.enter();
  p.openParsers++;
  eatSeparator();
  do {
    const from = p.pos;
    const steps = parsePatterns(p);
    let action: Expression;
    if (p.eat("->") || (!p.classic && p.eat(":"))) action = hasBlocks ? parseBody(p, start, true) : parseExpression(p);
    else action = expected(p, p.classic ? "-> and the result of the rule" : "a colon and the result of the rule");
    rules.push(curried([[]], null, chain(p, steps, action), { start: from, end: Math.max(from, p.end) }));
  } while (eatSeparator());
  p.openParsers--;
  p.leave();
  return hook(p, start, "parser", { kind: "list", start, end: p.end, items: rules });
}

function parsePatterns(p: Scanner): Step[] {
  const steps: Step[] = [];
  for (let before = -1; p.pos > before;) {
    before = p.pos;
    if (p.eatWord("parser") || p.match(textItem)) steps.push(parseText(p));
    else if (atName(p) || p.word === "_" || p.char === "{" || p.char === "(" || p.match(openingTag)) {
      for (const part of parseNamedPattern(p)) steps.push(part);
    }
  }
  return steps;
}

/** The items of a text parser, whose names are passed on as a tuple. */
function parseText(p: Scanner): Step {
  const start = p.pos;
  const items = parseParserItems(p);
  const span = { start, end: Math.max(start, p.end) };
  const names = items.flatMap(({ name }) => name ?? []);
  const inner = names.map(({ text }) => inventedName(text, start));
  const renamed = items.map((item) => ({ ...item, name: item.name && inner[names.indexOf(item.name)] }));
  const action: Expression = { kind: "tuple", ...span, items: inner.map((name) => variable({ ...name })) };
  const parser: Expression = { kind: "parser", ...span, alternatives: [{ ...span, items: renamed, action }] };
  return {
    parser: hook(p, start, "text", parser),
    result: { kind: "tuple", ...span, items: names.map(variablePattern) },
  };
}

function parseNamedPattern(p: Scanner): Step[] {
  const start = p.pos;
  let name = p.word === "_" ? null : p.attempt(parseLabel);
  let parser: Expression;
  if (p.match(openingTag)) {
    const steps = parseElement(p);
    if (!name && !atSuffix(p)) return steps;
    parser = hook(p, start, "element", chain(p, steps, stringOf("", { start, end: start })));
  } else if (p.char === "(") parser = parseBracketed(p);
  else if (p.char === "{") parser = parseBraced(p)[0];
  else {
    if (!name && atName(p)) name = takeName(p);
    else if (!p.eatWord("_")) expected(p, "an element, _ or a parser in braces");
    parser = hook(p, start, "node");
  }
  return [step(withSuffix(p, start, parser), name)];
}

function parseBraced(p: Scanner): Expression[] {
  const opener = open(p);
  const values = [parseExpression(p)];
  if (p.eat(",")) values.push(parseExpression(p));
  close(p, opener);
  return values;
}

function atSuffix(p: Scanner): boolean {
  return p.glued && p.char !== "" && "?*+{".includes(p.char);
}

function withSuffix(p: Scanner, start: number, parser: Expression): Expression {
  if (!atSuffix(p)) return parser;
  if (p.eat("?")) return hook(p, start, "optional", parser);
  const int = (value: number): Expression => ({ kind: "int", start: p.end, end: p.end, value });
  if (p.char === "{") {
    const [least, most] = parseBraced(p);
    return most ? hook(p, start, "repeat", parser, least, most) : hook(p, start, "times", parser, least);
  }
  const least = p.char === "+" ? 1 : 0;
  p.advance(1);
  return hook(p, start, "repeat", parser, int(least), int(-1));
}

function parseElement(p: Scanner): Step[] {
  const start = p.pos;
  const [opening, tag] = p.match(openingTag)!;
  p.enter();
  p.advance(opening.length);
  const element = (): Name => inventedName("element", start);
  const steps = [step(hook(p, start, "enter", stringOf(tag, { start, end: p.end })), element())];
  while (p.match(attributeName)) steps.push(...parseAttribute(p, variable(element())));
  if (!p.eat("/>")) {
    if (p.eat(">")) for (const part of parsePatterns(p)) steps.push(part);
    const closing = p.match(closingTag);
    if (closing && [tag, ""].includes(closing[1])) p.advance(closing[0].length);
    else expected(p, `</${tag}>`);
  }
  p.leave();
  return [...steps, step(hook(p, p.end, "leave"))];
}

/** An attribute's value is named after it, or after its `as`. */
function parseAttribute(p: Scanner, element: Expression): Step[] {
  const start = p.pos;
  const [written] = p.match(attributeName)!;
  p.advance(written.length);
  const args = [element, stringOf(written, { start, end: p.end })];
  let name: Name = { text: written.slice(written.indexOf(":") + 1), start, end: p.end };
  let kind = "attribute";
  if (p.at("=")) {
    p.advance(1);
    const opener = p.char === "(" ? open(p) : null;
    if (p.char === "{" || p.char === '"') {
      kind = p.char === "{" ? "attribute_through" : "attribute_equal";
      args.push(p.char === "{" ? parseBraced(p)[0] : parseString(p));
    } else if (!p.eatWord("_")) expected(p, "a string, _ or a parser in braces");
    if (opener !== null && p.eatWord("as") && atName(p)) name = takeName(p);
    if (opener !== null) close(p, opener);
  }
  if (/^xmlns(:|$)/.test(written)) return [];
  return [step(hook(p, start, kind, ...args), kind === "attribute_equal" && name.start === start ? null : name)];
}
