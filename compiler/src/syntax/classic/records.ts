// Records and modules in the classic syntax: `{a = 1; ~b}`, `{r with a = 2}`, `{{ f(x) = x }}`.
import { atAction, parseAction } from "../actions.ts";
import type { Binding, Expression, RecordUpdate } from "../../model/ast.ts";
import { membersOf } from "../blocks.ts";
import { annotated, emptyRecord, variable, withAnyType } from "../build.ts";
import { parseExpression } from "../expressions.ts";
import { readDeclaration } from "../layout.ts";
import { atAssign, atFieldName, atName, parseFieldName, takeName } from "../names.ts";
import {
  atEnclosingEnd,
  close,
  expected,
  fieldList,
  open,
  outdented,
  skipStatement,
  skipToken,
  unexpected,
} from "../recovery.ts";
import type { Scanner } from "../scanner.ts";
import { parseAnnotation } from "../types.ts";
import { parseFunctionBody, parseFunctionHead, parseStatement } from "./bindings.ts";
import * as messages from "../../diagnostics/messages/syntax.ts";

type Field = RecordUpdate["fields"][number];

const selectorInBraces = /\{\s*\w+\s*\}\s*(?:->\s*\w+\s*)?[-+]?<-/y;

/** `{dom} <- content` */
export function atSelectorInBraces(p: Scanner): boolean {
  return p.char === "{" && p.match(selectorInBraces) !== null;
}

function startsField(p: Scanner): boolean {
  return p.char === "~" || (atFieldName(p) && (atName(p) || p.lookahead(() => (takeName(p), atAssign(p)))));
}

function atFields(p: Scanner): boolean {
  if (p.char === "}" || p.char === "") return true;
  if (!startsField(p)) return false;
  return p.lookahead(() => {
    if (p.eat("~")) return !p.at("{");
    takeName(p);
    if (p.char === "(" && p.glued) return parseFunctionHead(p) !== null;
    if (p.char === ":") return p.attempt(parseAnnotation) === null || p.word !== "with";
    return atAssign(p) || p.char === ";" || p.char === "}" || p.char === "," || p.char === "" || startsField(p);
  });
}

export function parseRecord(p: Scanner): Expression {
  const start = p.pos;
  const known = p.problems.length;
  const isSelector = atSelectorInBraces(p);
  const tilde = p.eat("~");
  if (p.char !== "{") return expected(p, "a record after ~");
  const opener = open(p);
  const record = !isSelector && atFields(p) ? null : parseExpression(p);
  if (record && !p.eatWord("with")) {
    const closed = close(p, opener);
    const action = atAction(p) ? parseAction(p, start, record) : null;
    if (closed && !action && p.problems.length === known)
      p.report({ start, end: start + 1 }, messages.bracesAroundValue());
    return action ?? withAnyType(record);
  }
  const fields = fieldList(p, opener, { item: () => parseField(p, tilde, record !== null), startsItem: startsField });
  close(p, opener);
  const { end } = p;
  const named = fields.filter(({ path }) => path.every((name) => name.text !== ""));
  const result: Expression = record
    ? { kind: "update", start, end, record, fields: named }
    : { kind: "record", start, end, fields: named.map(({ path, value }) => ({ name: path[0], value })) };
  return p.problems.length > known ? withAnyType(result) : result;
}

function parseField(p: Scanner, recordTilde: boolean, dotted: boolean): Field {
  const tilde = p.eat("~") || recordTilde;
  const path = [parseFieldName(p)];
  while (dotted && p.glued && p.eat(".")) path.push(parseFieldName(p));
  const name = path[path.length - 1];
  if (p.char === "(" && p.glued) {
    const head = parseFunctionHead(p);
    return { path, value: head ? parseFunctionBody(p, name, head) : expected(p, "= and the body of the function") };
  }
  const type = parseAnnotation(p);
  const value = atAssign(p) && p.eat("=") ? parseExpression(p) : tilde ? variable(name) : emptyRecord(name);
  return { path, value: annotated(value, type) };
}

/** At `{{`. */
export function parseModule(p: Scanner): Expression {
  const start = p.pos;
  p.enter();
  p.advance(1);
  const opener = open(p);
  const bindings: Binding[] = [];
  while (!atEnclosingEnd(p) && !(p.byLayout && outdented(p, opener))) {
    if (!p.eat(";")) bindings.push(...readDeclaration(p, parseMember));
  }
  if (close(p, opener) && !(p.glued && p.eat("}"))) expected(p, "the second brace of }}");
  p.leave();
  return { kind: "module", start, end: p.end, bindings };
}

function parseMember(p: Scanner): Binding[] {
  const start = p.pos;
  const known = p.problems.length;
  const statement = parseStatement(p, true);
  if (!statement) {
    unexpected(p);
    if (p.pos === start) skipToken(p);
  }
  if (!statement || p.quiet) skipStatement(p, start);
  return membersOf(p, statement, p.problems.length > known);
}
