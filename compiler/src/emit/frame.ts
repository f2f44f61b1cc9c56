import type { Core } from "../model/core.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import type { Type } from "../model/type.ts";
import { needsOf } from "../model/typing.ts";
import type { Span } from "../source/source-file.ts";
import type { FunctionState } from "./functions.ts";
import { atom, Precedence, type Js } from "./js.ts";
import { mark } from "./layout.ts";
import { Names } from "./names.ts";
import type { ScriptBuilder } from "./script.ts";
import { ALWAYS, Effects, WITH_ARGUMENTS, type Effect } from "./waiting.ts";

/** The state of emitting one global, or one fragment of code. */
export class Frame {
  readonly script: ScriptBuilder;
  /** The global whose code this is. */
  readonly owner: ValueSymbol | null;
  readonly descriptors = new Map<Type, string>();
  /** Values of the other side that have been read already. */
  readonly fetched = new Map<Core, Js>();
  /** The locals of a recursive group, while its code is emitted. One may be read before it has its value. */
  readonly circular = new Set<ValueSymbol>();
  effects = new Effects();
  /** Whether this is the version for arguments that may wait. */
  hasWaitingArguments = false;
  /** The innermost function. */
  current: FunctionState | null = null;
  private lines: string[] = [];
  private readonly names: Names;
  private readonly locals = new Map<ValueSymbol, string>();

  constructor(script: ScriptBuilder, owner: ValueSymbol | null) {
    this.script = script;
    this.owner = owner;
    this.names = new Names(script.names);
  }

  write(line: string): void {
    this.lines.push(line);
  }

  writeAll(lines: string[]): void {
    for (const line of lines) this.lines.push(line);
  }

  /** Runs `task`, and returns the statements that it wrote instead of keeping them. */
  capture<T>(task: () => T): { lines: string[]; result: T } {
    const outer = this.lines;
    const lines = (this.lines = []);
    const result = task();
    this.lines = outer;
    return { lines, result };
  }

  local(symbol: ValueSymbol): string {
    let name = this.locals.get(symbol);
    if (name === undefined) this.locals.set(symbol, (name = this.names.take(symbol.name)));
    return name;
  }

  temporary(wanted: string): string {
    return this.names.take(wanted);
  }

  /** Evaluates something now, and gives a name for it. */
  store(value: Js, wanted = "value"): Js {
    if (value.precedence === Precedence.atom) return value;
    const name = this.temporary(wanted);
    this.write(`const ${name} = ${value.code};`);
    return atom(name);
  }

  /** Runs `task` with names for the descriptors that `symbol` needs. */
  withTypeParameters<T>(symbol: ValueSymbol | null, task: (names: string[]) => T): T {
    const needs = symbol ? needsOf(this.script.typing, symbol) : [];
    const outer = needs.map((needed) => this.descriptors.get(needed));
    const names = needs.map(() => this.temporary("type"));
    needs.forEach((needed, index) => this.descriptors.set(needed, names[index]));
    const result = task(names);
    needs.forEach((needed, index) => {
      const name = outer[index];
      if (name === undefined) this.descriptors.delete(needed);
      else this.descriptors.set(needed, name);
    });
    return result;
  }

  describe(type: Type): Js {
    const code = this.script.descriptors.describe(type, (variable) => this.descriptors.get(variable));
    return { code, precedence: code.includes("(") ? Precedence.member : Precedence.atom };
  }

  /** Ties the code that follows to its place in the project. */
  mark({ start, end }: Span): string {
    const index = this.owner && this.script.program.fileIndexes.get(this.owner.file);
    return typeof index === "number" && end > 0 ? mark(index, start) : "";
  }

  isWaiting(effect: Effect | undefined): boolean {
    return effect === ALWAYS || (effect === WITH_ARGUMENTS && this.hasWaitingArguments);
  }

  waits(callOrLambda: Core): boolean {
    return this.isWaiting(this.effects.of.get(callOrLambda));
  }
}
