import type { Call, Expression, Negation, Operation, Variable } from "../../model/ast.ts";
import type { Core, CorePattern, OperatorName, Typed } from "../../model/core.ts";
import { ANY, bind, block, branch, constant, spanOf, variablePattern } from "../../model/core-builders.ts";
import { childrenOf, isValue } from "../../model/core-walk.ts";
import type { Reason } from "../../model/reason.ts";
import { INVALID, type Type } from "../../model/type.ts";
import { BUILT_IN_OPERATORS } from "../../resolve/modifiers.ts";
import type { Span } from "../../source/source-file.ts";
import type { Checker } from "../checker.ts";
import { inferCall } from "./calls.ts";
import { FAILED } from "./expression.ts";
import { chainHasHole, isHole, Operands } from "./partial-application.ts";

function hole({ start, end }: Span): Expression {
  return { kind: "hole", start, end };
}

function operator(name: string, args: Core[], operandType: Type, span: Span): Core {
  return { kind: "operator", operator: name as OperatorName, args, operandType, span: spanOf(span) };
}

export function inferOperation(checker: Checker, expression: Operation): Typed {
  const { operator: callee, left, right, start, end } = expression;
  const name = callee.name.text;
  const asCall: Call = { kind: "call", callee, args: [left, right], start, end };
  if (checker.input.resolution.symbols.has(callee) || !BUILT_IN_OPERATORS.has(name)) return inferCall(checker, asCall);
  if (name === "|>") return inferPipe(checker, expression);

  const operands = new Operands(checker, isHole(left) || isHole(right));
  const bool = checker.libraryType("bool");
  if (name === "?") return operands.finish(inferFallback(checker, expression, operands));
  if (name === "&&" || name === "||") {
    const [a, b] = [left, right].map((operand) => operands.check(operand, bool, { kind: "operand", operator: name }));
    return operands.finish({
      core: name === "&&" ? branch(a, b, constant(false)) : branch(a, constant(true), b),
      type: bool,
    });
  }

  const isArithmetic = "+-*/".includes(name);
  const type = checker.fresh(isArithmetic ? (name === "+" ? "addable" : "number") : undefined);
  const errors = checker.errorCount;
  const a = operands.check(left, type, { kind: "operand", operator: name });
  if (checker.errorCount > errors) checker.giveUpOn(type);
  const b = operands.check(right, type, { kind: "operand", operator: name, other: isHole(left) ? undefined : left });
  // Which side is wrong is unknown, and so is the type of the result.
  const result = !isArithmetic ? bool : checker.errorCount > errors ? INVALID : type;
  if (name === "/") checker.needs.demand(type);
  return operands.finish({ core: operator(name, [a, b], type, callee), type: result });
}

/** `option ? fallback` */
function inferFallback(checker: Checker, { left, right }: Operation, operands: Operands): Typed {
  const type = checker.fresh();
  const option = checker.libraryType("option", type);
  const subject = operands.check(left, option, { kind: "optionOperand" });
  const fallback = operands.check(right, type, { kind: "fallback", other: left });
  const content = checker.temporary("value", type);
  const present: CorePattern = {
    kind: "record",
    fields: [["some", variablePattern(content)]],
    open: false,
    type: option,
  };
  const cases = [
    { pattern: present, body: checker.reference(content) },
    { pattern: ANY, body: fallback },
  ];
  return { core: { kind: "match", subject, cases }, type };
}

/** `x |> f` is `f(x)`, and `x |> f(a, _)` is `f(a, x)`. */
function inferPipe(checker: Checker, { left, right, start, end }: Operation): Typed {
  const callee =
    (right.kind === "call" || right.kind === "field") && chainHasHole(right)
      ? { ...right, parenthesized: true }
      : right;
  const applied: Call = { kind: "call", callee, args: [hole(left)], start, end };
  if (isHole(left) || isHole(right)) return inferCall(checker, { ...applied, args: [left] });
  const value = checker.infer(left);
  const symbol = checker.temporary("piped", value.type);
  const use = checker.reference(symbol);
  const hasOneHole = right.kind === "call" && !chainHasHole(right.callee) && right.args.filter(isHole).length === 1;
  const { core, type } = inferCall(checker, hasOneHole ? right : applied, {
    core: use,
    type: value.type,
    expression: left,
  });
  // The value can stand in place of the `_` when nothing else in the call has an effect to be ordered with.
  if (core.kind === "call" && core.args.includes(use) && childrenOf(core).every(isValue)) {
    return { core: { ...core, args: core.args.map((arg) => (arg === use ? value.core : arg)) }, type };
  }
  return { core: block([bind(symbol, value.core)], core), type };
}

export function inferNegation(checker: Checker, expression: Negation): Typed {
  const type = checker.fresh("number");
  const reason: Reason = { kind: "operand", operator: "-" };
  return { core: operator("negate", [checker.check(expression.operand, type, reason)], type, expression), type };
}

/** A built-in operator used as a function, such as `` `+` ``. */
export function inferOperatorValue(checker: Checker, expression: Variable): Typed {
  if (!BUILT_IN_OPERATORS.has(expression.name.text)) return FAILED;
  const { start, end } = expression;
  return inferOperation(checker, {
    kind: "operation",
    operator: expression,
    left: hole(expression),
    right: hole({ start: end, end }),
    start,
    end,
  });
}
