// Code that takes a module for a plain record, as `function(m) { m.f(2.) }` does, may be handed it in any container.
// So each read of a field by such a name tells the field its type.
import type { Core, CorePattern } from "../model/core.ts";
import { childrenOf } from "../model/core-walk.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import type { Type } from "../model/type.ts";
import type { Checker } from "./checker.ts";

export function tellPlainReads({ unifier, needs, types, globals, definitions }: Checker): void {
  const names = unifier.takenAsPlain;
  const within = (owner: ValueSymbol, core: Core): void => needs.inside(owner, () => visit(core));

  function tell(reader: { instance?: Type }, type: Type): void {
    reader.instance ??= type;
    needs.demandForField(type);
  }

  function visitPattern(pattern: CorePattern, isRead = false): void {
    if (pattern.kind === "or") for (const alternative of pattern.alternatives) visitPattern(alternative, isRead);
    if (pattern.kind !== "bind" && pattern.kind !== "record") return;
    if (isRead) tell(pattern, pattern.kind === "bind" ? types.of(pattern.symbol) : pattern.type);
    if (pattern.kind === "bind") visitPattern(pattern.pattern);
    else for (const [name, part] of pattern.fields) visitPattern(part, names.has(name));
  }

  function visit(core: Core): void {
    if (core.kind === "polymorphic") return within(core.owner, core.value);
    if (core.kind === "field" && core.type && names.has(core.name)) tell(core, core.type);
    if (core.kind === "match") for (const { pattern } of core.cases) visitPattern(pattern);
    if (core.kind !== "block") return childrenOf(core).forEach(visit);
    for (const statement of core.statements) {
      if (statement.kind === "recursive") for (const { symbol, value } of statement.bindings) within(symbol, value);
      else if (statement.pattern.kind === "bind") within(statement.pattern.symbol, statement.value);
      else visit(statement.value);
      if (statement.kind === "bind") visitPattern(statement.pattern);
    }
    visit(core.result);
  }

  if (names.size > 0) for (const symbol of globals) within(symbol, definitions.of(symbol));
}
