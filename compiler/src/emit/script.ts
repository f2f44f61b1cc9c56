// One side's script. A global is emitted when something first names it, so a script holds only what it reaches.
import type { Script } from "../api.ts";
import type { Core, Instance, Reference } from "../model/core.ts";
import { reference } from "../model/core-builders.ts";
import { childrenOf, isValue } from "../model/core-walk.ts";
import type { Slicing } from "../model/placement.ts";
import { pluginsOn } from "../model/plugins.ts";
import { isInvented, type ValueSymbol } from "../model/symbols.ts";
import { isFunction, needsOf, type Typing } from "../model/typing.ts";
import type { TypeChoice } from "../slice/type-choices.ts";
import { Descriptors } from "./descriptors.ts";
import { Frame } from "./frame.ts";
import { functionDeclaration } from "./functions.ts";
import type { ProgramBuilder } from "./index.ts";
import { Layout } from "./layout.ts";
import { Names } from "./names.ts";
import type { SumShape } from "./patterns.ts";
import { addPlugins, PLUGINS } from "./plugins.ts";
import { runtimeCode } from "./runtime-code.ts";
import type { ShownValues } from "./shown-values.ts";
import { emitStatement } from "./statements.ts";
import { findTailCycles } from "./tail-calls.ts";
import { emitValueOf } from "./type-functions.ts";
import { WaitingAnalysis, type ScriptSide } from "./waiting.ts";

interface Emitted {
  symbol: ValueSymbol;
  declaration: string | null;
  /** Its part of the top level. */
  initialization: string | null;
}

export class ScriptBuilder {
  readonly side: ScriptSide;
  readonly program: ProgramBuilder;
  readonly typing: Typing;
  readonly slicing: Slicing;
  readonly names = new Names();
  readonly descriptors: Descriptors = new Descriptors(this);
  readonly waiting: WaitingAnalysis;
  readonly sumShapes = new Map<object, SumShape>();
  shownValues: ShownValues | undefined;
  private readonly runtimeNames = new Set<string>();
  private readonly constants = new Map<string, string>();
  private readonly baseNames = new Map<ValueSymbol, string>();
  private readonly requested = new Set<string>();
  private readonly tailCycles = new Map<readonly ValueSymbol[], ReturnType<typeof findTailCycles>>();
  private readonly constantGlobals = new Map<ValueSymbol, boolean>();
  private readonly emitted: Emitted[] = [];

  constructor(side: ScriptSide, program: ProgramBuilder, anyValueMayWait: boolean) {
    this.side = side;
    this.program = program;
    this.typing = program.typing;
    this.slicing = program.slicing;
    this.waiting = new WaitingAnalysis(side, program, anyValueMayWait);
    // The project's globals get first choice of names.
    for (const symbol of this.typing.globals) if (!isInvented(symbol)) this.baseName(symbol);
  }

  later(task: () => void): void {
    this.program.tasks.push(task);
  }

  runtime(name: string): string {
    this.runtimeNames.add(name);
    return `$${name}`;
  }

  reaches(primitive: string): boolean {
    return this.runtimeNames.has(primitive);
  }

  /** A name for code that is evaluated once, when the script starts. */
  constant(wanted: string, code: string): string {
    let name = this.constants.get(code);
    if (name === undefined) this.constants.set(code, (name = `$${this.names.take(wanted)}$`));
    return name;
  }

  /** The name of a global; for a function, of the version that suits its arguments. */
  global(symbol: ValueSymbol, argumentsMayWait = false): string {
    const isWaitingVersion =
      argumentsMayWait && isFunction(this.typing, symbol) && this.waiting.ofGlobal(symbol).deciding.size > 0;
    const name = this.baseName(symbol) + (isWaitingVersion ? "$waiting" : "");
    if (!this.requested.has(name)) {
      this.requested.add(name);
      this.later(() => this.emitted.push(this.emitGlobal(symbol, name, isWaitingVersion)));
    }
    return name;
  }

  /** Whether this script gets the global's value from the server, with the page. */
  isShared(symbol: ValueSymbol): boolean {
    return this.side === "client" && symbol.kind === "global" && this.slicing.placements.of(symbol).isShared;
  }

  /** The name of such a value at one of its types. */
  sharedInstance(symbol: ValueSymbol, read: Reference | Instance, choice: TypeChoice): string {
    const index = this.program.remote.share(read, choice);
    const name = `${this.baseName(symbol)}$at${index}`;
    if (!this.requested.has(name)) this.emitted.push(this.emitShared(symbol, index, name));
    this.requested.add(name);
    return name;
  }

  private emitShared(symbol: ValueSymbol, index: number, name: string): Emitted {
    return { symbol, declaration: `let ${name};`, initialization: `${name} = $shared[${index}];` };
  }

  private baseName(symbol: ValueSymbol): string {
    let name = this.baseNames.get(symbol);
    if (name === undefined) this.baseNames.set(symbol, (name = this.names.take(symbol.fullName)));
    return name;
  }

  private emitGlobal(symbol: ValueSymbol, name: string, isWaitingVersion: boolean): Emitted {
    const { protection } = this.slicing.placements.of(symbol);
    if (this.side === "client" && protection)
      throw new Error(`${symbol.fullName} is protected, and was about to reach the browser.`);
    if (this.isShared(symbol))
      return this.emitShared(symbol, this.program.remote.share(reference(this.typing.types, symbol)), name);

    const frame = new Frame(this, symbol);
    frame.effects = this.waiting.ofGlobal(symbol);
    frame.hasWaitingArguments = isWaitingVersion;
    if (isFunction(this.typing, symbol))
      return {
        symbol,
        declaration: functionDeclaration(frame, symbol, name, this.tailCycleOf(symbol)),
        initialization: null,
      };
    const definition = this.typing.definitions.of(symbol);
    const showing = this.shownValues?.after(symbol, name) ?? [];
    if (this.isConstant(symbol))
      return {
        symbol,
        declaration: `const ${name} = ${emitValueOf(frame, symbol, definition).code};`,
        initialization: showing.join("\n"),
      };

    const isStatement = symbol.name === "$statement" && showing.length === 0;
    const { lines } = frame.capture(() =>
      needsOf(this.typing, symbol).length > 0 && !isStatement
        ? frame.write(`${name} = ${emitValueOf(frame, symbol, definition).code};`)
        : emitStatement(frame, definition, isStatement ? { kind: "discard" } : { kind: "assign", name }),
    );
    return {
      symbol,
      declaration: isStatement ? null : `let ${name};`,
      initialization: [...(lines.length > 1 ? ["{", ...lines, "}"] : lines), ...showing].join("\n"),
    };
  }

  private tailCycleOf(symbol: ValueSymbol): ReadonlySet<ValueSymbol> | undefined {
    const cycle = this.slicing.cycles.get(symbol);
    if (!cycle || cycle.length < 2) return undefined;
    if (!this.tailCycles.has(cycle))
      this.tailCycles.set(
        cycle,
        findTailCycles(
          this.typing,
          cycle.filter((member) => this.waiting.isOwnFunction(member)),
        ),
      );
    return this.tailCycles.get(cycle)!.get(symbol);
  }

  /** Whether a value can be made before the top level runs. */
  private isConstant(symbol: ValueSymbol): boolean {
    const needsTopLevel = (core: Core): boolean => {
      if (core.kind === "reference")
        return (
          !isFunction(this.typing, core.symbol) &&
          !this.constantGlobals.get(core.symbol) &&
          !isLibraryConstant(core.symbol)
        );
      return core.kind === "block" || (core.kind !== "lambda" && childrenOf(core).some(needsTopLevel));
    };
    const isLibraryConstant = (other: ValueSymbol): boolean =>
      other.declaration?.fromLibrary === true && this.isConstant(other);
    if (!this.constantGlobals.has(symbol)) {
      this.constantGlobals.set(symbol, false);
      const definition = this.typing.definitions.of(symbol);
      const isHere = !this.waiting.isRemote(symbol) && !this.isShared(symbol);
      this.constantGlobals.set(symbol, isHere && isValue(definition) && !needsTopLevel(definition));
    }
    return this.constantGlobals.get(symbol)!;
  }

  /** `start` is the statement that hands `$main` to the runtime. */
  assemble(opening: string, start: string, closing: string): Script {
    const { library, files } = this.program;
    const plugins = pluginsOn(this.program.plugins, this.side);
    const loader = this.side === "client" ? "loadBrowserPlugins" : "loadServerPlugins";
    const loading = plugins.length > 0 ? [`${this.runtime(loader)}(${PLUGINS});`] : [];
    const { order } = this.typing;
    const ordered = this.emitted.sort((a, b) => order.of(a.symbol) - order.of(b.symbol));
    const layout = new Layout(files);
    const addGlobals = (fromLibrary: boolean, main: string, first: string[]): void => {
      const globals = ordered.filter(({ symbol }) => symbol.declaration!.fromLibrary === fromLibrary);
      for (const { declaration } of globals)
        if (declaration) layout.add(fromLibrary || declaration.startsWith("let ") ? declaration : `${declaration}\n`);
      layout.add(
        [
          `function* ${main}($shared) {`,
          ...first,
          ...globals.flatMap(({ initialization }) => initialization || []),
          "}",
        ].join("\n"),
      );
    };

    layout.addVerbatim(`${plugins.length > 0 ? `((${PLUGINS}) => ` : ""}${opening}\n"use strict";`);
    layout.addVerbatim(runtimeCode(library.runtime[this.side], this.runtimeNames));
    // A block of its own keeps the program's names, such as `Map`, from hiding JavaScript's from the runtime.
    layout.addVerbatim("{");
    for (const code of this.descriptors.definitionCode) layout.add(code);
    for (const code of this.shownValues?.descriptors.definitionCode ?? []) layout.add(code);
    for (const [code, name] of this.constants) layout.add(`const ${name} = ${code};`);
    addGlobals(true, "$libraryMain", []);
    const first = layout.lineCount + 1;
    addGlobals(false, "$main", ["yield* $libraryMain($shared);", ...loading, ...(this.shownValues?.opening ?? [])]);
    layout.add(start);
    const ownLines = { first, last: layout.lineCount };
    layout.addVerbatim(`}\n${closing}`);
    if (plugins.length > 0) {
      layout.addVerbatim(")([");
      addPlugins(layout, plugins);
      layout.addVerbatim("])");
      ownLines.last = layout.lineCount;
    }
    return { ...layout.finish(), ownLines };
  }
}
