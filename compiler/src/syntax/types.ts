// Type expressions, in both syntaxes.
import * as messages from "../diagnostics/messages/syntax.ts";
import type { Name, TypeExpression } from "../model/ast.ts";
import { isSpace, isWordStart } from "./characters.ts";
import { atFieldName, atName, parseFieldName, parseTypeName, takeName } from "./names.ts";
import { close, commaSeparated, expect, expected, fieldList, open, type ListRules } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";

type Field = { name: Name; type: TypeExpression };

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
  return { kind: "function", start, end: p.end, parameters, result };
}

/** A type without an arrow outside brackets. */
export function parseSum(p: Scanner): TypeExpression {
  const start = p.pos;
  const leading = eatSumSeparator(p);
  const first = parseTypeAtom(p);
  if (first.kind !== "record" && first.kind !== "named") return first;
  const cases: TypeExpression[] = [first];
  let isOpen = false;
  while (!isOpen && eatSumSeparator(p)) {
    if (p.eat("...")) isOpen = true;
    else {
      const next = parseTypeAtom(p);
      if (next.kind === "variable") isOpen = true;
      else cases.push(next);
    }
  }
  if (cases.length === 1 && !isOpen && (!leading || first.kind === "named" || !first.open)) return first;
  return { kind: "sum", start, end: p.end, cases, open: isOpen };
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
    return { kind: "variable", start, end, name: p.text.slice(start + 1, end) };
  }
  if (p.eatWord("_")) return { kind: "variable", start, end: p.end, name: null };
  if (p.word !== "" && p.word !== "module" && p.peek(p.word.length) !== "(" && p.peek(p.word.length) !== ".") {
    if (atName(p)) return { kind: "named", start, end: start + p.word.length, name: takeName(p), args: [] };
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
    if (items.length === 0) items.push(expected(p, "a type"));
    close(p, opener);
    return single ? items[0] : { kind: "tuple", start, end: p.end, items };
  }
  if (p.classic && p.at("{{")) return parseClassicModuleType(p);
  if (p.char === "{" || p.at("~{")) return parseRecordType(p);
  if (!p.classic && p.eatWord("module")) return parseModuleType(p, start);
  if (!atName(p)) return expected(p, "a type");
  const name = parseTypeName(p);
  const args = p.char === "(" && p.glued ? parseTypeArguments(p) : [];
  if (name.text !== "forall" || !p.eat(".")) return { kind: "named", start, end: p.end, name, args };
  const variables = args.flatMap((arg) => (arg.kind === "variable" && arg.name !== null ? [arg.name] : []));
  const body = parseType(p);
  return { kind: "forall", start, end: p.end, variables, body };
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

function parseRecordType(p: Scanner): Extract<TypeExpression, { kind: "record" }> {
  const start = p.pos;
  const tilde = p.eat("~");
  const opener = open(p);
  const fields = fieldList(p, opener, {
    item: () => parseField(p, tilde),
    startsItem: () => p.char === "~" || (p.classic ? atFieldName(p) : startsType(p)),
    endsItems: atRowEnd,
  });
  const isOpen = atRowEnd(p);
  if (isOpen && !p.eat("...")) parseTypeAtom(p);
  if (isOpen && !p.eat(",")) p.eat(";");
  close(p, opener);
  return { kind: "record", start, end: p.end, fields, open: isOpen };
}

const bareField = /(?:\w+|`[^`\n]*`)(?:\s|\/\/.*)*(?:[,}:]|\.\.\.|\/\*)/y;

function parseField(p: Scanner, recordTilde: boolean): Field {
  const tilde = (!p.at("~{") && p.eat("~")) || recordTilde;
  if (!p.classic) {
    const bare = atFieldName(p) && p.match(bareField) !== null;
    const typed = bare ? p.attempt(parseTypedField) : parseTypedField(p);
    if (typed) return typed;
  }
  const name = parseFieldName(p);
  const { start, end } = name;
  if (p.char === ":" && (p.classic || !p.guessing)) {
    p.advance(1);
    const type = parseType(p);
    const span = { start, end: p.end };
    if (!p.classic) p.report(span, messages.typeAfterName(span, name.text, p.text.slice(type.start, p.end)));
    return { name, type };
  }
  if (tilde) return { name, type: { kind: "named", start, end, name, args: [] } };
  return { name, type: { kind: "record", start, end, fields: [], open: false } };
}

/** `int age`, or `int twice(int)` for a function. */
function parseTypedField(p: Scanner): Field {
  const type = parseType(p);
  const name = parseFieldName(p);
  if (p.char !== "(" || !p.glued) return { name, type };
  return { name, type: functionType(p, type.start, parseTypeArguments(p), type) };
}

/** The type of a module is that of a record. */
function parseModuleType(p: Scanner, start: number): TypeExpression {
  const parameters = p.char === "(" ? parseTypeArguments(p) : null;
  if (p.char !== "{") return expected(p, "the members of the module, in braces");
  const opener = open(p);
  const fields: Field[] = [];
  while (startsType(p) && !p.quiet) {
    fields.push(parseTypedField(p));
    if (!p.eat(";")) p.eat(",");
  }
  close(p, opener);
  const record: TypeExpression = { kind: "record", start, end: p.end, fields, open: false, ofModule: true };
  return parameters ? functionType(p, start, parameters, record) : record;
}

function parseClassicModuleType(p: Scanner): TypeExpression {
  const start = p.pos;
  p.advance(1);
  const record = parseRecordType(p);
  expect(p, "}", "the second brace of }}");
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
  if (p.word !== "" && endsAfterWord(p)) return null;
  return p.attempt(() => {
    const type = rule(p);
    return !p.newline && (!p.glued || p.word !== "") && follows(p) ? type : null;
  });
}

/** A short cut for the common case of a lone name, which cannot be the type of what follows. */
function endsAfterWord(p: Scanner): boolean {
  const next = p.peek(p.word.length);
  return ")]};\n=+*".includes(next === " " ? p.peek(p.word.length + 1) : next);
}
