// Tail calls use no stack. A function's call of itself becomes a loop, also when it gives the tail of a list,
// and functions that call each other in a circle return their calls to a trampoline.
import type { Core, CoreCall, Reference } from "../model/core.ts";
import { dependencyOrder } from "../model/dependency-order.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import type { Typing } from "../model/typing.ts";
import { calleeName, typeArguments } from "./calls.ts";
import { emitExpression, emitInOrder } from "./expressions.ts";
import type { Frame } from "./frame.ts";
import { commaSeparated, member, type Js } from "./js.ts";
import { emitStatement } from "./statements.ts";

type KnownCall = CoreCall & { callee: Reference };

export interface TailCall {
  call: KnownCall;
  /** It gives the tail of a list that is returned. */
  extendsList: boolean;
}

export function tailCallsOf(core: Core, found: TailCall[] = [], extendsList = false): TailCall[] {
  const visit = (branch: Core): TailCall[] => tailCallsOf(branch, found, extendsList);
  if (core.kind === "call" && core.callee.kind === "reference") found.push({ call: core as KnownCall, extendsList });
  else if (core.kind === "list" && core.tail) tailCallsOf(core.tail, found, true);
  else if (core.kind === "block") visit(core.result);
  else if (core.kind === "if") [core.then, core.otherwise].forEach(visit);
  else if (core.kind === "match") for (const { body } of core.cases) visit(body);
  return found;
}

/** For each function that is in a circle of tail calls with others, the members of that circle. */
export function findTailCycles(typing: Typing, functions: ValueSymbol[]): Map<ValueSymbol, ReadonlySet<ValueSymbol>> {
  if (functions.length < 2) return new Map();
  const callees = (symbol: ValueSymbol): ValueSymbol[] => {
    const definition = typing.definitions.get(symbol);
    return definition?.kind === "lambda"
      ? tailCallsOf(definition.body).flatMap(({ call, extendsList }) => (extendsList ? [] : call.callee.symbol))
      : [];
  };
  const cycles = dependencyOrder(functions, callees)
    .filter((group) => group.length > 1)
    .map((group) => new Set(group));
  return new Map(cycles.flatMap((cycle) => [...cycle].map((symbol) => [symbol, cycle])));
}

/** A call of the plain version that needs the waiting one cannot be a jump. */
export function isSelfCall(frame: Frame, call: KnownCall, self: ValueSymbol | null): boolean {
  return (
    call.callee.symbol === self && (frame.hasWaitingArguments || !frame.isWaiting(frame.effects.ofArguments.get(call)))
  );
}

export function stepName(name: string): string {
  return `${name}$step`;
}

export function emitReturn(frame: Frame, { code }: Js): void {
  const list = frame.current?.list;
  frame.writeAll(list ? [`${list.last}.tl = ${code};`, `return ${list.start}.tl;`] : [`return ${code};`]);
}

function emitJump(frame: Frame, call: CoreCall): void {
  const { parameters, copies } = frame.current!;
  const changes = emitInOrder(frame, call.args)
    .map((value, index) => ({ name: parameters[index], code: value.code, copy: copies[index] }))
    .filter(({ code, copy }) => code !== copy);
  const last = changes.pop();
  // A parameter keeps its value until every argument is evaluated.
  const saved = changes.map(({ name, code, copy }) => ({
    name,
    code: name === copy ? frame.store(member(code), `next_${name}`).code : code,
  }));
  const assignments = parameters[0] === copies[0] ? [last, ...saved] : [...saved, last];
  for (const change of assignments) if (change) frame.write(`${change.name} = ${change.code};`);
  frame.write("continue;");
}

/** Emits a returned expression if it is one of the calls that use no stack, and says whether it was. */
export function emitTailCall(frame: Frame, core: Core): boolean {
  const { current, script } = frame;
  if (!current?.hasTailCalls) return false;
  if (core.kind === "list" && core.tail && current.list) {
    const { last } = current.list;
    for (const item of core.items)
      frame.write(`${last} = ${last}.tl = { hd: ${emitExpression(frame, item).code}, tl: ${script.runtime("NIL")} };`);
    emitStatement(frame, core.tail, { kind: "return" });
    return true;
  }
  if (core.kind !== "call" || core.callee.kind !== "reference") return false;
  const { callee } = core;
  if (current.loops && isSelfCall(frame, core as KnownCall, current.symbol)) {
    emitJump(frame, core);
    return true;
  }
  if (!current.cycle?.has(callee.symbol)) return false;
  const args = [...typeArguments(frame, callee), ...emitInOrder(frame, core.args)];
  frame.write(
    `return new ${script.runtime("TailCall")}(${stepName(calleeName(frame, core, callee))}, [${commaSeparated(args)}]);`,
  );
  return true;
}
