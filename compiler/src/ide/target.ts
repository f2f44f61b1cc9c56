// What the name under the cursor stands for.
import type { Name } from "../model/ast.ts";
import { typeOfNode, type PathChoice, type SchemaNode } from "../model/schema.ts";
import { isInvented, type ValueSymbol } from "../model/symbols.ts";
import { find, type Type, type TypeDefinition } from "../model/type.ts";
import type { Span } from "../source/source-file.ts";
import { touches, typeOf, type Document, type Site } from "./document.ts";
import { matchedCase, matchedType } from "./pattern-types.ts";
import { nodesNear, type TreeNode } from "./tree.ts";

export type Target = { span: Span } & (
  | { kind: "value"; symbol: ValueSymbol }
  | { kind: "type"; definition: TypeDefinition }
  | { kind: "path"; choice: PathChoice }
  /** `owner` is the named type of its record, if that has a name. */
  | { kind: "field"; name: string; type: Type; owner: TypeDefinition | null }
  /** An operator or a type that has no declaration. */
  | { kind: "built-in"; name: string }
);

/** Between two names that touch, as in `a+b`, the cursor is on the second. */
export function targetAt(document: Document, offset: number): Target | null {
  const touching = [...candidates(document, offset)].filter(({ span }) => touches(span, offset));
  const inside = touching.find(({ span, kind }) => offset < span.end && kind !== "built-in");
  return inside ?? touching.at(0) ?? null;
}

/** A use comes before a declaration, so that `~sum` in a parser leads to the rule. */
function* candidates(document: Document, offset: number): Generator<Target> {
  const { resolution, typing } = document.analysis;
  const isHere = ({ file, span }: Site): boolean => file === document.file.source && touches(span, offset);
  for (const { span, symbol } of resolution.occurrences.filter(isHere)) yield { kind: "value", span, symbol };
  for (const symbol of [...resolution.declared, ...resolution.locals.map((local) => local.symbol)].filter(isHere)) {
    if (!isInvented(symbol)) yield { kind: "value", span: symbol.span, symbol };
  }
  for (const { span, definition } of typing.typeOccurrences.filter(isHere)) yield { kind: "type", span, definition };
  for (const definition of typing.declaredTypes.filter(isHere))
    yield { kind: "type", span: definition.span, definition };
  for (const { span, name, choices } of typing.schema.mentions.filter(isHere)) {
    const choice = choices().get(name);
    if (choice) yield { kind: "path", span, choice };
  }
  for (const choice of declaredPaths(typing.schema.root)) {
    if (choice.declaration && isHere(choice.declaration)) yield { kind: "path", span: choice.declaration.span, choice };
  }
  for (const node of nodesNear(document.file, offset)) yield* namesIn(document, node);
}

function* namesIn(document: Document, { role, node, parent }: TreeNode): Generator<Target> {
  const field = (name: Name, type: Type | undefined, record: Type | undefined): Target[] => {
    const found = record && find(record);
    const owner = found?.kind === "named" ? found.definition : null;
    return type && find(type).kind !== "invalid" ? [{ kind: "field", span: name, name: name.text, type, owner }] : [];
  };
  // The parser's own records, such as the verb of an action, have names that the source does not show.
  const isWritten = ({ start, end, text }: Name): boolean => document.file.source.text.slice(start, end).includes(text);
  if (role === "type" && node.kind === "named") yield { kind: "built-in", span: node.name, name: node.name.text };
  if (role === "pattern" && node.kind === "record") {
    const record = matchedType(document, node, parent);
    const row = matchedCase(document, node, record);
    for (const { name } of node.fields) if (isWritten(name)) yield* field(name, row?.fields.get(name.text), record);
  }
  if (role !== "expression") return;
  if (node.kind === "operation") yield { kind: "built-in", span: node.operator, name: node.operator.name.text };
  if (node.kind === "field") yield* field(node.name, typeOf(document, node), typeOf(document, node.record));
  if (node.kind !== "record" && node.kind !== "update") return;
  for (const one of node.fields) {
    const name = "name" in one ? one.name : one.path[one.path.length - 1];
    if (isWritten(name)) yield* field(name, typeOf(document, one.value), typeOf(document, node));
  }
}

function* declaredPaths(node: SchemaNode): Generator<PathChoice> {
  const { path, site } = node;
  if (site) yield { path, type: typeOfNode(node), declaration: { file: site.file.source, span: site.span } };
  if (node.kind === "group") for (const member of node.members.values()) yield* declaredPaths(member);
}
