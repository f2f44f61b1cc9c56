import type { Repair } from "../repair.ts";
import type { Scene } from "../scene.ts";
import { calledHandlers, callsWithoutBrackets, methodCalls, uncalledFunctions } from "./calls.ts";
import { conversions } from "./conversions.ts";
import { missingFields } from "./fields.ts";
import { foreignNames } from "./foreign-names.ts";
import { foreignSyntax } from "./foreign-syntax.ts";
import { oddBranches, wrongLiterals } from "./literals.ts";
import { chainedComparisons, listPatterns, overreachingHoles, separateIfs } from "./misread.ts";
import { missingParameters, swappedArguments, swappedParameters } from "./parameters.ts";
import { missingDos, missingQuotes, unclosedBrackets, unclosedTags } from "./punctuation.ts";
import { pathsAsNames, reassignments } from "./reassignment.ts";
import { misspellings } from "./spelling.ts";

/** Each proposes repairs for one kind of slip. Among repairs of one cost, the order here decides. */
export const KINDS: ((scene: Scene) => Iterable<Repair>)[] = [
  foreignSyntax,
  missingDos,
  missingQuotes,
  unclosedBrackets,
  unclosedTags,
  callsWithoutBrackets,
  reassignments,
  pathsAsNames,
  missingParameters,
  misspellings,
  foreignNames,
  separateIfs,
  chainedComparisons,
  overreachingHoles,
  listPatterns,
  methodCalls,
  uncalledFunctions,
  calledHandlers,
  swappedArguments,
  swappedParameters,
  missingFields,
  wrongLiterals,
  oddBranches,
  conversions,
];
