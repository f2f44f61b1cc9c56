// Database paths in expressions: `/db/books[id == 3].{title}`.
import { wanted } from "../diagnostics/messages/syntax-wanted.ts";
import { isWordStart } from "./characters.ts";
import type { FieldStep, Path, PathStep, ProjectedField, Projection, SubPath } from "../model/surface/index.ts";
import { parseExpression } from "./expressions.ts";
import { atFieldName, missingName, parseFieldName, takeName } from "./names.ts";
import { atQuery, parseQueryStep } from "./queries.ts";
import { close, fieldList, open } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import { parseUpdate } from "./updates.ts";

const modes = new Map<string, Path["mode"]>([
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
export function parseFieldStep(p: Scanner): FieldStep {
  const start = p.pos;
  p.advance(1);
  const name = p.glued && atFieldName(p) ? takeName(p) : missingName(p, wanted.nameAfterSlash);
  return { kind: "fieldStep", start, end: p.end, name };
}

function parseSubField(p: Scanner): FieldStep {
  const name = parseFieldName(p);
  return { kind: "fieldStep", start: name.start, end: name.end, name };
}

/** Reads `[_]` if it is next. */
export function eatEach(p: Scanner): boolean {
  const written = p.match(each)?.[0];
  if (written) p.advance(written.length);
  return written !== undefined;
}

/** A read, or a write if an update follows. */
export function parsePath(p: Scanner): Path {
  const start = p.pos;
  const mode = modes.get(p.char) ?? "value";
  if (mode !== "value") p.advance(1);
  const steps: PathStep[] = [parseFieldStep(p)];
  while (p.glued) {
    if (p.char === "/" && !/[\d(.]/.test(p.peek(1))) steps.push(parseFieldStep(p));
    else if (p.char === "[") steps.push(parseBracketStep(p));
    else if (p.at(".{")) steps.push(parseProjection(p));
    else if (p.eat(".*")) steps.push({ kind: "allFields", start: p.end - 2, end: p.end });
    else break;
  }
  const update = mode === "value" || mode === "reference" ? parseUpdate(p) : null;
  return { kind: "path", start, end: p.end, mode, steps, update };
}

function parseBracketStep(p: Scanner): PathStep {
  const start = p.pos;
  const fresh = p.match(freshKey)?.[0];
  if (fresh) {
    p.advance(fresh.length);
    return { kind: "freshKey", start, end: p.end };
  }
  const opener = open(p);
  const step = atQuery(p) ? parseQueryStep(p) : { kind: "keyStep" as const, key: parseExpression(p) };
  close(p, opener);
  return { ...step, start, end: p.end };
}

/** `a.b`, `tags[_]`, `scores["kim"]`. */
export function parseSubPath(p: Scanner): SubPath {
  const path: SubPath = p.char === "[" ? [parseIndex(p)] : [parseSubField(p)];
  while (p.glued) {
    if (p.char === "[") path.push(parseIndex(p));
    else if (p.char === "." && p.peek(1) !== "{" && p.eat(".")) path.push(parseSubField(p));
    else break;
  }
  return path;
}

function parseIndex(p: Scanner): SubPath[number] {
  const start = p.pos;
  if (eatEach(p)) return { kind: "eachStep", start, end: p.end };
  const opener = open(p);
  const key = parseExpression(p);
  close(p, opener);
  return { kind: "keyStep", start, end: p.end, key };
}

/** Skips `a.b.c` in a guess. True if a bracket follows, which only a sub-path allows. */
export function skipFieldNames(p: Scanner): boolean {
  do parseFieldName(p);
  while (p.glued && p.eat("."));
  return p.glued && p.char === "[";
}

function parseProjection(p: Scanner): Projection {
  const start = p.pos;
  p.enter();
  p.eat(".");
  const opener = open(p);
  const fields = fieldList(p, opener, { item: parseProjectedField, startsItem: atFieldName });
  close(p, opener);
  p.leave();
  return { kind: "projection", start, end: p.end, fields };
}

function parseProjectedField(p: Scanner): ProjectedField {
  const start = p.pos;
  const path = parseSubPath(p);
  if (p.classic) p.eat(",");
  const projection = p.at(".{") ? parseProjection(p) : null;
  return { kind: "projectedField", start, end: p.end, path, projection };
}
