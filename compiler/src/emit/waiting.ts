// Infers which functions can wait. Only those become generators.
//
// A top-level function that calls one of its parameters has two versions: a plain one, and one for
// arguments that may wait. Each call picks the version, so `List.map` costs nothing extra for a plain function.
import type { Conversion, Core, CoreCall, PrimitiveCall } from "../model/core.ts";
import { forEachChild } from "../model/core-walk.ts";
import type { Primitive } from "../model/library.ts";
import type { Slicing } from "../model/placement.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { isFunction, type Typing } from "../model/typing.ts";
import { holdsCell } from "../slice/contents.ts";
import type { HiddenWaits } from "./hidden-waits.ts";
import type { ProgramBuilder } from "./index.ts";

export type ScriptSide = "client" | "server";

const NEVER = 0;
/** It waits in the version for waiting arguments. */
export const WITH_ARGUMENTS = 1;
export const ALWAYS = 2;
export type Effect = number;

/** What is known about one definition. */
export class Effects {
  /** For a call, whether it waits; for a lambda, whether calling it does. Missing means never. */
  readonly of = new Map<Core, Effect>();
  /** For a call of a top-level function, whether its arguments may wait. */
  readonly ofArguments = new Map<CoreCall, Effect>();
  /** The positions of the parameters that decide the version. */
  readonly deciding = new Set<number>();
}

export class WaitingAnalysis {
  readonly typing: Typing;
  private readonly slicing: Slicing;
  private readonly hidden: HiddenWaits;
  private readonly side: ScriptSide;
  private readonly primitives: ReadonlyMap<string, Primitive>;
  /** The effect of a function that nothing is known about. */
  readonly unknown: Effect;
  private readonly known = new Map<ValueSymbol, Effects>();

  constructor(side: ScriptSide, { typing, slicing, library, hiddenWaits }: ProgramBuilder, anyValueMayWait: boolean) {
    this.side = side;
    this.typing = typing;
    this.slicing = slicing;
    this.hidden = hiddenWaits;
    this.primitives = library.runtime.primitives;
    this.unknown = anyValueMayWait ? ALWAYS : NEVER;
  }

  /** Whether using a global takes a remote call. Values that the server shares arrive with the page. */
  isRemote(symbol: ValueSymbol): boolean {
    if (symbol.kind !== "global") return false;
    const { side, isShared } = this.slicing.placements.of(symbol);
    return side !== "both" && side !== this.side && !isShared;
  }

  /** A cell cannot leave the browser, so the server has the library use one there. */
  isRemoteCall({ callee, args }: CoreCall): boolean {
    if (callee.kind !== "reference" || !isFunction(this.typing, callee.symbol)) return false;
    if (this.isRemote(callee.symbol)) return true;
    if (this.side === "client" || !callee.symbol.declaration?.fromLibrary) return false;
    const isClientCell = (arg: Core): boolean =>
      arg.kind === "reference" && this.isRemote(arg.symbol) && holdsCell(arg.type);
    return args.some(isClientCell) && this.slicing.placements.of(callee.symbol).side === "both";
  }

  isOwnFunction(symbol: ValueSymbol): boolean {
    return symbol.kind === "global" && isFunction(this.typing, symbol) && !this.isRemote(symbol);
  }

  primitiveWaits(call: PrimitiveCall): boolean {
    return this.primitives.get(call.name)?.waitsOn[this.side] || this.waitsInside(call);
  }

  /** Whether the runtime may call Opa code for it, and that code may wait. */
  waitsInside(core: PrimitiveCall | Conversion): boolean {
    if (this.unknown === NEVER) return false;
    return core.kind === "convert" ? this.hidden.ofConversion(core) : this.hidden.ofPrimitive(core);
  }

  ofGlobal(symbol: ValueSymbol): Effects {
    if (!this.known.has(symbol)) {
      const { typing } = this;
      const cycle = this.slicing.cycles.get(symbol);
      const group = cycle ?? [symbol];
      const walks = group.map((member) => new Walk(this, typing.definitions.of(member), isFunction(typing, member)));
      group.forEach((member, index) => this.known.set(member, walks[index].effects));
      settle(walks, cycle !== undefined);
    }
    return this.known.get(symbol)!;
  }

  /** For code that is no global's whole definition. */
  ofFragment(core: Core): Effects {
    const walk = new Walk(this, core, false);
    settle([walk], false);
    return walk.effects;
  }

  branch(core: Extract<Core, { kind: "sliced" }>): Core {
    return core[this.side];
  }
}

function settle(walks: Walk[], isCycle: boolean): void {
  for (let again = true; again; walks.reverse()) {
    again = false;
    for (const walk of walks) if (walk.run() && (isCycle || walk.hasRecursion)) again = true;
  }
}

class Walk {
  readonly effects = new Effects();
  hasRecursion = false;
  private readonly analysis: WaitingAnalysis;
  private readonly root: Core;
  private readonly parameters: ValueSymbol[];
  private changed = false;
  /** Of what has been visited in the innermost function. */
  private effect: Effect = NEVER;

  constructor(analysis: WaitingAnalysis, root: Core, hasVersions: boolean) {
    this.analysis = analysis;
    this.root = root;
    this.parameters = hasVersions && root.kind === "lambda" && analysis.unknown !== NEVER ? root.parameters : [];
  }

  /** True when it learnt something. */
  run(): boolean {
    this.changed = false;
    this.visit(this.root);
    return this.changed;
  }

  private note(core: Core, effect: Effect): Effect {
    if (effect !== NEVER && effect > (this.effects.of.get(core) ?? NEVER)) {
      this.effects.of.set(core, effect);
      this.changed = true;
    }
    return effect;
  }

  /** Raises `effect` to that of evaluating `core`. */
  private readonly visit = (core: Core): void => {
    const { analysis } = this;
    if (core.kind === "reference") {
      if (analysis.isRemote(core.symbol) && !isFunction(analysis.typing, core.symbol)) this.effect = ALWAYS;
    } else if (core.kind === "sliced") this.visit(analysis.branch(core));
    else if (core.kind === "lambda") {
      const outer = this.effect;
      this.effect = NEVER;
      this.visit(core.body);
      this.note(core, this.effect);
      this.effect = outer;
    } else {
      if (core.kind === "primitive" && analysis.primitiveWaits(core)) this.effect = ALWAYS;
      if (core.kind === "convert" && analysis.waitsInside(core)) this.effect = ALWAYS;
      forEachChild(core, this.visit);
      if (core.kind === "block") this.hasRecursion ||= core.statements.some(({ kind }) => kind === "recursive");
      if (core.kind === "call") this.effect = Math.max(this.effect, this.note(core, this.ofCall(core)));
    }
  };

  private ofCall(call: CoreCall): Effect {
    const { callee, args } = call;
    if (this.analysis.isRemoteCall(call)) return ALWAYS;
    if (callee.kind !== "reference" || !this.analysis.isOwnFunction(callee.symbol)) return this.ofCalling(callee);
    const effects = this.analysis.ofGlobal(callee.symbol);
    let ofArguments = NEVER;
    for (const index of effects.deciding) ofArguments = Math.max(ofArguments, this.ofCalling(args[index]));
    if (ofArguments !== NEVER) this.effects.ofArguments.set(call, ofArguments);
    const own = effects.of.get(this.analysis.typing.definitions.of(callee.symbol)) ?? NEVER;
    return own === WITH_ARGUMENTS ? ofArguments : own;
  }

  /** The effect of calling the function that `core` evaluates to. */
  private ofCalling(core: Core): Effect {
    const { analysis } = this;
    if (core.kind === "lambda") return this.effects.of.get(core) ?? NEVER;
    if (core.kind === "block") return this.ofCalling(core.result);
    if (core.kind !== "reference") return analysis.unknown;
    const { symbol } = core;
    if (analysis.isRemote(symbol)) return ALWAYS;
    const definition = analysis.typing.definitions.get(symbol);
    if (analysis.isOwnFunction(symbol)) {
      const own = analysis.ofGlobal(symbol).of.get(definition!) ?? NEVER;
      return own === WITH_ARGUMENTS ? ALWAYS : own;
    }
    if (definition?.kind === "lambda") return this.effects.of.get(definition) ?? NEVER;
    const index = this.parameters.indexOf(symbol);
    if (index < 0) return analysis.unknown;
    this.changed ||= !this.effects.deciding.has(index);
    this.effects.deciding.add(index);
    return WITH_ARGUMENTS;
  }
}
