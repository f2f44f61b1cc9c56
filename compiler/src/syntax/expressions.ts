// Operands, and the forms of expression that the two syntaxes share.
import { wanted } from "../diagnostics/messages/syntax-wanted.ts";
import * as habits from "../diagnostics/messages/syntax-habits.ts";
import * as messages from "../diagnostics/messages/syntax.ts";
import { parseDomExpression } from "./actions.ts";
import type { Expression } from "../model/surface/index.ts";
import { variable, withAnyType } from "./build.ts";
import { addHeight } from "./chains.ts";
import { isCurlyQuote, isWordStart } from "./characters.ts";
import { atBlockArgument, parseClassicOperand } from "./classic/operands.ts";
import { atCss, parseCss } from "./css.ts";
import { parseBypass, parseDirective } from "./directives.ts";
import { recoverNot } from "./js-like/habits.ts";
import { parseJsLikeOperand } from "./js-like/operands.ts";
import { parseBody, parseLocalValue } from "./js-like/statements.ts";
import { atBar, atFieldName, atName, missingName, takeName } from "./names.ts";
import { atNumber, parseNumeric } from "./numbers.ts";
import { parseOperations } from "./operators.ts";
import { atPath, parsePath } from "./paths.ts";
import { close, commaSeparated, expected, open, skipToken, type ListRules } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import { parseCharacter, parseMisquoted, parseString } from "./strings.ts";
import { atXhtml, parseXhtml } from "./xhtml.ts";
import { parseXmlParser } from "./xml-parsers.ts";

const argumentList: ListRules<Expression> = { item: parseArgument, startsItem: startsExpression };
const listItems: ListRules<Expression> = { item: parseExpression, startsItem: startsExpression, endsItems: atBar };
const tupleItems: ListRules<Expression> = { item: parseParenthesizedItem, startsItem: startsExpression };
const expressionKeywords = new Set(["_", "if", "match", "function", "module", "parser", "do"]);
const jsLikeBlockArgument = /\{\s*function\b/y;

export function parseExpression(p: Scanner): Expression {
  return parseOperations(p);
}

export function startsExpression(p: Scanner): boolean {
  if (p.word !== "") return atName(p) || expressionKeywords.has(p.word);
  if (p.char === "") return false;
  if (`"'([{~#\``.includes(p.char) || isCurlyQuote(p.char) || p.at("%%")) return true;
  if (p.char === "@") return p.peek(1) === "/" || isWordStart(p.text.charCodeAt(p.pos + 1));
  return atNumber(p) || atPath(p) || atXhtml(p);
}

export function parseOperand(p: Scanner): Expression {
  const start = p.pos;
  let operand: Expression;
  p.enter();
  if (p.char === "-" && p.peek(1) !== ">" && !atNumber(p)) {
    const sign = p.at("-.") ? "-." : "-";
    p.advance(sign.length);
    const negated = parseOperand(p);
    operand = { kind: "negation", start, end: p.end, sign, operand: negated };
  } else operand = p.classic ? parseClassicOperand(p) : parseJsLikeOperand(p);
  p.leave();
  return operand;
}

/** What is written the same way in both syntaxes, with the calls and fields after it. */
export function parseSharedOperand(p: Scanner): Expression {
  const start = p.pos;
  if (p.word === "xml_parser") return parseXmlParser(p);
  if (p.word === "css" && atCss(p)) return parseCss(p);
  if (atXhtml(p)) return parseXhtml(p);
  if (p.word === "" && atNumber(p)) return parseNumeric(p);
  return parsePostfix(p, start, parsePrimary(p));
}

function parsePrimary(p: Scanner): Expression {
  const start = p.pos;
  if (p.eatWord("_")) return { kind: "hole", start, end: p.end };
  if (p.eatWord("__POSITION__")) return { kind: "position", start, end: p.end };
  if (atName(p)) return variable(takeName(p));
  if (atPath(p)) return parsePath(p);
  switch (p.char) {
    case '"':
      return parseString(p);
    case "'":
      return parseCharacter(p) ?? parseMisquoted(p);
    case "(":
      return parseParenthesized(p);
    case "[":
      return parseList(p);
    case "@":
      return parseDirective(p);
    case "!":
      return recoverNot(p);
    case "%":
      return parseBypass(p);
    default:
      return isCurlyQuote(p.char) ? parseMisquoted(p) : (parseDomExpression(p) ?? expected(p, wanted.value));
  }
}

/** Calls and fields, which must touch what they follow. In a parser, a dot may be the next item instead. */
export function parsePostfix(p: Scanner, start: number, base: Expression, inParser = false): Expression {
  let result = base;
  let links = 0;
  for (
    ;
    (p.glued || (!inParser && isSpacedCall(p, result))) && !(base.kind === "invalid" && base.start === base.end);
    links++
  ) {
    if (p.char === "(") result = parseCall(p, start, result);
    else if (p.char === "." && (!inParser || isWordStart(p.text.charCodeAt(p.pos + 1)))) {
      if (p.at("...")) break;
      result = parseDot(p, start, result);
    } else if (inParser) break;
    else if (p.char === "{" && (p.classic ? atBlockArgument(p) : p.match(jsLikeBlockArgument))) {
      const opener = open(p);
      const args = [p.classic ? parseExpression(p) : parseBody(p, opener)];
      close(p, opener);
      result = { kind: "call", start, end: p.end, callee: result, args, braced: true };
    } else if (p.char === "[" && !p.classic) {
      const bracket = p.pos;
      skipToken(p);
      p.report({ start: bracket, end: p.end }, habits.indexing());
      result = withAnyType(result);
    } else break;
  }
  return addHeight(p, links) ? result : { kind: "invalid", start, end: p.end };
}

/** `f (x)`, when `f` turned out not to be the type of `(x)`. */
function isSpacedCall(p: Scanner, callee: Expression): boolean {
  return p.char === "(" && !p.newline && !p.classic && (callee.kind === "variable" || callee.kind === "field");
}

function parseCall(p: Scanner, start: number, callee: Expression): Expression {
  if (!p.glued) p.report({ start: p.end, end: p.pos }, messages.spaceBeforeParameters({ start: p.end, end: p.pos }));
  const known = p.problems.length;
  const args = parseArguments(p);
  const { end } = p;
  return p.problems.length > known
    ? { kind: "call", start, end, callee, args, damaged: true }
    : { kind: "call", start, end, callee, args };
}

export function parseArguments(p: Scanner): Expression[] {
  const opener = open(p);
  const args = commaSeparated(p, opener, argumentList);
  close(p, opener);
  return args;
}

function parseDot(p: Scanner, start: number, record: Expression): Expression {
  const method = p.eat("..");
  if (!method) p.advance(1);
  const name = p.glued && atFieldName(p) ? takeName(p) : missingName(p, wanted.nameAfterDot);
  return { kind: method ? "method" : "field", start, end: p.end, record, name };
}

function parseArgument(p: Scanner): Expression {
  return p.newline ? parseParenthesizedItem(p) : parseExpression(p);
}

function parseParenthesizedItem(p: Scanner): Expression {
  return p.classic ? parseExpression(p) : parseLocalValue(p);
}

function parseParenthesized(p: Scanner): Expression {
  const opener = open(p);
  const items = commaSeparated(p, opener, tupleItems);
  const single = items.length === 1 && p.text[p.end - 1] !== ",";
  close(p, opener);
  const span = { start: opener, end: p.end };
  if (items.length === 0) {
    if (!p.at("=>") && !p.at("->")) p.complain(span, messages.emptyParentheses(span));
    return { kind: "invalid", ...span };
  }
  if (!single) return { kind: "tuple", ...span, items };
  const [inner] = items;
  inner.parenthesized = true;
  return inner;
}

function parseList(p: Scanner): Expression {
  const opener = open(p);
  const items = commaSeparated(p, opener, listItems);
  const tail = p.eat("|") ? parseExpression(p) : undefined;
  close(p, opener);
  return { kind: "list", start: opener, end: p.end, items, tail };
}
