import type {
  Binding,
  Block,
  Expression,
  ModuleExpression,
  ParserAlternative,
  RecursiveBindings,
} from "../model/ast.ts";
import { childrenOf, expressionInAtom } from "../model/ast-walk.ts";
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
  switch (expression.kind) {
    case "variable":
    case "field": {
      const symbol = resolver.path(expression, (inner) => resolveExpression(resolver, inner));
      return symbol && resolver.dependOn(symbol);
    }
    case "hook":
      return resolver.hook(expression, expression.name);
    case "bypass":
      return resolveBypass(resolver, expression);
    case "lambda":
      return resolver.inScope(expression, () => {
        declarePatterns(resolver, expression.parameters, expression.start);
        resolveExpression(resolver, expression.body);
      });
    case "block":
      return resolver.inScope(expression, () => resolveBlock(resolver, expression));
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
    case "parser":
      for (const alternative of expression.alternatives)
        resolver.inScope(alternative, () => resolveAlternative(resolver, alternative));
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
    case "call":
      resolveExpression(resolver, expression.callee);
      for (const arg of expression.args) resolveExpression(resolver, arg);
      return;
    case "int":
    case "float":
      return;
    // These neither name nor bind anything themselves.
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
  for (const { role, node } of childrenOf({ role: "expression", node: expression }))
    if (role === "expression") resolveExpression(resolver, node);
}

function resolveBlock(resolver: Resolver, { statements, result }: Block): void {
  for (const statement of statements) {
    if (statement.kind === "statement") resolveExpression(resolver, statement.expression);
    else if (statement.kind === "recursive") resolveMembers(resolver, statement);
    else resolveLocalBinding(resolver, statement);
  }
  resolveExpression(resolver, result);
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

function resolveAlternative(resolver: Resolver, { items, action }: ParserAlternative): void {
  for (const { atom, name, end } of items) {
    const expression = expressionInAtom(atom);
    if (expression) resolveExpression(resolver, expression);
    if (name) resolver.declareLocal(name, end);
  }
  if (action) resolveExpression(resolver, action);
}
