// From the surface tree to the small tree that is checked. Both syntaxes, and all their sugar, end here.
import type { ParsedFile } from "../model/ast.ts";
import type { SurfaceFile } from "../model/surface/index.ts";
import type { SourceFile } from "../source/source-file.ts";
import { orderSpans } from "../syntax/all-nodes.ts";
import { parseSurface, type ParseOptions } from "../syntax/parse.ts";
import { parseSurfaces, type LibraryTypes } from "../syntax/parse-project.ts";
import { lowerDeclaration } from "./declarations.ts";

export function lowerFile(file: SurfaceFile): ParsedFile {
  const { source, syntax, diagnostics, typePrefixes, parameterTypes } = file;
  const declarations = file.declarations.flatMap((declaration) => lowerDeclaration(declaration, source));
  if (diagnostics.length > 0) orderSpans(declarations);
  return { source, syntax, declarations, diagnostics, typePrefixes, parameterTypes };
}

export function parseFile(source: SourceFile, options?: ParseOptions): ParsedFile {
  return lowerFile(parseSurface(source, options));
}

export function parseFiles(sources: SourceFile[], libraryTypes: LibraryTypes, options?: ParseOptions): ParsedFile[] {
  return parseSurfaces(sources, libraryTypes, options).map(lowerFile);
}
