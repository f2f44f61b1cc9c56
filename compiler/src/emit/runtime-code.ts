import type { RuntimeBundle } from "../model/library.ts";

/** The part of the runtime that the wanted exports reach, in a scope of its own. Export `x` is bound to `$x`. */
export function runtimeCode({ statements, exports }: RuntimeBundle, wanted: ReadonlySet<string>): string {
  const entries = [...wanted].map((name) => {
    const entry = exports.get(name);
    if (!entry) throw new Error(`The runtime does not export ${name}.`);
    return entry;
  });
  const reached = new Set(entries.map(({ statement }) => statement));
  for (const index of reached) for (const needed of statements[index].needs) reached.add(needed);
  const code = [...reached].sort((a, b) => a - b).map((index) => statements[index].code);
  const names = [...wanted].map((name) => `$${name}`);
  return [
    `const [${names.join(", ")}] = (() => {`,
    ...code,
    `return [${entries.map(({ local }) => local).join(", ")}];`,
    "})();",
  ].join("\n");
}
