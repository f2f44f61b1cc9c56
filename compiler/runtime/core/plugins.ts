// Loading a side's plugins, and calling their functions.
import type { Descriptor, FunctionDescriptor } from "./descriptors.ts";
import { callNow, currentContext, spawn, wait, type FiberContext, type Waiting } from "./fibers.ts";
import { pluginHelpers, type Continuation } from "./plugin-helpers.ts";
import { applyPlugin, fromPlugin, resultProjection, type Border, type Projection } from "./plugin-values.ts";
import { fail } from "./values.ts";

/** Takes the names that a plugin has besides JavaScript's. Its result runs the file. */
export type PluginCode = (names: object) => () => [registered: Record<string, unknown>, topLevel: object];

/** What a side decides. */
export type PluginSide = Pick<Border, "lend" | "reclaim" | "special">;

/** What emitted code says of a call. `projection` is JSON, and a plugin's variable has no `args`. */
export type PluginCall = [key: string, name: string, projection: string, type: Descriptor, args?: unknown[]];

const registered = new Map<string, unknown>();
const projections = new Map<string, Projection>();
/** How many calls of plugins are under way. While one is, Opa code is waiting for its result. */
let callsUnderWay = 0;

/** As if they were scripts of one page, plugins see each other's top-level names, in `shared`. */
export function loadPlugin(code: PluginCode, names: object, shared: object): void {
  const [functions, topLevel] = code(
    Object.setPrototypeOf(Object.assign(pluginHelpers(), names), shared === globalThis ? null : shared),
  ).call(globalThis);
  for (const [key, value] of Object.entries(functions)) registered.set(key, value);
  for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(topLevel)))
    if (!Object.hasOwn(globalThis, name)) Object.defineProperty(shared, name, property);
}

function callback(context: FiberContext, name: string, takesContinuations: boolean): Border["callback"] {
  return (call, finish, givesNothing, arity) => {
    context.keep?.();
    return (...args: unknown[]): unknown => {
      const continuation = takesContinuations ? args[arity] : undefined;
      if (typeof continuation === "function")
        return spawn(
          context,
          () => call(...args),
          (value) => continuation(finish(value)),
        );
      if (givesNothing) return spawn(context, () => call(...args));
      const answer = (): unknown => finish(callNow(call(...args), `A function that gives ${name} a result`));
      if (callsUnderWay > 0) return answer();
      let result: unknown;
      spawn(context, () => void (result = answer()));
      return result;
    };
  };
}

function prepare(side: PluginSide, [key, name, projection]: PluginCall, waits: boolean): [Border, unknown, Projection] {
  if (!registered.has(key)) fail(`${name} cannot be used, because its plugin failed while it was loaded.`);
  if (!projections.has(projection)) projections.set(projection, JSON.parse(projection) as Projection);
  const border = { ...side, name, callback: callback(currentContext(), name, waits) };
  return [border, registered.get(key), projections.get(projection)!];
}

function underWay<T>(task: () => T): T {
  callsUnderWay++;
  try {
    return task();
  } finally {
    callsUnderWay--;
  }
}

export function callPlugin(side: PluginSide, call: PluginCall): unknown {
  const [border, value, projection] = prepare(side, call, false);
  const [, , , type, args] = call;
  if (!args) return fromPlugin(border, value, type, projection);
  const signature = type as FunctionDescriptor;
  const result = underWay(() => applyPlugin(border, value, signature, projection, args));
  return fromPlugin(border, result, signature.result, resultProjection(projection));
}

/** The function gets a continuation after its arguments. Only the first result that it gives counts. */
export function* awaitPlugin(side: PluginSide, call: PluginCall): Waiting<unknown> {
  const [border, value, projection] = prepare(side, call, true);
  const [, , , type, args] = call;
  const signature = type as FunctionDescriptor;
  let outcome: { result: unknown } | undefined;
  let resume: (() => void) | undefined;
  const continuation: Continuation = (result) => {
    if (outcome) return;
    outcome = { result };
    resume?.();
  };
  underWay(() => applyPlugin(border, value, signature, projection, args!, continuation));
  if (!outcome) yield* wait<void>((given) => (resume = given));
  return fromPlugin(border, outcome!.result, signature.result, resultProjection(projection));
}
