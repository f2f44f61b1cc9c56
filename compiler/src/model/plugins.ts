// The result of plugins/. A plugin is a JavaScript file of the project that offers functions to its Opa code.
import type { Projection } from "../../runtime/core/plugin-values.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { Bypass, Name, TypeDeclaration, TypeExpression } from "./ast.ts";
import type { Diagnostic } from "./diagnostic.ts";
import type { Package } from "./project.ts";

export type PluginSide = "client" | "server";

/** What one `@register` or `##register` says. */
export interface Registration {
  /** With its file's name and its modules: `Tricks.shout`. The span is that of its last part. */
  name: Name;
  type: TypeExpression;
  projection: Projection;
  /** It takes a continuation after its arguments, and gives its result to that. */
  waits: boolean;
  /** A JavaScript expression, to be evaluated after the file's code. */
  implementation: string;
  doc?: string;
}

export interface Plugin {
  source: SourceFile;
  sides: PluginSide[];
  /** The file as plain JavaScript. Every line is where it is in the file. */
  code: string;
  /** What it declares at its top level. */
  globals: string[];
  registrations: Registration[];
  externalTypes: TypeDeclaration[];
}

export interface Implementation {
  plugin: Plugin;
  registration: Registration;
}

/** What a key stands for. It has an implementation on one side at least. */
export type PluginFunction = Partial<Record<PluginSide, Implementation>>;

export type BypassTarget =
  { kind: "plugin"; offered: PluginFunction } | { kind: "library"; module: string; member: string };

export interface Plugins {
  /** The plugins that the program uses, in the order of loading, each with the package that first does. */
  readonly used: ReadonlyMap<Plugin, Package>;
  /** A `%%key%%` that is a mistake has none. */
  readonly targets: ReadonlyMap<Bypass, BypassTarget>;
  readonly diagnostics: readonly Diagnostic[];
}

/** The primitives through which Opa code reaches a plugin. Those that wait have `Waiting` after the name. */
export const PLUGIN_PRIMITIVES = { client: "callBrowserPlugin", server: "callServerPlugin" };

export function isPluginPrimitive(name: string, side: PluginSide): boolean {
  return name.startsWith(PLUGIN_PRIMITIVES[side]);
}

/** Keys ignore case, and a dot in one is an underscore. */
export function keyOf(name: string): string {
  return name.toLowerCase().replaceAll(".", "_");
}

export function pluginsOn({ used }: Plugins, side: PluginSide): Plugin[] {
  return [...used.keys()].filter(({ sides }) => sides.includes(side));
}
