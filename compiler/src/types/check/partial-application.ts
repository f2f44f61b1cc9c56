import type { Expression } from "../../model/ast.ts";
import type { Core, CoreStatement, Typed } from "../../model/core.ts";
import { bind, block, lambda, MISTAKE } from "../../model/core-builders.ts";
import { isValue } from "../../model/core-walk.ts";
import { NO_REASON, type Reason } from "../../model/reason.ts";
import type { ValueSymbol } from "../../model/symbols.ts";
import { functionType, type Type } from "../../model/type.ts";
import type { Checker } from "../checker.ts";
import { inferLinkedCall } from "./calls.ts";
import { inferLinkedField } from "./fields.ts";

export function isHole(expression: Expression): boolean {
  return expression.kind === "hole";
}

/** The holes of a chain of calls and dots make one function: `_.name.first`, `f(_).size(_)`. */
export function chainHasHole(expression: Expression): boolean {
  if (expression.kind === "call" && expression.args.some(isHole)) return true;
  if (expression.kind !== "call" && expression.kind !== "field") return isHole(expression);
  const head = expression.kind === "call" ? expression.callee : expression.record;
  return !("parenthesized" in head && head.parenthesized) && chainHasHole(head);
}

/** The operands of an operator, or of a chain of calls and dots, of which some may be `_`. */
export class Operands {
  private readonly checker: Checker;
  private readonly holes: { at: number; symbol: ValueSymbol }[] = [];
  private readonly evaluatedFirst: { at: number; statement: CoreStatement }[] = [];
  private readonly isPartial: boolean;
  private readonly piped: Piped | undefined;

  /** With `piped`, the one `_` stands for that value, and no function is made. */
  constructor(checker: Checker, isPartial: boolean, piped?: Piped) {
    this.checker = checker;
    this.isPartial = isPartial && !piped;
    this.piped = piped;
  }

  check(operand: Expression, expected: Type, reason: Reason): Core {
    const { checker, piped } = this;
    if (!isHole(operand)) return this.keep(operand, checker.check(operand, expected, reason));
    if (piped) return checker.convert(piped.expression, expected, piped, reason);
    const symbol = checker.temporary("x", expected);
    this.holes.push({ at: operand.start, symbol });
    return checker.reference(symbol);
  }

  /** What a call or a dot is applied to. */
  head(expression: Expression): Typed {
    if (
      (expression.kind === "call" || expression.kind === "field") &&
      this.isPartial &&
      !expression.parenthesized &&
      chainHasHole(expression)
    ) {
      return expression.kind === "call"
        ? inferLinkedCall(this.checker, expression, this)
        : inferLinkedField(this.checker, expression, this);
    }
    const type = this.checker.fresh();
    return { core: this.check(expression, type, NO_REASON), type };
  }

  /** The type of an argument of a call that is a mistake. */
  typeOf(operand: Expression): Type {
    const type = this.checker.fresh();
    this.check(operand, type, NO_REASON);
    return type;
  }

  /** What is given is evaluated when the function is made, not at each of its calls. */
  private keep({ start }: Expression, core: Core): Core {
    if (!this.isPartial || isValue(core)) return core;
    const symbol = this.checker.temporary("given");
    this.evaluatedFirst.push({ at: start, statement: bind(symbol, core) });
    return this.checker.reference(symbol);
  }

  finish({ core, type }: Typed): Typed {
    if (!this.isPartial || core === MISTAKE) return { core, type };
    const parameters = this.holes.sort((a, b) => a.at - b.at).map(({ symbol }) => symbol);
    const statements = this.evaluatedFirst.sort((a, b) => a.at - b.at).map(({ statement }) => statement);
    return {
      core: block(statements, lambda(parameters, core)),
      type: functionType(
        parameters.map((parameter) => this.checker.types.of(parameter)),
        type,
      ),
    };
  }
}

/** The left side of `|>`. */
export interface Piped extends Typed {
  expression: Expression;
}
