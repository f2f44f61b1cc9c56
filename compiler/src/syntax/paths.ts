// Database paths in expressions: `/db/books[id == 3].{title}`.
import type { Expression } from "../model/ast.ts";
import { isWordStart } from "./characters.ts";
import type { PathRead, PathStep, SubPath } from "../model/database-ast.ts";
import { parseExpression } from "./expressions.ts";
import { atFieldName, missingName, parseFieldName, takeName } from "./names.ts";
import { atQuery, parseQueryStep } from "./queries.ts";
import { close, fieldList, open } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import { parseWrite } from "./updates.ts";

const modes = new Map<string, PathRead["mode"]>([
  ["?", "option"],
  ["@", "reference"],
  ["!", "snapshot"],
]);
const each = /\[\s*_\s*\]/y;
const freshKey = /\[\s*\?\s*\]/y;

export function atPath(p: Scanner): boolean {
  if (p.char !== "/" && !(p.peek(1) === "/" && modes.has(p.char))) return false;
  const first = p.char === "/" ? p.pos + 1 : p.pos + 2;
  return isWordStart(p.text.charCodeAt(first)) || p.text[first] === "`";
}

/** `/name`, at its slash. */
export function parseFieldStep(p: Scanner): PathStep & { kind: "field" } {
  p.advance(1);
  return { kind: "field", name: p.glued && atFieldName(p) ? takeName(p) : missingName(p, "a name after the slash") };
}

/** Reads `[_]` if it is next. */
export function eatEach(p: Scanner): boolean {
  const written = p.match(each)?.[0];
  if (written) p.advance(written.length);
  return written !== undefined;
}

/** A read, or a write if an update follows. */
export function parsePath(p: Scanner): Expression {
  const start = p.pos;
  const mode = modes.get(p.char) ?? "value";
  if (mode !== "value") p.advance(1);
  const steps: PathStep[] = [parseFieldStep(p)];
  while (p.glued) {
    if (p.char === "/" && !/[\d(.]/.test(p.peek(1))) steps.push(parseFieldStep(p));
    else if (p.char === "[") steps.push(parseBracketStep(p));
    else if (p.at(".{")) {
      const from = p.pos;
      const fields = parseProjection(p, []);
      steps.push({ kind: "projection", start: from, end: p.end, fields });
    } else if (!p.eat(".*")) break;
  }
  const write = mode === "value" || mode === "reference" ? parseWrite(p, start, steps) : null;
  return write ?? { kind: "pathRead", start, end: p.end, mode, steps };
}

function parseBracketStep(p: Scanner): PathStep {
  const start = p.pos;
  const fresh = p.match(freshKey)?.[0];
  if (fresh) {
    p.advance(fresh.length);
    return { kind: "freshKey", start, end: p.end };
  }
  const opener = open(p);
  const step = atQuery(p) ? parseQueryStep(p) : { kind: "key" as const, key: parseExpression(p) };
  close(p, opener);
  return { ...step, start, end: p.end };
}

/** `a.b`, `tags[_]`, `scores["kim"]`. */
export function parseSubPath(p: Scanner): SubPath {
  const path: SubPath = p.char === "[" ? [parseIndex(p)] : [{ kind: "field", name: parseFieldName(p) }];
  while (p.glued) {
    if (p.char === "[") path.push(parseIndex(p));
    else if (p.char === "." && p.peek(1) !== "{" && p.eat(".")) path.push({ kind: "field", name: parseFieldName(p) });
    else break;
  }
  return path;
}

function parseIndex(p: Scanner): SubPath[number] {
  const start = p.pos;
  if (eatEach(p)) return { kind: "each", start, end: p.end };
  const opener = open(p);
  const key = parseExpression(p);
  close(p, opener);
  return { kind: "key", start, end: p.end, key };
}

/** Skips `a.b.c` in a guess. True if a bracket follows, which only a sub-path allows. */
export function skipFieldNames(p: Scanner): boolean {
  do parseFieldName(p);
  while (p.glued && p.eat("."));
  return p.glued && p.char === "[";
}

function parseProjection(p: Scanner, prefix: SubPath): SubPath[] {
  p.enter();
  p.eat(".");
  const opener = open(p);
  const fields = fieldList(p, opener, {
    item: () => {
      const path = [...prefix, ...parseSubPath(p)];
      if (p.classic) p.eat(",");
      return p.at(".{") ? parseProjection(p, path) : [path];
    },
    startsItem: atFieldName,
  });
  close(p, opener);
  p.leave();
  return fields.flat();
}
