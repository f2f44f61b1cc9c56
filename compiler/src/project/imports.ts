import type { Message } from "../diagnostics/diagnostic.ts";
import * as messages from "../diagnostics/messages/project.ts";
import { closestName } from "../diagnostics/suggest.ts";
import type { Name } from "../model/ast.ts";
import type { SourceFile } from "../source/source-file.ts";

/** Opa's packages for what a run cannot reach. */
const OUTSIDE = /^stdlib\.(apis|io|system|meteor|web\.dns|database\.(dropbox|postgres))(\.|$)/;

/** The rest of Opa's own packages. Programs often import one that they never use. */
const ORIGINAL =
  /^stdlib\.((core|components|widgets|themes|tools|interactions)(\..*)?|csv|elvis|graph|multimap|parser|profiler|queue|tests|upload|xls|web(\.(template|utils))?)$/;

/** Package names are long and alike, so each part must be close to its counterpart. */
function closestPackage(name: string, known: ReadonlySet<string>): string | undefined {
  const segments = name.split(".");
  const alike = [...known].filter((candidate) => {
    const other = candidate.split(".");
    const differing = segments.filter(
      (segment, index) => segment !== other[index] && !closestName(segment, [other[index] ?? ""]),
    );
    return other.length === segments.length && differing.length === 0;
  });
  return closestName(name, alike);
}

/** A tutorial's `birdy.model`, in a project whose package is `app.model`. */
function namesake(name: string, known: ReadonlySet<string>): string | undefined {
  const isOwn = (candidate: string): boolean => !/^stdlib(\.|$)/.test(candidate);
  const lastPart = (candidate: string): string => candidate.slice(candidate.lastIndexOf(".") + 1);
  const [only, other] = [...known].filter((candidate) => isOwn(candidate) && lastPart(candidate) === lastPart(name));
  return isOwn(name) && other === undefined ? only : undefined;
}

/** `import bootstrap` and `import web.client` */
function inFull(name: string, known: ReadonlySet<string>): string | undefined {
  return [`stdlib.${name}`, `stdlib.themes.${name}`].find((candidate) => known.has(candidate));
}

function matchesGlob(name: string, pieces: string[]): boolean {
  let at = pieces[0].length;
  for (const piece of pieces.slice(1, -1)) {
    const found = name.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return name.startsWith(pieces[0]) && name.slice(at).endsWith(pieces.at(-1)!);
}

/** The packages that an import names. A misspelt one counts as the one meant, so that its uses are not reported too. */
export function resolveImport(
  pattern: Name,
  file: SourceFile,
  known: ReadonlySet<string>,
): { names: string[]; message?: Message } {
  const { text } = pattern;
  if (known.has(text)) return { names: [text] };
  const names = text.includes("*") ? [...known].filter((name) => matchesGlob(name, text.split("*"))) : [];
  if (names.length > 0) return { names };
  if (OUTSIDE.test(text)) return { names, message: messages.outsideService(text) };
  const meant = closestPackage(text, known) ?? namesake(text, known) ?? inFull(text, known);
  if (meant === undefined && /^stdlib\.core(\.|$)/.test(text)) return { names };
  if (meant === undefined && ORIGINAL.test(text)) return { names, message: messages.absentPackage(text) };
  const isWrittenOut = file.text.slice(pattern.start, pattern.end) === text;
  return {
    names: meant === undefined ? [] : [meant],
    message: messages.unknownPackage(text, isWrittenOut ? pattern : null, meant),
  };
}
