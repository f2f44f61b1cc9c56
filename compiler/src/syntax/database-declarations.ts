// `database shop { int /stock = 0 }`, and the classic `db /stock : int = 0`.
import type { Name } from "../model/ast.ts";
import type { DatabaseDeclaration, DatabaseEntry, DeclaredStep } from "../model/database-ast.ts";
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
const storage = /@\w+(?:\([^)\n]*\))?|[.~/][\w./~-]*|"[^"\n]*"/y;
const classicDatabase = /database\s+(?:[@./~"]|\w+\s*=)/y;

export function atDatabase(p: Scanner): boolean {
  if (!p.classic) return p.word === "database";
  if (p.word === "db") return p.lookahead(() => p.eatWord("db") && !p.glued && atPath(p));
  return p.word === "database" && p.match(classicDatabase) !== null;
}

function skipStorage(p: Scanner): void {
  p.advance(p.match(storage)?.[0].length ?? 0);
}

/** Empty for a classic `database` line that says no more than where data is kept. */
export function parseDatabase(p: Scanner): DatabaseDeclaration[] {
  const start = p.pos;
  if (p.classic && p.eatWord("database")) {
    const name = atName(p) ? takeName(p) : null;
    p.eat("=");
    skipStorage(p);
    return name ? [{ kind: "database", start, end: p.end, name, entries: [] }] : [];
  }
  p.advance(p.word.length);
  const isNamed = (): boolean => (
    takeName(p),
    p.char === "{" || (p.newline && !atPath(p)) || (p.char === "@" && p.peek(1) !== "/")
  );
  const name = !p.classic && atName(p) && p.lookahead(isNamed) ? takeName(p) : null;
  if (name && p.char === "@") skipStorage(p);
  const entries = name
    ? braced(p, start, "the paths of a database go", (opener) => parseEntries(p, opener))
    : parseEntry(p);
  return [{ kind: "database", start, end: p.end, name, entries }];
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
    expected(p, "a path, such as /counter");
    return [];
  }
  const steps = parseSteps(p);
  let type = prefix ?? parseAnnotation(p) ?? undefined;
  const full = !p.newline && p.eatWord("full");
  const defaultValue = atAssign(p) && p.eat("=") ? parseExpression(p) : undefined;
  if (!type && !full && !defaultValue) {
    type = expected(p, p.classic ? "a type, as in db /counter : int" : "a default value, or a type before the path");
  }
  return [{ start, end: p.end, steps, type, defaultValue, full }];
}

function parseSteps(p: Scanner): DeclaredStep[] {
  const steps: DeclaredStep[] = [parseFieldStep(p)];
  for (let start = p.pos; ; start = p.pos) {
    if (p.char === "/" && p.glued) steps.push(parseFieldStep(p));
    else if (p.char !== "[" || p.newline) return steps;
    else if (eatEach(p) || p.eat("[]")) steps.push({ kind: "each", start, end: p.end });
    else steps.push(parsePrimaryKey(p));
  }
}

function parsePrimaryKey(p: Scanner): DeclaredStep {
  const bracket = open(p);
  if (p.char !== "{") {
    expected(p, "the fields of the key, as in [{id}]");
    close(p, bracket);
    return { kind: "each", start: bracket, end: p.end };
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
