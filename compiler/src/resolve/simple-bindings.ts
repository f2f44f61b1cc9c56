import type { Binding, Expression, Name, Pattern } from "../model/ast.ts";
import type { Span } from "../source/source-file.ts";

export type SimpleBinding = Binding & { pattern: { kind: "variable" } };

function named(name: Name, value: Expression, from: Omit<Binding, "kind" | "pattern" | "value">): SimpleBinding {
  return { ...from, kind: "binding", pattern: { kind: "variable", name, start: name.start, end: name.end }, value };
}

function inventedName(text: string, { start }: Span): Name {
  return { text: `$${text}`, start, end: start };
}

function variable(name: Name): Expression {
  return { kind: "variable", name, start: name.start, end: name.end };
}

/** An expression that is run for its effect, as a binding that nothing can name. */
export function anonymousBinding(purpose: string, value: Expression): SimpleBinding {
  return named(inventedName(purpose, value), value, { start: value.start, end: value.end, modifiers: [] });
}

function renameVariables(pattern: Pattern, rename: (name: Name) => Name): Pattern {
  const inner = (part: Pattern): Pattern => renameVariables(part, rename);
  switch (pattern.kind) {
    case "variable":
      return { ...pattern, name: rename(pattern.name) };
    case "alias":
      return { ...pattern, pattern: inner(pattern.pattern), name: rename(pattern.name) };
    case "annotated":
      return { ...pattern, pattern: inner(pattern.pattern) };
    case "record":
      return { ...pattern, fields: pattern.fields.map((field) => ({ ...field, pattern: inner(field.pattern) })) };
    case "tuple":
      return { ...pattern, items: pattern.items.map(inner) };
    case "list":
      return { ...pattern, items: pattern.items.map(inner), tail: pattern.tail && inner(pattern.tail) };
    case "or":
      return { ...pattern, alternatives: pattern.alternatives.map(inner) };
    case "wildcard":
    case "int":
    case "float":
    case "string":
    case "invalid":
      return pattern;
  }
}

/** Rewrites a binding as bindings of one name each: `(a, b) = e` keeps `e`'s parts in a hidden record. */
export function simpleBindings(binding: Binding): SimpleBinding[] {
  const { pattern, value, start, end } = binding;
  if (pattern.kind === "variable") return [binding as SimpleBinding];
  if (pattern.kind === "wildcard" || pattern.kind === "invalid")
    return [named(inventedName("statement", binding), value, binding)];
  if (pattern.kind === "annotated" && !binding.type) {
    return simpleBindings({ ...binding, pattern: pattern.pattern, type: pattern.type });
  }

  const names = new Map<string, Name>();
  const hidden = renameVariables(pattern, (name) => {
    names.set(name.text, name);
    return inventedName(name.text, name);
  });
  const subject: Expression = binding.type
    ? { kind: "annotated", expression: value, type: binding.type, start, end }
    : value;
  const fields = [...names.values()].map((name) => ({ name, value: variable(inventedName(name.text, name)) }));
  const parts: Expression = {
    kind: "block",
    statements: [{ kind: "binding", pattern: hidden, value: subject, modifiers: [], start, end }],
    result: { kind: "record", fields, start, end },
    start,
    end,
  };
  const holder = inventedName(`parts${start}`, binding);
  const shared = { start, end, modifiers: binding.modifiers, doc: binding.doc };
  return [
    named(holder, parts, shared),
    ...[...names.values()].map((name) =>
      named(name, { kind: "field", record: variable(holder), name, start, end }, shared),
    ),
  ];
}
