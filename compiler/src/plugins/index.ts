// Finds what each `%%key%%` and `import-plugin` stands for. A script that nothing names is only a resource.
import type { CompileOptions, Project } from "../api.ts";
import { createDiagnostic, type Message } from "../diagnostics/diagnostic.ts";
import * as messages from "../diagnostics/messages/plugins.ts";
import { closestName } from "../diagnostics/suggest.ts";
import type { Bypass } from "../model/ast.ts";
import { childrenOf, type AstNode } from "../model/ast-walk.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import { keyOf, type BypassTarget, type Plugin, type PluginFunction, type Plugins } from "../model/plugins.ts";
import type { Package, ProjectFile } from "../model/project.ts";
import type { SourceFile, Span } from "../source/source-file.ts";
import { Shelf } from "./shelf.ts";

export interface PluginInput {
  project: Project;
  packages: Package[];
  /** The scripts that `opa.conf` or its like lists. */
  listedScripts: string[];
  options: CompileOptions;
}

/** The original's own primitives that a program may name. Each is pure, and is a function of our library. */
const PURE_PRIMITIVES = new Map([
  ["bslpervasives_int_of_string", ["Int", "of_string"]],
  ["bslpervasives_string_of_int", ["Int", "to_string"]],
  ["bslpervasives_int_of_float", ["Int", "of_float"]],
  ["bslpervasives_float_of_string", ["Float", "of_string"]],
  ["bslpervasives_string_of_float", ["Float", "to_string"]],
  ["bslpervasives_float_of_int", ["Float", "of_int"]],
]);

function bypassesIn({ source, declarations }: ProjectFile): Bypass[] {
  if (!source.text.includes("%%")) return [];
  const found: Bypass[] = [];
  const pending = declarations.map((node): AstNode => ({ role: "declaration", node }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.node.kind === "bypass") found.push(next.node);
    for (const child of childrenOf(next)) pending.push(child);
  }
  return found.sort((a, b) => a.start - b.start);
}

class Loader {
  readonly used = new Map<Plugin, Package>();
  readonly targets = new Map<Bypass, BypassTarget>();
  readonly diagnostics: Diagnostic[] = [];
  readonly shelf: Shelf;
  private readonly allowsServer: boolean;
  private readonly functions = new Map<string, PluginFunction>();

  constructor({ project, options }: PluginInput) {
    this.shelf = new Shelf(project);
    this.allowsServer = options.serverPlugins ?? true;
  }

  report(source: SourceFile, span: Span, message: Message): void {
    this.diagnostics.push(createDiagnostic(source, span, message));
  }

  use(path: string, user: Package): void {
    const { plugin, diagnostics } = this.shelf.read(path);
    if (this.used.has(plugin)) return;
    if (!this.allowsServer) plugin.sides = plugin.sides.filter((side) => side !== "server");
    if (plugin.registrations.length > 0) {
      for (const companion of this.shelf.companionsOf(path)) {
        this.shelf.read(companion).plugin.sides = plugin.sides;
        this.use(companion, user);
      }
    }
    this.used.set(plugin, user);
    this.diagnostics.push(...diagnostics);
    for (const registration of plugin.registrations) {
      const key = keyOf(registration.name.text);
      const offered = this.functions.get(key) ?? {};
      this.functions.set(key, offered);
      const earlier = plugin.sides.map((side) => offered[side]).find(Boolean);
      if (earlier) {
        const message = messages.registeredTwice(earlier.plugin.source, earlier.registration.name);
        this.report(plugin.source, registration.name, message);
      } else for (const side of plugin.sides) offered[side] = { plugin, registration };
    }
  }

  find(bypass: Bypass, file: ProjectFile): void {
    const key = keyOf(bypass.name);
    const candidates = this.shelf.candidatesFor(key);
    for (const path of candidates) this.use(path, file.package);
    const offered = this.functions.get(key);
    const [module, member] = PURE_PRIMITIVES.get(key) ?? [];
    if (offered?.client || offered?.server) this.targets.set(bypass, { kind: "plugin", offered });
    else if (offered) this.report(file.source, bypass, messages.serverPluginsOff(bypass.name));
    else if (module) this.targets.set(bypass, { kind: "library", module, member });
    // The mistake in a plugin may be why its function is missing.
    else if (!candidates.some((path) => this.shelf.read(path).diagnostics.some(({ severity }) => severity === "error")))
      this.report(file.source, bypass, this.unknown(bypass, file.source, candidates));
  }

  private unknown({ name, start, end }: Bypass, source: SourceFile, candidates: string[]): Message {
    const offeredBy = (paths: string[]): string[] =>
      paths.flatMap((path) => this.shelf.read(path).plugin.registrations.map((registration) => registration.name.text));
    const at = source.text.indexOf(name, start);
    const span = at < 0 || at > end ? { start, end } : { start: at, end: at + name.length };
    // Within the right file only the last part can be wrong, and the file's name would make any two look alike.
    const lastPart = (key: string): string => key.slice(key.lastIndexOf(".") + 1);
    const known = offeredBy(candidates);
    const member = closestName(lastPart(name), known.map(lastPart));
    const meant =
      candidates.length === 0
        ? closestName(
            name.toLowerCase(),
            offeredBy(this.shelf.plugins()).map((key) => key.replace(/^./, (first) => first.toLowerCase())),
          )
        : (known.find((key) => lastPart(key) === lastPart(name)) ?? known.find((key) => lastPart(key) === member));
    // The plugin's name stays as the program spells it.
    const suggestion = meant?.replace(/^[^.]+/, (own) =>
      name.toLowerCase().startsWith(own.toLowerCase()) ? name.slice(0, own.length) : own,
    );
    if (candidates.length > 0)
      return messages.notRegistered(name, span, candidates[0], suggestion, known.map(lastPart));
    const script = this.shelf.plainScriptFor(keyOf(name));
    return script
      ? messages.notRegistered(name, span, script, undefined, [])
      : messages.noSuchPlugin(name, span, suggestion);
  }
}

export function loadPlugins(input: PluginInput): Plugins {
  const loader = new Loader(input);
  const files = input.packages.flatMap((owner) => owner.files).filter(({ fromLibrary }) => !fromLibrary);
  for (const path of files.length > 0 ? input.listedScripts : []) loader.use(path, files[0].package);
  for (const file of files) {
    for (const name of file.declarations.flatMap((one) => (one.kind === "import" && one.plugins) || [])) {
      const paths = loader.shelf.named(name.text);
      if (paths.length === 0) loader.report(file.source, name, messages.absentPlugin(name.text));
      for (const path of paths) loader.use(path, file.package);
    }
    for (const bypass of bypassesIn(file)) loader.find(bypass, file);
  }
  const { used, targets, diagnostics } = loader;
  return { used, targets, diagnostics };
}
