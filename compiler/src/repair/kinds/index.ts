import type { Repair } from "../repair.ts";
import type { Scene } from "../scene.ts";
import { bareNames, missingTildes } from "./bare-names.ts";
import { calledTooSoon, callsWithoutBrackets, methodCalls, uncalledFunctions } from "./calls.ts";
import { conversions } from "./conversions.ts";
import { missingFields, unknownFields } from "./fields.ts";
import { foreignNames } from "./foreign-names.ts";
import { foreignSyntax } from "./foreign-syntax.ts";
import { libraryUse } from "./library-use.ts";
import { oddBranches, unquotedWords, wrongLiterals } from "./literals.ts";
import { chainedComparisons, listPatterns, overreachingHoles, separateIfs } from "./misread.ts";
import { missingParameters, swappedArguments, swappedParameters } from "./parameters.ts";
import { missingDos, missingQuotes, unbalancedLines, unclosedBrackets, unclosedTags } from "./punctuation.ts";
import { pathsAsNames, reassignments } from "./reassignment.ts";
import { misspellings } from "./spelling.ts";
import { warnedSlips } from "./warnings.ts";

/** Each proposes repairs for one kind of slip. Among repairs of one cost, the order here decides. */
export const KINDS: ((scene: Scene) => Iterable<Repair>)[] = [
  warnedSlips,
  foreignSyntax,
  missingDos,
  missingQuotes,
  unclosedBrackets,
  unbalancedLines,
  unclosedTags,
  callsWithoutBrackets,
  reassignments,
  pathsAsNames,
  missingParameters,
  misspellings,
  foreignNames,
  missingTildes,
  bareNames,
  libraryUse,
  separateIfs,
  chainedComparisons,
  overreachingHoles,
  listPatterns,
  methodCalls,
  uncalledFunctions,
  calledTooSoon,
  swappedArguments,
  swappedParameters,
  missingFields,
  unknownFields,
  wrongLiterals,
  oddBranches,
  unquotedWords,
  conversions,
];
