import { bind, block, lambda, reference } from "../../core/build.ts";
import type { Core, CoreStatement, Typed } from "../../core/core.ts";
import { isValue } from "../../core/walk.ts";
import type { ValueSymbol } from "../../resolve/symbols.ts";
import type { Expression } from "../../syntax/ast.ts";
import type { Checker } from "../checker.ts";
import type { Reason } from "../reason.ts";
import { functionType, type Type } from "../type.ts";

export function isHole(expression: Expression): boolean {
  return expression.kind === "hole";
}

/** The operands of a call, an operator or a dot, of which some may be `_`. */
export class Operands {
  private readonly checker: Checker;
  private readonly holes: { at: number; symbol: ValueSymbol }[] = [];
  private readonly evaluatedFirst: { at: number; statement: CoreStatement }[] = [];
  private readonly isPartial: boolean;
  private readonly piped: Piped | undefined;

  /** With `piped`, the one `_` stands for that value, and no function is made. */
  constructor(checker: Checker, operands: Expression[], piped?: Piped) {
    this.checker = checker;
    this.isPartial = !piped && operands.some(isHole);
    this.piped = piped;
  }

  check(operand: Expression, expected: Type, reason: Reason): Core {
    const { checker, piped } = this;
    if (!isHole(operand)) return this.keep(operand, checker.check(operand, expected, reason));
    if (piped) {
      checker.expect(piped.expression, expected, piped.type, reason);
      return piped.core;
    }
    const symbol = checker.temporary("x", expected);
    this.holes.push({ at: operand.start, symbol });
    return reference(symbol);
  }

  /** What is given is evaluated when the function is made, not at each of its calls. */
  keep({ start }: Expression, core: Core): Core {
    if (!this.isPartial || isValue(core)) return core;
    const symbol = this.checker.temporary("given");
    this.evaluatedFirst.push({ at: start, statement: bind(symbol, core) });
    return reference(symbol);
  }

  finish({ core, type }: Typed): Typed {
    if (!this.isPartial) return { core, type };
    const parameters = this.holes.sort((a, b) => a.at - b.at).map(({ symbol }) => symbol);
    const statements = this.evaluatedFirst.sort((a, b) => a.at - b.at).map(({ statement }) => statement);
    return {
      core: block(statements, lambda(parameters, core)),
      type: functionType(
        parameters.map((parameter) => parameter.type!),
        type,
      ),
    };
  }
}

/** The left side of `|>`. */
export interface Piped extends Typed {
  expression: Expression;
}
