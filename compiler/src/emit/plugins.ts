// A script's plugins. They stand outside the function that holds the program, so they can name nothing in it.
import { keyOf, type Plugin } from "../model/plugins.ts";
import { quote } from "./js.ts";
import type { Layout } from "./layout.ts";

/** The name under which the program's code has the plugins. */
export const PLUGINS = "$plugins";

/** Each plugin is a `PluginCode` (runtime/core/plugins.ts). It is not strict code unless it says so itself. */
export function addPlugins(layout: Layout, plugins: Plugin[]): void {
  for (const { source, code, globals, registrations } of plugins) {
    const registered = registrations.map(
      ({ name, implementation }) => `${quote(keyOf(name.text))}: (${implementation})`,
    );
    const shared = globals.map(
      (name) => `get ${name}() { return ${name}; }, set ${name}($value) { ${name} = $value; }`,
    );
    layout.addVerbatim("function () { with (arguments[0]) return function () {");
    layout.addOwnFile(source, code);
    layout.addVerbatim(`;return [{ ${registered.join(", ")} },\n{ ${shared.join(", ")} }]; }; },`);
  }
}
