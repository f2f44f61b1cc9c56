// In the JS-like syntax, `f(a b)` passes `b` with the type `a`. Only the whole project can tell a missing comma from that.
import { closestName } from "../diagnostics/suggest.ts";
import type { SourceFile } from "../source/source-file.ts";
import { nodesUnder, type Node } from "../model/surface/children.ts";
import type { Pattern, SurfaceFile } from "../model/surface/index.ts";
import { parseSurface, type ParseOptions } from "./parse.ts";

/** The library's types, by name. */
export type LibraryTypes = ReadonlyMap<string, unknown>;

const builtInTypes = ["int", "float", "string"];
/** Each doubt costs a search for a type that is spelt alike. */
const maxDoubts = 50;

/** Parses files together. One that puts an unknown type before a value is read again, with that name as a value. */
export function parseSurfaces(
  sources: SourceFile[],
  libraryTypes: LibraryTypes,
  options: ParseOptions = {},
): SurfaceFile[] {
  const files = sources.map((source) => parseSurface(source, options));
  if (files.every(({ typePrefixes, parameterTypes }) => typePrefixes.size + parameterTypes.size === 0)) return files;
  const declared = files.flatMap(({ declarations }) =>
    declarations.flatMap((one) => (one.kind === "types" ? one.definitions.map(({ name }) => name.text) : [])),
  );
  const ownTypes = new Set([...builtInTypes, ...declared]);
  const allTypes = (): string[] => [...builtInTypes, ...libraryTypes.keys(), ...declared];
  return files.map((file) => {
    const doubtsIn = (names: ReadonlySet<string>): string[] =>
      [...names].filter((name) => !ownTypes.has(name) && !libraryTypes.has(name)).slice(0, maxDoubts);
    const notTypes = new Set([
      ...doubtsIn(file.typePrefixes).filter((name) => !isMisspeltType(name, allTypes(), file)),
      ...doubtsIn(file.parameterTypes).filter((name) => isUsedAsParameter(name, file)),
    ]);
    return notTypes.size === 0 ? file : parseSurface(file.source, { ...options, syntax: file.syntax, notTypes });
  });
}

/** A name that the file uses more than once is taken for a value, however close a type is. */
function isMisspeltType(name: string, types: string[], { source }: SurfaceFile): boolean {
  const uses = source.text.match(/[\w.]+/g)?.filter((word) => word === name).length ?? 0;
  return uses < 2 && closestName(name, types) !== undefined;
}

/** In `function f(a b) { a + b }`, the body shows that `a` was meant as a parameter. */
function isUsedAsParameter(name: string, { declarations }: SurfaceFile): boolean {
  const isTyped = (one: Pattern): boolean =>
    one.kind === "annotatedPattern" && one.type.kind === "namedType" && one.type.name.text === name;
  const isUse = (node: Node): boolean =>
    node.kind === "variable"
      ? node.name.text === name
      : node.kind === "recordField" && node.value === null && node.path.at(-1)?.text === name;
  return nodesUnder(declarations).some(
    (node) =>
      (node.kind === "function" || node.kind === "module") &&
      node.lists.flat().some(isTyped) &&
      nodesUnder(node.kind === "module" ? node.members : [node.body]).some(isUse),
  );
}
