import type { Binding, Expression, TypeExpression } from "../../model/ast.ts";
import { membersOf } from "../blocks.ts";
import { bindingOf, curried, variablePattern } from "../build.ts";
import { readDeclaration } from "../layout.ts";
import { atName, takeName } from "../names.ts";
import { parseParameterLists } from "../patterns.ts";
import { atEnclosingEnd, braced, outdented } from "../recovery.ts";
import type { Scanner } from "../scanner.ts";
import { endStatement, parseStatement, skipUnlessStatement } from "./statements.ts";

/** `module Name {…}`, at its keyword. Null, with nothing read, if it has no name. */
export function parseNamedModule(p: Scanner, start: number, type: TypeExpression | null): Binding | null {
  const name = p.attempt(() => (p.eatWord("module") && atName(p) ? takeName(p) : null));
  if (!name) return null;
  const value = parseModule(p, start);
  const binding = bindingOf(variablePattern(name), value, { start, end: p.end });
  return type ? { ...binding, type } : binding;
}

/** What follows `module` and the name: the parameters of a functor, if any, and the members. */
export function parseModule(p: Scanner, start: number): Expression {
  const lists = p.char === "(" ? parseParameterLists(p) : [];
  p.enter();
  const bindings: Binding[] = [];
  braced(p, start, "the members of a module go", (opener) => {
    while (!atEnclosingEnd(p) && !(p.byLayout && outdented(p, opener))) {
      if (!p.eat(";") && !skipUnlessStatement(p)) bindings.push(...readDeclaration(p, parseMember));
    }
  });
  p.leave();
  const span = { start, end: p.end };
  const module: Expression = { kind: "module", ...span, bindings };
  return lists.length > 0 ? curried(lists, null, module, span) : module;
}

function parseMember(p: Scanner): Binding[] {
  const start = p.pos;
  const known = p.problems.length;
  const statement = parseStatement(p);
  endStatement(p, start);
  return membersOf(p, statement, p.problems.length > known);
}
