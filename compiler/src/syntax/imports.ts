import type { Name } from "../model/ast.ts";

const pattern = /[\w.*-]+/y;
const maxPatterns = 1000;

export interface ImportList {
  patterns: Name[];
  end: number;
  /** False when it stops at `end` before it is whole. */
  complete: boolean;
}

/** Reads `a.{b, c}, d.*` at `start`, and expands its braces. Each name has the span of its last part. */
export function readImportList(text: string, start: number): ImportList {
  let at = start;
  let complete = true;

  const skipSpace = (from: number): number => {
    while (/\s/.test(text.charAt(from))) from++;
    return from;
  };

  const readPattern = (depth: number): Name[] => {
    let names: Name[] = [{ text: "", start: at, end: at }];
    for (const first = at; complete;) {
      pattern.lastIndex = at;
      const written = pattern.exec(text)?.[0];
      if (written) {
        const end = (at += written.length);
        names = names.map((name) => ({ text: name.text + written, start: name.start, end }));
      } else if (text[at] === "{" && depth < 20) {
        at = skipSpace(at + 1);
        const inner = readList(depth + 1);
        complete &&= text[skipSpace(at)] === "}" && names.length * inner.length <= maxPatterns;
        if (complete) at = skipSpace(at) + 1;
        if (names.length * inner.length > maxPatterns) return [];
        names = names.flatMap((name) => inner.map((part) => ({ ...part, text: name.text + part.text })));
      } else {
        complete = at > first;
        break;
      }
    }
    return names.filter((name) => name.text !== "");
  };

  const readList = (depth: number): Name[] => {
    const names = readPattern(depth);
    while (complete && text[skipSpace(at)] === ",") {
      at = skipSpace(skipSpace(at) + 1);
      names.push(...readPattern(depth));
    }
    return names;
  };

  const patterns = readList(0);
  return { patterns, end: at, complete };
}
