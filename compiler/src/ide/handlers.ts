// Where the event handler under the cursor runs.
import { handlerSlicerOf } from "../analysis.ts";
import { CLIENT_HANDLER, explainHandler, explainServerHandler } from "../diagnostics/messages/handlers.ts";
import type { Core, CoreLambda } from "../model/core.ts";
import { childrenOf } from "../model/core-walk.ts";
import type { Library } from "../model/library.ts";
import type { Side } from "../model/placement.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { closeOver } from "../slice/closure.ts";
import { isServerHandler } from "../slice/server-handlers.ts";
import type { Span } from "../source/source-file.ts";
import type { Document } from "./document.ts";

export interface HandlerFacts {
  side: Side;
  sideReason: string;
}

function handlerIn(core: Core, attribute: Span): CoreLambda | undefined {
  if (core.kind === "lambda" && core.handler?.start === attribute.start) return core;
  for (const child of childrenOf(core)) {
    const found = handlerIn(child, attribute);
    if (found) return found;
  }
  return undefined;
}

export function describeHandler({ analysis, file }: Document, attribute: Span): HandlerFacts | null {
  const { typing, slicing, resolution } = analysis;
  for (const owner of typing.globals) {
    const handler = owner.file === file.source && handlerIn(typing.definitions.of(owner), attribute);
    if (handler) return factsOf(handler, owner, resolution.library!);
  }
  return null;

  function factsOf(handler: CoreLambda, owner: ValueSymbol, library: Library): HandlerFacts {
    const slicer = handlerSlicerOf(analysis, library);
    if (slicing.placements.of(owner).side !== "client") {
      const plan = slicer.plan(handler, owner);
      return { side: plan.side, sideReason: explainHandler(slicing.placements, plan) };
    }
    return isServerHandler(slicer.context, handler)
      ? { side: "server", sideReason: explainServerHandler(closeOver(typing, handler).captures) }
      : { side: "client", sideReason: CLIENT_HANDLER };
  }
}
