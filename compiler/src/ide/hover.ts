import type { Position } from "../api.ts";
import { explainSide } from "../diagnostics/messages/slicing.ts";
import { printName, printType } from "../diagnostics/print-type.ts";
import { targetOf, type ValueSymbol } from "../model/symbols.ts";
import { offsetAt, rangeOf } from "../source/source-file.ts";
import { docOf, typeSignature, valueSignature } from "./describe.ts";
import type { Document } from "./document.ts";
import type { EditorAnswers } from "./protocol.ts";
import { targetAt, type Target } from "./target.ts";
import { nodesNear } from "./tree.ts";

type Description = Omit<NonNullable<EditorAnswers["hover"]>, "range">;

const comparison = "'a, 'a -> bool";
/** The operators that the compiler defines have no declaration to take a type and a doc comment from. */
const builtInOperators = new Map([
  ["+", ["'a, 'a -> 'a", "Adds two ints or two floats, or joins two strings."]],
  ["-", ["'a, 'a -> 'a", "Subtracts two ints or two floats."]],
  ["*", ["'a, 'a -> 'a", "Multiplies two ints or two floats."]],
  ["/", ["'a, 'a -> 'a", "Divides two floats, or two ints without the remainder."]],
  ["==", [comparison, "Whether two values have the same content."]],
  ["!=", [comparison, "Whether two values differ in their content."]],
  ["<", [comparison, "Whether the first value comes before the second."]],
  ["<=", [comparison, "Whether the first value comes before the second, or equals it."]],
  [">", [comparison, "Whether the first value comes after the second."]],
  [">=", [comparison, "Whether the first value comes after the second, or equals it."]],
  ["&&", ["bool, bool -> bool", "Whether both hold. The second is computed only if the first holds."]],
  ["||", ["bool, bool -> bool", "Whether either holds. The second is computed only if the first does not."]],
  ["?", ["option('a), 'a -> 'a", "The content of the option, or else the default on the right."]],
  ["|>", ["'a, ('a -> 'b) -> 'b", "Passes the value on the left to the function on the right."]],
]);

const builtInTypes = new Map([
  ["int", "A whole number, such as `42`."],
  ["float", "A number with a fractional part, such as `1.5`."],
  ["string", 'Text, such as `"Hello"`. Braces insert a value into it: `"Hello, {name}"`.'],
]);

export function hover(document: Document, position: Position): EditorAnswers["hover"] {
  const { source } = document.file;
  const target = targetAt(document, offsetAt(source, position));
  const description = target && describe(document, target);
  return description && { range: rangeOf(source, target.span), ...description };
}

function describe(document: Document, target: Target): Description | null {
  const { file, analysis } = document;
  switch (target.kind) {
    case "value":
      return describeValue(document, target.symbol);
    case "type": {
      const { definition } = target;
      const isHidden = analysis.checker.within(file, () => analysis.checker.isHidden(definition));
      return { signature: typeSignature(definition, file.syntax, !isHidden), doc: definition.doc };
    }
    case "path":
      return { signature: `${target.choice.path} : ${printType(target.choice.type, file.syntax)}` };
    case "field":
      return { signature: `${printName(target.name)} : ${printType(target.type, file.syntax)}` };
    case "built-in": {
      if (builtInTypes.has(target.name))
        return { signature: `type ${target.name}`, doc: builtInTypes.get(target.name) };
      const [type, doc] = builtInOperators.get(target.name) ?? [];
      return type ? { signature: `${printName(target.name)} : ${type}`, doc } : null;
    }
  }
}

function describeValue(document: Document, symbol: ValueSymbol): Description {
  const signature = valueSignature(symbol, symbol.name, document.file.syntax);
  const doc = localDoc(document, symbol) ?? docOf(symbol);
  const target = targetOf(symbol);
  const side = target.declaration?.placement?.side;
  return side ? { signature, doc, side, sideReason: explainSide(target) } : { signature, doc };
}

/** A local symbol does not keep its doc comment, but its binding does. */
function localDoc({ file }: Document, { kind, span }: ValueSymbol): string | undefined {
  if (kind !== "local") return undefined;
  for (const { node } of nodesNear(file, span.start)) {
    if (node.kind === "binding" && node.pattern.start === span.start) return node.doc;
  }
  return undefined;
}
