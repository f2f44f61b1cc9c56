import type { Binding, Declaration, Expression, Name } from "../model/ast.ts";
import type { DatabaseDeclaration, DatabaseEntry } from "../model/database-ast.ts";
import { simpleBindings } from "../resolve/simple-bindings.ts";
import { rangeOf, type Span } from "../source/source-file.ts";
import { kindOf, typeTextOf } from "./describe.ts";
import type { Document } from "./document.ts";
import type { ItemKind, OutlineItem } from "./protocol.ts";

export function outline(document: Document): OutlineItem[] {
  return document.file.declarations.flatMap((declaration) => itemsOf(document, declaration));
}

function item(
  { file: { source } }: Document,
  kind: ItemKind,
  name: Name,
  { start, end }: Span,
  detail = "",
  children: OutlineItem[] = [],
): OutlineItem[] {
  if (name.text === "" || name.text.startsWith("$")) return [];
  const range = rangeOf(source, { start: Math.min(start, name.start), end: Math.max(end, name.end) });
  return [{ name: name.text, kind, detail, range, nameRange: rangeOf(source, name), children }];
}

function itemsOf(document: Document, declaration: Declaration): OutlineItem[] {
  switch (declaration.kind) {
    case "package":
      return item(document, "package", declaration.name, declaration);
    case "type":
      return item(document, "type", declaration.name, declaration);
    case "database":
      return databaseItems(document, declaration);
    case "binding":
      return bindingItems(document, declaration);
    case "recursive":
      return declaration.bindings.flatMap((binding) => bindingItems(document, binding));
    default:
      return [];
  }
}

/** The members of a module or of a functor; null for any other value. */
function membersOf(value: Expression): Binding[] | null {
  return value.kind === "module" ? value.bindings : value.kind === "lambda" ? membersOf(value.body) : null;
}

function bindingItems(document: Document, binding: Binding): OutlineItem[] {
  const members = membersOf(binding.value)?.flatMap((member) => bindingItems(document, member));
  return simpleBindings(binding).flatMap(({ pattern: { name } }) => {
    const symbol = document.analysis.resolution.symbols.get(name);
    if (members || !symbol) return item(document, members ? "module" : "value", name, binding, "", members);
    const { types } = document.analysis.typing;
    return item(document, kindOf(types, symbol), name, binding, typeTextOf(types, symbol, document.file.syntax));
  });
}

function databaseItems(document: Document, declaration: DatabaseDeclaration): OutlineItem[] {
  const entries = declaration.entries.flatMap((entry) => entryItems(document, entry));
  return declaration.name ? item(document, "path", declaration.name, declaration, "database", entries) : entries;
}

/** Only the lines that declare a path, not those that add a default to one. */
function entryItems(document: Document, entry: DatabaseEntry): OutlineItem[] {
  const names = entry.steps.flatMap((step) => (step.kind === "field" ? [step.name] : []));
  const last = names.at(-1);
  if (!entry.type || !last) return [];
  const path = { text: names.map(({ text }) => `/${text}`).join(""), start: names[0].start - 1, end: last.end };
  return item(document, "path", path, entry, document.file.source.text.slice(entry.type.start, entry.type.end));
}
