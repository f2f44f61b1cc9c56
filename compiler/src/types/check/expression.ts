// Each expression is checked against the type that its place expects, so a mistake shows at its smallest range.
import * as messages from "../../diagnostics/messages/types.ts";
import type { Expression } from "../../model/ast.ts";
import type { Core, Typed } from "../../model/core.ts";
import { constant, MISTAKE } from "../../model/core-builders.ts";
import type { Reason } from "../../model/reason.ts";
import { find, FLOAT, INT, INVALID, type Type } from "../../model/type.ts";
import type { Checker } from "../checker.ts";
import { checkPath } from "../database/index.ts";
import { checkAgainstForall, checkBlock, inferModule } from "./bindings.ts";
import { checkIf, checkMatch } from "./branches.ts";
import { inferCall } from "./calls.ts";
import { checkDirective } from "./directives.ts";
import { inferFieldAccess } from "./fields.ts";
import { checkLambda } from "./functions.ts";
import { inferString, inferXhtml } from "./inserts.ts";
import { asMarkup, asOlderForm } from "./older-forms.ts";
import { inferNegation, inferOperation, inferOperatorValue } from "./operators.ts";
import { inferParser } from "./parsers.ts";
import { checkList, checkRecord, checkTuple, isListAmongCases } from "./records.ts";
import { inferReference } from "./references.ts";
import { inferUpdate } from "./updates.ts";

export const FAILED: Typed = { core: MISTAKE, type: INVALID };

export function checkExpression(checker: Checker, expression: Expression, expected: Type, reason: Reason): Core {
  const wanted = find(expected);
  if (wanted.kind === "forall") return checkAgainstForall(checker, expression, wanted, reason);
  switch (expression.kind) {
    case "lambda":
      return checkLambda(checker, expression, wanted, reason);
    case "record":
      return asMarkup(checker, expression, wanted) ?? checkRecord(checker, expression, wanted, reason);
    case "tuple":
      return checkTuple(checker, expression, wanted, reason);
    case "list":
      return checkList(checker, expression, wanted, reason);
    case "block":
      return checkBlock(checker, expression, wanted, reason);
    case "if":
      return checkIf(checker, expression, wanted, reason);
    case "match":
      return checkMatch(checker, expression, wanted, reason);
    case "directive":
      return checkDirective(checker, expression, wanted, reason);
  }
  const { core, type } = inferExpression(checker, expression, wanted);
  checker.expressionTypes.set(expression, type);
  const older = asOlderForm(checker, { core, type }, wanted);
  if (older) return older;
  return isListAmongCases(checker, wanted, type) ? core : checker.convert(expression, wanted, { core, type }, reason);
}

type Inferred = Exclude<
  Expression,
  { kind: "lambda" | "record" | "tuple" | "list" | "block" | "if" | "match" | "directive" }
>;

function inferExpression(checker: Checker, expression: Inferred, expected: Type): Typed {
  switch (expression.kind) {
    case "int":
    case "float":
      return { core: constant(expression.value), type: expression.kind === "int" ? INT : FLOAT };
    case "string":
      return inferString(checker, expression);
    case "variable":
    case "hook":
    case "field": {
      const symbol = checker.input.resolution.symbols.get(expression);
      if (symbol) return inferReference(checker, symbol, expression);
      if (expression.kind === "field") return inferFieldAccess(checker, expression);
      return expression.kind === "variable" ? inferOperatorValue(checker, expression) : FAILED;
    }
    case "call":
      return inferCall(checker, expression);
    case "operation":
      return inferOperation(checker, expression);
    case "negation":
      return inferNegation(checker, expression);
    case "update":
      return inferUpdate(checker, expression, expected);
    case "annotated": {
      const type = checker.annotation(expression.type);
      return { core: checker.check(expression.expression, type, { kind: "annotation", other: expression.type }), type };
    }
    case "module":
      return inferModule(checker, expression);
    case "xhtml":
      return inferXhtml(checker, expression);
    case "parser":
      return inferParser(checker, expression);
    case "pathRead":
    case "pathWrite":
      return checkPath(checker, expression, expected);
    case "hole":
      checker.report(expression, messages.misplacedHole());
      return FAILED;
    case "bypass": {
      const symbol = checker.input.resolution.symbols.get(expression);
      if (checker.file.fromLibrary) checker.report(expression, messages.misplacedBypass());
      return symbol ? inferReference(checker, symbol, expression) : FAILED;
    }
    case "invalid":
      return FAILED;
  }
}
