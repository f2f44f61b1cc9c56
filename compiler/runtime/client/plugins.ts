// Plugins in the browser. They share the page with the program, so the runtime's objects are theirs to see.
import type { Waiting } from "../core/fibers.ts";
import {
  awaitPlugin,
  callPlugin,
  loadPlugin,
  type PluginCall,
  type PluginCode,
  type PluginSide,
} from "../core/plugins.ts";
import { isRecord } from "../core/values.ts";
import { domOfNodes, selectNodes, type Dom } from "./dom/selection.ts";

declare const jQuery: (nodes: Node[]) => unknown;

function nodesOf(value: unknown): Node[] | undefined {
  if (value instanceof Node) return [value];
  const items =
    typeof value === "object" && value !== null && "length" in value
      ? Array.from(value as ArrayLike<unknown>)
      : undefined;
  return items?.every((item) => item instanceof Node) ? items : undefined;
}

function takeDom(value: unknown): Dom | undefined {
  const nodes = nodesOf(value);
  return nodes && domOfNodes(nodes);
}

const BROWSER: PluginSide = {
  lend: (value) => value,
  reclaim: (value) => (isRecord(value) ? undefined : value),
  special: { dom: { give: (dom) => jQuery(selectNodes(dom as Dom)), take: takeDom } },
};

/** One that fails is reported as any script of the page would be, and the rest of the page works. */
export function loadBrowserPlugins(plugins: PluginCode[]): void {
  for (const code of plugins) {
    try {
      loadPlugin(code, {}, globalThis);
    } catch (error) {
      reportError(error);
    }
  }
}

export function callBrowserPlugin(...call: PluginCall): unknown {
  return callPlugin(BROWSER, call);
}

export function callBrowserPluginWaiting(...call: PluginCall): Waiting<unknown> {
  return awaitPlugin(BROWSER, call);
}
