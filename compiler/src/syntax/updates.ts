// What follows a path that is written to: `<- value`, `++`, `<- {count += 2, tags <+ "new"}`.
import type { FieldUpdate, Update } from "../model/surface/index.ts";
import { parseExpression, startsExpression } from "./expressions.ts";
import { atAssign, atFieldName } from "./names.ts";
import { parseSubPath, skipFieldNames } from "./paths.ts";
import { close, fieldList, open } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import { parseAnnotation } from "./types.ts";

const listOperators = [
  ["<++", "appendAll"],
  ["<+", "append"],
  ["<--*", "remove"],
  ["<-*", "remove"],
  ["<--", "removeAll"],
] as const;
const ifExists = /[;,]?\s*ifexists\s*;?\s*\}/y;

/** Null when the path is only read. */
export function parseUpdate(p: Scanner): Update | null {
  return parseOperator(p) ?? (p.eat("<-") || (atAssign(p) && p.eat("=")) ? parseNewValue(p) : null);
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
    return (
      skipFieldNames(p) ||
      atFieldAssign(p) ||
      atOperator(p) ||
      p.at(p.classic ? ";" : ",") ||
      p.match(ifExists) !== null
    );
  });
}

function parseNewValue(p: Scanner): Update {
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
    item: parseField,
    startsItem: () => p.char === "~" || atFieldName(p),
    endsItems: () => p.match(ifExists) !== null,
  });
  const option = p.match(ifExists)?.[0];
  if (option) p.advance(option.length - 1);
  close(p, opener);
  p.leave();
  const { end } = p;
  const type = !whole && fields.every(isPlainField) ? parseAnnotation(p) : null;
  return { kind: "fieldUpdates", start, end, tilde, whole, fields, ifExists: option !== undefined, type };
}

function parseField(p: Scanner): FieldUpdate {
  const start = p.pos;
  const tilde = p.eat("~");
  const path = parseSubPath(p);
  const type = parseAnnotation(p);
  let update = parseOperator(p);
  if (!update && atFieldAssign(p)) {
    p.advance(1);
    update = parseNewValue(p);
  }
  return { kind: "fieldUpdate", start, end: p.end, tilde, path, type, update };
}

/** Whether it only gives a value to a field. Updates that all do so are a record. */
function isPlainField({ path, update }: FieldUpdate): boolean {
  return path.length === 1 && path[0].kind === "fieldStep" && (update === null || isValue(update));
}

function isValue(update: Update): boolean {
  if (update.kind !== "fieldUpdates") return update.kind === "set";
  return update.whole === null && update.fields.every(isPlainField);
}
