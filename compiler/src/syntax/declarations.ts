// The top level of a file, in both syntaxes.
import { wanted } from "../diagnostics/messages/syntax-wanted.ts";
import * as messages from "../diagnostics/messages/syntax.ts";
import type { Declaration, Statement } from "../model/surface/index.ts";
import { statementOf } from "./build.ts";
import { parseStatement as parseClassicStatement } from "./classic/bindings.ts";
import { atDatabase, parseDatabase } from "./database-declarations.ts";
import { docBefore } from "./directives.ts";
import { parseExpression, startsExpression } from "./expressions.ts";
import { readImportList } from "./imports.ts";
import { endStatement, parseStatement, skipUnlessStatement } from "./js-like/statements.ts";
import { layoutEnd, readDeclaration } from "./layout.ts";
import { expected, skipStatement, skipToken, unexpected } from "./recovery.ts";
import { Guesses, type Scanner } from "./scanner.ts";
import { atTypeDeclaration, parseTypeDeclaration } from "./type-declarations.ts";

/** Past this many mistakes, the file is not Opa. */
export const maxProblems = 100;

const packageLine = /(package[ \t]+)([\w.-]+)/y;
const importKeyword = /import(?:-plugin\b|(?=[ \t]+[\w{*]|[ \t]*(?:\n|$)))/y;
/** What is worth keeping of an expression that lacks its `do`. */
const effects = new Set(["call", "field", "action", "selector"]);

export function parseDeclarations(p: Scanner): Declaration[] {
  const declarations: Declaration[] = [];
  while (p.char !== "" && p.problems.length < maxProblems) {
    if (p.eat(";")) continue;
    const start = p.pos;
    const found = readDeclaration(p, parseDeclaration);
    for (const declaration of found) declarations.push(declaration);
    if (p.guessing) continue;
    if (p.halted) resumeAfter(p, start);
    if (p.guesses.types.size + p.guesses.patterns.size > 1000) p.guesses = new Guesses();
  }
  p.reportUnclosedComment();
  return declarations;
}

/** After source that nests too deep, the next declarations are still read. */
function resumeAfter(p: Scanner, start: number): void {
  p.halted = false;
  p.guesses = new Guesses();
  let next = layoutEnd(p, start);
  while (next < p.haltedAt) next = layoutEnd(p, next + 1);
  p.seek(next);
}

function parseDeclaration(p: Scanner): Declaration[] {
  const start = p.pos;
  p.peak = 0;
  if (!p.classic && skipUnlessStatement(p)) return [];
  const declarations = parseDeclarationProper(p);
  if (!p.classic) endStatement(p, start);
  else if (p.pos === start || p.quiet || (!p.newline && ")]},".includes(p.char) && p.char !== "")) {
    unexpected(p);
    if (p.pos === start) skipToken(p);
    skipStatement(p, start);
  }
  return declarations;
}

function parseDeclarationProper(p: Scanner): Declaration[] {
  const start = p.pos;
  const header = p.word === "package" ? p.match(packageLine) : null;
  if (header) {
    const doc = docBefore(p);
    p.advance(header[0].length);
    const name = { text: header[2], start: start + header[1].length, end: p.end };
    return [{ kind: "package", start, end: p.end, name, doc }];
  }
  if (p.word === "import" && p.match(importKeyword)) return parseImport(p);
  if (atDatabase(p)) return [parseDatabase(p)];
  if (atTypeDeclaration(p)) return [parseTypeDeclaration(p)];
  const statement = p.classic ? (parseClassicStatement(p, true) ?? parseWithoutDo(p)) : parseStatement(p);
  return statement ? [statement] : [];
}

function parseImport(p: Scanner): Declaration[] {
  const start = p.pos;
  const keyword = p.at("import-plugin") ? "import-plugin" : "import";
  p.advance(keyword.length);
  const from = p.pos;
  const list = p.newline ? null : readImportList(p.text, p.pos);
  if (list) p.seek(list.end);
  if (!list?.complete) expected(p, list && list.patterns.length > 0 ? wanted.restOfImport : wanted.packageName);
  return [
    { kind: "import", keyword, start, end: p.end, written: p.text.slice(from, p.end), patterns: list?.patterns ?? [] },
  ];
}

function parseWithoutDo(p: Scanner): Statement | null {
  if (p.quiet || !startsExpression(p)) return null;
  const { pos: start, newline, end } = p;
  const known = p.problems.length;
  if (!newline && end > 0 && p.text[end - 1] !== ";") return null;
  const expression = parseExpression(p);
  if (p.problems.length === known) p.report({ start, end: p.end }, messages.missingDo(start));
  return effects.has(expression.kind) ? statementOf(expression) : null;
}
