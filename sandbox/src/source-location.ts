import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { Project, Range, Script } from "../../compiler/src/api.ts";

interface SourceLocation {
  path: string;
  range: Range;
}

/** Finds the first frame of a JavaScript stack trace that lies in the project's own Opa files. */
export type Locator = (stack: string) => SourceLocation | undefined;

export function createLocator(script: Script, scriptName: string, files: Project["files"]): Locator {
  let map: TraceMap | undefined;
  // A program can fail thousands of times, so a file is split once.
  const lines = new Map<string, string[]>();
  function lineOf(path: string, line: number): string {
    const content = files[path];
    if (typeof content !== "string") return "";
    if (!lines.has(path)) lines.set(path, content.replace(/^\uFEFF/, "").split(/\r\n?|\n/));
    return lines.get(path)?.[line - 1] ?? "";
  }

  return (stack) => {
    for (const frame of stack.split("\n")) {
      const match = /:(\d+):(\d+)\)?$/.exec(frame);
      if (!match || !frame.slice(0, match.index).endsWith(scriptName)) continue;
      const generated = { line: Number(match[1]), column: Math.max(Number(match[2]) - 1, 0) };
      if (generated.line < Math.max(script.ownLines.first, 1) || generated.line > script.ownLines.last) continue;

      map ??= new TraceMap(script.map);
      const { source, line, column } = originalPositionFor(map, generated);
      if (source === null) continue;
      // Trace-mapping may have normalised the name, so the map's own spelling is looked up.
      const path = map.sources[map.resolvedSources.indexOf(source)] ?? source;
      return { path, range: restOfLine(lineOf(path, line), line, column + 1) };
    }
    return undefined;
  };
}

/** A source map gives only where an expression starts. */
function restOfLine(text: string, line: number, column: number): Range {
  const end = Math.max(text.trimEnd().length + 1, column + 1);
  return { start: { line, column }, end: { line, column: end } };
}
