// The server makes a page before the browser has it, so until then the browser can answer nothing.
import { readTooEarly } from "../diagnostics/messages/silent-slips.ts";
import type { Core, CoreCall, Reference } from "../model/core.ts";
import { childrenOf } from "../model/core-walk.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { isFunction } from "../model/typing.ts";
import { isVoid } from "../model/type-instances.ts";
import { holdsCell } from "../slice/contents.ts";
import { resultOf, type SlipContext } from "./context.ts";

const STARTS_SERVER = /^(Server\.start|(Server)?Syntax\.add_server)$/;
/** These call the function that they are given before they return. Others may keep it for later. */
const CALLS_AT_ONCE = /^(List(Loops)?|Option|\w*Map|\w*Set)\./;

interface Task {
  core: Core;
  owner: ValueSymbol;
  /** It is the description of a server, all of whose functions make pages. Otherwise it is code that runs for one. */
  describesServer: boolean;
}

function libraryName({ callee }: CoreCall): string {
  return callee.kind === "reference" && callee.symbol.declaration?.fromLibrary ? callee.symbol.fullName : "";
}

export function checkEarlyReads({ typing, slicing: { placements }, report }: SlipContext): void {
  const pending: Task[] = [];
  const entered = new Set<ValueSymbol>();

  function enter(symbol: ValueSymbol, from: ValueSymbol): void {
    const core = typing.definitions.own.get(symbol);
    if (!core || entered.has(symbol)) return;
    entered.add(symbol);
    pending.push({ core, owner: symbol.kind === "global" ? symbol : from, describesServer: true });
  }

  function use({ symbol, type, span }: Reference, owner: ValueSymbol, isRun: boolean): void {
    const placement = placements.get(symbol);
    if (placement?.side !== "client") return isRun ? enter(symbol, owner) : undefined;
    const isCall = isFunction(typing, symbol);
    // A call that gives nothing back is kept until the page has loaded.
    const needsAnswer = isCall ? isRun && !isVoid(resultOf(type) ?? type) : !placement.isShared;
    if (needsAnswer) report(owner.file, span, readTooEarly(symbol, isCall));
  }

  function visit({ core, owner, describesServer }: Task): void {
    const add = (part: Core, describes = describesServer): void =>
      void pending.push({ core: part, owner, describesServer: describes });
    if (core.kind === "reference") return use(core, owner, describesServer);
    if (core.kind === "lambda") return describesServer && !core.handler ? add(core.body, false) : undefined;
    if (core.kind === "sliced") return add(core.server);
    if (core.kind !== "call" || core.callee.kind !== "reference") return childrenOf(core).forEach((part) => add(part));

    const name = libraryName(core);
    if (isFunction(typing, core.callee.symbol)) use(core.callee, owner, true);
    else add(core.callee);
    // The browser is sent a write to one of its cells, as it is any other call without an answer.
    const mayBeWrite = name !== "" && isVoid(resultOf(core.callee.type) ?? core.callee.type);
    for (const arg of core.args) {
      const isFunctionValue = arg.kind === "lambda" || (arg.kind === "reference" && isFunction(typing, arg.symbol));
      if (isFunctionValue && CALLS_AT_ONCE.test(name)) add(arg, true);
      else if (!(mayBeWrite && arg.kind === "reference" && holdsCell(arg.type))) add(arg);
    }
  }

  for (const owner of typing.globals) {
    const definition = typing.definitions.of(owner);
    const core = definition.kind === "block" ? definition.result : definition;
    if (core.kind === "call" && STARTS_SERVER.test(libraryName(core)) && placements.of(owner).side !== "client")
      for (const arg of core.args) pending.push({ core: arg, owner, describesServer: true });
  }
  for (const task of pending) visit(task);
}
