import type { FieldDifference, Mismatch, PrintedConflict } from "../../model/mismatch.ts";
import type { CallSite, Reason } from "../../model/reason.ts";
import type { Constraint, TypeDefinition } from "../../model/type.ts";
import type { SourceFile, Span } from "../../source/source-file.ts";
import type { Message } from "../diagnostic.ts";
import { fix, insertion, replacement } from "./fixes.ts";
import { declaredAt } from "./names.ts";
import { counted, listed, ordinal } from "./words.ts";

export interface MismatchFacts extends PrintedConflict {
  kind: Mismatch["kind"];
  swappedWith?: number;
  /** An option stands where its content would fit, or the reverse. */
  isWrapped: boolean;
  isUnwrapped: boolean;
  /** A function stands where its result would fit. */
  isUncalled: boolean;
  arities?: [expected: number, actual: number];
  abstractType?: TypeDefinition;
  strayCase?: { written: string; inActual: boolean; difference: FieldDifference | null };
}

export interface Explanation {
  /** A clause that can follow "but". */
  clause: string;
  related: NonNullable<Message["related"]>;
}

export function constraintName(constraint: Constraint): string {
  return { number: "int or float", addable: "int, float or string", bytes: "string or binary", literal: "string" }[
    constraint
  ];
}

/** Names the place that has a type to meet: "the second argument of f". */
function placeOf(reason: Reason): string | null {
  switch (reason.kind) {
    case "argument": {
      const { name, parameters } = reason.site;
      if (name === null) return null;
      if (/^\W+$/.test(name)) return `the ${reason.index === 0 ? "left" : "right"} side of ${name}`;
      return `the ${parameters.length > 1 ? `${ordinal(reason.index)} ` : ""}argument of ${name}`;
    }
    case "handler":
      return `the handler for on${reason.event}`;
    case "field": {
      const outer = placeOf(reason.outer);
      return `the field ${reason.name}${outer ? ` of ${outer}` : ""}`;
    }
    case "result":
    case "item": {
      const outer = placeOf(reason.outer);
      return outer && `${reason.kind === "item" ? "each item" : "the result"} of ${outer}`;
    }
    default:
      return null;
  }
}

export function explainReason(reason: Reason, expected: string): Explanation {
  const at = (span: Span, message: string): Explanation["related"] => [{ span, message }];
  const place = placeOf(reason);
  const plain = place ? `${place} must have type ${expected}` : `${expected} is expected here`;
  switch (reason.kind) {
    case "argument": {
      const { symbol } = reason.site;
      return { clause: plain, related: symbol ? declaredAt(symbol, `${symbol.fullName} is defined here.`) : [] };
    }
    case "field":
    case "result":
    case "item":
      return {
        clause: plain,
        related: explainReason(reason.outer, expected).related.map((related) => ({
          ...related,
          message: "The expected type comes from here.",
        })),
      };
    case "operand":
      return reason.other
        ? {
            clause: `the left side of ${reason.operator} has type ${expected}, and both sides must have the same type`,
            related: at(reason.other, `This has type ${expected}.`),
          }
        : { clause: `${reason.operator} works on ${expected}`, related: [] };
    case "branch":
      return {
        clause: `an earlier branch has type ${expected}, and all branches must have the same type`,
        related: at(reason.other, `This has type ${expected}.`),
      };
    case "listItem":
      return {
        clause: `${expected} is expected, as all the items of a list must have the type of the first`,
        related: at(reason.other, "This is the first item."),
      };
    case "pattern":
      return {
        clause: `the value that it must match has type ${expected}`,
        related: at(reason.other, `This has type ${expected}.`),
      };
    case "annotation":
      return { clause: `the annotation says ${expected}`, related: at(reason.other, "The annotation is here.") };
    case "fallback":
      return {
        clause: `it stands in for the content of an option, which is ${expected}`,
        related: at(reason.other, "This is the option."),
      };
    case "recursion":
      return { clause: `its uses need it to be ${expected}`, related: [] };
    case "condition":
      return { clause: "a condition must be bool", related: [] };
    case "missingElse":
      return { clause: "an if without an else must be void", related: [] };
    case "optionOperand":
      return { clause: "the left side of ? must be an option", related: [] };
    case "parser":
      return { clause: "a parser is expected here", related: [] };
    case "custom":
      return { clause: reason.sentence(expected), related: reason.related ? [reason.related] : [] };
    default:
      return { clause: plain, related: [] };
  }
}

const CONVERSION_HINTS: Record<string, string> = {
  "int>float": "Opa never converts numbers by itself. Write 2. for a float, or use Float.of_int.",
  "float>int": "Opa never converts numbers by itself. Use Float.of_int on the int, or Float.to_int on the float.",
  "int>string": 'To turn a number into text, insert it into a string: "{n}".',
  "float>string": 'To turn a number into text, insert it into a string: "{n}".',
  "string>int": 'To read a number from text, use Int.of_string. To join a number with text, insert it: "{n} items".',
  "string>xhtml": "To show text in a page, put it in XHTML: <>{text}</>.",
  "xhtml>resource": 'To serve XHTML as a page, wrap it: Resource.page("Title", content).',
  "int>Server.conf": "Write Server.http. The playground chooses the port.",
  "string>bool": 'Only true and false are conditions. Compare the text: text != "".',
  "int>bool": "Only true and false are conditions. Compare the number: n != 0.",
};

export function conversionHints(actual: string, expected: string): string[] {
  const hint = CONVERSION_HINTS[`${actual}>${expected}`];
  return hint ? [hint] : [];
}

function describeDifference({ misspelt, extra, missing }: FieldDifference, inActual: boolean): string[] {
  const [surplus, lacking] = inActual ? [extra, missing] : [missing, extra];
  return [
    ...misspelt.map(({ name, meant }) =>
      inActual ? `Did you mean ${meant} instead of ${name}?` : `Did you mean ${name} instead of ${meant}?`,
    ),
    ...(lacking.length > 0 ? [`It lacks ${listed(lacking)}.`] : []),
    ...(surplus.length > 0 ? [`It should not have ${listed(surplus)}.`] : []),
  ];
}

function hintsFor(facts: MismatchFacts): string[] {
  const { innerExpected, innerActual, arities, abstractType, strayCase } = facts;
  if (facts.swappedWith !== undefined)
    return [`Are the arguments swapped? This one would fit as the ${ordinal(facts.swappedWith)}.`];
  if (facts.isWrapped)
    return [`An option may be none. Give a fallback, as in value ? fallback, or match on {some: …} and {none}.`];
  const { reason, actual } = facts;
  if (reason.kind === "argument" && reason.site.name === "++" && actual === "string")
    return ["++ joins lists, so a single item goes in brackets: [item]. Strings are joined with +."];
  if (reason.kind === "operand" && reason.operator === "+" && /^(list\(|xhtml$)/.test(actual))
    return [
      actual === "xhtml"
        ? "XHTML is joined with <+>."
        : "Lists are joined with ++. To add one item, write [item | list].",
    ];
  if (facts.isUnwrapped) return ["To make an option of a value, write some(value)."];
  if (facts.isUncalled) return ["This is a function that is not called. Did you forget its arguments?"];
  if (facts.reason.kind === "missingElse") return ["Add an else, to give a value when the condition is false."];
  if (arities && arities[0] !== arities[1]) {
    const hint = `The function must take ${counted(arities[0], "argument")}, but it takes ${arities[1]}.`;
    return facts.reason.kind === "handler" ? [hint, "A handler is given the event: function(_) { … }."] : [hint];
  }
  if (facts.reason.kind === "handler" && !arities && facts.actual === innerActual)
    return ["To run this when the event happens, wrap it: function(_) { … }."];
  if (abstractType)
    return [
      `${abstractType.name} is abstract: only the package ${abstractType.packageName} can see what it is made of.`,
    ];
  if (strayCase?.difference) return describeDifference(strayCase.difference, strayCase.inActual);
  // Between branches or items it is unclear which of the two should change.
  const isSymmetric = facts.reason.kind === "branch" || facts.reason.kind === "listItem";
  return isSymmetric && innerExpected !== "xhtml" ? [] : conversionHints(innerActual, innerExpected);
}

function swapFix({ args }: CallSite, index: number, other: number, { text }: SourceFile): Message["fixes"] {
  const [a, b] = [args[index], args[other]];
  const edits = [
    { span: a, text: text.slice(b.start, b.end) },
    { span: b, text: text.slice(a.start, a.end) },
  ];
  return [{ title: "Swap the arguments", edits }];
}

export function typeMismatch(facts: MismatchFacts, span: Span, file: SourceFile): Message {
  const { reason, expected, actual, innerExpected, innerActual, swappedWith } = facts;
  if (facts.kind === "infinite") {
    return {
      code: "infinite-type",
      message: `This would need a type that contains itself: ${innerActual} and ${innerExpected} cannot be the same.`,
      hints: ["Look for a missing argument, or for a list used where one of its items is meant."],
    };
  }
  const { clause, related } = explainReason(reason, expected);
  const differs =
    innerExpected !== expected && innerActual !== actual
      ? [`They differ where ${innerActual} stands for ${innerExpected}.`]
      : [];
  const polymorphism = facts.kind === "lessPolymorphic" ? ["It must work for every type, not just for one."] : [];
  const written = file.text.slice(span.start, span.end);
  const isCalledTooSoon = expected === `-> ${actual}` && /^[\w.]+\(\)$/.test(written);
  const lacksDot = actual === "int" && expected === "float" && /^-?\d+$/.test(written);
  const hints = isCalledTooSoon
    ? ["This calls the function now. Pass the function itself, without ()."]
    : hintsFor(facts).map((hint) => (lacksDot ? hint.replace("Write 2.", `Write ${written}.`) : hint));
  let fixes: Message["fixes"] = [];
  if (reason.kind === "argument" && swappedWith !== undefined)
    fixes = swapFix(reason.site, reason.index, swappedWith, file);
  else if (isCalledTooSoon) fixes = fix("Remove ()", replacement({ start: span.end - 2, end: span.end }, ""));
  else if (lacksDot) fixes = fix("Make it a float", insertion(span.end, "."));
  return {
    code: "type-mismatch",
    message: `This ${reason.kind === "pattern" ? "pattern matches" : "has type"} ${actual}, but ${clause}.`,
    hints: [...differs, ...polymorphism, ...hints],
    related,
    fixes,
  };
}
