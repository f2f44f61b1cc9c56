import { polymorphismLost, typeTooLarge } from "../diagnostics/messages/types.ts";
import { MISTAKE } from "../model/core-builders.ts";
import type { Member } from "../model/resolution.ts";
import { WritableTable } from "../model/table.ts";
import { INVALID, TOP_LEVEL } from "../model/type.ts";
import type { Typing } from "../model/typing.ts";
import { checkGroup } from "./check/bindings.ts";
import { TypeTooLarge } from "./check/references.ts";
import { Checker, type CheckerInput } from "./checker.ts";
import { reportCircularValues } from "./circular-values.ts";
import { applyConversions } from "./conversions.ts";
import { declareDatabase } from "./database/index.ts";
import { tellPlainReads } from "./plain-reads.ts";
import { declarePlugins, pluginFiles } from "./plugins.ts";

function checkGlobals(checker: Checker, group: Member[]): void {
  try {
    checkGroup(checker, group);
  } catch (error) {
    // A type can also be too deep for the stack before it is too large.
    if (!(error instanceof TypeTooLarge || error instanceof RangeError)) throw error;
    checker.level = TOP_LEVEL;
    checker.variableScope = null;
    checker.within(group[0].file, () => checker.report(group[0].symbol.span, typeTooLarge(checker.input.maxTypeSize)));
    for (const { symbol } of group) {
      checker.types.set(symbol, INVALID);
      checker.definitions.set(symbol, MISTAKE);
    }
  }
  for (const { symbol } of group) checker.globals.push(symbol);
  reportCircularValues(checker, group);
}

/** Infers every type, and gives each global its definition in Core. */
export function checkTypes(input: CheckerInput): Typing {
  const checker = new Checker(input);
  const typing = checkAll(checker);
  if (!checker.hasOpenKeyQuery || countErrors(typing) === 0) return typing;
  // `found = /shop/books[id == 1]` may be used as a set further on, even in another function.
  const withSets = checkAll(new Checker({ ...input, keyQueriesGiveSets: true }));
  return countErrors(withSets) < countErrors(typing) ? withSets : typing;
}

function countErrors({ diagnostics }: Typing): number {
  return diagnostics.filter(({ severity }) => severity === "error").length;
}

function checkAll(checker: Checker): Typing {
  const { input } = checker;
  const { packages, groups, defaults, library } = input.resolution;
  const files = packages.flatMap((owner) => owner.files);
  const plugins = pluginFiles(input.resolution);
  checker.typeNames.declareAll(files, [...plugins.values()]);
  declarePlugins(checker, plugins);

  const databases = files.flatMap((file) =>
    file.declarations
      .filter((declaration) => declaration.kind === "database")
      .map((declaration) => ({ file, declaration })),
  );
  checker.schema = declareDatabase(checker, databases, defaults);

  for (const group of groups) checkGlobals(checker, group);
  applyConversions(checker);
  if (library) tellPlainReads(checker);
  const hasPolymorphicFields = checker.needs.settle();
  for (const { file, span } of hasPolymorphicFields ? checker.unconverted : [])
    checker.within(file, () => checker.report(span, polymorphismLost()));

  const { globals, types, definitions, byName, conversions, typeNames, schema, expressionTypes, diagnostics } = checker;
  const order = new WritableTable(library?.tables.order);
  const first = library?.tables.order.size ?? 0;
  globals.forEach((symbol, index) => order.set(symbol, first + index));
  return {
    globals,
    order,
    types,
    definitions,
    hasPolymorphicFields,
    takenAsPlain: checker.unifier.takenAsPlain,
    needs: checker.needs.table,
    byName,
    conversions,
    declaredTypes: typeNames.declared,
    typeOccurrences: typeNames.occurrences,
    schema,
    expressionTypes,
    diagnostics,
    conflicts: checker.conflicts,
    bareCases: checker.bareCases,
  };
}
