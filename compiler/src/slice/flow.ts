// Shows which of a project's variables can hold only public values.
//
// It follows values through calls, containers, closures and cells, in the whole project at once. A value is as
// secret as its most secret part, and a parameter as the most secret argument that any call gives it.
import type { Core, CoreCall, CoreLambda, CorePattern, PrimitiveCall, Reference } from "../model/core.ts";
import { childrenOf, symbolsOf } from "../model/core-walk.ts";
import type { Origin } from "../model/handlers.ts";
import { isPluginPrimitive } from "../model/plugins.ts";
import { hasModifier, type ValueSymbol } from "../model/symbols.ts";
import { find, type Type } from "../model/type.ts";
import { expand } from "../model/type-instances.ts";
import { isFunction } from "../model/typing.ts";
import { closeOver } from "./closure.ts";
import { plainDataTest } from "./contents.ts";
import { serverModifierOf, type SliceContext } from "./context.ts";
import { FlowGraph, Place, SECRET, SHARED, type Callable, type Secrecy } from "./flow-graph.ts";
import { LibraryFlow } from "./library-flow.ts";
import { usesOf } from "./uses.ts";

export interface Knowledge {
  secrecy: Secrecy;
  origin: Origin | null;
  /** A function or a cell can reach it. */
  isAlive: boolean;
}

export class Flow {
  readonly graph = new FlowGraph();
  readonly context: SliceContext;
  readonly isPlain = plainDataTest();
  /** What is shown in a string or in XHTML, and so may be given to a `@stringifier` or an `@xmlizer`. */
  readonly converted = new Place();
  /** What those functions can add to it. */
  readonly conversionText = new Place(true);
  private readonly library = new LibraryFlow(this);
  private readonly places = new Map<ValueSymbol, Place>();
  private readonly results = new Map<CoreLambda, Place>();
  private readonly reaches = new Map<ValueSymbol, Place>();
  private readonly lasting = new Set<Place>();
  /** The marked declaration whose code is being read. Even its constants are secret. */
  private marked: ValueSymbol | null = null;
  private readonly isComplete: boolean;

  constructor(context: SliceContext) {
    this.context = context;
    const { globals, conversions } = context.typing;
    for (const symbol of globals) this.readGlobal(symbol);
    for (const symbol of [...conversions.stringifier.own.values(), ...conversions.xmlizer.own.values()]) {
      this.graph.watch(this.placeOf(symbol), (callable) => this.invoke(callable, () => this.converted, new Place()));
      this.graph.connect(this.reachOf(symbol), this.conversionText);
    }
    this.isComplete = this.graph.settle();
  }

  of(symbol: ValueSymbol): Knowledge {
    if (!this.isComplete) return { secrecy: SECRET, origin: { kind: "unknown" }, isAlive: false };
    const { secrecy, origin, callables } = this.placeOf(symbol);
    return { secrecy, origin, isAlive: callables.size > 0 };
  }

  /** Lets the value of `core` reach `target`. */
  read(core: Core, target: Place): void {
    switch (core.kind) {
      case "constant":
        return this.markConstant(target);
      case "descriptor":
        return;
      case "reference":
        if (core.symbol.declaration?.fromLibrary) return this.library.value(core, target);
        return this.graph.connect(this.placeOf(core.symbol), target);
      case "call":
        return this.readCall(core, target);
      case "primitive":
        return this.readPrimitive(core, target);
      case "lambda":
        this.read(core.body, this.resultOf(core));
        // The page calls a handler, with an event of its own.
        if (core.handler) return;
        this.graph.add(target, core);
        return this.passSecrecy(this.resultOf(core), target);
      case "block":
        for (const statement of core.statements) {
          if (statement.kind === "bind") this.bind(statement.pattern, statement.value);
          else for (const { symbol, value } of statement.bindings) this.define(symbol, value);
        }
        return this.read(core.result, target);
      case "match": {
        const subject = this.valueOf(core.subject);
        this.passSecrecy(subject, target);
        for (const { pattern, body } of core.cases) {
          for (const symbol of symbolsOf(pattern)) this.graph.connect(subject, this.placeOf(symbol));
          this.read(body, target);
        }
        return;
      }
      case "convert":
        return this.convert(this.valueOf(core.value), core.type, target);
      case "record":
      case "list":
        this.markConstant(target);
        return childrenOf(core).forEach((child) => this.read(child, target));
      // A condition counts too: which branch was taken tells something about it.
      case "polymorphic":
      case "instance":
      case "if":
      case "operator":
      case "join":
      case "update":
      case "field":
      case "array":
      case "sliced":
        return childrenOf(core).forEach((child) => this.read(child, target));
    }
  }

  valueOf(core: Core): Place {
    const place = new Place();
    this.read(core, place);
    return place;
  }

  /** `argument` gives what each parameter receives. */
  invoke(callable: Callable, argument: (index: number) => Place | undefined, result: Place, count = 1): void {
    const inputs =
      callable.kind === "object"
        ? Array<Place>(count).fill(callable.input)
        : callable.parameters.map((parameter) => this.placeOf(parameter));
    inputs.forEach((input, index) => {
      const given = argument(index);
      if (given) this.graph.connect(given, input);
    });
    this.graph.connect(callable.kind === "object" ? callable.output : this.resultOf(callable), result);
  }

  passSecrecy(from: Place, to: Place): void {
    const filter = new Place(true);
    this.graph.connect(from, filter);
    this.graph.connect(filter, to);
  }

  private placeOf(symbol: ValueSymbol): Place {
    let place = this.places.get(symbol);
    if (place) return place;
    const type = this.context.typing.types.get(symbol);
    // A parameter of an `@expand` function holds a function, whatever its type says.
    place = new Place(type !== undefined && !this.context.typing.byName.has(symbol) && this.isPlain(type));
    this.places.set(symbol, place);
    return place;
  }

  private resultOf(lambda: CoreLambda): Place {
    if (!this.results.has(lambda)) this.results.set(lambda, new Place());
    return this.results.get(lambda)!;
  }

  /** The most secret thing that a global's code can get at by itself, apart from its arguments. */
  private reachOf(symbol: ValueSymbol): Place {
    if (!this.reaches.has(symbol)) this.reaches.set(symbol, new Place(true));
    return this.reaches.get(symbol)!;
  }

  private markConstant(target: Place): void {
    if (this.marked) this.graph.raise(target, SECRET, { kind: "named", symbol: this.marked });
  }

  private readGlobal(symbol: ValueSymbol): void {
    const { graph, context } = this;
    const { protection, isServerBound, isShared } = context.placements.of(symbol);
    const definition = context.typing.definitions.of(symbol);
    const [place, reach] = [this.placeOf(symbol), this.reachOf(symbol)];
    const origin: Origin = protection?.kind === "database" ? { kind: "database" } : { kind: "named", symbol };
    this.marked = serverModifierOf(symbol) ? symbol : null;
    this.read(definition, place);

    const uses = usesOf(context, definition);
    // A plugin can keep what it is given and has secrets of its own, even if the browser has a version of it too.
    const isServerPlugin = uses.primitives.some(({ node }) => isPluginPrimitive(node.name, "server"));
    const isSecret = this.marked !== null || protection !== null || isServerBound || isServerPlugin;
    if (isSecret) graph.raise(reach, SECRET, origin);
    if (definition.kind === "lambda") {
      if (this.marked) graph.raise(this.resultOf(definition), SECRET, origin);
    } else {
      graph.connect(place, reach);
      if (isSecret) graph.raise(place, SECRET, origin);
      if (isShared) this.outliveRequests(place, symbol);
    }
    for (const { node } of uses.globals) {
      if (!node.symbol.declaration!.fromLibrary) graph.connect(this.reachOf(node.symbol), reach);
      else this.library.raiseFor(node.symbol, reach);
    }
  }

  /** Every visitor can leave something in the cells that a top-level value leads to. */
  private outliveRequests(place: Place, symbol: ValueSymbol): void {
    if (this.lasting.has(place)) return;
    this.lasting.add(place);
    this.graph.watch(place, (callable) => {
      if (callable.kind === "object") {
        this.graph.raise(callable.input, SHARED, { kind: "named", symbol });
        return this.outliveRequests(callable.output, symbol);
      }
      for (const capture of closeOver(this.context.typing, callable).captures)
        this.outliveRequests(this.placeOf(capture), symbol);
    });
  }

  private bind(pattern: CorePattern, value: Core): void {
    const symbols = symbolsOf(pattern);
    if (symbols.length === 1) return this.define(symbols[0], value);
    const whole = this.definitionOf(symbols[0], value);
    for (const symbol of symbols) this.graph.connect(whole, this.placeOf(symbol));
  }

  private define(symbol: ValueSymbol, value: Core): void {
    this.graph.connect(this.definitionOf(symbol, value), this.placeOf(symbol));
  }

  private definitionOf(symbol: ValueSymbol | undefined, value: Core): Place {
    if (!symbol || !this.context.localMarks.has(symbol)) return this.valueOf(value);
    const outer = this.marked;
    this.marked = symbol;
    const place = this.valueOf(value);
    this.markConstant(place);
    this.marked = outer;
    return place;
  }

  private readCall(call: CoreCall, target: Place): void {
    const { callee } = call;
    const isGlobal = callee.kind === "reference" && callee.symbol.kind === "global";
    if (isGlobal && callee.symbol.declaration!.fromLibrary) return this.library.call(callee, call.args, target);
    const args = call.args.map((arg) => this.valueOf(arg));
    const called = this.valueOf(callee);
    const isSummarised = isGlobal && this.takesAndGivesData(callee);
    const result = isSummarised ? new Place() : target;
    this.graph.watch(called, (callable) => {
      if (callable.kind === "object" || callable.parameters.length === args.length)
        this.invoke(callable, (index) => args[index], result, args.length);
    });
    if (!isSummarised) return this.passSecrecy(called, target);
    // Judged call by call, so that a helper which is also given secrets does not make this result one.
    for (const source of [...args, this.reachOf(callee.symbol)]) this.passSecrecy(source, target);
    this.graph.connect(this.conversionText, target);
  }

  private takesAndGivesData({ symbol, type }: Reference): boolean {
    const signature = expand(type);
    if (!isFunction(this.context.typing, symbol) || signature.kind !== "function" || hasModifier(symbol, "expand"))
      return false;
    return [...signature.parameters, signature.result].every(this.isPlain);
  }

  private readPrimitive(call: PrimitiveCall, target: Place): void {
    const primitive = this.context.primitives.get(call.name);
    if (primitive && primitive.side === "both" && !primitive.hasEffect) {
      const given = new Place();
      for (const arg of call.args) this.read(arg, given);
      if (call.args.some(({ kind }) => kind === "descriptor")) this.convert(given, null, target);
      return this.graph.connect(given, target);
    }
    const input = this.library.opaque(call.args, target, primitive?.isDatabase === true);
    if (primitive?.side !== "client" && primitive?.side !== "both")
      this.graph.raise(input, SECRET, { kind: primitive?.isDatabase ? "database" : "server" });
  }

  private convert(value: Place, type: Type | null, target: Place): void {
    this.passSecrecy(value, target);
    if (type && ["int", "float", "string"].includes(find(type).kind)) return;
    this.graph.connect(value, this.converted);
    this.graph.connect(this.conversionText, target);
  }
}
