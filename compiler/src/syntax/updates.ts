// What follows a path that is written to: `<- value`, `++`, `<- {count += 2, tags <+ "new"}`.
import type { Expression, Name } from "../model/ast.ts";
import { annotated, emptyRecord, variable } from "./build.ts";
import type { PathStep, PathWrite, SubPath, Update } from "../model/database-ast.ts";
import { parseExpression, startsExpression } from "./expressions.ts";
import { atAssign, atFieldName } from "./names.ts";
import { parseSubPath, skipFieldNames } from "./paths.ts";
import { close, fieldList, open } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import { parseAnnotation } from "./types.ts";

type FieldUpdate = { path: SubPath; update: Update };
type Options = { ifExists: boolean };

const listOperators = [
  ["<++", "appendAll"],
  ["<+", "append"],
  ["<--*", "remove"],
  ["<-*", "remove"],
  ["<--", "removeAll"],
] as const;
const ifExists = /[;,]?\s*ifexists\s*;?\s*\}/y;

/** Null when the path is only read. */
export function parseWrite(p: Scanner, start: number, steps: PathStep[]): PathWrite | null {
  const options: Options = { ifExists: false };
  let update = parseOperator(p);
  if (!update && (p.eat("<-") || (atAssign(p) && p.eat("=")))) update = parseNewValue(p, options);
  if (!update) return null;
  const write: PathWrite = { kind: "pathWrite", start, end: p.end, steps, update };
  return options.ifExists ? { ...write, ifExists: true } : write;
}

function atOperator(p: Scanner): boolean {
  if (p.word === "pop" || p.word === "shift") return !p.newline;
  if (p.at("+=") || p.at("-=") || p.atExactly("--")) return true;
  // With a space before it and a value after it, `++` joins two lists.
  if (p.atExactly("++")) return p.glued || !p.lookahead(() => p.eat("++") && !p.newline && startsExpression(p));
  return listOperators.some(([symbol]) => p.atExactly(symbol));
}

function parseOperator(p: Scanner): Update | null {
  if (!atOperator(p)) return null;
  const { pos: start, word, char } = p;
  if (word === "pop" || word === "shift") {
    p.eatWord(word);
    return { kind: word, start, end: p.end };
  }
  const kind = listOperators.find(([symbol]) => p.eat(symbol))?.[1];
  if (kind) {
    const value = parseExpression(p);
    return { kind, start, end: p.end, value };
  }
  const hasAmount = p.peek(1) === "=";
  p.advance(2);
  const amount = hasAmount ? parseExpression(p) : undefined;
  return { kind: "increment", start, end: p.end, sign: char === "+" ? 1 : -1, amount };
}

function atFieldAssign(p: Scanner): boolean {
  return p.classic ? atAssign(p) : p.char === ":";
}

/** Braces that hold fields, rather than a block or `{r with …}`. */
function atFields(p: Scanner): boolean {
  if (p.char !== "{" && p.char !== "~") return false;
  return p.lookahead(() => {
    p.eat("~");
    if (!p.eat("{")) return false;
    if (atOperator(p) || (p.char === "~" && p.peek(1) !== "{")) return true;
    if (!atFieldName(p)) return false;
    return skipFieldNames(p) || atFieldAssign(p) || atOperator(p) || p.at(p.classic ? ";" : ",");
  });
}

function parseNewValue(p: Scanner, options: Options): Update {
  const start = p.pos;
  if (!atFields(p)) {
    const value = parseExpression(p);
    return { kind: "set", start, end: p.end, value };
  }
  p.enter();
  const tilde = p.eat("~");
  const opener = open(p);
  const whole = parseOperator(p);
  const fields = fieldList(p, opener, {
    item: () => parseField(p, tilde, options),
    startsItem: () => p.char === "~" || atFieldName(p),
    endsItems: () => p.match(ifExists) !== null,
  });
  const option = p.match(ifExists)?.[0];
  if (option) p.advance(option.length - 1);
  options.ifExists ||= option !== undefined;
  close(p, opener);
  p.leave();
  const { end } = p;
  const plain = plainFields(fields);
  if (whole || !plain) return whole ?? { kind: "fields", start, end, fields };
  const value = annotated({ kind: "record", start, end, fields: plain }, parseAnnotation(p));
  return { kind: "set", start, end: p.end, value };
}

function parseField(p: Scanner, recordTilde: boolean, options: Options): FieldUpdate {
  const tilde = p.eat("~") || recordTilde;
  const start = p.pos;
  const path = parseSubPath(p);
  const type = parseAnnotation(p);
  const operator = parseOperator(p);
  if (operator) return { path, update: operator };
  if (atFieldAssign(p)) {
    p.advance(1);
    const update = parseNewValue(p, options);
    return { path, update: update.kind === "set" ? { ...update, value: annotated(update.value, type) } : update };
  }
  const last = path[path.length - 1];
  const span = { start, end: p.end };
  const value = tilde && last.kind === "field" ? variable(last.name) : emptyRecord(span);
  return { path, update: { kind: "set", ...span, value: annotated(value, type) } };
}

/** The fields of a record, if that is all that these updates are. */
function plainFields(fields: FieldUpdate[]): { name: Name; value: Expression }[] | null {
  const plain: { name: Name; value: Expression }[] = [];
  for (const { path, update } of fields) {
    if (path.length !== 1 || path[0].kind !== "field" || update.kind !== "set") return null;
    plain.push({ name: path[0].name, value: update.value });
  }
  return plain;
}
