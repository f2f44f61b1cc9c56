// `database shop { int /stock = 0 }`, and the classic `db /stock : int = 0`.
import { wanted } from "../diagnostics/messages/syntax-wanted.ts";
import type {
  DatabaseDeclaration,
  DatabaseEntry,
  DeclaredStep,
  Name,
  StorageDeclaration,
} from "../model/surface/index.ts";
import { parseExpression } from "./expressions.ts";
import { atAssign, atFieldName, atName, parseFieldName, takeName } from "./names.ts";
import { atPath, eatEach, parseFieldStep } from "./paths.ts";
import {
  atEnclosingEnd,
  braced,
  close,
  expected,
  fieldList,
  open,
  outdented,
  skipStatement,
  skipToken,
  unexpected,
} from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import { parseAnnotation, parseType } from "./types.ts";

/** Where Opa 1.1.1 kept the data: `@mongo`, `@local("file")`, `./file`. The playground decides that itself. */
const storagePlace = /@\w+(?:\([^)\n]*\))?|[.~/][\w./~-]*|"[^"\n]*"/y;
const classicDatabase = /database\s+(?:[@./~"]|\w+\s*=)/y;

export function atDatabase(p: Scanner): boolean {
  if (!p.classic) return p.word === "database";
  if (p.word === "db") return p.lookahead(() => p.eatWord("db") && !p.glued && atPath(p));
  return p.word === "database" && p.match(classicDatabase) !== null;
}

function parseStorage(p: Scanner): string {
  const written = p.match(storagePlace)?.[0] ?? "";
  p.advance(written.length);
  return written;
}

export function parseDatabase(p: Scanner): DatabaseDeclaration | StorageDeclaration {
  const start = p.pos;
  if (p.classic && p.eatWord("database")) {
    const name = atName(p) ? takeName(p) : null;
    p.eat("=");
    const storage = parseStorage(p);
    return { kind: "storage", start, end: p.end, name, storage };
  }
  p.advance(p.word.length);
  const isNamed = (): boolean => (
    takeName(p),
    p.char === "{" || (p.newline && !atPath(p)) || (p.char === "@" && p.peek(1) !== "/")
  );
  const name = !p.classic && atName(p) && p.lookahead(isNamed) ? takeName(p) : null;
  const storage = name && p.char === "@" ? parseStorage(p) : "";
  const entries = name ? braced(p, start, wanted.braceBeforePaths, (opener) => parseEntries(p, opener)) : parseEntry(p);
  return { kind: "database", start, end: p.end, name, storage, entries };
}

function parseEntries(p: Scanner, opener: number): DatabaseEntry[] {
  const entries: DatabaseEntry[] = [];
  while (!atEnclosingEnd(p) && !(p.byLayout && outdented(p, opener))) {
    const start = p.pos;
    entries.push(...parseEntry(p));
    if (p.pos === start) skipToken(p);
    if (!p.newline && p.char !== ";" && !atEnclosingEnd(p)) {
      unexpected(p);
      skipStatement(p, start);
    }
    while (p.eat(";"));
  }
  return entries;
}

function parseEntry(p: Scanner): DatabaseEntry[] {
  const start = p.pos;
  const prefix = p.classic || p.char === "/" ? null : parseType(p);
  if (p.char !== "/") {
    expected(p, wanted.path);
    return [];
  }
  const steps = parseSteps(p);
  let type = prefix ?? parseAnnotation(p) ?? undefined;
  const full = !p.newline && p.eatWord("full");
  const defaultValue = atAssign(p) && p.eat("=") ? parseExpression(p) : undefined;
  if (!type && !full && !defaultValue) {
    type = expected(p, p.classic ? wanted.classicPathType : wanted.jsLikePathType);
  }
  return [{ kind: "entry", start, end: p.end, steps, type, defaultValue, full }];
}

function parseSteps(p: Scanner): DeclaredStep[] {
  const steps: DeclaredStep[] = [parseFieldStep(p)];
  for (let start = p.pos; ; start = p.pos) {
    if (p.char === "/" && p.glued) steps.push(parseFieldStep(p));
    else if (p.char !== "[" || p.newline) return steps;
    else if (eatEach(p) || p.eat("[]")) steps.push({ kind: "eachStep", start, end: p.end });
    else steps.push(parsePrimaryKey(p));
  }
}

function parsePrimaryKey(p: Scanner): DeclaredStep {
  const bracket = open(p);
  if (p.char !== "{") {
    expected(p, wanted.primaryKey);
    close(p, bracket);
    return { kind: "eachStep", start: bracket, end: p.end };
  }
  const brace = open(p);
  const item = (): Name => {
    const name = parseFieldName(p);
    if (p.classic) p.eat(",");
    return name;
  };
  const fields = fieldList(p, brace, { item, startsItem: atFieldName });
  close(p, brace);
  close(p, bracket);
  return { kind: "primaryKey", start: bracket, end: p.end, fields };
}
