// Whether an event handler made on the server can be sent to the browser as code, with what it captured.
import type { Core, CoreLambda, Reference } from "../model/core.ts";
import { childrenOf } from "../model/core-walk.ts";
import type { Closure, HandlerPlan, ReasonToStay } from "../model/handlers.ts";
import type { Placement } from "../model/placement.ts";
import { hasModifier, type ValueSymbol } from "../model/symbols.ts";
import { conversionsIn } from "../types/conversions.ts";
import { closeOver } from "./closure.ts";
import { holdsSomethingAlive, holdsUnknown } from "./contents.ts";
import { serverModifierOf, type SliceContext } from "./context.ts";
import { carriesModule, typeArgumentsOf } from "./crossing-types.ts";
import { Flow } from "./flow.ts";
import { SECRET, SHARED, type Secrecy } from "./flow-graph.ts";
import { TypeChoices } from "./type-choices.ts";
import { usesOf, type Uses } from "./uses.ts";

const hasConstant = (core: Core): boolean => core.kind === "constant" || childrenOf(core).some(hasConstant);

export class HandlerSlicer {
  readonly context: SliceContext;
  readonly typeChoices: TypeChoices;
  private readonly plans = new Map<CoreLambda, HandlerPlan>();
  private readonly sharedValues = new Map<ValueSymbol, ValueSymbol[]>();
  private flow: Flow | undefined;

  constructor(context: SliceContext) {
    this.context = context;
    this.typeChoices = new TypeChoices(context);
  }

  /** When it stays on the server, the page gets only the means to call it. `owner` is the global that it is in. */
  plan(handler: CoreLambda, owner: ValueSymbol): HandlerPlan {
    if (!this.plans.has(handler)) this.plans.set(handler, this.decide(handler, owner));
    return this.plans.get(handler)!;
  }

  private decide(handler: CoreLambda, owner: ValueSymbol): HandlerPlan {
    const { context } = this;
    const closure = closeOver(context.typing, handler);
    const code = [handler, ...closure.functions.map((symbol) => context.typing.definitions.of(symbol))];
    const uses = code.map((core) => usesOf(context, core));
    const named = uses.flatMap(({ globals }) => globals.map(({ node }) => node.symbol));
    const early =
      this.needOfServer(closure, uses, named) ?? this.markOfOwner(owner, closure, code) ?? this.needOfTypes(uses);
    if (early) return { side: "server", reason: early };

    const shared = [...new Set(named.flatMap((symbol) => this.sharedValuesOf(symbol)))];
    const reasons = [
      ...closure.captures.map((capture) => this.objectionToCapture(capture, owner)),
      ...shared.map((symbol) => (hasModifier(symbol, "exposed") ? null : this.objectionToValue(symbol, SECRET))),
    ];
    const reason = reasons.find((candidate) => candidate !== null);
    return reason ? { side: "server", reason } : { side: "client", ...closure, shared };
  }

  private needOfServer({ captures, functions }: Closure, uses: Uses[], named: ValueSymbol[]): ReasonToStay | null {
    const { placements, primitives, localMarks } = this.context;
    const locals = [...captures, ...functions, ...uses.flatMap(({ marked }) => marked.map(({ node }) => node))];
    const marked = locals.find((symbol) => localMarks.has(symbol));
    if (marked) return { kind: "marked", symbol: marked, modifier: localMarks.get(marked)!.modifier };
    const called = uses.flatMap((part) => part.primitives.map(({ node }) => primitives.get(node.name)));
    if (called.some((primitive) => primitive?.isDatabase)) return { kind: "database" };
    const symbol = [...named, ...this.conversionsGivenBy(uses)].find((candidate) => {
      const { protection, isServerBound, makesServerHandler } = placements.of(candidate);
      return protection !== null || isServerBound || makesServerHandler;
    });
    if (symbol) return { kind: "uses", symbol };
    const touches = (side: "touchesClient" | "touchesServer"): boolean => named.some((one) => placements.of(one)[side]);
    const onlyCallsServer = touches("touchesServer") && !touches("touchesClient");
    return onlyCallsServer || called.some((primitive) => primitive?.side === "server")
      ? { kind: "only-calls-server" }
      : null;
  }

  /** The uses of globals in this code, and in the project's code that it leads to on these sides. */
  private usesFrom(uses: Uses[], sides: Placement["side"][]): Reference[] {
    const { context } = this;
    const seen = new Set<ValueSymbol>();
    const found = uses.flatMap(({ globals }) => globals.map(({ node }) => node));
    for (const { symbol } of found) {
      const isFollowed = !symbol.declaration!.fromLibrary && sides.includes(context.placements.of(symbol).side);
      if (!isFollowed || seen.has(symbol)) continue;
      seen.add(symbol);
      for (const { node } of usesOf(context, context.typing.definitions.of(symbol)).globals) found.push(node);
    }
    return found;
  }

  /** Polymorphic code does not name the conversions that it calls: they come with the types that it is given. */
  private conversionsGivenBy(uses: Uses[]): ValueSymbol[] {
    const { typing, placements } = this.context;
    const { conversions } = typing;
    if (conversions.stringifier.own.size + conversions.xmlizer.own.size === 0) return [];
    return this.usesFrom(uses, ["client", "both"])
      .flatMap((use) => (placements.of(use.symbol).side === "server" ? [] : typeArgumentsOf(typing, use)))
      .flatMap((type) => (["text", "xhtml"] as const).flatMap((to) => conversionsIn(conversions, { to, type })));
  }

  /** Only client code has entries on the server for each of its types. */
  private needOfTypes(uses: Uses[]): ReasonToStay | null {
    const { typing, placements } = this.context;
    if (typing.needs.own.size === 0) return null;
    const use = this.usesFrom(uses, ["both"]).find((one) => {
      const { side, isShared } = placements.of(one.symbol);
      if (side !== "server" && !isShared) return false;
      return carriesModule(typing, one.type) || this.typeChoices.variablesIn(typeArgumentsOf(typing, one)).length > 0;
    });
    return use ? { kind: "needs-type", symbol: use.symbol } : null;
  }

  private markOfOwner(owner: ValueSymbol, { captures }: Closure, code: Core[]): ReasonToStay | null {
    const modifier = owner.declaration!.fromLibrary ? undefined : serverModifierOf(owner);
    const wouldShow = captures.length > 0 || (modifier === "protected" && code.some(hasConstant));
    return modifier && wouldShow ? { kind: "inside", symbol: owner, modifier } : null;
  }

  private objectionToCapture(symbol: ValueSymbol, owner: ValueSymbol): ReasonToStay | null {
    const { types, byName } = this.context.typing;
    const type = types.of(symbol);
    // The library's handlers take their own settings to the page, and never a value of the program's.
    if (owner.declaration!.fromLibrary)
      return holdsUnknown(type) ? { kind: "not-public", symbol, origin: { kind: "unknown" } } : null;
    // Sending a function would let the browser call it without the handler's own checks.
    if (byName.has(symbol) || holdsSomethingAlive(type)) return { kind: "alive", symbol };
    return this.objectionToValue(symbol, SHARED) ?? (this.flow!.of(symbol).isAlive ? { kind: "alive", symbol } : null);
  }

  private objectionToValue(symbol: ValueSymbol, from: Secrecy): ReasonToStay | null {
    const { secrecy, origin } = (this.flow ??= new Flow(this.context)).of(symbol);
    return origin && secrecy >= from ? { kind: "not-public", symbol, origin } : null;
  }

  /** The project's values that a page would get a copy of, to run this global. Client code has asked for its own. */
  private sharedValuesOf(root: ValueSymbol): ValueSymbol[] {
    const { context } = this;
    let found = this.sharedValues.get(root);
    if (found) return found;
    this.sharedValues.set(root, (found = []));
    const seen = new Set([root]);
    for (const symbol of seen) {
      if (symbol.declaration!.fromLibrary) continue;
      const { side, isShared, reachesShared } = context.placements.of(symbol);
      if (isShared) found.push(symbol);
      if (isShared || side !== "both" || !reachesShared) continue;
      for (const { node } of usesOf(context, context.typing.definitions.of(symbol)).globals) seen.add(node.symbol);
    }
    return found;
  }
}
