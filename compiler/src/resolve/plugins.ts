// A plugin's function is a global that only `%%key%%` can name.
import type { Bypass } from "../model/ast.ts";
import type { PluginFunction } from "../model/plugins.ts";
import type { Resolution } from "../model/resolution.ts";
import { createDeclared, createSymbol, type ValueSymbol } from "../model/symbols.ts";
import type { Resolver } from "./resolver.ts";

function symbolOf({ pluginSymbols, plugins }: Resolution, offered: PluginFunction): ValueSymbol {
  const known = pluginSymbols.get(offered);
  if (known) return known;
  const { plugin, registration } = (offered.client ?? offered.server)!;
  const symbol = createSymbol("global", registration.name.text, plugin.source, registration.name);
  symbol.declaration = createDeclared(plugins.used.get(plugin)!.name, false, [], registration.doc);
  pluginSymbols.set(offered, symbol);
  return symbol;
}

export function resolveBypass({ resolution, global }: Resolver, bypass: Bypass): void {
  const target = resolution.plugins.targets.get(bypass);
  if (!target) return;
  const symbol =
    target.kind === "plugin"
      ? symbolOf(resolution, target.offered)
      : resolution.library!.values.get(target.module)![0].members!.get(target.member)!;
  resolution.symbols.set(bypass, symbol);
  resolution.occurrences.push({ file: global.file.source, span: bypass, symbol });
}
