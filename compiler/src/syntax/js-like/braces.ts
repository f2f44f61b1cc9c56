// In the JS-like syntax, a brace opens a record, an update of one, or a block.
import { wanted } from "../../diagnostics/messages/syntax-wanted.ts";
import * as habits from "../../diagnostics/messages/syntax-habits.ts";
import type { Binding, Expression, Name, RecordField, Statement } from "../../model/surface/index.ts";
import type { Span } from "../../source/source-file.ts";
import { withAnyType } from "../build.ts";
import { parseExpression } from "../expressions.ts";
import { atAssign, atFieldName, parseFieldName, takeName } from "../names.ts";
import { close, commaSeparated, expected, nextToken, open } from "../recovery.ts";
import type { Scanner } from "../scanner.ts";
import { parseType, parseTypePrefix } from "../types.ts";
import { parseBinding, parseBody, parseStatement } from "./statements.ts";

type Field = RecordField | Binding;

const quotedField = /"(\w+)"\s*:/y;

const beforeLoneName = /(?<=\{\s{0,200})/y;
const afterLoneName = /\s*\}/y;

/** Whether a branch of an `if` is written as `{name}`, which may be a block or a case. */
export function isAloneInBraces(text: string, { start, end }: Span): boolean {
  [beforeLoneName.lastIndex, afterLoneName.lastIndex] = [start, end];
  return beforeLoneName.test(text) && afterLoneName.test(text);
}

/** In the body of a function or of an `if`, `{x}` is a block whose value is `x`. Elsewhere it is a record. */
export function parseBraces(p: Scanner, preferBlock: boolean): Expression {
  const start = p.pos;
  const known = p.problems.length;
  const tilde = p.eat("~");
  if (!p.at("{")) return expected(p, wanted.recordAfterTilde);
  const opener = open(p);
  let record: Expression | null = null;
  const fields: Field[] = [];
  if (!atFields(p, preferBlock)) {
    const first = p.char === "" || p.char === ";" ? null : parseStatement(p);
    const member = first && (p.char === "," || (p.char === "}" && !preferBlock)) ? definedField(p, first) : null;
    if (member) {
      fields.push(member);
      p.eat(",");
    } else if (first?.kind === "statement" && p.eatWord("with")) record = first.expression;
    else {
      const body = parseBody(p, opener, false, first);
      close(p, opener);
      return body;
    }
  }
  const rules = { item: () => parseField(p, record !== null), startsItem: startsField };
  for (const field of commaSeparated(p, opener, rules)) fields.push(field);
  close(p, opener);
  const { end } = p;
  const named = fields.filter(hasName);
  const result: Expression = { kind: "record", start, end, tilde, base: record, fields: named };
  return p.problems.length > known ? withAnyType(result) : result;
}

function hasName(field: Field): boolean {
  if (field.kind === "recordField") return field.path.every((name) => name.text !== "");
  return field.pattern.kind === "variablePattern" && field.pattern.name.text !== "";
}

function startsField(p: Scanner): boolean {
  return p.char === "~" || atFieldName(p);
}

function atColon(p: Scanner): boolean {
  return p.char === ":" && p.peek(1) !== ">";
}

function atNameAndColon(p: Scanner): boolean {
  return atFieldName(p) && p.lookahead(() => (takeName(p), atColon(p)));
}

function atFields(p: Scanner, preferBlock: boolean): boolean {
  if (p.char === "}") return true;
  if (p.char === "~") return p.lookahead(() => p.eat("~") && atFieldName(p));
  if (p.char === '"') return p.match(quotedField) !== null;
  const lone = (): boolean => (takeName(p), atColon(p) || p.char === "," || (p.char === "}" && !preferBlock));
  if (atFieldName(p) && p.lookahead(lone)) return true;
  return !preferBlock && p.lookahead(() => parseTypePrefix(p, parseType, atNameAndColon) !== null);
}

/** `{function f() {…}}` is a record with the field `f`. */
function definedField(p: Scanner, statement: Statement): Field | null {
  if (statement.kind !== "binding" || statement.pattern.kind !== "variablePattern") return null;
  const { pattern, value } = statement;
  if (value.start > pattern.start) {
    if (p.char !== ",") return null;
    const sign = p.text.indexOf("=", pattern.end);
    const span = { start: sign, end: sign + 1 };
    p.report(span, habits.equalsInRecord(span));
  }
  return statement;
}

function parseField(p: Scanner, dotted: boolean): Field {
  const start = p.pos;
  if ((p.word === "function" || p.word === "module") && !atNameAndColon(p)) {
    const binding = parseBinding(p);
    if (binding?.pattern.kind === "variablePattern") return binding;
  }
  const type = parseTypePrefix(p, parseType, atNameAndColon);
  const tilde = p.eat("~");
  const path = [parseLabel(p)];
  while (dotted && p.glued && p.eat(".")) path.push(parseFieldName(p));
  if (atAssign(p)) p.report(nextToken(p), habits.equalsInRecord(nextToken(p)));
  const value = p.eat(":") || (atAssign(p) && p.eat("=")) ? parseExpression(p) : null;
  return { kind: "recordField", start, end: p.end, tilde, path, type: value && type, value, headed: false };
}

function parseLabel(p: Scanner): Name {
  const text = p.char === '"' ? p.match(quotedField)?.[1] : undefined;
  if (text === undefined) return parseFieldName(p);
  const name = { text, start: p.pos, end: p.pos + text.length + 2 };
  p.seek(name.end);
  p.report(name, habits.quotedField(name, text));
  return name;
}
