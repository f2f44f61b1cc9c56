// `@stringifier` and `@xmlizer`: the functions that say how a type's values appear in text and in XHTML.
import { conversionNeedsName } from "../diagnostics/messages/types.ts";
import type { Conversion } from "../model/core.ts";
import { call } from "../model/core-builders.ts";
import type { Member } from "../model/resolution.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { find, functionType, partsOf, STRING, type NamedType, type Type, type TypeNode } from "../model/type.ts";
import type { ConversionKind, Typing } from "../model/typing.ts";
import type { Checker } from "./checker.ts";

/**
 * Registers the conversion that a binding declares, and returns the type that the binding must have.
 * For a type with parameters, it may first take one conversion for each of them.
 */
export function declareConversion(checker: Checker, { symbol, binding }: Member): Type | undefined {
  const modifier = binding.modifiers.find(({ name }) => name === "stringifier" || name === "xmlizer");
  if (!modifier) return undefined;
  const type = modifier.type && find(checker.annotation(modifier.type));
  if (type?.kind !== "named") {
    if (type?.kind !== "invalid") checker.report(modifier, conversionNeedsName(modifier.name));
    return undefined;
  }
  checker.conversions[modifier.name as ConversionKind].set(type.definition, symbol);
  const result = modifier.name === "stringifier" ? STRING : checker.libraryType("xhtml");
  const takesConversions = binding.value.kind === "lambda" && binding.value.parameters.length > 1;
  const conversions = takesConversions ? type.args.map((arg) => functionType([arg], result)) : [];
  return functionType([...conversions, type], result);
}

/** The project's conversions for the types inside an insert's. */
export function conversionsIn(
  { stringifier, xmlizer }: Typing["conversions"],
  { to, type }: Pick<Conversion, "to" | "type">,
): ValueSymbol[] {
  if (stringifier.own.size + xmlizer.own.size === 0) return [];
  const found: ValueSymbol[] = [];
  const seen = new Set<TypeNode>([find(type)]);
  for (const node of seen) {
    if (node.kind === "named") {
      const own = (to === "xhtml" && xmlizer.own.get(node.definition)) || stringifier.own.get(node.definition);
      if (own) found.push(own);
      else if (node.definition.body) seen.add(find(node.definition.body));
    }
    if (node.kind !== "function") for (const part of partsOf(node)) seen.add(find(part));
  }
  return found;
}

/**
 * Makes an insert call its type's conversion by name, so that the conversion may wait and is sliced like any callee.
 * Inserts of other types find their conversions through descriptors, at run time.
 */
export function applyConversions(checker: Checker): void {
  for (const insert of checker.inserts) {
    let symbol: ValueSymbol | undefined;
    for (let type: Type | null = find(insert.type); type?.kind === "named" && type.args.length === 0 && !symbol;) {
      const { definition }: NamedType = type;
      symbol =
        (insert.to === "xhtml" ? checker.conversions.xmlizer.get(definition) : undefined) ??
        checker.conversions.stringifier.get(definition);
      if (definition.fromLibrary && definition.name === "xhtml" && insert.to === "xhtml") symbol = undefined;
      type = definition.body && find(definition.body);
    }
    const signature = symbol && find(checker.types.of(symbol));
    if (!symbol || signature?.kind !== "function" || signature.parameters.length !== 1) {
      insert.reached = conversionsIn(checker.conversions, insert).map((reached) =>
        checker.reference(reached, insert.span),
      );
      continue;
    }
    insert.value = call(checker.reference(symbol, insert.span), [insert.value], insert.span);
    insert.type = signature.result;
  }
}
