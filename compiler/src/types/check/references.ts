import type { Core, Reference, Typed } from "../../model/core.ts";
import { call, lambda, spanOf } from "../../model/core-builders.ts";
import { fieldsOfModule, hasModifier, targetOf, type ValueSymbol } from "../../model/symbols.ts";
import { compress, find, GENERIC, INVALID, recordType, type Type } from "../../model/type.ts";
import { instantiate, isIncomplete, quantify, type Instantiation } from "../../model/type-instances.ts";
import type { Span } from "../../source/source-file.ts";
import type { Checker } from "../checker.ts";
import { polymorphicField } from "./polymorphic-fields.ts";

export class TypeTooLarge extends Error {}

/** A use of a symbol, with a fresh copy of its type if that is generic. Given `part`, only that is copied. */
export function useSymbol(checker: Checker, symbol: ValueSymbol, span: Span, part?: Type): Reference {
  let type = compress(part ?? checker.types.get(symbol) ?? INVALID);
  let instantiation: Instantiation | null = null;
  if (type.level === GENERIC) {
    type = instantiate(type, checker.level, (instantiation = new Map()));
    if (instantiation.size > checker.input.maxTypeSize) throw new TypeTooLarge();
    // Only what can be needed matters later, and the library keeps every reference.
    for (const original of instantiation.keys())
      if (original.kind !== "variable" && !isIncomplete(original)) instantiation.delete(original);
  }
  const use: Reference = { kind: "reference", symbol, type, instantiation, span: spanOf(span) };
  checker.needs.use(use);
  return use;
}

export function inferReference(checker: Checker, named: ValueSymbol, span: Span): Typed {
  const symbol = targetOf(named);
  if (symbol.members) return recordOfSymbols(checker, fieldsOfModule(symbol), span);
  const core = useSymbol(checker, symbol, span);
  if (checker.byName.has(symbol)) return { core: call(core, [], span), type: core.type };
  const signature = isExpanded(symbol) && find(core.type);
  if (!signature || signature.kind !== "function") return { core, type: core.type };
  const parameters = signature.parameters.map((type) => checker.temporary("x", type));
  const delayed = parameters.map((parameter) => lambda([], checker.reference(parameter)));
  return { core: lambda(parameters, call(core, delayed, span)), type: signature };
}

/** An `@expand` function takes each argument as a function that evaluates it. */
export function isExpanded(symbol: ValueSymbol): boolean {
  return hasModifier(symbol, "expand");
}

/** A module as a value: a record whose fields stay polymorphic. */
export function recordOfSymbols(checker: Checker, members: ValueSymbol[], span: Span): Typed {
  const fields: [string, Core][] = [];
  const types: [string, Type][] = [];
  for (const member of members) {
    const symbol = targetOf(member);
    const quantified = symbol.members ? null : quantify(checker.types.get(symbol) ?? INVALID);
    const use = (): Typed => inferReference(checker, symbol, span);
    const { core, type } =
      quantified?.kind === "forall" ? { core: polymorphicField(checker, use), type: quantified } : use();
    fields.push([member.name, core]);
    types.push([member.name, quantified ?? type]);
  }
  return { core: { kind: "record", fields }, type: recordType(types) };
}
