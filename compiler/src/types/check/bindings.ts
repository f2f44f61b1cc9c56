import * as messages from "../../diagnostics/messages/types.ts";
import type { Binding, Block, Expression, ModuleExpression, RecursiveBindings } from "../../model/ast.ts";
import type { Core, CoreStatement, Typed } from "../../model/core.ts";
import { ANY, block, call, lambda } from "../../model/core-builders.ts";
import { isValue, symbolsOf } from "../../model/core-walk.ts";
import { NO_REASON, type Reason } from "../../model/reason.ts";
import { isRecursive, type Member } from "../../model/resolution.ts";
import { isInvented, type ValueSymbol } from "../../model/symbols.ts";
import { GENERIC, type ForallType, type Type } from "../../model/type.ts";
import { rigidInstance } from "../../model/type-instances.ts";
import type { Checker } from "../checker.ts";
import { reportCircularValues } from "../circular-values.ts";
import { declareConversion } from "../conversions.ts";
import { describableParts } from "../descriptor-needs.ts";
import { generalize, keepMonomorphic } from "../generalize.ts";
import { checkIrrefutable } from "./patterns.ts";
import { polymorphicField } from "./polymorphic-fields.ts";
import { isExpanded, recordOfSymbols } from "./references.ts";

function inVariableScope<T>(checker: Checker, task: () => T): T {
  const parent = checker.variableScope;
  checker.variableScope = { names: new Map(), parent, level: checker.level };
  const result = task();
  checker.variableScope = parent;
  return result;
}

function checkAnnotated(checker: Checker, { type, value }: Binding, expected: Type, reason: Reason): Core {
  if (!type) return checker.check(value, expected, reason);
  const written = checker.annotation(type);
  const fits = checker.expect(type, expected, written, reason);
  return checker.check(value, fits ? expected : written, { kind: "annotation", other: type });
}

function checkMember(checker: Checker, member: Member): Core {
  const { symbol, binding } = member;
  const required = declareConversion(checker, member);
  if (required) checker.expect(symbol.span, required, checker.types.of(symbol), NO_REASON);
  if (isExpanded(symbol)) expandParameters(checker, member);
  const reason: Reason = required
    ? { kind: "annotation", other: binding.modifiers[0] }
    : { kind: "recursion", other: symbol.span };
  const core = checkAnnotated(checker, binding, checker.types.of(symbol), reason);
  return symbol.kind === "global" && core.kind === "reference" ? asFunction(checker, core, symbol) : core;
}

function expandParameters(checker: Checker, { symbol, binding: { value } }: Member): void {
  const { symbols } = checker.input.resolution;
  if (value.kind !== "lambda") return checker.report(symbol.span, messages.unexpandable());
  for (let parameter of value.parameters) {
    while (parameter.kind === "annotated") parameter = parameter.pattern;
    if (parameter.kind === "variable") checker.byName.add(symbols.get(parameter.name)!);
    else if (parameter.kind !== "wildcard") checker.report(parameter, messages.unexpandable());
  }
}

/** `exposed f = g` is a function of its own, which can be placed and called like any other. */
function asFunction(checker: Checker, core: Core, symbol: ValueSymbol): Core {
  const type = checker.view(checker.types.of(symbol));
  if (type.kind !== "function") return core;
  const parameters = type.parameters.map((parameter) => checker.temporary("x", parameter));
  return lambda(
    parameters,
    call(
      core,
      parameters.map((parameter) => checker.reference(parameter)),
      symbol.span,
    ),
  );
}

/** Ends the level of some bindings. Only values become polymorphic, since anything else may hold a cell. */
function generalizeBindings(checker: Checker, bound: { symbol: ValueSymbol; value: Core }[]): void {
  const level = --checker.level;
  for (const { symbol, value } of bound) if (!isValue(value)) keepMonomorphic(checker.types.of(symbol), level);
  // What an outer binding has already made generic is not this one's to be told.
  const own = bound.map(({ symbol }) =>
    describableParts(checker.types.of(symbol)).filter((part) => part.level > level && part.level !== GENERIC),
  );
  bound.forEach(({ symbol }, index) => {
    generalize(checker.types.of(symbol), level);
    if (own[index].length > 0) checker.needs.declare(symbol, new Set(own[index]));
  });
}

/** Checks bindings that may name each other, and sets their symbols' types and definitions. */
export function checkGroup(checker: Checker, group: Member[]): { symbol: ValueSymbol; value: Core }[] {
  checker.level++;
  for (const { symbol } of group) if (!checker.types.own.has(symbol)) checker.types.set(symbol, checker.fresh());
  const bound = group.map((member) => {
    const { symbol, file } = member;
    const check = (): Core => inVariableScope(checker, () => checkMember(checker, member));
    return { symbol, value: checker.within(file, () => checker.needs.inside(symbol, check)) };
  });
  generalizeBindings(checker, bound);
  for (const { symbol, value } of bound) checker.definitions.set(symbol, value);
  return bound;
}

function checkMembers(checker: Checker, owner: ModuleExpression | RecursiveBindings): CoreStatement[] {
  return checker.input.resolution.innerGroups.get(owner)!.map((group): CoreStatement => {
    const bindings = checkGroup(checker, group);
    reportCircularValues(checker, group);
    const [{ symbol, value }] = bindings;
    return isRecursive(group)
      ? { kind: "recursive", bindings }
      : { kind: "bind", pattern: { kind: "bind", symbol, pattern: ANY }, value };
  });
}

function checkLocalBinding(checker: Checker, binding: Binding): CoreStatement | null {
  const { pattern } = binding;
  const symbol = pattern.kind === "variable" ? checker.input.resolution.symbols.get(pattern.name)! : null;
  if (symbol?.aliasOf) return null;

  checker.level++;
  const type = checker.fresh();
  const check = (): Core => checkAnnotated(checker, binding, type, NO_REASON);
  const isFunction = binding.value.kind === "lambda";
  const value = symbol
    ? checker.needs.inside(symbol, isFunction ? () => inVariableScope(checker, check) : check)
    : check();
  const corePattern = checkIrrefutable(checker, pattern, type, { kind: "pattern", other: binding.value });
  if (symbol) {
    generalizeBindings(checker, [{ symbol, value }]);
    if (value.kind === "lambda") checker.definitions.set(symbol, value);
  } else {
    const level = --checker.level;
    for (const part of [type, ...symbolsOf(corePattern).map((variable) => checker.types.of(variable))])
      keepMonomorphic(part, level);
  }
  return { kind: "bind", pattern: corePattern, value };
}

export function checkBlock(checker: Checker, { statements, result }: Block, expected: Type, reason: Reason): Core {
  const checked: CoreStatement[] = [];
  for (const statement of statements) {
    if (statement.kind === "recursive") checked.push(...checkMembers(checker, statement));
    else if (statement.kind === "statement")
      checked.push({ kind: "bind", pattern: ANY, value: checker.infer(statement.expression).core });
    else {
      const local = checkLocalBinding(checker, statement);
      if (local) checked.push(local);
    }
  }
  return block(checked, checker.check(result, expected, reason));
}

/** A module that is not at the top level, such as a functor's body. */
export function inferModule(checker: Checker, expression: ModuleExpression): Typed {
  const statements = checkMembers(checker, expression);
  const exported = checker.input.resolution.innerGroups
    .get(expression)!
    .flat()
    .filter(({ symbol, binding }) => !isInvented(symbol) && !binding.modifiers.some(({ name }) => name === "private"))
    .sort((a, b) => a.binding.start - b.binding.start);
  const { core, type } = recordOfSymbols(
    checker,
    exported.map(({ symbol }) => symbol),
    expression,
  );
  return { core: block(statements, core), type };
}

export function checkAgainstForall(
  checker: Checker,
  expression: Expression,
  expected: ForallType,
  reason: Reason,
): Core {
  const core = polymorphicField(checker, () => {
    const type = rigidInstance(expected, checker.level);
    return { core: checker.check(expression, type, reason), type };
  });
  if (!isValue(core)) checker.report(expression, messages.notPolymorphic());
  return core;
}
