import { wanted } from "../../diagnostics/messages/syntax-wanted.ts";
import type { Binding, Expression, ModuleExpression, TypeExpression } from "../../model/surface/index.ts";
import { membersOf } from "../blocks.ts";
import { bindingOf, variablePattern } from "../build.ts";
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
  const binding = bindingOf(variablePattern(name), value, { start, end: p.end }, true);
  return type ? { ...binding, type } : binding;
}

/** What follows `module` and the name: the parameters of a functor, if any, and the members. */
export function parseModule(p: Scanner, start: number): Expression {
  const lists = p.char === "(" ? parseParameterLists(p) : [];
  p.enter();
  const members: ModuleExpression["members"] = [];
  braced(p, start, wanted.braceBeforeMembers, (opener) => {
    while (!atEnclosingEnd(p) && !(p.byLayout && outdented(p, opener))) {
      if (!p.eat(";") && !skipUnlessStatement(p)) members.push(...readDeclaration(p, parseMember));
    }
  });
  p.leave();
  return { kind: "module", start, end: p.end, lists, members };
}

function parseMember(p: Scanner): ModuleExpression["members"] {
  const start = p.pos;
  const known = p.problems.length;
  const statement = parseStatement(p);
  endStatement(p, start);
  return membersOf(p, statement, p.problems.length > known);
}
