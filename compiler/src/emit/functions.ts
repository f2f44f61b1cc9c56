import type { Core, CoreLambda } from "../model/core.ts";
import { childrenOf } from "../model/core-walk.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import type { Frame } from "./frame.ts";
import { loose, unambiguous, type Js } from "./js.ts";
import { emitStatement } from "./statements.ts";
import { isSelfCall, stepName, tailCallsOf } from "./tail-calls.ts";

export interface FunctionState {
  symbol: ValueSymbol | null;
  /** The names that a jump assigns. */
  parameters: string[];
  /** The names that the body reads. They differ when a closure must keep one round's values. */
  copies: string[];
  loops: boolean;
  /** The list that the loop builds: a cell before its first, and its last so far. */
  list: { start: string; last: string } | null;
  cycle: ReadonlySet<ValueSymbol> | undefined;
  hasTailCalls: boolean;
}

type Cycle = FunctionState["cycle"];

function makesClosure(core: Core): boolean {
  return core.kind === "lambda" || childrenOf(core).some(makesClosure);
}

interface Body {
  parameters: string;
  lines: string[];
}

function emitBody(frame: Frame, lambda: CoreLambda, symbol: ValueSymbol | null, cycle: Cycle): Body {
  return frame.withTypeParameters(symbol, (types) => emitBodyWith(frame, lambda, symbol, cycle, types));
}

function emitBodyWith(
  frame: Frame,
  lambda: CoreLambda,
  symbol: ValueSymbol | null,
  cycle: Cycle,
  types: string[],
): Body {
  const selfCalls = symbol ? tailCallsOf(lambda.body).filter(({ call }) => isSelfCall(frame, call, symbol)) : [];
  const buildsList = !cycle && selfCalls.some(({ extendsList }) => extendsList);
  const loops = buildsList || selfCalls.some(({ extendsList }) => !extendsList);
  const copies = lambda.parameters.map((parameter) => frame.local(parameter));
  const parameters =
    loops && makesClosure(lambda.body) ? copies.map((name) => frame.temporary(`next_${name}`)) : copies;
  const list = buildsList ? { start: frame.temporary("start"), last: frame.temporary("last") } : null;

  const outer = frame.current;
  frame.current = { symbol, parameters, copies, loops, list, cycle, hasTailCalls: loops || cycle !== undefined };
  const { lines } = frame.capture(() => {
    if (list) {
      const nil = frame.script.runtime("NIL");
      frame.writeAll([`const ${list.start} = { hd: ${nil}, tl: ${nil} };`, `let ${list.last} = ${list.start};`]);
    }
    if (loops) frame.write("for (;;) {");
    if (parameters !== copies) copies.forEach((name, index) => frame.write(`const ${name} = ${parameters[index]};`));
    emitStatement(frame, lambda.body, { kind: "return" });
    if (loops) frame.write("}");
  });
  frame.current = outer;
  return { parameters: [...types, ...parameters].join(", "), lines };
}

function braced(head: string, lines: string[]): string {
  return [`${head} {`, ...lines, "}"].join("\n");
}

export function emitLambda(frame: Frame, lambda: CoreLambda): Js {
  const { parameters, lines } = emitBody(frame, lambda, null, undefined);
  if (frame.waits(lambda)) return loose(braced(`function* (${parameters})`, lines));
  const isOneLine = lines.length === 1 && lines[0].startsWith("return ");
  return loose(
    isOneLine
      ? `(${parameters}) => ${unambiguous(lines[0].slice("return ".length, -1))}`
      : braced(`(${parameters}) =>`, lines),
  );
}

/** The declaration of a named function. One in a circle of tail calls also gets a step for the trampoline. */
export function functionDeclaration(frame: Frame, symbol: ValueSymbol, name: string, cycle: Cycle): string {
  const lambda = frame.script.typing.definitions.of(symbol) as CoreLambda;
  const { parameters, lines } = emitBody(frame, lambda, symbol, cycle);
  const waits = frame.waits(lambda);
  const head = (functionName: string): string =>
    `${frame.mark(symbol.span)}function${waits ? "*" : ""} ${functionName}(${parameters})`;
  if (!cycle) return braced(head(name), lines);
  const run = waits ? `yield* ${frame.script.runtime("runWaitingTailCalls")}` : frame.script.runtime("runTailCalls");
  return `${braced(head(name), [`return ${run}(${stepName(name)}(${parameters}));`])}\n${braced(head(stepName(name)), lines)}`;
}

export function emitLocalFunction(frame: Frame, symbol: ValueSymbol, cycle: Cycle): void {
  frame.write(functionDeclaration(frame, symbol, frame.local(symbol), cycle));
}
