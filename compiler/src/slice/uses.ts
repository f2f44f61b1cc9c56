import type { Core, PrimitiveCall, Reference } from "../model/core.ts";
import { childrenOf } from "../model/core-walk.ts";
import { isFunction, type Typing } from "../model/typing.ts";

export interface Use<Node> {
  node: Node;
  /** Set inside one branch of `@sliced_expr`. */
  only: "client" | "server" | null;
  /** It is called or read whenever the code around it runs. */
  isImmediate: boolean;
}

export interface Uses {
  globals: Use<Reference>[];
  primitives: Use<PrimitiveCall>[];
  hasHandler: boolean;
}

/** The globals and primitives that some code names. For a function, that is the code of its body. */
export function usesOf(typing: Typing, definition: Core): Uses {
  const uses: Uses = { globals: [], primitives: [], hasHandler: false };
  let only: Use<Core>["only"] = null;
  let lambdas = 0;

  function visit(node: Core): void {
    if (node.kind === "reference") {
      if (node.symbol.kind === "global")
        uses.globals.push({ node, only, isImmediate: lambdas === 0 && !isFunction(typing, node.symbol) });
    } else if (node.kind === "call" && node.callee.kind === "reference" && node.callee.symbol.kind === "global") {
      uses.globals.push({ node: node.callee, only, isImmediate: lambdas === 0 });
      node.args.forEach(visit);
    } else if (node.kind === "lambda") {
      uses.hasHandler ||= node.isHandler === true;
      lambdas++;
      visit(node.body);
      lambdas--;
    } else if (node.kind === "sliced") {
      const outer = only;
      for (only of ["client", "server"] as const) visit(node[only]);
      only = outer;
    } else {
      if (node.kind === "primitive") uses.primitives.push({ node, only, isImmediate: lambdas === 0 });
      for (const child of childrenOf(node)) visit(child);
    }
  }

  visit(definition.kind === "lambda" ? definition.body : definition);
  return uses;
}
