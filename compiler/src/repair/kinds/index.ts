import type { Repair } from "../repair.ts";
import type { Scene } from "../scene.ts";
import { bareNames, casesWithoutValues, missingTildes } from "./bare-names.ts";
import { unpairedBrackets } from "./brackets.ts";
import {
  calledTooSoon,
  callsAsHandlers,
  callsWithoutBrackets,
  methodCalls,
  swallowedArguments,
  uncalledFunctions,
  valuesCalled,
  valuesForFunctions,
} from "./calls.ts";
import { conversions } from "./conversions.ts";
import { closedPatterns, misreadFields, missingFields, renamedFields } from "./fields.ts";
import { foreignNames, membersElsewhere } from "./foreign-names.ts";
import { foreignPhrases } from "./foreign-phrases.ts";
import { foreignSyntax } from "./foreign-syntax.ts";
import { libraryUse } from "./library-use.ts";
import { characters, oddBranches, unquotedWords, wrongLiterals } from "./literals.ts";
import { chainedComparisons, listPatterns, overreachingHoles, separateIfs } from "./misread.ts";
import { bodiesForFunctions, nearNames, unusedNames } from "./near-names.ts";
import { filtersForFinds, oddSubjects, strayCases, textsAsPaths } from "./odd-cases.ts";
import { forgottenFields, oddFirsts, oddResults, oddUses, spreadingErrors } from "./odd-uses.ts";
import { missingParameters, rotatedArguments, swappedArguments, swappedParameters } from "./parameters.ts";
import { pathReads } from "./path-reads.ts";
import {
  missingDos,
  missingQuotes,
  missingSlashes,
  tagsOpenAtBraces,
  unclosedInserts,
  unclosedTags,
  unquotedAttributes,
} from "./punctuation.ts";
import { cellsAsValues, countedUp, fieldsCountedUp, pathsAsNames, reassignments } from "./reassignment.ts";
import { querySigns, setsWithoutKeys } from "./set-use.ts";
import { misspellings } from "./spelling.ts";
import { tokenSlips } from "./tokens.ts";
import { warnedSlips } from "./warnings.ts";
import { indentedBlocks, mixedSyntaxes, repeatedSlips } from "./whole-definitions.ts";
import { writtenTypes } from "./written-types.ts";

/** Each proposes repairs for one kind of slip. Among repairs of one cost, the order here decides. */
export const KINDS: ((scene: Scene) => Iterable<Repair>)[] = [
  warnedSlips,
  foreignSyntax,
  foreignPhrases,
  indentedBlocks,
  mixedSyntaxes,
  repeatedSlips,
  missingDos,
  missingQuotes,
  unquotedAttributes,
  missingSlashes,
  unclosedInserts,
  unpairedBrackets,
  tokenSlips,
  unclosedTags,
  tagsOpenAtBraces,
  callsWithoutBrackets,
  reassignments,
  cellsAsValues,
  countedUp,
  fieldsCountedUp,
  pathsAsNames,
  missingParameters,
  misspellings,
  foreignNames,
  missingTildes,
  casesWithoutValues,
  bareNames,
  nearNames,
  membersElsewhere,
  libraryUse,
  pathReads,
  querySigns,
  setsWithoutKeys,
  separateIfs,
  chainedComparisons,
  overreachingHoles,
  listPatterns,
  methodCalls,
  uncalledFunctions,
  calledTooSoon,
  callsAsHandlers,
  swallowedArguments,
  valuesCalled,
  valuesForFunctions,
  swappedArguments,
  swappedParameters,
  rotatedArguments,
  missingFields,
  renamedFields,
  misreadFields,
  closedPatterns,
  characters,
  writtenTypes,
  wrongLiterals,
  oddBranches,
  unquotedWords,
  forgottenFields,
  oddFirsts,
  filtersForFinds,
  oddSubjects,
  textsAsPaths,
  strayCases,
  oddUses,
  spreadingErrors,
  oddResults,
  conversions,
  bodiesForFunctions,
  unusedNames,
];
