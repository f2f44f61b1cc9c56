// Records and modules in the classic syntax: `{a = 1; ~b}`, `{r with a = 2}`, `{{ f(x) = x }}`.
import { wanted } from "../../diagnostics/messages/syntax-wanted.ts";
import { atAction, parseAction } from "../actions.ts";
import type { Expression, ModuleExpression, RecordField } from "../../model/surface/index.ts";
import { membersOf } from "../blocks.ts";
import { withAnyType } from "../build.ts";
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
  if (p.char !== "{") return expected(p, wanted.recordAfterTilde);
  const opener = open(p);
  const record = !isSelector && atFields(p) ? null : parseExpression(p);
  if (record && !p.eatWord("with")) {
    const closed = close(p, opener);
    const action = atAction(p) ? parseAction(p, start, record) : null;
    if (closed && !action && p.problems.length === known)
      p.report({ start, end: start + 1 }, messages.bracesAroundValue());
    return action ?? withAnyType(record);
  }
  const fields = fieldList(p, opener, { item: () => parseField(p, record !== null), startsItem: startsField });
  close(p, opener);
  const { end } = p;
  const named = fields.filter(({ path }) => path.every((name) => name.text !== ""));
  const result: Expression = { kind: "record", start, end, tilde, base: record, fields: named };
  return p.problems.length > known ? withAnyType(result) : result;
}

function parseField(p: Scanner, dotted: boolean): RecordField {
  const start = p.pos;
  const tilde = p.eat("~");
  const path = [parseFieldName(p)];
  while (dotted && p.glued && p.eat(".")) path.push(parseFieldName(p));
  if (p.char === "(" && p.glued) {
    const head = parseFunctionHead(p);
    const value = head ? parseFunctionBody(p, path.at(-1)!, head) : expected(p, wanted.classicBody);
    return { kind: "recordField", start, end: p.end, tilde, path, type: null, value, headed: true };
  }
  const type = parseAnnotation(p);
  const value = atAssign(p) && p.eat("=") ? parseExpression(p) : null;
  return { kind: "recordField", start, end: p.end, tilde, path, type, value, headed: false };
}

/** At `{{`. */
export function parseModule(p: Scanner): Expression {
  const start = p.pos;
  p.enter();
  p.advance(1);
  const opener = open(p);
  const members: ModuleExpression["members"] = [];
  while (!atEnclosingEnd(p) && !(p.byLayout && outdented(p, opener))) {
    if (!p.eat(";")) members.push(...readDeclaration(p, parseMember));
  }
  if (close(p, opener) && !(p.glued && p.eat("}"))) expected(p, wanted.secondBrace);
  p.leave();
  return { kind: "module", start, end: p.end, lists: [], members };
}

function parseMember(p: Scanner): ModuleExpression["members"] {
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
