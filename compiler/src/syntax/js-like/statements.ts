// Statements of the JS-like syntax, which `;` or a new line separates.
import { wanted } from "../../diagnostics/messages/syntax-wanted.ts";
import * as messages from "../../diagnostics/messages/syntax.ts";
import type { Binding, Expression, Pattern, Statement } from "../../model/surface/index.ts";
import { blockOf, withPreamble } from "../blocks.ts";
import { bindingOf, emptyRecord, statementOf, variablePattern } from "../build.ts";
import { isCloser } from "../characters.ts";
import { docBefore, parseModifiers } from "../directives.ts";
import { parseExpression, startsExpression } from "../expressions.ts";
import { atAssign, atBar, atName, takeName } from "../names.ts";
import { parsePattern, startsPattern } from "../patterns.ts";
import { atEnclosingEnd, expected, nextToken, outdented, skipStatement, skipToken, unexpected } from "../recovery.ts";
import type { Scanner } from "../scanner.ts";
import { parseType, parseTypePrefix } from "../types.ts";
import { parseNamedFunction } from "./functions.ts";
import { recoverStatementEnd, skipDeclarationKeyword, skipForeignType } from "./habits.ts";
import { parseNamedModule } from "./modules.ts";

const topLevelOnly = /(type|database)\s+[\w.]|(import)\s+\w+\./y;
const localOnSameLine = /(?:recursive +)?\w+ *=(?![=>+])[^;\n]{1,400}(?:; *(?=[^\s/}])|(;? *\n\s*)(?=\S))/y;
const plainCall = /[\w.]+\((?:\)\s*[\n;}]|["<#\d[/@]|function\b)/y;

/** Null where a mistake was reported and nothing could be kept. */
export function parseStatement(p: Scanner): Statement | null {
  const start = p.pos;
  const doc = docBefore(p);
  const modifiers = parseModifiers(p);
  if (p.eatWord("recursive")) {
    const bindings: Binding[] = [];
    let memberDoc = doc;
    do {
      const own = parseModifiers(p);
      const binding = parseBinding(p);
      if (binding) bindings.push(withPreamble(binding, { start: binding.start, doc: memberDoc, modifiers: own }));
      else expected(p, wanted.recursiveBinding);
      memberDoc = docBefore(p);
    } while (p.attempt(() => (p.eat(";"), p.eatWord("and")) || null));
    return bindings.length > 0 ? { kind: "recursive", start, end: p.end, modifiers, bindings } : null;
  }
  const misplaced = p.word === "type" || p.word === "database" || p.word === "import" ? p.match(topLevelOnly) : null;
  if (misplaced) {
    p.report(nextToken(p), messages.topLevelOnly(p.word));
    skipStatement(p, start);
    return null;
  }
  const binding = parseBinding(p);
  if (binding) return withPreamble(binding, { start, doc, modifiers });
  if (modifiers.length > 0) expected(p, wanted.modifiedBinding);
  const from = p.pos;
  const expression = parseExpression(p);
  return statementOf(expression, { start: Math.min(from, p.end), end: p.end });
}

function parseBindingHead(p: Scanner): Pattern | null {
  const pattern = parsePattern(p);
  return atAssign(p) && p.eat("=") ? pattern : null;
}

function atDefinitionKeyword(p: Scanner): boolean {
  return p.word === "function" || p.word === "module";
}

/** A named function, a module or `pattern = value`. Null when something else is next. */
export function parseBinding(p: Scanner): Binding | null {
  const start = p.pos;
  if (p.word === "function") return parseNamedFunction(p, start, null);
  if (p.word === "module") return parseNamedModule(p, start, null);
  if (!startsPattern(p) && !p.at("->")) return null;
  skipDeclarationKeyword(p);
  skipForeignType(p);
  let pattern: Pattern | null;
  if (atName(p) && p.text.startsWith(" = ", p.pos + p.word.length)) {
    pattern = variablePattern(takeName(p));
    p.eat("=");
  } else if (p.match(plainCall)) return null;
  else pattern = p.attempt(parseBindingHead);
  if (pattern) {
    const value = parseBoundValue(p, start);
    return bindingOf(pattern, value, { start, end: p.end });
  }
  const { end } = p;
  const type = parseTypePrefix(p, parseType, atDefinitionKeyword);
  if (!type) return null;
  const binding = p.word === "function" ? parseNamedFunction(p, start, type) : parseNamedModule(p, start, type);
  if (!binding) p.seek(end);
  return binding;
}

/** `x = a = b` is a comparison with a slip, unless a result follows: after a `;`, or further in on the next line. */
export function parseValueOnSameLine(p: Scanner): Expression {
  const found = p.match(localOnSameLine);
  if (!found) return parseExpression(p);
  const next = p.pos + found[0].length;
  const hasResult = found[1] === undefined || p.indentAt(next) > p.indentAt(p.pos);
  return hasResult ? parseLocalValue(p) : parseExpression(p);
}

function parseBoundValue(p: Scanner, start: number): Expression {
  if (!p.newline) return parseValueOnSameLine(p);
  if (outdented(p, start) && p.lookahead(() => parseBindingHead(p) !== null)) return expected(p, wanted.boundValue);
  return parseLocalValue(p);
}

/** A function at the file's margin is the next declaration, after a value that is missing. */
function parseLocalDefinition(p: Scanner): Statement | null {
  if (p.word !== "recursive" && p.word !== "function") return startsPattern(p) ? parseBinding(p) : null;
  if (p.newline && p.indentAt(p.pos) === 0) return null;
  return p.word === "recursive" ? parseStatement(p) : parseBinding(p);
}

/** An expression, which may have bindings of its own before it even without braces. */
export function parseLocalValue(p: Scanner): Expression {
  const statements: Statement[] = [];
  p.enter();
  for (let local; (local = parseLocalDefinition(p)); p.eat(";")) statements.push(local);
  p.leave();
  const result = parseExpression(p);
  return blockOf(p, statements, statementOf(result));
}

function endsBody(p: Scanner, opener: number, inCase: boolean): boolean {
  if (atEnclosingEnd(p)) return true;
  if (inCase && (p.word === "case" || p.word === "default" || atBar(p))) return true;
  return p.byLayout && outdented(p, opener);
}

/** Checks what follows the statement that starts at `start`, and skips what does not belong there. */
export function endStatement(p: Scanner, start: number): void {
  if (p.pos === start && p.char !== "") {
    unexpected(p);
    skipToken(p);
    skipStatement(p, start);
  } else if (!p.newline && p.char !== ";" && !atEnclosingEnd(p) && !recoverStatementEnd(p)) {
    const startsAnother = !p.quiet && !p.glued && (startsExpression(p) || p.word === "type");
    if (startsAnother && p.text[p.end - 1] === "}") return;
    if (startsAnother) p.report(nextToken(p), messages.missingSeparator(p.end));
    else unexpected(p);
    skipStatement(p, start);
  }
  while (p.eat(";"));
}

/** Whether a statement can start here. If not, what is here is reported and skipped. */
export function skipUnlessStatement(p: Scanner): boolean {
  if (!isCloser(p.char) && p.char !== "," && p.char !== "=" && p.word !== "else") return false;
  endStatement(p, p.pos);
  return true;
}

/** The statements after `opener`, as one expression. The body of a case ends at the next case. */
export function parseBody(p: Scanner, opener: number, inCase = false, first: Statement | null = null): Expression {
  const statements: Statement[] = [];
  const known = p.problems.length;
  let statement = first;
  while (!first && p.eat(";"));
  while (statement || !endsBody(p, opener, inCase)) {
    if (!statement && skipUnlessStatement(p)) continue;
    const start = statement?.start ?? p.pos;
    statement ??= parseStatement(p);
    if (statement) statements.push(statement);
    statement = null;
    if (!endsBody(p, opener, inCase)) endStatement(p, start);
  }
  const last = statements.pop();
  const { end } = p;
  if (!last) {
    if (p.problems.length > known || (!inCase && p.char !== "}")) return { kind: "invalid", start: end, end };
    return inCase ? expected(p, wanted.caseResult) : emptyRecord({ start: opener, end: p.pos + 1 });
  }
  const isCutShort = p.quiet || (!inCase && p.char !== "}") || (p.problems.length > known && last.kind !== "statement");
  if (!isCutShort) return blockOf(p, statements, last);
  // What was meant to be the result is unknown.
  const kept =
    last.kind === "statement"
      ? bindingOf({ kind: "wildcard", start: last.start, end: last.start }, last.expression, last)
      : last;
  const start = statements[0]?.start ?? last.start;
  return { kind: "block", start, end, statements: [...statements, kept], result: { kind: "invalid", start: end, end } };
}
