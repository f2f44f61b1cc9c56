// Errors that no repair explained, but that only say again what another has said.
import type { Analysis } from "../analysis.ts";
import { ALSO_HERE, everywhere } from "../diagnostics/messages/slips.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { Trials } from "./trials.ts";

const unknownName = /^unknown-(name|module|member|type|path)$/;
const MAX_RELATED = 10;

/** The uses of one unknown name are one mistake, as are wrong quotes, and a habit that a line repeats. */
function keyOf(error: Diagnostic): Diagnostic | string {
  const { code, path, range, message, hints } = error;
  if (unknownName.test(code) || code === "wrong-quotes") return [path, message, ...hints].join("\n");
  return code === "type-after-name" || code === "wrong-separator" ? `${path} ${range.start.line} ${code}` : error;
}

function merged([first, ...others]: Diagnostic[], trials: Trials): Diagnostic {
  if (others.length === 0) return first;
  const related = others.slice(0, MAX_RELATED).map(({ path, range }) => ({ path, range, message: ALSO_HERE }));
  const edits = [first, ...others].flatMap(({ fixes }) => fixes.at(0)?.edits ?? []);
  const mendsAll = first.fixes.length > 0 && (trials.run(edits)?.cleared.length ?? 0) > others.length;
  const fixes = mendsAll ? [{ title: everywhere(first.fixes[0].title), edits }] : first.fixes;
  return { ...first, related: [...first.related, ...related], fixes };
}

const isAt = (a: Diagnostic, b: Diagnostic): boolean =>
  a.path === b.path && a.range.start.line === b.range.start.line && a.range.start.column === b.range.start.column;

export function withoutRepeats(
  diagnostics: Diagnostic[],
  { diagnostics: found }: Analysis,
  trials: Trials,
): Diagnostic[] {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  // A name looks unused when it is the slip, or when the slip is in its use.
  const placed = errors.filter((error) => !found.some((one) => one.severity === "error" && isAt(one, error)));
  const groups = new Map<Diagnostic | string, Diagnostic[]>();
  for (const one of diagnostics) {
    if (one.severity === "warning" && errors.some((error) => error.code === one.code && isAt(error, one))) continue;
    if (one.code === "unused-name" && placed.some((error) => isAt(error, one))) continue;
    const key = keyOf(one);
    if (groups.has(key)) groups.get(key)!.push(one);
    else groups.set(key, [one]);
  }
  return [...groups.values()].map((group) => merged(group, trials));
}
