import type { Block, Expression, ModuleExpression, ParserAlternative, RecursiveBindings } from "../model/ast.ts";
import { expressionsInPath } from "../model/database-walk.ts";
import { dependencyOrder } from "../model/dependency-order.ts";
import type { Member } from "../model/resolution.ts";
import { targetOf } from "../model/symbols.ts";
import { checkModifiers } from "./declare.ts";
import { STATIC_DIRECTIVES } from "./modifiers.ts";
import { declarePatterns } from "./patterns.ts";
import type { Neighbourhood, Resolver } from "./resolver.ts";
import { simpleBindings } from "./simple-bindings.ts";

function resolveAll(resolver: Resolver, parts: readonly (Expression | string | undefined)[]): void {
  for (const part of parts) if (typeof part === "object") resolveExpression(resolver, part);
}

export function resolveExpression(resolver: Resolver, expression: Expression): void {
  switch (expression.kind) {
    case "variable":
    case "field": {
      const symbol = resolver.path(expression, (inner) => resolveExpression(resolver, inner));
      return symbol && resolver.dependOn(symbol);
    }
    case "hook":
      return resolver.hook(expression, expression.name);
    case "string":
      return resolveAll(resolver, expression.parts);
    case "call":
      resolveExpression(resolver, expression.callee);
      return resolveAll(resolver, expression.args);
    case "operation":
      resolveExpression(resolver, expression.left);
      resolveExpression(resolver, expression.operator);
      return resolveExpression(resolver, expression.right);
    case "negation":
      return resolveExpression(resolver, expression.operand);
    case "annotated":
      return resolveExpression(resolver, expression.expression);
    case "lambda":
      return resolver.inScope(expression, () => {
        declarePatterns(resolver, expression.parameters, expression.start);
        resolveExpression(resolver, expression.body);
      });
    case "update":
    case "record":
      if (expression.kind === "update") resolveExpression(resolver, expression.record);
      for (const { value } of expression.fields) resolveExpression(resolver, value);
      return;
    case "list":
    case "tuple":
      resolveAll(resolver, expression.items);
      return expression.kind === "list" ? resolveAll(resolver, [expression.tail]) : undefined;
    case "block":
      return resolver.inScope(expression, () => resolveBlock(resolver, expression));
    case "if":
      return resolveAll(resolver, [expression.condition, expression.then, expression.otherwise]);
    case "match":
      resolveExpression(resolver, expression.subject);
      return expression.cases.forEach(({ pattern, body }, index) => {
        const end = expression.cases.at(index + 1)?.start ?? expression.end;
        resolver.inScope({ start: pattern.start, end }, () => {
          resolver.expectedToBeUsed.push(...declarePatterns(resolver, [pattern], pattern.end));
          resolveExpression(resolver, body);
        });
      });
    case "module":
      return resolver.inScope(expression, () => resolveMembers(resolver, expression));
    case "xhtml":
      for (const { value } of expression.attributes) resolveExpression(resolver, value);
      return resolveAll(resolver, expression.children);
    case "parser":
      for (const alternative of expression.alternatives)
        resolver.inScope(alternative, () => resolveAlternative(resolver, alternative));
      return;
    case "directive": {
      const hook = STATIC_DIRECTIVES.get(expression.name.text);
      if (hook) resolver.hook(expression, hook);
      return resolveAll(resolver, expression.args);
    }
    case "pathRead":
    case "pathWrite":
      return resolveAll(resolver, expressionsInPath(expression));
  }
}

function resolveBlock(resolver: Resolver, { statements, result }: Block): void {
  for (const statement of statements) {
    if (statement.kind === "statement") resolveExpression(resolver, statement.expression);
    if (statement.kind === "recursive") resolveMembers(resolver, statement);
    if (statement.kind !== "binding") continue;

    const { pattern, value } = statement;
    checkModifiers(statement, resolver.global.file, resolver.diagnostics);
    const isFunction = pattern.kind === "variable" && value.kind === "lambda";
    if (isFunction) resolver.notRecursive.push({ name: pattern.name.text, start: statement.start });
    resolveExpression(resolver, value);
    if (isFunction) resolver.notRecursive.pop();

    const symbols = declarePatterns(resolver, [pattern], statement.end);
    resolver.expectedToBeUsed.push(...symbols);
    const named = pattern.kind === "variable" && !statement.type ? resolver.resolution.symbols.get(value) : undefined;
    if (named && value.kind !== "directive" && targetOf(named).kind !== "local") symbols[0].aliasOf = targetOf(named);
  }
  resolveExpression(resolver, result);
}

function resolveMembers(resolver: Resolver, owner: ModuleExpression | RecursiveBindings): void {
  const { file } = resolver.global;
  const neighbourhood: Neighbourhood = { current: null };
  for (const binding of owner.bindings) checkModifiers(binding, file, resolver.diagnostics);
  const members = owner.bindings.flatMap(simpleBindings).map((binding): Member => ({
    symbol: resolver.declareLocal(binding.pattern.name, owner.start),
    binding,
    file,
    uses: [],
  }));
  for (const member of members) resolver.addMember(member, neighbourhood);
  for (const member of members) {
    neighbourhood.current = member;
    resolveExpression(resolver, member.binding.value);
  }
  neighbourhood.current = null;
  resolver.resolution.innerGroups.set(
    owner,
    dependencyOrder(members, ({ uses }) => uses),
  );
}

function resolveAlternative(resolver: Resolver, { items, action }: ParserAlternative): void {
  for (const { atom, name, end } of items) {
    if (atom.kind === "text") resolveExpression(resolver, atom.text);
    if (atom.kind === "parser") resolveExpression(resolver, atom.parser);
    if (name) resolver.declareLocal(name, end);
  }
  if (action) resolveExpression(resolver, action);
}
