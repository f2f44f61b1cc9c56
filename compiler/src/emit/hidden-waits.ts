// The runtime calls Opa code in a few places: conversions, iterators in XHTML, and orders. Each such primitive has a
// twin that can wait. A program pays for it only where its types, or the orders that it makes, call for it.
import type { Conversion, Core, PrimitiveCall, Reference } from "../model/core.ts";
import { childrenOf } from "../model/core-walk.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { argumentsOf, find, partsOf, type Type, type TypeNode } from "../model/type.ts";
import { expand } from "../model/type-instances.ts";
import { isFunction, needsOf, typeArgument } from "../model/typing.ts";
import { holdsSomethingAlive } from "../slice/contents.ts";
import type { ProgramBuilder } from "./index.ts";

const COMPARING = new Set(["compareIn", "sortList"]);
const CONVERTING = new Set(["toXhtml", "attributeOf"]);

function some(core: Core, test: (node: Core) => boolean): boolean {
  return test(core) || childrenOf(core).some((child) => some(child, test));
}

export class HiddenWaits {
  private readonly program: ProgramBuilder;
  private ordersWait: boolean | undefined;
  private typeArgumentsWait: boolean | undefined;

  constructor(program: ProgramBuilder) {
    this.program = program;
  }

  ofConversion({ type }: Conversion): boolean {
    return this.showingWaits(type, true);
  }

  ofPrimitive({ name, args }: PrimitiveCall): boolean {
    if (COMPARING.has(name)) return (this.ordersWait ??= this.inProject((core) => this.makesWaitingOrder(core)));
    return CONVERTING.has(name) && args.some((arg) => arg.kind === "descriptor" && this.showingWaits(arg.type, true));
  }

  private inProject(test: (core: Core) => boolean): boolean {
    const { globals, definitions } = this.program.typing;
    return globals.some((symbol) => some(definitions.of(symbol), test));
  }

  private showingWaits(type: Type, mayBeGeneric: boolean): boolean {
    const root = find(type);
    if (root.kind === "int" || root.kind === "string" || root.kind === "float") return false;
    const { stringifier, xmlizer } = this.program.typing.conversions;
    const seen = new Set<TypeNode>([root]);
    const parameters = new Set<TypeNode>();
    for (const node of seen) {
      if (node.kind === "function" || parameters.has(node)) continue;
      if (node.kind === "row" && node.key === "next") return true;
      const isGeneric = node.kind === "variable" || (node.kind === "row" && node.open);
      if (isGeneric && mayBeGeneric && this.genericWaits()) return true;
      if (node.kind === "named") {
        const { definition } = node;
        if (stringifier.own.has(definition) || xmlizer.own.has(definition)) return true;
        for (const parameter of definition.parameters) parameters.add(parameter);
        if (definition.body) seen.add(find(definition.body));
      }
      for (const part of partsOf(node)) seen.add(find(part));
    }
    return false;
  }

  /** Whether the project gives any polymorphic code a type whose showing may wait. */
  private genericWaits(): boolean {
    const { typing } = this.program;
    return (this.typeArgumentsWait ??= this.inProject((core) => {
      if (core.kind !== "reference") return core.kind === "polymorphic" && needsOf(typing, core.owner).length > 0;
      return needsOf(typing, core.symbol).some((needed) => this.showingWaits(typeArgument(core, needed), false));
    }));
  }

  private makesWaitingOrder(core: Core): boolean {
    if (core.kind === "call")
      return (
        core.callee.kind === "reference" && takesComparison(core.callee) && core.args.some((arg) => this.mayWait(arg))
      );
    // Passed on as a value, it may be given any function.
    return childrenOf(core).some((child) => child.kind === "reference" && takesComparison(child));
  }

  private mayWait(root: Core, seen = new Set<ValueSymbol>()): boolean {
    const { typing, slicing, library } = this.program;
    return some(root, (core) => {
      if (core.kind === "primitive") return library.runtime.primitives.get(core.name)?.side !== "both";
      if (core.kind === "convert") return this.ofConversion(core);
      if (core.kind !== "reference" || seen.has(core.symbol)) return false;
      const { symbol } = core;
      seen.add(symbol);
      if (symbol.kind === "global") return slicing.placements.of(symbol).bringsWaiting;
      if (isFunction(typing, symbol)) return this.mayWait(typing.definitions.of(symbol), seen);
      return typing.byName.has(symbol) || (holdsSomethingAlive(core.type) && !argumentsOf(core.type, "order"));
    });
  }
}

/** A library function that makes an order from a function, or that takes a function which compares. */
function takesComparison({ symbol, type }: Reference): boolean {
  const signature = symbol.declaration?.fromLibrary ? find(type) : null;
  if (signature?.kind !== "function") return false;
  return signature.parameters.some((parameter) => {
    const callback = find(parameter).kind === "function" ? expand(parameter) : null;
    if (callback?.kind !== "function") return false;
    const compares = ["Order.ordering", "Order.comparison"].some((name) => argumentsOf(callback.result, name));
    return compares || argumentsOf(signature.result, "order") !== null;
  });
}
