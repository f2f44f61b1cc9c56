// Gives each plugin function that the program names its registered type, and a definition that calls it.
import { sidesDisagree } from "../diagnostics/messages/plugins.ts";
import type { Core } from "../model/core.ts";
import { array, constant, lambda, primitive } from "../model/core-builders.ts";
import {
  keyOf,
  PLUGIN_PRIMITIVES,
  type Implementation,
  type Plugin,
  type PluginFunction,
  type PluginSide,
} from "../model/plugins.ts";
import type { ProjectFile } from "../model/project.ts";
import type { Resolution } from "../model/resolution.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { find, TOP_LEVEL, type Type } from "../model/type.ts";
import type { Checker } from "./checker.ts";
import { generalize } from "./generalize.ts";

/** Each plugin as a file of the package that uses it, whose only declarations are its external types. */
export function pluginFiles({ plugins }: Resolution): Map<Plugin, ProjectFile> {
  const none = new Set<string>();
  return new Map(
    Array.from(plugins.used, ([plugin, owner]) => {
      const { source, externalTypes: declarations } = plugin;
      const parsed = { source, declarations, diagnostics: [], typePrefixes: none, parameterTypes: none };
      return [plugin, { ...parsed, syntax: "classic", package: owner, fromLibrary: false }];
    }),
  );
}

function readType(checker: Checker, { registration }: Implementation): Type {
  checker.level = TOP_LEVEL + 1;
  checker.variableScope = { names: new Map(), parent: null, level: checker.level };
  const type = checker.annotation(registration.type);
  checker.level = TOP_LEVEL;
  checker.variableScope = null;
  return type;
}

function definitionOf(checker: Checker, symbol: ValueSymbol, offered: PluginFunction, type: Type): Core {
  const signature = find(type);
  const parameters =
    signature.kind === "function" ? signature.parameters.map((one) => checker.temporary("x", one)) : null;
  const callOn = (side: PluginSide): Core => {
    const { name, projection, waits } = offered[side]!.registration;
    // The descriptor is not demanded of callers: where the type is generic, the runtime goes by the value.
    const args = [
      constant(keyOf(name.text)),
      constant(name.text),
      constant(JSON.stringify(projection)),
      { kind: "descriptor", type } as const,
    ];
    const given = parameters ? [array(parameters.map((parameter) => checker.reference(parameter)))] : [];
    return primitive(PLUGIN_PRIMITIVES[side] + (waits ? "Waiting" : ""), [...args, ...given], symbol.span);
  };
  const body: Core =
    offered.client && offered.server
      ? { kind: "sliced", client: callOn("client"), server: callOn("server") }
      : callOn(offered.client ? "client" : "server");
  return parameters ? lambda(parameters, body) : body;
}

export function declarePlugins(checker: Checker, files: Map<Plugin, ProjectFile>): void {
  for (const [offered, symbol] of checker.input.resolution.pluginSymbols) {
    const { client, server } = offered;
    const main = (client ?? server)!;
    const type = checker.within(files.get(main.plugin)!, () => readType(checker, main));
    if (client && server && client.registration !== server.registration) {
      checker.within(files.get(server.plugin)!, () => {
        if (checker.unifier.unify(type, readType(checker, server)) === null) return;
        checker.report(server.registration.type, sidesDisagree(symbol.file, client.registration.type, symbol.name));
      });
    }
    checker.definitions.set(
      symbol,
      checker.within(files.get(main.plugin)!, () => definitionOf(checker, symbol, offered, type)),
    );
    generalize(type, TOP_LEVEL);
    checker.types.set(symbol, type);
    checker.globals.push(symbol);
  }
}
