// The candidates for each kind of place.
import { describeType } from "../diagnostics/describe-type.ts";
import { printName } from "../diagnostics/print-type.ts";
import type { Expression, Name, Syntax } from "../model/ast.ts";
import { targetOf, type ValueSymbol } from "../model/symbols.ts";
import { hasFields, type Row, type Type } from "../model/type.ts";
import { isNameableIn } from "../model/typing.ts";
import { isAccessible, isTopLevelDirective, visibleTopLevel } from "../resolve/global-scope.ts";
import { STATIC_DIRECTIVES } from "../resolve/modifiers.ts";
import { docOf, kindOf, typeSignature, typeTextOf } from "./describe.ts";
import { PLACEHOLDER, touches, typeOf, type Document } from "./document.ts";
import { casesOf } from "./pattern-types.ts";
import type { EditorAnswers } from "./protocol.ts";
import { nodesNear } from "./tree.ts";

export type Item = EditorAnswers["completion"]["items"][number];

const keywords: Record<Syntax, string> = {
  "js-like":
    "function if else match case default module type database import package parser recursive and with css " +
    "private public abstract client server both exposed protected",
  classic: "do if then else match with end rec and type db import package parser css",
};
const directives =
  "assert async both client fail private publish server server_private stringifier todo toplevel xmlizer";

function symbolItems({ analysis: { typing }, file }: Document, symbols: Iterable<ValueSymbol>): Item[] {
  // Operators and invented names cannot be typed as words.
  const words = [...symbols].filter(({ name }) => printName(name) === name);
  return words.map((symbol) => ({
    label: symbol.name,
    kind: kindOf(typing.types, symbol),
    detail: typeTextOf(typing.types, symbol, file.syntax) || undefined,
    doc: docOf(symbol),
  }));
}

/** Innermost first. */
function modulesAround({ analysis, file }: Document, offset: number): ValueSymbol[] {
  return nodesNear(file, offset)
    .flatMap(({ node }) =>
      node.kind === "binding" && node.pattern.kind === "variable" && touches(node, offset)
        ? (analysis.resolution.symbols.get(node.pattern.name) ?? [])
        : [],
    )
    .filter(({ members }) => members !== null)
    .reverse();
}

/** Nearest first, so that the first of several namesakes is the one that the name means. */
export function scopeItems(document: Document, offset: number): Item[] {
  const { resolution } = document.analysis;
  const { file } = document;
  const locals = resolution.locals
    .filter(({ symbol, visibleIn }) => symbol.file === file.source && touches(visibleIn, offset))
    .sort((a, b) => b.visibleIn.start - a.visibleIn.start)
    .map(({ symbol }) => symbol);
  const members = modulesAround(document, offset).flatMap((module) => [...module.members!.values()]);
  return [
    ...symbolItems(document, [...locals, ...members, ...visibleTopLevel(resolution, file)]),
    ...keywords[file.syntax].split(" ").map((label): Item => ({ label, kind: "keyword" })),
  ];
}

/** After `record.` or `Module.` */
export function memberItems(document: Document, owner: Expression, offset: number): Item[] {
  const { analysis, file } = document;
  if (isTopLevelDirective(owner)) return symbolItems(document, visibleTopLevel(analysis.resolution, file));
  const symbol = analysis.resolution.symbols.get(owner);
  const module = symbol && targetOf(symbol);
  if (!module?.members) return fieldItems(document, typeOf(document, owner));
  const around = modulesAround(document, offset);
  return symbolItems(
    document,
    module.members.values().filter((member) => isAccessible(member, module, file, around)),
  );
}

function rowItems({ file }: Document, { fields }: Row): Item[] {
  return [...fields].map(([name, type]) => ({
    label: printName(name),
    kind: "field",
    detail: describeType(type, file.syntax),
  }));
}

/** A field can be read only from a record, not from a sum of several. */
export function fieldItems(document: Document, type: Type | undefined): Item[] {
  const cases = casesOf(document, type);
  return cases.length === 1 ? rowItems(document, cases[0]) : [];
}

/** The fields that a record, or its pattern, could still have beside those `written`. */
export function missingFieldItems(document: Document, type: Type | undefined, written: Name[]): Item[] {
  const given = written.map(({ text }) => text).filter((text) => text !== PLACEHOLDER);
  return casesOf(document, type)
    .filter((row) => hasFields(row, given))
    .flatMap((row) => rowItems(document, row))
    .filter(({ label }) => !given.includes(label));
}

export function typeItems({ analysis: { resolution, typing }, file }: Document): Item[] {
  const builtIn = ["int", "float", "string"].map((label): Item => ({ label, kind: "type" }));
  const declared = [...typing.declaredTypes, ...(resolution.library?.types.values() ?? [])].filter((type) =>
    isNameableIn(file, type),
  );
  return [
    ...builtIn,
    ...declared.map((type): Item => ({
      label: type.name,
      kind: "type",
      detail: typeSignature(type, file.syntax, false),
      doc: type.doc,
    })),
  ];
}

/** Null when the cursor is not on a name in a database path. */
export function pathItems({ analysis, file }: Document, offset: number): Item[] | null {
  const mention = analysis.typing.schema.mentions.find((one) => one.file === file.source && one.span.start === offset);
  if (!mention) return null;
  return [...mention.choices()].map(([name, { type }]) => ({
    label: printName(name),
    kind: "path",
    detail: describeType(type, file.syntax),
  }));
}

/** In `import a.{b, c}`, the part before the brace is already written. */
export function packageItems({ analysis: { resolution }, file }: Document, pattern: Name): Item[] {
  const prefix = pattern.text.slice(0, pattern.text.length - (pattern.end - pattern.start));
  return [...resolution.packages.map(({ name }) => name), ...(resolution.library?.packages.keys() ?? [])]
    .filter((name) => name !== "" && name !== file.package.name && name.startsWith(prefix))
    .map((name) => ({ label: name.slice(prefix.length), kind: "package" }));
}

export function directiveItems(): Item[] {
  return [...STATIC_DIRECTIVES.keys(), ...directives.split(" ")].map((label) => ({ label, kind: "keyword" }));
}
