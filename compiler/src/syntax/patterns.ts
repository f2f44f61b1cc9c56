// Patterns, in both syntaxes. They hold no expression, so they are cheap to guess at.
import { wanted } from "../diagnostics/messages/syntax-wanted.ts";
import * as messages from "../diagnostics/messages/syntax.ts";
import type { FieldPattern, Pattern, TypeExpression } from "../model/surface/index.ts";
import { annotatedPattern, anyOf, variablePattern } from "./build.ts";
import { isCurlyQuote } from "./characters.ts";
import { atAssign, atBar, atFieldName, atName, parseFieldName, parseName, takeName } from "./names.ts";
import { atNumber, parseNumber } from "./numbers.ts";
import { close, commaSeparated, expected, fieldList, open, type ListRules } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import { parseCharacter, parseConstantString, parseMisquoted } from "./strings.ts";
import { parseAnnotation, parseSum, parseType, parseTypePrefix, startsType } from "./types.ts";

const patternList: ListRules<Pattern> = { item: parsePattern, startsItem: startsPattern, endsItems: atBar };
const tupleItems: ListRules<Pattern> = { item: parseAlternatives, startsItem: startsPattern };
const parameterList: ListRules<Pattern> = {
  item: parseParameter,
  startsItem: (p) => p.char !== "{" && startsPattern(p),
};

export function startsPattern(p: Scanner): boolean {
  if (p.word !== "") return atName(p) || p.word === "_";
  return (p.char !== "" && `({["'~\``.includes(p.char)) || atNumber(p);
}

export function parsePattern(p: Scanner): Pattern {
  return parseTypedPattern(p, parseType);
}

/** Inside parentheses or a field, where a bar cannot start the next case or a list's tail. */
function parseAlternatives(p: Scanner): Pattern {
  const alternatives = [parsePattern(p)];
  while (atBar(p) && p.lookahead(() => p.eat("|") && startsPattern(p)) && p.eat("|"))
    alternatives.push(parsePattern(p));
  return anyOf(alternatives);
}

/** Before the `->` of a case, an arrow is not part of a type. */
export function parseCasePattern(p: Scanner): Pattern {
  return parseTypedPattern(p, parseSum);
}

/** In `function f(a { a + 1 }`, the braces are not a pattern of the type `a`. */
function followsType(p: Scanner): boolean {
  return p.char === "{" ? p.lookahead(() => parsePatternAtom(p).kind === "recordPattern") : startsPattern(p);
}

function parseTypedPattern(p: Scanner, typeRule: (p: Scanner) => TypeExpression): Pattern {
  const prefix = parseTypePrefix(p, typeRule, followsType);
  const start = p.pos;
  let pattern = parsePatternAtom(p);
  if (p.eatWord("as")) {
    const name = parseName(p, wanted.name);
    pattern = { kind: "aliasPattern", start, end: p.end, pattern, name };
  }
  return annotatedPattern(pattern, prefix ?? parseAnnotation(p, typeRule));
}

/** `(a, int b)`, at its opening parenthesis. */
export function parseParameters(p: Scanner): Pattern[] {
  const opener = open(p);
  const parameters = commaSeparated(p, opener, parameterList);
  close(p, opener);
  return parameters;
}

/** One list of parameters or more. Each is a function inside the one before. */
export function parseParameterLists(p: Scanner): Pattern[][] {
  const lists: Pattern[][] = [];
  do {
    p.reach(p.depth + lists.length);
    if (!p.halted) lists.push(parseParameters(p));
  } while (p.char === "(" && p.glued);
  return lists;
}

function parseParameter(p: Scanner): Pattern {
  if (p.word !== "" && !startsPattern(p) && !startsType(p)) return variablePattern(parseName(p, wanted.parameter));
  if (p.notTypes.has(p.word) && p.peek(p.word.length) === " ") return variablePattern(takeName(p));
  const pattern = parsePattern(p);
  if (!p.classic && pattern.kind === "annotatedPattern" && pattern.type.kind === "namedType")
    p.parameterTypes.add(pattern.type.name.text);
  if (p.classic || p.char !== ":" || p.guessing || pattern.kind !== "variablePattern") return pattern;
  p.advance(1);
  const type = parseSum(p);
  const span = { start: pattern.start, end: p.end };
  p.report(span, messages.typeAfterName(span, pattern.name.text, p.text.slice(type.start, p.end)));
  return annotatedPattern(pattern, type);
}

function parsePatternAtom(p: Scanner): Pattern {
  const start = p.pos;
  if (p.eatWord("_") || (!p.classic && p.eatWord("default"))) return { kind: "wildcard", start, end: p.end };
  if (atName(p)) return parseNamed(p);
  if (atNumber(p)) return parseNumber(p);
  if (p.char === '"') return { kind: "stringPattern", start, ...parseConstantString(p) };
  if (p.char === "'" || isCurlyQuote(p.char)) {
    return parseCharacter(p) ?? { kind: "invalid", start, end: parseMisquoted(p).end };
  }
  p.enter();
  const pattern = p.remember(p.guesses.patterns, parseBracketed);
  p.leave();
  return pattern;
}

function parseNamed(p: Scanner): Pattern {
  const { word } = p;
  const name = takeName(p);
  const { start, end } = name;
  if (p.char === "(" && p.glued) {
    if (p.guessing) return expected(p, wanted.pattern);
    const items = parseParameters(p);
    const span = { start, end: p.end };
    p.report(span, messages.callInPattern(span, name.text, p.text.slice(end + 1, p.end - 1), p.classic));
    if (name.text !== "some" || items.length !== 1) return { kind: "invalid", ...span };
    const field: FieldPattern = { kind: "fieldPattern", ...span, tilde: false, name, type: null, pattern: items[0] };
    return { kind: "recordPattern", ...span, tilde: false, fields: [field], open: false };
  }
  const isConstant = word === "void" || word === "true" || word === "false";
  return { kind: isConstant ? "constantPattern" : "variablePattern", start, end, name };
}

function parseBracketed(p: Scanner): Pattern {
  const start = p.pos;
  if (p.char === "{" || (p.char === "~" && p.lookahead(() => p.eat("~") && p.at("{")))) return parseRecordPattern(p);
  if (p.char !== "(" && p.char !== "[") return expected(p, wanted.pattern);
  const isList = p.char === "[";
  const opener = open(p);
  const items = commaSeparated(p, opener, isList ? patternList : tupleItems);
  const single = items.length === 1 && p.text[p.end - 1] !== ",";
  if (!isList && items.length === 0) items.push(expected(p, wanted.pattern));
  const tail = isList && items.length > 0 && p.eat("|") ? parsePattern(p) : undefined;
  close(p, opener);
  if (isList) return { kind: "listPattern", start, end: p.end, items, tail };
  return single ? items[0] : { kind: "tuplePattern", start, end: p.end, items };
}

function parseRecordPattern(p: Scanner): Pattern {
  const start = p.pos;
  const known = p.problems.length;
  const tilde = p.eat("~");
  const opener = open(p);
  const fields = fieldList(p, opener, {
    item: () => parseFieldPattern(p, tilde),
    startsItem: startsField,
    endsItems: () => p.at("..."),
  });
  const isOpen = p.eat("...");
  close(p, opener);
  return { kind: "recordPattern", start, end: p.end, tilde, fields, open: isOpen || p.problems.length > known };
}

function startsField(p: Scanner): boolean {
  return p.char === "~" || atFieldName(p);
}

function parseFieldPattern(p: Scanner, recordTilde: boolean): FieldPattern {
  const start = p.pos;
  const prefix = p.notTypes.has(p.word) ? null : parseTypePrefix(p, parseType, startsField);
  if (prefix?.kind === "namedType" && !p.guessing) p.typePrefixes.add(prefix.name.text);
  const tilde = p.eat("~");
  const name = parseFieldName(p);
  const type = prefix ?? parseAnnotation(p);
  let pattern: Pattern | null = null;
  if (p.classic ? atAssign(p) : p.char === ":") {
    p.advance(1);
    pattern = parseAlternatives(p);
  } else if (!tilde && !recordTilde && !p.classic && !p.guessing && !p.newline && p.char !== "~" && startsPattern(p)) {
    p.report(name, messages.missingColon({ start: name.end, end: name.end }, "field"));
    pattern = parseAlternatives(p);
  }
  return { kind: "fieldPattern", start, end: p.end, tilde, name, type, pattern };
}
