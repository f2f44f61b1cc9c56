// Plugins on the server. They get copies of data, and for anything else of the runtime's a token that shows nothing.
import { OpaBinary } from "../core/binary.ts";
import { currentContext, spawn, type Waiting } from "../core/fibers.ts";
import {
  awaitPlugin,
  callPlugin,
  loadPlugin,
  type PluginCall,
  type PluginCode,
  type PluginSide,
} from "../core/plugins.ts";
import { contextOf } from "./context.ts";
import { writeLog, writeOutput } from "./host.ts";
import { lockBuiltIns } from "./lock-built-ins.ts";
import { startTimer, stopTimer } from "./timers.ts";

const tokens = new WeakMap<object, object>();
const lent = new WeakMap<object, object>();

const SERVER: PluginSide = {
  lend(value) {
    if (!tokens.has(value)) {
      const token = Object.freeze(Object.create(null) as object);
      tokens.set(value, token);
      lent.set(token, value);
    }
    return tokens.get(value);
  },
  reclaim: (token) => lent.get(token),
  special: {
    binary: {
      give: (value) => Uint8Array.from((value as OpaBinary).bytes),
      take: (value) => (value instanceof Uint8Array ? new OpaBinary(Uint8Array.from(value)) : undefined),
    },
  },
};

function lineOf(parts: unknown[]): string {
  const show = (part: unknown): string => {
    try {
      return (typeof part === "object" && !(part instanceof Error) && JSON.stringify(part)) || String(part);
    } catch {
      return "[object]";
    }
  };
  return parts.map(show).join(" ");
}

/** They are the run's own timers, so its limits hold for them. A plugin can stop only those that it started. */
function timerFunctions(): object {
  const own = new Map<number, number>();
  let last = 0;
  const start =
    (repeats: boolean) =>
    (task: (...args: unknown[]) => unknown, delay: unknown, ...args: unknown[]): number => {
      const id = ++last;
      const schedule = (): void => void own.set(id, startTimer(Number(delay) || 0, fire));
      const fire = (): void => {
        if (repeats) schedule();
        else own.delete(id);
        task(...args);
      };
      spawn(contextOf(null), schedule);
      return id;
    };
  const stop = (id: number): void => {
    if (own.has(id)) stopTimer(own.get(id)!);
    own.delete(id);
  };
  return { setTimeout: start(false), setInterval: start(true), clearTimeout: stop, clearInterval: stop };
}

export function loadServerPlugins(plugins: PluginCode[]): void {
  const print = (...parts: unknown[]): void => writeOutput(`${lineOf(parts)}\n`);
  const logger =
    (level: "debug" | "warning" | "error") =>
    (...parts: unknown[]): void =>
      writeLog(level, lineOf(parts));
  const console = { log: print, info: print, debug: logger("debug"), warn: logger("warning"), error: logger("error") };
  const names = { console, ...timerFunctions() };
  // A built app runs on plain Node, where there is no sandbox to keep, and Node's own code needs the built-ins as they are.
  if (!("process" in globalThis)) lockBuiltIns();
  const shared = Object.create(null) as object;
  for (const code of plugins) loadPlugin(code, names, shared);
}

export function callServerPlugin(...call: PluginCall): unknown {
  return callPlugin(SERVER, call);
}

export function callServerPluginWaiting(...call: PluginCall): Waiting<unknown> {
  currentContext().keep?.();
  return awaitPlugin(SERVER, call);
}
