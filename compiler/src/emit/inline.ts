// Replaces uses of the library's constants and thin wrappers by what they stand for.
import type { Core, CoreCall, CoreLambda } from "../model/core.ts";
import { spanOf } from "../model/core-builders.ts";
import { needsOf } from "../model/typing.ts";
import type { Frame } from "./frame.ts";

function isLeaf(core: Core): boolean {
  return core.kind === "constant" || (core.kind === "record" && core.fields.length === 0);
}

/** Null unless the body uses each parameter once, in order, so that the arguments run as they would have. */
function substitute(frame: Frame, { parameters, body }: CoreLambda, { args, span }: CoreCall): Core | null {
  let next = 0;
  let fits = true;
  const operand = (part: Core): Core => {
    if (part.kind === "reference" && part.symbol === parameters[next]) return args[next++];
    const simple = part.kind === "reference" ? simplify(frame, part) : part;
    fits &&= isLeaf(simple);
    return simple;
  };

  let result: Core;
  if (body.kind === "primitive" || body.kind === "operator") {
    result = { ...body, args: body.args.map(operand), span: spanOf(span) };
  } else if (body.kind === "record") {
    result = { kind: "record", fields: body.fields.map(([name, value]) => [name, operand(value)]) };
  } else if (body.kind === "if" && parameters.length === 1) {
    result = {
      kind: "if",
      condition: operand(body.condition),
      then: operand(body.then),
      otherwise: operand(body.otherwise),
    };
    fits &&= result.condition === args[0];
  } else {
    return null;
  }
  return fits && next === parameters.length ? result : null;
}

export function simplify(frame: Frame, core: Core): Core {
  const { waiting, typing } = frame.script;
  if (core.kind === "sliced") return simplify(frame, waiting.branch(core));
  const named = core.kind === "call" ? core.callee : core;
  if (named.kind !== "reference") return core;
  const { symbol } = named;
  const definition = symbol.declaration?.fromLibrary && typing.definitions.get(symbol);
  if (!definition || needsOf(typing, symbol).length > 0 || waiting.isRemote(symbol)) return core;
  if (core.kind === "call" && waiting.isRemoteCall(core)) return core;
  if (core.kind === "call") return (definition.kind === "lambda" && substitute(frame, definition, core)) || core;
  const isTag = definition.kind === "record" && definition.fields.every(([, value]) => isLeaf(value));
  return isLeaf(definition) || isTag ? definition : core;
}
