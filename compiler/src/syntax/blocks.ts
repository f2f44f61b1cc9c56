// What blocks and modules share in the two syntaxes.
import * as messages from "../diagnostics/messages/syntax.ts";
import type { Binding, Expression, Modifier, Statement, Xhtml } from "../model/ast.ts";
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

/** Elements that follow each other are one value, but those that start back at a last binding's margin are the result. */
function splitMarkup(p: Scanner, binding: Binding): { binding: Binding; result: Expression } | null {
  const { value } = binding;
  if (
    value.kind !== "xhtml" ||
    value.tag !== null ||
    p.text.startsWith("<>", value.start) !== startsWithFragment(value)
  )
    return null;
  const margin = p.indentAt(binding.start);
  const at = value.children.findIndex(
    (child, index) =>
      typeof child !== "string" &&
      String(value.children[index - 1]).includes("\n") &&
      p.indentAt(child.start) <= margin,
  );
  if (at < 0) return null;
  const [bound, result] = [value.children.slice(0, at - 1), value.children.slice(at)].map(joined);
  return { binding: { ...binding, end: bound.end, value: bound }, result };
}

/** Tells `<>a</> <b/>` from `<>a <b/></>`. */
function startsWithFragment({ start, children: [first] }: Xhtml): boolean {
  return typeof first === "object" && first.kind === "xhtml" && first.tag === null && first.start === start;
}

function joined(children: Xhtml["children"]): Expression {
  const elements = children.filter((child) => typeof child !== "string");
  const [{ start }, { end }] = [elements[0], elements.at(-1)!];
  return children.length === 1 ? elements[0] : { kind: "xhtml", start, end, tag: null, attributes: [], children };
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
