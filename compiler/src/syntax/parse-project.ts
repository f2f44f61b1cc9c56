// In the JS-like syntax, `f(a b)` passes `b` with the type `a`. Only the whole project can tell a missing comma from that.
import { closestName } from "../diagnostics/suggest.ts";
import type { SourceFile } from "../source/source-file.ts";
import { allNodes } from "./all-nodes.ts";
import type { Expression, ParsedFile } from "../model/ast.ts";
import { parseFile, type ParseOptions } from "./parse.ts";

const builtInTypes = ["int", "float", "string"];
/** Each doubt costs a search for a type that is spelt alike. */
const maxDoubts = 50;

/** Parses files together. One that puts an unknown type before a value is read again, with that name as a value. */
export function parseFiles(
  sources: SourceFile[],
  libraryTypes: Iterable<string>,
  options: ParseOptions = {},
): ParsedFile[] {
  const files = sources.map((source) => parseFile(source, options));
  if (files.every(({ typePrefixes, parameterTypes }) => typePrefixes.size + parameterTypes.size === 0)) return files;
  const declared = files.flatMap(({ declarations }) =>
    declarations.flatMap((one) => (one.kind === "type" ? [one.name.text] : [])),
  );
  const types = new Set([...builtInTypes, ...libraryTypes, ...declared]);
  return files.map((file) => {
    const doubtsIn = (names: ReadonlySet<string>): string[] =>
      [...names].filter((name) => !types.has(name)).slice(0, maxDoubts);
    const notTypes = new Set([
      ...doubtsIn(file.typePrefixes).filter((name) => !isMisspeltType(name, types, file)),
      ...doubtsIn(file.parameterTypes).filter((name) => isUsedAsParameter(name, file)),
    ]);
    return notTypes.size === 0 ? file : parseFile(file.source, { ...options, syntax: file.syntax, notTypes });
  });
}

/** A name that the file uses more than once is taken for a value, however close a type is. */
function isMisspeltType(name: string, types: Set<string>, { source }: ParsedFile): boolean {
  const uses = source.text.match(/[\w.]+/g)?.filter((word) => word === name).length ?? 0;
  return uses < 2 && closestName(name, types) !== undefined;
}

/** In `function f(a b) { a + b }`, the body shows that `a` was meant as a parameter. */
function isUsedAsParameter(name: string, { declarations }: ParsedFile): boolean {
  const expressionsIn = (root: object): IteratorObject<Expression> => allNodes(root) as Generator<Expression>;
  return expressionsIn(declarations).some(
    (node) =>
      node.kind === "lambda" &&
      node.parameters.some(
        (one) => one.kind === "annotated" && one.type.kind === "named" && one.type.name.text === name,
      ) &&
      expressionsIn(node.body).some((inner) => inner.kind === "variable" && inner.name.text === name),
  );
}
