// The library's manual, made from its doc comments.
import type { Library } from "../model/library.ts";
import { isInvented, targetOf, type ValueSymbol } from "../model/symbols.ts";
import { needsNoImport } from "../resolve/global-scope.ts";
import { docOf, kindOf, typeSignature, valueSignature } from "./describe.ts";
import { locationOf } from "./document.ts";
import type { ReferenceEntry } from "./protocol.ts";

/** Only the compiler can name it. */
const HOOK_MODULE = "Syntax";

function importFor(packageName: string): string | null {
  return needsNoImport(packageName) ? null : packageName;
}

/** `around` holds the modules that lead to the symbol, since aliases of modules can form a loop. */
function entriesOf(
  library: Library,
  symbol: ValueSymbol,
  name: string,
  packageName: string,
  around: ValueSymbol[],
): ReferenceEntry[] {
  const target = targetOf(symbol);
  if (isInvented(symbol) || symbol.declaration?.visibility !== "public" || around.includes(target)) return [];
  const entry: ReferenceEntry = {
    name,
    kind: kindOf(library.tables.types, symbol),
    package: importFor(packageName),
    signature: valueSignature(library.tables.types, symbol, name, "js-like"),
    doc: docOf(symbol) ?? "",
    location: locationOf(target),
  };
  const members = [...(target.members?.values() ?? [])];
  return [
    entry,
    ...members.flatMap((member) =>
      entriesOf(library, member, `${name}.${member.name}`, packageName, [...around, target]),
    ),
  ];
}

/** Everything that a program can name, sorted by name. */
export function libraryReference(library: Library): ReferenceEntry[] {
  const { values, types } = library;
  const valueEntries = [...values.values()]
    .flat()
    .filter(({ name }) => name !== HOOK_MODULE)
    .flatMap((symbol) => entriesOf(library, symbol, symbol.name, symbol.declaration!.packageName, []));
  const typeEntries = [...types.values()]
    .filter(({ visibility }) => visibility !== "private")
    .map((definition): ReferenceEntry => ({
      name: definition.name,
      kind: "type",
      package: null,
      signature: typeSignature(definition, "js-like", definition.visibility === "public"),
      doc: definition.doc ?? "",
      location: locationOf(definition),
    }));
  return [...valueEntries, ...typeEntries].sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
}

/** `path` is that of a location, such as `stdlib:core/list.opa`. */
export function librarySource({ sources }: Library, path: string): string | undefined {
  return sources.get(path)?.text;
}
