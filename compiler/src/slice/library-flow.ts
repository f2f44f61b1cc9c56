// How values flow through the library, whose code is not read. Unless its signature shows otherwise, a function
// may keep all that it is given, hand it to any function or cell among that, and return it.
import type { Core, Reference } from "../model/core.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { argumentsOf, find, type FunctionType, type Type } from "../model/type.ts";
import { expand, isVoid, variablesOf } from "../model/type-instances.ts";
import { needsOf } from "../model/typing.ts";
import { holdsSomethingAlive } from "./contents.ts";
import type { Flow } from "./flow.ts";
import { Place, SECRET, SHARED } from "./flow-graph.ts";

/** A function argument whose results the library can only pass along, as `List.map` does. */
interface Callback {
  signature: FunctionType;
  inputs: Place[];
  output: Place;
}

function signatureOf(type: Type | undefined): FunctionType | null {
  const view = type && expand(type);
  return view?.kind === "function" ? view : null;
}

const mentions = (type: Type, variable: Type): boolean => variablesOf(type).some((other) => other === variable);

/** A failure's message comes from wherever the code failed, and can quote any value there. */
const isFailure = (type: Type): boolean => argumentsOf(type, "Exception.common") !== null;

export class LibraryFlow {
  private readonly flow: Flow;

  constructor(flow: Flow) {
    this.flow = flow;
  }

  /** What the browser could ask for by itself is no secret, but it may be another visitor's. */
  raiseFor(symbol: ValueSymbol, place: Place): void {
    const { side, protection, isServerBound, touchesServer } = this.flow.context.placements.of(symbol);
    if (protection || isServerBound) this.flow.graph.raise(place, SECRET, { kind: "named", symbol });
    else if (side === "server" || touchesServer) this.flow.graph.raise(place, SHARED, { kind: "named", symbol });
  }

  value({ symbol, type }: Reference, target: Place): void {
    const input = this.opaque([], target, this.flow.isPlain(type));
    this.raiseFor(symbol, input);
    this.useDescriptors(symbol, input);
  }

  /** Gives the place of all that goes in. */
  opaque(args: readonly Core[], target: Place, givesPlainData: boolean): Place {
    const input = this.mixer();
    for (const arg of args) this.flow.read(arg, input);
    this.deliver(input, input, target, givesPlainData);
    return input;
  }

  call({ symbol, type }: Reference, args: readonly Core[], target: Place): void {
    const { flow } = this;
    const { typing } = flow.context;
    const [generic, used] = [signatureOf(typing.types.get(symbol)), signatureOf(type)];
    if (!generic || !used) return this.raiseFor(symbol, this.opaque(args, target, false));
    if (startsServer(symbol, used)) return args.forEach((arg) => flow.read(arg, target));

    const [input, output] = [this.mixer(), new Place()];
    flow.graph.connect(input, output);
    this.raiseFor(symbol, input);
    this.useDescriptors(symbol, input);
    this.deliver(input, output, target, flow.isPlain(used.result));

    const callbacks: Callback[] = [];
    const containers: Type[] = [];
    args.forEach((arg, index) => {
      const signature = needsOf(typing, symbol).length === 0 ? signatureOf(generic.parameters[index]) : null;
      if (signature && (find(signature.result).kind === "variable" || isVoid(signature.result)))
        return void callbacks.push(this.callback(arg, signature, input));
      flow.read(arg, input);
      const given = used.parameters.at(index);
      if (given && !flow.isPlain(given)) containers.push(generic.parameters[index]);
    });
    for (const { signature, output: returned } of callbacks) {
      const variable = find(signature.result);
      if (variable.kind !== "variable") continue;
      flow.graph.connect(returned, containers.some((type) => mentions(type, variable)) ? input : output);
      for (const { signature: other, inputs } of callbacks)
        inputs.forEach((place, at) => mentions(other.parameters[at], variable) && flow.graph.connect(returned, place));
    }
  }

  private callback(arg: Core, signature: FunctionType, input: Place): Callback {
    const { flow } = this;
    const inputs = signature.parameters.map(() => new Place());
    for (const place of inputs) flow.graph.connect(input, place);
    const [called, output] = [flow.valueOf(arg), new Place()];
    flow.graph.watch(called, (callable) => flow.invoke(callable, (at) => inputs[at], output, inputs.length));
    flow.passSecrecy(called, output);
    // It may be handed a function or a cell of the library's own, such as a continuation.
    inputs.forEach((place, at) => {
      if (isFailure(signature.parameters[at])) flow.graph.raise(place, SECRET, { kind: "unknown" });
      if (holdsSomethingAlive(signature.parameters[at]))
        flow.graph.add(place, { kind: "object", input, output: input });
    });
    return { signature, inputs, output };
  }

  /** A place whose functions are called with all that is in it, and whose cells hold all that is in it. */
  private mixer(): Place {
    const { flow } = this;
    const place = new Place();
    flow.graph.watch(place, (callable) => {
      flow.invoke(callable, () => place, place);
      if (callable.kind === "lambda") flow.graph.add(place, itself);
    });
    const itself = { kind: "object", input: place, output: place } as const;
    return place;
  }

  private deliver(input: Place, output: Place, target: Place, isPlain: boolean): void {
    if (isPlain) return this.flow.passSecrecy(output, target);
    this.flow.graph.add(target, { kind: "object", input, output });
    this.flow.graph.connect(output, target);
  }

  /** With a descriptor, the library can call the project's `@stringifier` and `@xmlizer` functions. */
  private useDescriptors(symbol: ValueSymbol, input: Place): void {
    const { graph, context, converted, conversionText } = this.flow;
    if (needsOf(context.typing, symbol).length === 0) return;
    graph.connect(input, converted);
    graph.connect(conversionText, input);
  }
}

/** These call their functions with a request's address, which its visitor knows. */
function startsServer({ fullName }: ValueSymbol, { result }: FunctionType): boolean {
  return fullName === "Server.start" || fullName.endsWith(".add_server") || argumentsOf(result, "service") !== null;
}
