// Go to definition, and find references.
import type { Analysis } from "../analysis.ts";
import type { Position } from "../api.ts";
import { targetOf } from "../model/symbols.ts";
import { offsetAt } from "../source/source-file.ts";
import { locationOf, type Document, type Site } from "./document.ts";
import type { Location } from "./protocol.ts";
import { targetAt, type Target } from "./target.ts";

export function definition(document: Document, position: Position): Location | null {
  const target = targetAt(document, offsetAt(document.file.source, position));
  const site = target && declarationOf(target);
  return site && locationOf(site);
}

function declarationOf(target: Target): Site | null {
  switch (target.kind) {
    case "value":
      // The library's aliases only gather modules from several files; the code is at their target.
      return target.symbol.declaration?.fromLibrary ? targetOf(target.symbol) : target.symbol;
    case "type":
      return target.definition;
    case "path":
      return target.choice.declaration;
    case "field":
      return target.owner;
    case "built-in":
      return null;
  }
}

export function references(document: Document, position: Position): Location[] {
  const target = targetAt(document, offsetAt(document.file.source, position));
  return target ? sitesOf(document.analysis, target).map(locationOf) : [];
}

/** Each place in the project that names the target, its declaration included, in the order of the text. */
export function sitesOf(analysis: Analysis, target: Target): Site[] {
  const own = new Set(analysis.files.map(({ source }) => source));
  const sites = mentionsOf(analysis, target).filter(({ file }) => own.has(file));
  const distinct = new Map(sites.map(({ file, span }) => [`${span.start} ${file.path}`, { file, span }]));
  return [...distinct.values()].sort((a, b) =>
    a.file === b.file ? a.span.start - b.span.start : a.file.path < b.file.path ? -1 : 1,
  );
}

function mentionsOf({ resolution, typing }: Analysis, target: Target): Site[] {
  switch (target.kind) {
    case "value":
      return [target.symbol, ...resolution.occurrences.filter(({ symbol }) => symbol === target.symbol)];
    case "type":
      return [target.definition, ...typing.typeOccurrences.filter((one) => one.definition === target.definition)];
    case "path": {
      const { path, declaration } = target.choice;
      const uses = typing.schema.mentions.filter(({ name, choices }) => choices().get(name)?.path === path);
      return declaration ? [declaration, ...uses] : uses;
    }
    default:
      return [];
  }
}
