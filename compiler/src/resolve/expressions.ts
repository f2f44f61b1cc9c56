import type {
  Binding,
  Block,
  Expression,
  Match,
  ModuleExpression,
  ParserAlternative,
  RecursiveBindings,
} from "../model/ast.ts";
import { expressionInAtom, visitExpression } from "../model/ast-walk.ts";
import { dependencyOrder } from "../model/dependency-order.ts";
import type { Member } from "../model/resolution.ts";
import { makeAlias, targetOf } from "../model/symbols.ts";
import { mayBeCase, resolveBareCase } from "./bare-cases.ts";
import { checkModifiers } from "./declare.ts";
import { STATIC_DIRECTIVES } from "./modifiers.ts";
import { markLocals } from "./local-marks.ts";
import { declarePatterns } from "./patterns.ts";
import { resolveBypass } from "./plugins.ts";
import type { Neighbourhood, Resolver } from "./resolver.ts";
import { simpleBindings } from "./simple-bindings.ts";
import { resolveTranslation } from "./translations.ts";

export function resolveExpression(resolver: Resolver, expression: Expression): void {
  const { scopes } = resolver;
  switch (expression.kind) {
    case "variable":
    case "field": {
      const symbol = resolver.path(expression);
      return symbol && resolver.dependOn(symbol);
    }
    case "hook":
      return resolver.hook(expression, expression.name);
    case "bypass":
      return resolveBypass(resolver, expression);
    case "lambda":
      scopes.open(expression.end);
      declarePatterns(resolver, expression.parameters, expression.start);
      resolveExpression(resolver, expression.body);
      return scopes.close();
    case "block":
      return resolveBlock(resolver, expression);
    case "match":
      return resolveMatch(resolver, expression);
    case "module":
      scopes.open(expression.end);
      resolveMembers(resolver, expression);
      return scopes.close();
    case "parser":
      for (const alternative of expression.alternatives) resolveAlternative(resolver, alternative);
      return;
    case "directive": {
      const hook = STATIC_DIRECTIVES.get(expression.name.text);
      if (hook) resolver.hook(expression, hook);
      if (["i18n", "intl"].includes(expression.name.text)) resolveTranslation(resolver, expression);
      break;
    }
    case "if":
      resolveExpression(resolver, expression.condition);
      for (const branch of expression.otherwise ? [expression.then, expression.otherwise] : [expression.then]) {
        if (mayBeCase(resolver, branch)) resolveBareCase(resolver, branch);
        else resolveExpression(resolver, branch);
      }
      return;
    // These neither name nor bind anything themselves.
    case "call":
    case "int":
    case "float":
    case "hole":
    case "invalid":
    case "string":
    case "operation":
    case "negation":
    case "annotated":
    case "record":
    case "update":
    case "tuple":
    case "list":
    case "xhtml":
    case "pathRead":
    case "pathWrite":
      break;
    default:
      return expression satisfies never;
  }
  visitExpression(expression, resolver);
}

function resolveMatch(resolver: Resolver, { subject, cases, end }: Match): void {
  resolveExpression(resolver, subject);
  cases.forEach(({ pattern, body }, index) => {
    resolver.scopes.open(cases.at(index + 1)?.start ?? end);
    resolver.expectedToBeUsed.push(...declarePatterns(resolver, [pattern], pattern.end));
    resolveExpression(resolver, body);
    resolver.scopes.close();
  });
}

function resolveBlock(resolver: Resolver, { statements, result, end }: Block): void {
  resolver.scopes.open(end);
  for (const statement of statements) {
    if (statement.kind === "statement") resolveExpression(resolver, statement.expression);
    else if (statement.kind === "recursive") resolveMembers(resolver, statement);
    else resolveLocalBinding(resolver, statement);
  }
  resolveExpression(resolver, result);
  resolver.scopes.close();
}

function resolveLocalBinding(resolver: Resolver, binding: Binding): void {
  const { pattern, value } = binding;
  checkModifiers(binding, resolver.global.file, resolver.diagnostics);
  const isFunction = pattern.kind === "variable" && value.kind === "lambda";
  if (isFunction) resolver.notRecursive.push({ name: pattern.name.text, start: binding.start });
  resolveExpression(resolver, value);
  if (isFunction) resolver.notRecursive.pop();

  const symbols = declarePatterns(resolver, [pattern], binding.end);
  resolver.expectedToBeUsed.push(...symbols);
  if (markLocals(resolver, binding, symbols, false)) return;
  const named = pattern.kind === "variable" && !binding.type ? resolver.resolution.symbols.get(value) : undefined;
  if (named && value.kind !== "directive" && targetOf(named).kind !== "local") makeAlias(symbols[0], targetOf(named));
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
  for (const member of members) {
    resolver.addMember(member, neighbourhood);
    markLocals(resolver, member.binding, [member.symbol], owner.kind === "module");
  }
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

function resolveAlternative(resolver: Resolver, { items, action, end }: ParserAlternative): void {
  resolver.scopes.open(end);
  for (const { atom, name, end } of items) {
    const expression = expressionInAtom(atom);
    if (expression) resolveExpression(resolver, expression);
    if (name) resolver.declareLocal(name, end);
  }
  if (action) resolveExpression(resolver, action);
  resolver.scopes.close();
}
