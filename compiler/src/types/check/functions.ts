import type { Lambda } from "../../model/ast.ts";
import type { Core, CoreStatement } from "../../model/core.ts";
import { block, lambda } from "../../model/core-builders.ts";
import { NO_REASON, type Reason } from "../../model/reason.ts";
import { functionType, INVALID, type Type } from "../../model/type.ts";
import type { Checker } from "../checker.ts";
import { checkIrrefutable } from "./patterns.ts";

export function checkLambda(checker: Checker, expression: Lambda, expected: Type, reason: Reason): Core {
  const view = checker.view(expected);
  const known = view.kind === "function" && view.parameters.length === expression.parameters.length ? view : null;
  const unknown = (): Type => (view.kind === "invalid" ? INVALID : checker.fresh());

  const destructuring: CoreStatement[] = [];
  const types = expression.parameters.map((_, index) => known?.parameters[index] ?? unknown());
  const parameters = expression.parameters.map((written, index) => {
    const pattern = checkIrrefutable(checker, written, types[index], known ? reason : NO_REASON);
    if (pattern.kind === "bind" && pattern.pattern.kind === "any") return pattern.symbol;
    const parameter = checker.temporary(pattern.kind === "any" ? "_" : "argument", types[index]);
    if (pattern.kind !== "any") destructuring.push({ kind: "bind", pattern, value: checker.reference(parameter) });
    return parameter;
  });

  let result = known?.result ?? unknown();
  let bodyReason: Reason = { kind: "result", outer: reason };
  if (expression.resultType) {
    const written = checker.annotation(expression.resultType);
    checker.expect(expression.resultType, result, written, bodyReason);
    result = written;
    bodyReason = { kind: "annotation", other: expression.resultType };
  }

  // An unknown type is settled before the body, which may call the function itself.
  const type = functionType(types, result);
  const isSettled = known !== null || (view.kind === "variable" && checker.unifier.unify(view, type) === null);
  const body = checker.check(expression.body, result, bodyReason);
  if (!isSettled) checker.expect(expression, expected, type, reason);
  return lambda(parameters, block(destructuring, body));
}
