import type { Position } from "../api.ts";
import { builtInOperators, builtInTypes } from "../diagnostics/built-ins.ts";
import { explainSide } from "../diagnostics/messages/slicing.ts";
import { describeType } from "../diagnostics/describe-type.ts";
import { printName } from "../diagnostics/print-type.ts";
import type { XhtmlAttribute } from "../model/ast.ts";
import { LIBRARY_PREFIX } from "../model/library.ts";
import { targetOf, type ValueSymbol } from "../model/symbols.ts";
import { isHiddenFrom } from "../model/typing.ts";
import { offsetAt, rangeOf } from "../source/source-file.ts";
import { docOf, kindOf, typeSignature, valueSignature } from "./describe.ts";
import type { Document } from "./document.ts";
import { describeHandler } from "./handlers.ts";
import type { EditorAnswers } from "./protocol.ts";
import { referenceNameOf } from "./reference-name.ts";
import { targetAt, type Target } from "./target.ts";
import { nodesNear } from "./tree.ts";

type Description = Omit<NonNullable<EditorAnswers["hover"]>, "range">;

export function hover(document: Document, position: Position): EditorAnswers["hover"] {
  const { source } = document.file;
  const offset = offsetAt(source, position);
  const target = targetAt(document, offset);
  const description = target && describe(document, target);
  const attribute = handlerHeadAt(document, offset);
  const handler = attribute && describeHandler(document, attribute);
  if (!description) {
    const signature = `${attribute?.name.text} : Dom.event -> void`;
    return handler ? { range: rangeOf(source, attribute.name), signature, ...handler } : null;
  }
  const doc = handler ? [description.doc, handler.sideReason].filter(Boolean).join("\n\n") : description.doc;
  return { range: rangeOf(source, target.span), ...description, doc };
}

/** The handler attribute whose name, whose `function` or whose function's name is at the offset. */
function handlerHeadAt({ file }: Document, offset: number): XhtmlAttribute | undefined {
  const attributes = [...nodesNear(file, offset)].flatMap(({ role, node }) =>
    role === "expression" && node.kind === "xhtml" ? node.attributes : [],
  );
  return attributes.find(({ role, start, value }) => {
    const end =
      value.kind === "lambda"
        ? (value.parameters[0]?.start ?? value.start) - 1
        : value.kind === "call"
          ? value.callee.end
          : value.end;
    return role === "handler" && start <= offset && offset < Math.max(end, value.start);
  });
}

function describe(document: Document, target: Target): Description | null {
  const { file } = document;
  switch (target.kind) {
    case "value":
      return describeValue(document, target.symbol);
    case "type": {
      const { definition } = target;
      const isHidden = isHiddenFrom(file, definition);
      return {
        signature: typeSignature(definition, file.syntax, !isHidden),
        doc: definition.doc,
        ...(definition.file.path.startsWith(LIBRARY_PREFIX) && { entry: { name: definition.name, kind: "type" } }),
      };
    }
    case "path":
      return { signature: `${target.choice.path} : ${describeType(target.choice.type, file.syntax)}` };
    case "field":
      return { signature: `${printName(target.name)} : ${describeType(target.type, file.syntax)}` };
    case "built-in": {
      if (builtInTypes.has(target.name))
        return { signature: `type ${target.name}`, doc: builtInTypes.get(target.name) };
      const [type, doc] = builtInOperators.get(target.name) ?? [];
      return type ? { signature: `${printName(target.name)} : ${type}`, doc } : null;
    }
  }
}

function describeValue(document: Document, symbol: ValueSymbol): Description {
  const { typing, slicing } = document.analysis;
  const signature = valueSignature(typing.types, symbol, symbol.name, document.file.syntax);
  const doc = localDoc(document, symbol) ?? docOf(symbol);
  const target = targetOf(symbol);
  const name = referenceNameOf(document.library, symbol);
  const side = slicing.placements.get(target)?.side;
  return {
    signature,
    doc,
    ...(side && { side, sideReason: explainSide(slicing.placements, target) }),
    ...(name && { entry: { name, kind: kindOf(typing.types, symbol) } }),
  };
}

/** A local symbol does not keep its doc comment, but its binding does. */
function localDoc({ file }: Document, { kind, span }: ValueSymbol): string | undefined {
  if (kind !== "local") return undefined;
  for (const { node } of nodesNear(file, span.start)) {
    if (node.kind === "binding" && node.pattern.start === span.start) return node.doc;
  }
  return undefined;
}
