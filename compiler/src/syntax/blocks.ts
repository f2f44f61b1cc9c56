// What blocks and modules share in the two syntaxes.
import * as messages from "../diagnostics/messages/syntax.ts";
import type { Binding, Expression, Markup, Modifier, ModuleExpression, Statement } from "../model/surface/index.ts";
import type { Scanner } from "./scanner.ts";

export interface Preamble {
  start: number;
  doc: string | undefined;
  modifiers: Modifier[];
}

export function withPreamble(binding: Binding, { start, doc, modifiers }: Preamble): Binding {
  if (modifiers.length === 0 && doc === undefined) return binding;
  const { end, pattern, type, value, headed } = binding;
  return { kind: "binding", start: Math.min(start, binding.start), end, pattern, type, value, headed, modifiers, doc };
}

/** Elements that follow each other are one value, but those that start back at a last binding's margin are the result. */
function splitMarkup(p: Scanner, binding: Binding): { binding: Binding; result: Expression } | null {
  const { value } = binding;
  if (value.kind !== "markup") return null;
  const { items } = value;
  const margin = p.indentAt(binding.start);
  const at = items.findIndex(
    (item, index) => item.kind === "text" && item.value.includes("\n") && p.indentAt(items[index + 1].start) <= margin,
  );
  if (at < 0) return null;
  // The comments before an element go with it.
  const last = items.findLastIndex(({ kind }, index) => kind === "element" && index < at);
  const [bound, result] = [items.slice(0, last + 1), items.toSpliced(at, 1).slice(last + 1)].map(joined);
  return { binding: { ...binding, end: bound.end, value: bound }, result };
}

function joined(items: Markup["items"]): Expression {
  const [first] = items;
  if (items.length === 1 && first.kind === "element") return first;
  return { kind: "markup", start: first.start, end: items.at(-1)!.end, items };
}

/** The last statement is the value of the block. */
export function blockOf(p: Scanner, statements: Statement[], last: Statement): Expression {
  const { start } = statements[0] ?? last;
  const end = Math.max(p.end, last.end);
  const split = last.kind === "binding" && splitMarkup(p, last);
  if (split) return { kind: "block", start, end, statements: [...statements, split.binding], result: split.result };
  if (last.kind !== "statement") {
    p.lacking.push("result");
    const { pattern } = last.kind === "binding" ? last : last.bindings[0];
    p.complain(pattern, messages.missingResult(pattern.kind === "variablePattern" ? pattern.name.text : null));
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
export function membersOf(p: Scanner, statement: Statement | null, hadMistake: boolean): ModuleExpression["members"] {
  if (!statement) return [];
  if (statement.kind === "statement") {
    if (!hadMistake) p.report(statement, messages.statementInModule());
    return [];
  }
  const bindings = statement.kind === "binding" ? [statement] : statement.bindings;
  const unnamed = bindings.find(({ pattern }) => pattern.kind !== "variablePattern");
  if (!unnamed) return [statement];
  if (!hadMistake) p.report(unnamed.pattern, messages.patternInModule());
  return bindings.filter(({ pattern }) => pattern.kind === "variablePattern");
}
