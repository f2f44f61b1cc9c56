// Reading a field.
import * as messages from "../../diagnostics/messages/records.ts";
import { closestName } from "../../diagnostics/suggest.ts";
import type { FieldAccess, Name } from "../../model/ast.ts";
import type { Typed } from "../../model/core.ts";
import { targetOf, type ValueSymbol } from "../../model/symbols.ts";
import { argumentsOf, closedSum, find, GENERIC, INVALID, openRow, type Type } from "../../model/type.ts";
import { isTopLevelDirective } from "../../resolve/global-scope.ts";
import type { Checker } from "../checker.ts";
import { FAILED } from "./expression.ts";
import { chainHasHole, Operands } from "./partial-application.ts";
import { openField } from "./polymorphic-fields.ts";
import { useSymbol } from "./references.ts";

export function typeOfField(checker: Checker, record: Type, name: Name): Type {
  const view = checker.view(record);
  if (view.kind === "invalid" || name.text === "") return INVALID;
  const only = view.kind === "sum" && view.cases.length === 1 ? find(view.cases[0]) : undefined;
  const known = only?.fields.get(name.text);
  if (view.kind === "sum" && known) {
    if (view.open) view.open = false;
    return known;
  }

  const type = checker.fresh();
  if (!checker.unifier.unify(closedSum([openRow(new Map([[name.text, type]]), checker.level)]), record)) return type;
  const printer = checker.printer();
  const printed = printer.print(record);
  if (only) {
    const closest = closestName(name.text, only.fields.keys());
    const suggestion =
      closest === undefined ? undefined : { name: closest, type: printer.print(only.fields.get(closest)!) };
    checker.report(name, messages.unknownField(name, printed, suggestion));
  } else if (view.kind === "sum" && !argumentsOf(record, "list")) {
    checker.report(
      name,
      messages.fieldOfSum(name.text, printed, checker.unifier.cases.exact(view, "some") !== undefined),
    );
  } else {
    const hidden =
      view.kind === "named" && view.definition.body && !view.definition.fromLibrary ? view.definition : undefined;
    const moduleHas = (module: string): boolean =>
      checker.input.resolution.library?.values.get(module)?.[0].members?.get(name.text)?.declaration?.visibility ===
      "public";
    checker.report(name, messages.fieldOfNonRecord(name.text, printed, hidden, moduleHas));
  }
  return INVALID;
}

/** Copies only the type of the field that is read, which keeps the uses of a wide record linear. */
function inferGenericField(checker: Checker, symbol: ValueSymbol, { record, name }: FieldAccess): Typed | undefined {
  const type = find(checker.types.get(symbol) ?? INVALID);
  if (type.kind !== "sum" || type.level !== GENERIC || type.cases.length !== 1) return undefined;
  const generic = find(type.cases[0]).fields.get(name.text);
  if (!generic || record.kind === "directive") return undefined;
  checker.expressionTypes.set(record, type);
  const use = useSymbol(checker, symbol, record, generic);
  return openField(checker, { ...use, type }, name.text, use.type);
}

export function inferFieldAccess(checker: Checker, expression: FieldAccess): Typed {
  const operands = new Operands(checker, chainHasHole(expression));
  return operands.finish(inferLinkedField(checker, expression, operands));
}

export function inferLinkedField(checker: Checker, expression: FieldAccess, operands: Operands): Typed {
  const owner = checker.input.resolution.symbols.get(expression.record);
  // Resolving has reported the member that a module does not have.
  if ((owner && targetOf(owner).members) || isTopLevelDirective(expression.record)) return FAILED;
  const direct = owner && inferGenericField(checker, targetOf(owner), expression);
  if (direct) return direct;
  const { core: record, type: recordType } = operands.head(expression.record);
  return openField(checker, record, expression.name.text, typeOfField(checker, recordType, expression.name));
}
