import { lowerFile } from "../lower/index.ts";
import type { Declaration, Expression } from "../model/ast.ts";
import type { SurfaceFile } from "../model/surface/index.ts";

const unmeant = new Set(["start", "end", "doc", "parenthesized"]);

/** The lowered tree without its positions, as text. Two files that have the same one are the same program. */
export function fingerprint(file: SurfaceFile): string {
  // `__POSITION__` would tell the two apart.
  const position = "\0position";
  const { declarations } = lowerFile({ ...file, source: { ...file.source, path: position } });
  return JSON.stringify(declarations.flatMap(withWholePaths), (key, value: unknown) => {
    if (unmeant.has(key)) return undefined;
    if (typeof value === "string" && value.startsWith(position)) return position;
    return (key === "callee" || key === "record") && endsHoles(value as Expression) ? [value] : value;
  });
}

/** Parentheses matter only around the head of a chain that has holes. */
function endsHoles(head: Expression): boolean {
  return (head.kind === "call" || head.kind === "field") && head.parenthesized === true && hasHole(head);
}

function hasHole(node: Expression): boolean {
  if (node.kind === "call" && node.args.some(({ kind }) => kind === "hole")) return true;
  const head = node.kind === "call" ? node.callee : node.kind === "field" ? node.record : null;
  return head ? !("parenthesized" in head && head.parenthesized) && hasHole(head) : node.kind === "hole";
}

/** The classic syntax has no block for a database, so it gives each path its database's name. */
function withWholePaths(node: Declaration): unknown[] {
  if (node.kind !== "database") return [node];
  const { name, entries } = node;
  const paths = entries.map((entry) => (name ? { ...entry, steps: [{ kind: "field", name }, ...entry.steps] } : entry));
  return name ? [name, ...paths] : paths;
}
