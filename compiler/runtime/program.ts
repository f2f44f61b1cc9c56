// What emitted code hands to the runtime of each side.
import type { Descriptor, FunctionDescriptor } from "./core/descriptors.ts";
import type { OpaFunction } from "./core/fibers.ts";

export type ProjectFile = string | { base64: string };

/**
 * Given to `startServer(host, program)`. Server code reaches the browser with
 * `yield* callClient(index, args)`, and marks a handler that can run there with
 * `portable(handler, index, captures)`, which returns the handler.
 */
export interface ServerProgram {
  /** The top level. */
  main: OpaFunction<[]>;
  /** What the browser may call by index, each with the type of that use. */
  serverFunctions: { name: string; type: FunctionDescriptor; call: OpaFunction }[];
  /** What `callClient` reaches. With `noReply` the server goes on at once, and the result is void. */
  clientFunctions: { name: string; type: FunctionDescriptor; noReply: boolean }[];
  /** The types of each portable handler's captures. */
  handlers: Descriptor[][];
  /** `Dom.event`, which the handlers that stay on the server are called with. */
  eventType: Descriptor;
  /** Top-level values that are computed on the server and sent with each page that has a script. */
  shared: { type: Descriptor; get: () => unknown }[];
  /** False when nothing of the program runs in the browser or can be called from it. */
  hasClientScript: boolean;
  /** True when the top level has client code, so that even a page without handlers needs the script. */
  hasClientTopLevel: boolean;
  /** Every page then has the script, and jQuery. */
  hasBrowserPlugins?: true;
  /** Only for a program that uses `File`. */
  projectFiles?: [path: string, content: ProjectFile][];
  /** The names in the program's `class` attributes. Only for one that imports Bootstrap. */
  classNames?: string[];
}

/** Given to `startClient(program)`. Client code calls `yield* callServer(index, args, noReply)`. */
export interface ClientProgram {
  /** The browser's top level. It runs before any handler. */
  main: OpaFunction<[shared: unknown[]]>;
  clientFunctions: OpaFunction[];
  /** Each rebuilds a portable handler from its captures. */
  handlers: ((...captures: unknown[]) => OpaFunction)[];
}
