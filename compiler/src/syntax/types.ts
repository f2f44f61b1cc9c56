// Type expressions, in both syntaxes.
import { wanted } from "../diagnostics/messages/syntax-wanted.ts";
import * as messages from "../diagnostics/messages/syntax.ts";
import type { FieldType, RecordType, Rest, TypeExpression } from "../model/surface/index.ts";
import { isSpace, isWordStart } from "./characters.ts";
import { atFieldName, atName, parseFieldName, parseTypeName, takeName } from "./names.ts";
import { close, commaSeparated, expect, expected, fieldList, open, type ListRules } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";

const typeList: ListRules<TypeExpression> = { item: parseType, startsItem: startsType };
const rowEnd = /(?:'\w+|_)\s*[,;]?\s*\}/y;

export function startsType(p: Scanner): boolean {
  if (p.word !== "") return atName(p) || p.word === "_" || p.word === "module";
  return p.char === "(" || p.char === "{" || p.char === "'" || p.char === "`" || p.at("~{") || p.at("->");
}

/** A whole type. `a, b -> c` takes the commas only if the arrow comes. */
export function parseType(p: Scanner): TypeExpression {
  const start = p.pos;
  if (p.eat("->")) return functionType(p, start, [], parseResult(p));
  const first = parseSum(p);
  if (p.at("->") && !p.guessing && !p.classic) {
    p.advance(2);
    return functionType(p, start, [first], parseResult(p));
  }
  if (!p.at("->") && (p.char !== "," || p.guesses.notFunctionTypes.has(start))) return first;
  return guessFunctionType(p, start, first);
}

function guessFunctionType(p: Scanner, start: number, first: TypeExpression): TypeExpression {
  const parameters = [first];
  const starts: number[] = [];
  const result = p.attempt(() => {
    while (p.eat(",")) {
      starts.push(p.pos);
      parameters.push(parseSum(p));
    }
    return p.eat("->") ? parseResult(p) : null;
  });
  if (result) return functionType(p, start, parameters, result);
  for (const offset of starts) p.guesses.notFunctionTypes.add(offset);
  return first;
}

function parseResult(p: Scanner): TypeExpression {
  const result = parseSum(p);
  if (p.at("->") && !p.guessing) {
    p.report({ start: p.pos, end: p.pos + 2 }, messages.chainedArrows());
    while (p.eat("->")) parseSum(p);
    return { kind: "invalid", start: result.start, end: p.end };
  }
  return result;
}

function functionType(p: Scanner, start: number, parameters: TypeExpression[], result: TypeExpression): TypeExpression {
  return { kind: "functionType", start, end: p.end, parameters, result };
}

/** A type without an arrow outside brackets. */
export function parseSum(p: Scanner): TypeExpression {
  const start = p.pos;
  const leading = eatSumSeparator(p);
  const first = parseTypeAtom(p);
  if (first.kind !== "recordType" && first.kind !== "namedType") return first;
  if (!leading && p.word !== "or" && p.char !== "/") return first;
  const cases: TypeExpression[] = [first];
  let rest: Rest = null;
  while (rest === null && eatSumSeparator(p)) {
    if (p.eat("...")) rest = "...";
    else {
      const next = parseTypeAtom(p);
      if (next.kind === "variableType") rest = p.text.slice(next.start, next.end);
      else cases.push(next);
    }
  }
  const isLoneCase = !leading || first.kind === "namedType" || first.rest === null;
  return cases.length === 1 && rest === null && isLoneCase
    ? first
    : { kind: "sumType", start, end: p.end, cases, rest };
}

/** In the classic syntax, a slash may also start a path on the next line. */
function eatSumSeparator(p: Scanner): boolean {
  if (!p.classic) return p.eatWord("or");
  if (p.char !== "/") return false;
  const after = p.text.charCodeAt(p.pos + 1);
  return (p.glued || isSpace(after) || !isWordStart(after)) && p.eat("/");
}

export function parseTypeAtom(p: Scanner): TypeExpression {
  const start = p.pos;
  if (p.char === "'" && isWordStart(p.text.charCodeAt(start + 1))) {
    const end = p.wordEnd(start + 1);
    p.seek(end);
    return { kind: "variableType", start, end, name: p.text.slice(start + 1, end) };
  }
  if (p.eatWord("_")) return { kind: "variableType", start, end: p.end, name: null };
  if (p.word !== "" && p.word !== "module" && p.peek(p.word.length) !== "(" && p.peek(p.word.length) !== ".") {
    if (atName(p)) return { kind: "namedType", start, end: start + p.word.length, name: takeName(p), args: [] };
  }
  p.enter();
  const type = p.remember(p.guesses.types, parseCompoundType);
  p.leave();
  return type;
}

function parseCompoundType(p: Scanner): TypeExpression {
  const start = p.pos;
  if (p.char === "(") {
    const opener = open(p);
    const items = commaSeparated(p, opener, typeList);
    const single = items.length === 1 && p.text[p.end - 1] !== ",";
    if (items.length === 0) items.push(expected(p, wanted.type));
    close(p, opener);
    return single ? items[0] : { kind: "tupleType", start, end: p.end, items };
  }
  if (p.classic && p.at("{{")) return parseClassicModuleType(p);
  if (p.char === "{" || p.at("~{")) return parseRecordType(p);
  if (!p.classic && p.eatWord("module")) return parseModuleType(p, start);
  if (!atName(p)) return expected(p, wanted.type);
  const name = parseTypeName(p);
  const args = p.char === "(" && p.glued ? parseTypeArguments(p) : [];
  if (name.text !== "forall" || !p.eat(".")) return { kind: "namedType", start, end: p.end, name, args };
  const variables = args.flatMap((arg) => (arg.kind === "variableType" && arg.name !== null ? [arg.name] : []));
  const body = parseType(p);
  return { kind: "forallType", start, end: p.end, variables, body };
}

export function parseTypeArguments(p: Scanner): TypeExpression[] {
  const opener = open(p);
  const args = commaSeparated(p, opener, typeList);
  close(p, opener);
  return args;
}

function atRowEnd(p: Scanner): boolean {
  return p.at("...") || ((p.char === "'" || p.word === "_") && p.match(rowEnd) !== null);
}

function parseRecordType(p: Scanner): RecordType {
  const start = p.pos;
  const tilde = p.eat("~");
  const opener = open(p);
  const fields = fieldList(p, opener, {
    item: () => parseField(p),
    startsItem: () => p.char === "~" || (p.classic ? atFieldName(p) : startsType(p)),
    endsItems: atRowEnd,
  });
  const rest = atRowEnd(p) ? parseRest(p) : null;
  close(p, opener);
  return { kind: "recordType", start, end: p.end, tilde, fields, rest, ofModule: false };
}

function parseRest(p: Scanner): string {
  const start = p.pos;
  if (!p.eat("...")) parseTypeAtom(p);
  const rest = p.text.slice(start, p.end);
  if (!p.eat(",")) p.eat(";");
  return rest;
}

const bareField = /(?:\w+|`[^`\n]*`)(?:\s|\/\/.*)*(?:[,}:]|\.\.\.|\/\*)/y;

function parseField(p: Scanner): FieldType {
  const start = p.pos;
  const tilde = !p.at("~{") && p.eat("~");
  if (!p.classic) {
    const bare = atFieldName(p) && p.match(bareField) !== null;
    const typed = bare ? p.attempt(parseTypedField) : parseTypedField(p);
    if (typed) return typed;
  }
  const name = parseFieldName(p);
  let type: TypeExpression | null = null;
  if (p.char === ":" && (p.classic || !p.guessing)) {
    p.advance(1);
    type = parseType(p);
    const span = { start: name.start, end: p.end };
    if (!p.classic) p.report(span, messages.typeAfterName(span, name.text, p.text.slice(type.start, p.end)));
  }
  return { kind: "fieldType", start, end: p.end, tilde, name, type, headed: false };
}

/** `int age`, or `int twice(int)` for a function. */
function parseTypedField(p: Scanner): FieldType {
  const start = p.pos;
  const result = parseType(p);
  const name = parseFieldName(p);
  const headed = p.char === "(" && p.glued;
  const type = headed ? functionType(p, result.start, parseTypeArguments(p), result) : result;
  return { kind: "fieldType", start, end: p.end, tilde: false, name, type, headed };
}

/** The type of a module is that of a record. */
function parseModuleType(p: Scanner, start: number): TypeExpression {
  const parameters = p.char === "(" ? parseTypeArguments(p) : null;
  if (p.char !== "{") return expected(p, wanted.memberTypes);
  const opener = open(p);
  const fields: FieldType[] = [];
  while (startsType(p) && !p.quiet) {
    fields.push(parseTypedField(p));
    if (!p.eat(";")) p.eat(",");
  }
  close(p, opener);
  const record: TypeExpression = {
    kind: "recordType",
    start,
    end: p.end,
    tilde: false,
    fields,
    rest: null,
    ofModule: true,
  };
  return parameters ? functionType(p, start, parameters, record) : record;
}

function parseClassicModuleType(p: Scanner): TypeExpression {
  const start = p.pos;
  p.advance(1);
  const record = parseRecordType(p);
  expect(p, "}", wanted.secondBrace);
  return { ...record, start, end: p.end, ofModule: true };
}

/** The classic `: type` after a name, a pattern or an expression. */
export function parseAnnotation(p: Scanner, rule: (p: Scanner) => TypeExpression = parseType): TypeExpression | null {
  return p.classic && p.char === ":" && p.peek(1) !== "=" && p.eat(":") ? rule(p) : null;
}

/** The JS-like type before something else on the same line, which `follows` recognises. */
export function parseTypePrefix(
  p: Scanner,
  rule: (p: Scanner) => TypeExpression,
  follows: (p: Scanner) => boolean,
): TypeExpression | null {
  if (p.classic || !startsType(p)) return null;
  return p.word !== "" && isPlainlyValue(p, rule) ? null : guessTypePrefix(p, rule, follows);
}

function guessTypePrefix(
  p: Scanner,
  rule: (p: Scanner) => TypeExpression,
  follows: (p: Scanner) => boolean,
): TypeExpression | null {
  return p.attempt(() => {
    const type = rule(p);
    return !p.newline && (!p.glued || p.word !== "") && follows(p) ? type : null;
  });
}

/** A name, and its arguments if they are simple, up to the first character that shows what they are. */
const nameAndNext = /[\w.]+(?:\([\w ,.]{0,200}(?:["<#[+=]|\) ?[)\]};\n=+*,])| ?[)\]};\n=+*,])/y;

/** A short cut for the common cases, such as `x)` and `f(a, "b")`, which cannot be the type of what follows. */
function isPlainlyValue(p: Scanner, rule: (p: Scanner) => TypeExpression): boolean {
  nameAndNext.lastIndex = p.pos;
  // Only a whole type goes on after a comma.
  return nameAndNext.test(p.text) && (rule !== parseType || p.text[nameAndNext.lastIndex - 1] !== ",");
}
