// `@i18n` and `@intl`, of a string or of a function of the language.
import type { Directive, Expression, StringExpression } from "../../model/ast.ts";
import type { Core, Typed } from "../../model/core.ts";
import { bind, block, branch, call, constant, record, VOID } from "../../model/core-builders.ts";
import { NO_REASON } from "../../model/reason.ts";
import type { ValueSymbol } from "../../model/symbols.ts";
import { find, functionType, STRING, type SumType } from "../../model/type.ts";
import type { Checker } from "../checker.ts";
import { inferReference } from "./references.ts";

/** A translation takes each insert as a string. */
function inferTranslation(checker: Checker, translation: ValueSymbol, message: StringExpression): Typed {
  const asString = (part: Expression): Core =>
    checker.check({ kind: "string", start: part.start, end: part.end, parts: [part] }, STRING, NO_REASON);
  const args = message.parts.filter((part) => typeof part !== "string").map(asString);
  const { core, type } = inferReference(checker, translation, message);
  checker.expect(
    message,
    functionType(
      args.map(() => STRING),
      STRING,
    ),
    type,
    NO_REASON,
  );
  return { core: call(core, args, message), type: STRING };
}

/** Before Opa 1.0, a language was a case such as `{en}`. With no default, an unknown one counts as the first. */
function asCase(checker: Checker, language: Core, sum: SumType, directive: Directive): Core | null {
  const rows = sum.cases.map((row) => find(row));
  if (rows.length === 0 || rows.some(({ fields }) => fields.size !== 1)) return null;
  const codes = rows.map(({ fields }) => [...fields.keys()][0]);
  const symbol = checker.temporary("language", STRING);
  const is = (code: string): Core => ({
    kind: "operator",
    operator: "==",
    args: [checker.reference(symbol), constant(code)],
    operandType: STRING,
    span: { start: directive.start, end: directive.end },
  });
  const other = record({ [sum.open ? "another language" : codes[0]]: VOID });
  return block(
    [bind(symbol, language)],
    codes.reduceRight((rest, code) => branch(is(code), record({ [code]: VOID }), rest), other),
  );
}

export function inferTranslated(checker: Checker, directive: Directive): Typed {
  const [argument] = directive.args;
  const symbol = checker.input.resolution.symbols.get(directive);
  if (symbol && argument.kind === "string") return inferTranslation(checker, symbol, argument);
  const given = checker.infer(argument);
  // A parameter is taken for the function that it should be. Any other value is the same in every language.
  if (checker.view(given.type).kind === "variable")
    checker.expect(argument, functionType([STRING], checker.fresh()), given.type, NO_REASON);
  const signature = checker.view(given.type);
  if (!symbol || signature.kind !== "function" || signature.parameters.length !== 1) return given;
  const language = call(inferReference(checker, symbol, directive).core, [], directive);
  const parameter = checker.view(signature.parameters[0]);
  const older = parameter.kind === "sum" ? asCase(checker, language, parameter, directive) : null;
  if (!older) checker.expect(argument, functionType([STRING], signature.result), signature, NO_REASON);
  return { core: call(given.core, [older ?? language], directive), type: signature.result };
}
