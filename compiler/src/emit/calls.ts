import type { CoreCall, Instance, PrimitiveCall, Reference } from "../model/core.ts";
import { isVoid } from "../model/type-instances.ts";
import { isFunction, needsOf } from "../model/typing.ts";
import { typeArgumentsOf } from "../slice/crossing-types.ts";
import { emitInOrder } from "./expressions.ts";
import type { Frame } from "./frame.ts";
import { atom, commaSeparated, loose, member, operand, Precedence, quote, type Js } from "./js.ts";
import { pickByType } from "./type-choices.ts";

export function typeArguments(frame: Frame, use: Reference): Js[] {
  return typeArgumentsOf(frame.script.typing, use).map((type) => frame.describe(type));
}

/** What the page got from the server for this read of a polymorphic value, or of such a field of `use`. */
export function emitShared(frame: Frame, use: Reference, read: Reference | Instance): Js {
  const types = read.kind === "instance" ? [read.type] : typeArgumentsOf(frame.script.typing, use);
  return member(pickByType(frame, types, (choice) => frame.script.sharedInstance(use.symbol, read, choice)));
}

export function emitReference(frame: Frame, use: Reference): Js {
  const { script } = frame;
  const { symbol } = use;
  const fetched = frame.fetched.get(use);
  if (fetched) return fetched;
  if (script.waiting.isRemote(symbol)) {
    const { remote } = script.program;
    return isFunction(script.typing, symbol)
      ? loose(`(...args) => ${remote.call(frame, use, "args")}`)
      : loose(`yield* ${remote.call(frame, use, "[]")}`);
  }
  const hasNeeds = needsOf(script.typing, symbol).length > 0;
  if (hasNeeds && script.isShared(symbol)) return emitShared(frame, use, use);
  // Nothing is known about what a function value will be given.
  const name = symbol.kind === "local" ? frame.local(symbol) : script.global(symbol, true);
  const types = commaSeparated(typeArguments(frame, use));
  if (isFunction(script.typing, symbol)) return hasNeeds ? member(`${name}.bind(null, ${types})`) : atom(name);
  const value =
    script.slicing.cycles.get(symbol) || frame.circular.has(symbol)
      ? member(`${frame.mark(use.span)}${script.runtime("alreadyComputed")}(${name}, ${quote(symbol.fullName)})`)
      : atom(name);
  return hasNeeds ? member(`${value.code}(${types})`) : value;
}

/** The name of the version of a known function that a call needs. */
export function calleeName(frame: Frame, call: CoreCall, { symbol }: Reference): string {
  return symbol.kind === "local"
    ? frame.local(symbol)
    : frame.script.global(symbol, frame.isWaiting(frame.effects.ofArguments.get(call)));
}

export function emitCall(frame: Frame, call: CoreCall): Js {
  const { script } = frame;
  const { callee, span } = call;
  const at = frame.mark(span);
  if (callee.kind === "reference" && isFunction(script.typing, callee.symbol)) {
    const args = emitInOrder(frame, call.args);
    if (script.waiting.isRemoteCall(call))
      return loose(`${at}yield* ${script.program.remote.call(frame, callee, `[${commaSeparated(args)}]`)}`);
    const code = `${calleeName(frame, call, callee)}(${commaSeparated([...typeArguments(frame, callee), ...args])})`;
    return frame.waits(call) ? loose(`${at}yield* ${code}`) : member(at + code);
  }
  const [target, ...args] = emitInOrder(frame, [callee, ...call.args]);
  const code = `${operand(target, Precedence.member)}(${commaSeparated(args)})`;
  if (frame.waits(call)) return loose(`${at}yield* ${script.runtime("finish")}(${code})`);
  return member(code.startsWith("{") ? `${at}(${code})` : at + code);
}

export function returnsNothing({ resultType }: PrimitiveCall): boolean {
  return resultType !== undefined && isVoid(resultType);
}

export function emitPrimitive(frame: Frame, call: PrimitiveCall, isResultUsed: boolean): Js {
  const { script } = frame;
  const args = commaSeparated(emitInOrder(frame, call.args));
  const waits = script.waiting.primitiveWaits(call);
  const name = script.waiting.waitsInside(call) ? `${call.name}Waiting` : call.name;
  const code = `${frame.mark(call.span)}${waits ? "yield* " : ""}${script.runtime(name)}(${args})`;
  if (isResultUsed && returnsNothing(call)) return member(`(${code}, ${script.runtime("VOID")})`);
  return waits ? loose(code) : member(code);
}
