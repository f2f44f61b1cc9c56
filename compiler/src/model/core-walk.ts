// Walks over Core. No switch has a default, so a new kind of node does not compile until each handles it.
import type { Core, CorePattern, CoreBlock } from "./core.ts";
import type { ValueSymbol } from "./symbols.ts";

const NONE: readonly Core[] = [];

function childrenOfBlock({ statements, result }: CoreBlock): Core[] {
  const children: Core[] = [];
  for (const statement of statements) {
    if (statement.kind === "bind") children.push(statement.value);
    else for (const { value } of statement.bindings) children.push(value);
  }
  children.push(result);
  return children;
}

/** In the order of their evaluation. */
export function childrenOf(core: Core): readonly Core[] {
  switch (core.kind) {
    case "constant":
    case "reference":
    case "descriptor":
      return NONE;
    case "call":
      return [core.callee, ...core.args];
    case "primitive":
    case "operator":
      return core.args;
    case "join":
      return core.parts;
    case "convert":
    case "polymorphic":
    case "instance":
      return [core.value];
    case "lambda":
      return [core.body];
    case "record":
      return core.fields.map(([, value]) => value);
    case "update":
      return [core.record, ...core.fields.map(([, value]) => value)];
    case "field":
      return [core.record];
    case "list":
      return core.tail ? [...core.items, core.tail] : core.items;
    case "array":
      return core.items;
    case "block":
      return childrenOfBlock(core);
    case "if":
      return [core.condition, core.then, core.otherwise];
    case "match":
      return [core.subject, ...core.cases.map(({ body }) => body)];
    case "sliced":
      return [core.client, core.server];
  }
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
