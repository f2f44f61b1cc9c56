import type { Core, CoreLambda, PrimitiveCall, Reference } from "../model/core.ts";
import { bindersOf, forEachChild } from "../model/core-walk.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { isFunction } from "../model/typing.ts";
import type { SliceContext } from "./context.ts";

export interface Use<Node> {
  node: Node;
  /** Set inside one branch of `@sliced_expr`. */
  only: "client" | "server" | null;
  /** It is called or read whenever the code around it runs. */
  isImmediate: boolean;
  /** The innermost event handler that it is in. */
  handler: CoreLambda | null;
  /** Set where waiting is not allowed: in an answer that the browser needs at once, or in `@atomic`. */
  instant: "event" | "atomic" | null;
}

export interface Uses {
  globals: Use<Reference>[];
  primitives: Use<PrimitiveCall>[];
  /** The locals that it defines with a mark such as `protected`. */
  marked: Use<ValueSymbol>[];
  hasHandler: boolean;
  /** Set by `withServerHandlers`. */
  makesServerHandler?: true;
}

/** The globals and primitives that some code names. For a function, that is the code of its body. */
export function usesOf({ typing, localMarks }: SliceContext, definition: Core): Uses {
  const uses: Uses = { globals: [], primitives: [], marked: [], hasHandler: false };
  let only: Use<Core>["only"] = null;
  let handler: CoreLambda | null = null;
  let instant: Use<Core>["instant"] = null;
  let lambdas = 0;
  const use = <Node>(node: Node, isRun = true): Use<Node> => ({
    node,
    only,
    isImmediate: lambdas === 0 && isRun,
    handler,
    instant,
  });

  function visitInstant(node: Core, place: "event" | "atomic"): void {
    const outer = instant;
    instant = place;
    visit(node);
    instant = outer;
  }

  function visit(node: Core): void {
    if (node.kind === "reference") {
      if (node.symbol.kind === "global") uses.globals.push(use(node, !isFunction(typing, node.symbol)));
    } else if (node.kind === "call" && node.callee.kind === "reference" && node.callee.symbol.kind === "global") {
      uses.globals.push(use(node.callee));
      const asksAtOnce = node.callee.symbol.fullName === "Dom.bind_beforeunload_confirmation";
      for (const arg of node.args) {
        if (asksAtOnce) visitInstant(arg, "event");
        else visit(arg);
      }
    } else if (node.kind === "record" && node.fields.length === 1 && node.fields[0][0] === "propagation_handler") {
      visitInstant(node.fields[0][1], "event");
    } else if (node.kind === "block" && node.isAtomic) {
      visitInstant(node.result, "atomic");
    } else if (node.kind === "lambda") {
      const outer = handler;
      if (node.handler) [handler, uses.hasHandler] = [node, true];
      lambdas++;
      visit(node.body);
      lambdas--;
      handler = outer;
    } else if (node.kind === "sliced") {
      const outer = only;
      for (only of ["client", "server"] as const) visit(node[only]);
      only = outer;
    } else {
      if (node.kind === "convert") for (const reached of node.reached ?? []) uses.globals.push(use(reached));
      if (node.kind === "primitive") uses.primitives.push(use(node));
      if (localMarks.size > 0)
        for (const symbol of bindersOf(node)) if (localMarks.has(symbol)) uses.marked.push(use(symbol));
      forEachChild(node, visit);
    }
  }

  visit(definition.kind === "lambda" ? definition.body : definition);
  return uses;
}
