import { librarySource } from "../../../compiler/src/ide/library-reference.ts";
import type { ReferenceEntry } from "../../../compiler/src/ide/protocol.ts";
import type { Library } from "../../../compiler/src/index.ts";

const MAX_HEAD_LINES = 12;

/** How a function is called, such as `List.map(f, items)`. Its doc comment uses these names, which its type lacks. */
export function callWriter(library: Library): (entry: ReferenceEntry) => string | null {
  const files = new Map<string, string[]>();
  return ({ name, kind, location: { path, range } }) => {
    if (kind !== "function" || !/\w$/.test(name)) return null;
    if (!files.has(path)) files.set(path, librarySource(library, path)?.split("\n") ?? []);
    const lines = files.get(path)!.slice(range.end.line - 1, range.end.line + MAX_HEAD_LINES);
    const names = parametersAt(lines.join(" ").slice(range.end.column - 1));
    return names?.length ? `${name}(${names.join(", ")})` : null;
  };
}

/** Each parameter ends with its name, unless it is a pattern. */
function parametersAt(text: string): string[] | null {
  if (!text.startsWith("(")) return null;
  const parameters = [""];
  let depth = 0;
  for (const sign of text) {
    if (")}]".includes(sign) && --depth === 0) break;
    if (sign === "," && depth === 1) parameters.push("");
    else if (depth > 0) parameters[parameters.length - 1] += sign;
    if ("({[".includes(sign)) depth++;
  }
  return parameters.filter((one) => one.trim() !== "").map((one) => /(\w+)`?\s*$/.exec(one)?.[1] ?? "_");
}
