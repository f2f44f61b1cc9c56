// Walks over Core. A new kind of node does not compile until each handles it.
import type { Core, CorePattern } from "./core.ts";
import type { ValueSymbol } from "./symbols.ts";

type Visit = (child: Core) => void;

function visitAll(children: readonly Core[], visit: Visit): void {
  for (const child of children) visit(child);
}

/** In the order of their evaluation. */
export function forEachChild(core: Core, visit: Visit): void {
  switch (core.kind) {
    case "constant":
    case "reference":
    case "descriptor":
      return;
    case "call":
      visit(core.callee);
      return visitAll(core.args, visit);
    case "primitive":
    case "operator":
      return visitAll(core.args, visit);
    case "join":
      return visitAll(core.parts, visit);
    case "convert":
    case "polymorphic":
    case "instance":
      return visit(core.value);
    case "lambda":
      return visit(core.body);
    case "record":
    case "update":
      if (core.kind === "update") visit(core.record);
      for (const field of core.fields) visit(field[1]);
      return;
    case "field":
      return visit(core.record);
    case "list":
      visitAll(core.items, visit);
      if (core.tail) visit(core.tail);
      return;
    case "array":
      return visitAll(core.items, visit);
    case "block":
      for (const statement of core.statements) {
        if (statement.kind === "bind") visit(statement.value);
        else for (const { value } of statement.bindings) visit(value);
      }
      return visit(core.result);
    case "if":
      visit(core.condition);
      visit(core.then);
      return visit(core.otherwise);
    case "match":
      visit(core.subject);
      for (const { body } of core.cases) visit(body);
      return;
    case "sliced":
      visit(core.client);
      return visit(core.server);
    default:
      return core satisfies never;
  }
}

export function childrenOf(core: Core): readonly Core[] {
  const children: Core[] = [];
  forEachChild(core, (child) => children.push(child));
  return children;
}

/** Whether evaluating it does nothing but build a value. Only such a binding is generalised. */
export function isValue(core: Core): boolean {
  switch (core.kind) {
    case "constant":
    case "reference":
    case "descriptor":
    case "lambda":
      return true;
    case "call":
    case "primitive":
    case "operator":
    case "convert":
    case "if":
    case "match":
      return false;
    case "polymorphic":
    case "instance":
    case "join":
    case "record":
    case "update":
    case "field":
    case "list":
    case "array":
    case "block":
    case "sliced":
      return childrenOf(core).every(isValue);
  }
}

/** The variables that a node brings into scope, without those of its children. */
export function bindersOf(core: Core): readonly ValueSymbol[] {
  if (core.kind === "lambda") return core.parameters;
  if (core.kind === "match") return core.cases.flatMap(({ pattern }) => symbolsOf(pattern));
  if (core.kind !== "block") return [];
  return core.statements.flatMap((statement) =>
    statement.kind === "bind" ? symbolsOf(statement.pattern) : statement.bindings.map(({ symbol }) => symbol),
  );
}

/** The variables that a pattern binds. */
export function symbolsOf(pattern: CorePattern): ValueSymbol[] {
  switch (pattern.kind) {
    case "any":
    case "constant":
      return [];
    case "bind":
      return [pattern.symbol, ...symbolsOf(pattern.pattern)];
    case "record":
      return pattern.fields.flatMap(([, part]) => symbolsOf(part));
    case "or":
      return symbolsOf(pattern.alternatives[0]);
  }
}
