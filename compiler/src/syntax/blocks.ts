// What blocks and modules share in the two syntaxes.
import * as messages from "../diagnostics/messages/syntax.ts";
import type { Binding, Expression, Modifier, Statement } from "./ast.ts";
import type { Scanner } from "./scanner.ts";

export interface Preamble {
  start: number;
  doc: string | undefined;
  modifiers: Modifier[];
}

export function withPreamble(binding: Binding, { start, doc, modifiers }: Preamble): Binding {
  if (modifiers.length === 0 && doc === undefined) return binding;
  const { end, pattern, type, value } = binding;
  return { kind: "binding", start: Math.min(start, binding.start), end, pattern, type, value, modifiers, doc };
}

/** The last statement is the value of the block. */
export function blockOf(p: Scanner, statements: Statement[], last: Statement): Expression {
  const { start } = statements[0] ?? last;
  const end = Math.max(p.end, last.end);
  if (last.kind !== "statement") {
    p.lacking.push("result");
    const { pattern } = last.kind === "binding" ? last : last.bindings[0];
    p.complain(pattern, messages.missingResult(pattern.kind === "variable" ? pattern.name.text : null));
    return {
      kind: "block",
      start,
      end,
      statements: [...statements, last],
      result: { kind: "invalid", start: end, end },
    };
  }
  return statements.length === 0 ? last.expression : { kind: "block", start, end, statements, result: last.expression };
}

/** The members of a module are named values. */
export function membersOf(p: Scanner, statement: Statement | null, hadMistake: boolean): Binding[] {
  if (!statement) return [];
  if (statement.kind === "statement") {
    if (!hadMistake) p.report(statement, messages.statementInModule());
    return [];
  }
  const bindings = statement.kind === "binding" ? [statement] : statement.bindings;
  const unnamed = bindings.find(({ pattern }) => pattern.kind !== "variable");
  if (unnamed && !hadMistake) p.report(unnamed.pattern, messages.patternInModule());
  return bindings.filter(({ pattern }) => pattern.kind === "variable");
}
