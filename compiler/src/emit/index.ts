import { handlerSlicerOf, type Analysis } from "../analysis.ts";
import type { CompiledProgram, EmitOptions, Script } from "../api.ts";
import type { Library } from "../model/library.ts";
import type { Slicing } from "../model/placement.ts";
import { pluginsOn, type Plugins } from "../model/plugins.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { INVALID, namedType } from "../model/type.ts";
import { isFunction, type Typing } from "../model/typing.ts";
import type { SourceFile } from "../source/source-file.ts";
import { storedPaths } from "../types/database/index.ts";
import { HiddenWaits } from "./hidden-waits.ts";
import { projectFacts } from "./project-facts.ts";
import { Remote } from "./remote.ts";
import { ScriptBuilder } from "./script.ts";
import { ShownValues } from "./shown-values.ts";

function table(name: string, entries: string[]): string {
  return `${name}: [${entries.map((entry) => `\n${entry},`).join("")}${entries.length > 0 ? "\n" : ""}],`;
}

/** The two scripts are built together, since what one side reaches decides what the other must offer. */
export class ProgramBuilder {
  readonly library: Library;
  readonly typing: Typing;
  readonly slicing: Slicing;
  readonly plugins: Plugins;
  readonly files: SourceFile[];
  readonly fileIndexes: Map<SourceFile, number>;
  readonly tasks: (() => void)[] = [];
  readonly hiddenWaits: HiddenWaits = new HiddenWaits(this);
  readonly remote: Remote;
  readonly server: ScriptBuilder;
  readonly client: ScriptBuilder;
  private readonly analysis: Analysis;
  private readonly roots: ValueSymbol[];

  constructor(analysis: Analysis, library: Library) {
    const { typing, slicing, files, resolution } = analysis;
    this.analysis = analysis;
    this.library = library;
    this.typing = typing;
    this.slicing = slicing;
    this.plugins = resolution.plugins;
    this.files = [...files, ...this.plugins.used.keys()].map(({ source }) => source);
    this.fileIndexes = new Map(this.files.map((file, index) => [file, index]));
    this.remote = new Remote(this, handlerSlicerOf(analysis, library));

    const imported = new Set(resolution.packages.flatMap(({ imports }) => [...imports]));
    const statements = [...imported].flatMap((name) => library.packages.get(name) ?? []);
    this.roots = [...statements, ...typing.globals.filter((symbol) => !isFunction(typing, symbol))];
    const bringsWaiting = [...statements, ...typing.globals].some(
      (symbol) => slicing.placements.of(symbol).bringsWaiting,
    );
    this.server = new ScriptBuilder("server", this, bringsWaiting);
    this.client = new ScriptBuilder("client", this, true);
  }

  build({ showValues }: EmitOptions): CompiledProgram {
    const { server, client, remote, typing, slicing, library } = this;
    if (showValues) server.shownValues = new ShownValues(server, this.analysis);
    // Callees first, so that a long chain of calls does not make the analysis recurse.
    for (const symbol of typing.globals) {
      const { side } = slicing.placements.of(symbol);
      if (side !== "client") server.waiting.ofGlobal(symbol);
      if (side !== "server") client.waiting.ofGlobal(symbol);
    }
    const hasBrowserPlugins = pluginsOn(this.plugins, "client").length > 0;
    let hasClientTopLevel = hasBrowserPlugins;
    for (const symbol of this.roots) {
      const { side } = slicing.placements.of(symbol);
      const isAlsoInBrowser = symbol.declaration!.modifiers.includes("both_implem");
      if (side !== "client") server.global(symbol);
      if (side === "client" || isAlsoInBrowser) client.global(symbol);
      hasClientTopLevel ||= side === "client" || isAlsoInBrowser;
    }
    this.runTasks();
    const event = remote.hasHandlers && library.types.get("Dom.event");
    const eventType = server.descriptors.describe(event ? namedType(event) : INVALID, () => undefined);
    this.runTasks();

    const hasClientScript = hasClientTopLevel || remote.hasHandlers || remote.clientFunctions.size > 0;
    return {
      server: this.serverScript(eventType, hasClientScript, hasClientTopLevel),
      client: hasClientScript ? this.clientScript() : null,
      paths: storedPaths(typing.schema),
      valueSites: server.shownValues?.sites,
    };
  }

  private runTasks(): void {
    for (const task of this.tasks) task();
    this.tasks.length = 0;
  }

  private serverScript(eventType: string, hasClientScript: boolean, hasClientTopLevel: boolean): Script {
    const { server, remote } = this;
    const start = [
      `return ${server.runtime("startServer")}($send, {`,
      "main: $main,",
      table("serverFunctions", remote.serverFunctions.server),
      table("clientFunctions", remote.clientFunctions.server),
      table("handlers", remote.handlers.server),
      table("shared", remote.shared.server),
      `eventType: ${eventType},`,
      `hasClientScript: ${hasClientScript},`,
      `hasClientTopLevel: ${hasClientTopLevel},`,
      ...projectFacts(this.analysis, (primitive) => server.reaches(primitive)),
      "});",
    ];
    return server.assemble("(($send) => {", start.join("\n"), "})");
  }

  private clientScript(): Script {
    const { client, remote } = this;
    const start = [
      `${client.runtime("startClient")}({`,
      "main: $main,",
      table("clientFunctions", remote.clientFunctions.client),
      table("handlers", remote.handlers.client),
      "});",
    ];
    return client.assemble("(() => {", start.join("\n"), "})()");
  }
}

export function emitProgram(analysis: Analysis, library: Library, options: EmitOptions = {}): CompiledProgram {
  return new ProgramBuilder(analysis, library).build(options);
}
