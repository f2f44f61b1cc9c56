// Operators and inserts: plain JavaScript where the type is known, and a call of the runtime where it is not.
import type { Conversion, Core, Operator } from "../model/core.ts";
import { argumentsOf, type Type } from "../model/type.ts";
import { expand } from "../model/type-instances.ts";
import type { Span } from "../source/source-file.ts";
import { emitExpression, emitInOrder } from "./expressions.ts";
import type { Frame } from "./frame.ts";
import { atom, binary, commaSeparated, loose, member, not, operand, Precedence, quote, type Js } from "./js.ts";

function callRuntime(frame: Frame, name: string, args: Js[], span: Span): Js {
  return member(`${frame.mark(span)}${frame.script.runtime(name)}(${commaSeparated(args)})`);
}

export function emitOperator(frame: Frame, { operator, args, operandType, span }: Operator): Js {
  const [left, right] = emitInOrder(frame, args);
  const type = expand(operandType, ({ name, fromLibrary }) => fromLibrary && name === "bool");
  const isPlain = ["int", "float", "string"].includes(type.kind) || argumentsOf(type, "bool") !== null;
  switch (operator) {
    case "negate":
      return { code: `-${operand(left, Precedence.member)}`, precedence: Precedence.unary };
    case "+":
    case "-":
      return binary(left, operator, right, Precedence.sum);
    case "*":
      return binary(left, operator, right, Precedence.product);
    case "/":
      if (type.kind === "float") return binary(left, operator, right, Precedence.product);
      if (type.kind === "int") return callRuntime(frame, "divideInts", [left, right], span);
      return callRuntime(frame, "divide", [frame.describe(type), left, right], span);
    case "==":
    case "!=": {
      if (isPlain) return binary(left, `${operator}=`, right, Precedence.equality);
      const equal = callRuntime(frame, "equal", [left, right], span);
      return operator === "==" ? equal : not(equal);
    }
    default: {
      if (isPlain) return binary(left, operator, right, Precedence.relation);
      const order = callRuntime(frame, type.kind === "variable" ? "comparePartially" : "compare", [left, right], span);
      return binary(order, operator, atom("0"), Precedence.relation);
    }
  }
}

/** The project's aliases are looked through. The library's names can have ways of their own to be shown. */
function shownType(frame: Frame, type: Type): Type {
  const { conversions } = frame.script.typing;
  return expand(
    type,
    (definition) =>
      definition.fromLibrary || conversions.stringifier.own.has(definition) || conversions.xmlizer.own.has(definition),
  );
}

export function emitConversion(frame: Frame, conversion: Conversion): Js {
  const { to, value, type, span } = conversion;
  const shown = shownType(frame, type);
  const converted = emitExpression(frame, value);
  if (shown.kind === "string" || (to === "xhtml" && argumentsOf(shown, "xhtml"))) return converted;
  if (shown.kind === "int") return member(`\`\${${converted.code}}\``);
  if (shown.kind === "float") return callRuntime(frame, "floatToString", [converted], span);
  const name = to === "text" ? "toText" : "toXhtml";
  const args = [frame.describe(type), converted];
  if (!frame.script.waiting.waitsInside(conversion)) return callRuntime(frame, name, args, span);
  return loose(`yield* ${callRuntime(frame, `${name}Waiting`, args, span).code}`);
}

export function emitJoin(frame: Frame, parts: Core[]): Js {
  const inserted = parts.map((part) =>
    part.kind === "convert" && shownType(frame, part.type).kind === "int" ? part.value : part,
  );
  const pieces = emitInOrder(frame, inserted).map(({ code }, index) => {
    const part = parts[index];
    return part.kind === "constant" ? quote(String(part.value)).slice(1, -1).replace(/[`$]/g, "\\$&") : `\${${code}}`;
  });
  return member(`\`${pieces.join("")}\``);
}
