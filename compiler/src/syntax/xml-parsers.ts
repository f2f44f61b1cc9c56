// `xml_parser { case <price>n={Xml.Rule.integer}</price>: n }`
import { wanted } from "../diagnostics/messages/syntax-wanted.ts";
import type {
  Expression,
  Insert,
  Name,
  XmlAttribute,
  XmlElement,
  XmlGroup,
  XmlNodes,
  XmlPattern,
  XmlRule,
} from "../model/surface/index.ts";
import { withAnyType } from "./build.ts";
import { parseExpression } from "./expressions.ts";
import { parseBody } from "./js-like/statements.ts";
import { atBar, atName, takeName } from "./names.ts";
import { parseLabel, parseParserItems } from "./parsers.ts";
import { close, expected, open } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import { parseString } from "./strings.ts";

const openingTag = /<([a-zA-Z_][\w.:-]*)/y;
const closingTag = /<\/\s*([\w.:-]*)\s*>/y;
const textItem = /(?:\w+\s*=\s*)?(?:\(\s*)?["'[.!]/y;
const attributeName = /[a-zA-Z_][\w.:-]*/y;

export function parseXmlParser(p: Scanner): Expression {
  const start = p.pos;
  p.eatWord("xml_parser");
  const known = p.problems.length;
  const group = !p.classic && p.char === "{" ? parseBracketed(p) : parseRules(p, start, false);
  if (p.classic) p.eatWord("end");
  const parser: Expression = { kind: "xmlParser", start, end: p.end, group };
  return p.problems.length > known ? withAnyType(parser) : parser;
}

function parseBracketed(p: Scanner): XmlGroup {
  const opener = open(p);
  const group = parseRules(p, opener, !p.classic);
  close(p, opener);
  return group;
}

function parseRules(p: Scanner, start: number, hasBlocks: boolean): XmlGroup {
  const eatSeparator = (): boolean => (atBar(p) && p.eat("|")) || (!p.classic && p.eatWord("case"));
  const rules: XmlRule[] = [];
  p.enter();
  p.openParsers++;
  eatSeparator();
  do {
    const from = p.pos;
    const patterns = parsePatterns(p);
    let action: Expression;
    if (p.eat("->") || (!p.classic && p.eat(":"))) action = hasBlocks ? parseBody(p, start, true) : parseExpression(p);
    else action = expected(p, p.classic ? wanted.classicRuleResult : wanted.jsLikeRuleResult);
    const end = Math.max(from, p.end);
    if (fitsHeight(p, patterns)) rules.push({ kind: "xmlRule", start: from, end, patterns, action });
  } while (eatSeparator());
  p.openParsers--;
  p.leave();
  return { kind: "xmlGroup", start, end: p.end, rules };
}

/** Once lowered, each step of a rule stands inside the one before. */
function fitsHeight(p: Scanner, patterns: XmlPattern[]): boolean {
  p.reach(p.depth + 2 * countSteps(patterns));
  return !p.halted;
}

function countSteps(patterns: XmlPattern[]): number {
  let count = 0;
  for (const pattern of patterns) {
    const element = plainElement(pattern);
    count += element ? 2 + element.attributes.length + countSteps(element.children ?? []) : 1;
  }
  return count;
}

/** An element without a name or a suffix gives its own names to the rule. */
export function plainElement(pattern: XmlPattern): XmlElement | null {
  if (pattern.kind !== "xmlNodes" || pattern.name || pattern.suffix) return null;
  return pattern.subject.kind === "xmlElement" ? pattern.subject : null;
}

function parsePatterns(p: Scanner): XmlPattern[] {
  const patterns: XmlPattern[] = [];
  for (let start = -1; p.pos > start;) {
    start = p.pos;
    if (p.eatWord("parser") || p.match(textItem)) {
      const items = parseParserItems(p);
      patterns.push({ kind: "xmlText", start, end: Math.max(start, p.end), items });
    } else if (atName(p) || p.word === "_" || p.char === "{" || p.char === "(" || p.match(openingTag)) {
      patterns.push(parseNodes(p));
    }
  }
  return patterns;
}

function parseNodes(p: Scanner): XmlNodes {
  const start = p.pos;
  let name = p.word === "_" ? null : p.attempt(parseLabel);
  let subject: XmlNodes["subject"];
  if (p.match(openingTag)) {
    subject = parseElement(p);
    const asPlain: XmlNodes = { kind: "xmlNodes", start, end: p.end, name: null, subject, suffix: null };
    if (!name && !atSuffix(p)) return asPlain;
    if (!fitsHeight(p, [asPlain])) subject = { kind: "xmlAny", start, end: start };
  } else if (p.char === "(") subject = parseBracketed(p);
  else if (p.char === "{") subject = parseBracedParser(p);
  else {
    if (!name && atName(p)) name = takeName(p);
    else if (!p.eatWord("_")) expected(p, wanted.xmlNodes);
    subject = { kind: "xmlAny", start, end: Math.max(start, p.end) };
  }
  const suffix = parseSuffix(p);
  return { kind: "xmlNodes", start, end: Math.max(start, p.end), name, subject, suffix };
}

function parseBraced(p: Scanner): Expression[] {
  const opener = open(p);
  const values = [parseExpression(p)];
  if (p.eat(",")) values.push(parseExpression(p));
  close(p, opener);
  return values;
}

function parseBracedParser(p: Scanner): Insert {
  const start = p.pos;
  const [value] = parseBraced(p);
  return { kind: "insert", start, end: p.end, value };
}

function atSuffix(p: Scanner): boolean {
  return p.glued && p.char !== "" && "?*+{".includes(p.char);
}

function parseSuffix(p: Scanner): XmlNodes["suffix"] {
  if (!atSuffix(p)) return null;
  return (["?", "*", "+"] as const).find((sign) => p.eat(sign)) ?? parseBraced(p);
}

function parseElement(p: Scanner): XmlElement {
  const start = p.pos;
  const [opening, text] = p.match(openingTag)!;
  p.enter();
  p.advance(opening.length);
  const tag = { text, start, end: p.end };
  const attributes: XmlAttribute[] = [];
  while (p.match(attributeName)) attributes.push(parseAttribute(p));
  let children: XmlPattern[] | null = null;
  if (!p.eat("/>")) {
    children = p.eat(">") ? parsePatterns(p) : [];
    const closing = p.match(closingTag);
    if (closing && [text, ""].includes(closing[1])) p.advance(closing[0].length);
    else expected(p, wanted.closingTag(text));
  }
  p.leave();
  return { kind: "xmlElement", start, end: p.end, tag, attributes, children };
}

function parseAttribute(p: Scanner): XmlAttribute {
  const start = p.pos;
  const [text] = p.match(attributeName)!;
  p.advance(text.length);
  const name = { text, start, end: p.end };
  let value: XmlAttribute["value"] = null;
  let alias: Name | null = null;
  if (p.eat("=")) {
    const opener = p.char === "(" ? open(p) : null;
    value = p.char === "{" ? parseBracedParser(p) : p.char === '"' ? parseString(p) : "any";
    if (value === "any" && !p.eatWord("_")) expected(p, wanted.xmlAttributeValue);
    if (opener !== null && p.eatWord("as") && atName(p)) alias = takeName(p);
    if (opener !== null) close(p, opener);
  }
  return { kind: "xmlAttribute", start, end: p.end, name, value, alias };
}
