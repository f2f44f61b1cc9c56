import type { Core, CorePattern, CoreStatement } from "./core.ts";
import type { ValueSymbol } from "./symbols.ts";

export function valuesOf(statement: CoreStatement): Core[] {
  return statement.kind === "bind" ? [statement.value] : statement.bindings.map(({ value }) => value);
}

export function forEachChild(core: Core, visit: (child: Core) => void): void {
  switch (core.kind) {
    case "call":
      visit(core.callee);
      for (const arg of core.args) visit(arg);
      return;
    case "primitive":
    case "operator":
      for (const arg of core.args) visit(arg);
      return;
    case "join":
      for (const part of core.parts) visit(part);
      return;
    case "convert":
      return visit(core.value);
    case "lambda":
      return visit(core.body);
    case "update":
      visit(core.record);
      for (const [, value] of core.fields) visit(value);
      return;
    case "record":
      for (const [, value] of core.fields) visit(value);
      return;
    case "field":
      return visit(core.record);
    case "list":
      for (const item of core.items) visit(item);
      if (core.tail) visit(core.tail);
      return;
    case "array":
      for (const item of core.items) visit(item);
      return;
    case "block":
      for (const statement of core.statements) for (const value of valuesOf(statement)) visit(value);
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
  }
}

export function someChild(core: Core, test: (child: Core) => boolean): boolean {
  let found = false;
  forEachChild(core, (child) => (found ||= test(child)));
  return found;
}

/** Whether evaluating it does nothing but build a value. Only such a binding is generalised. */
export function isValue(core: Core): boolean {
  switch (core.kind) {
    case "lambda":
      return true;
    case "call":
    case "primitive":
    case "operator":
    case "convert":
    case "if":
    case "match":
      return false;
    default:
      return !someChild(core, (child) => !isValue(child));
  }
}

export function symbolsOf(pattern: CorePattern, symbols: ValueSymbol[] = []): ValueSymbol[] {
  if (pattern.kind === "bind") {
    symbols.push(pattern.symbol);
    symbolsOf(pattern.pattern, symbols);
  } else if (pattern.kind === "record") {
    for (const [, part] of pattern.fields) symbolsOf(part, symbols);
  } else if (pattern.kind === "or") {
    symbolsOf(pattern.alternatives[0], symbols);
  }
  return symbols;
}
