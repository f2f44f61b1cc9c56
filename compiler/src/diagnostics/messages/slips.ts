// Slips that the repair search found, often far from where types or names first disagreed.
import type { Syntax } from "../../model/ast.ts";
import { positionAt, type SourceFile, type Span } from "../../source/source-file.ts";
import type { Message } from "../diagnostic.ts";
import { didYouMean } from "../suggest.ts";
import { fix, insertion, replacement, type Edit } from "./fixes.ts";
import { listed } from "./words.ts";

export const SHOWS_HERE = "This is where it stops fitting.";
export const ALSO_HERE = "The same mistake is here.";

export const everywhere = (title: string): string => `${title}, and mend the others`;

const MAX_QUOTED = 40;

/** Code inside a sentence. */
export function brief(code: string): string {
  const line = code.replace(/\s+/g, " ");
  return line.length > MAX_QUOTED ? `${line.slice(0, MAX_QUOTED)}…` : line;
}

/** "an int", "a list(string)", "xhtml" */
function one(type: string): string {
  if (type === "int or float") return "a number";
  return type === "void" || type === "xhtml"
    ? type
    : `${/^[aeiou]/i.test(type) ? "an" : "a"} ${type.replace(/\('a\)$/, "")}`;
}

export function misspelling(span: Span, written: string, meant: string): Message {
  return {
    code: "misspelt-name",
    message: `This is spelt ${written}, but the rest of the program calls it ${meant}.`,
    ...didYouMean(span, meant),
  };
}

const NUMBERS_DIFFER = "Opa never mixes ints and floats. A float is written with a dot";

export function wrongLiteral(span: Span, written: string, type: string, needed: string, text: string): Message {
  return {
    code: "type-mismatch",
    message: `${brief(written)} is ${one(type)}, but the rest of the program needs ${one(needed)} here.`,
    hints: [type === "int" && needed === "float" ? `${NUMBERS_DIFFER}: ${text}` : `Write ${brief(text)} instead.`],
    fixes: fix(`Change to ${brief(text)}`, replacement(span, text)),
  };
}

export function intsForFloats(first: string, ints: Span[]): Message {
  return {
    code: "type-mismatch",
    message: `${first} and the other numbers of this definition are ints, but they are used with floats.`,
    hints: [`${NUMBERS_DIFFER}: ${first}.`],
    fixes: fix("Make them floats", ...ints.map(({ end }) => insertion(end, "."))),
  };
}

export type OddRole = "base" | "start" | "branch" | "item" | "field";

export function oddValue(
  span: Span,
  written: string,
  type: string,
  role: OddRole,
  needed: string | null,
  literal: string | null,
): Message {
  const [is, wanted] = [
    `${brief(written)}${written === type ? "" : `, ${one(type)}`}`,
    needed === null ? "another type" : one(needed),
  ];
  const [message, hint] = {
    base: [
      `This case gives ${is}, but the function's other cases give ${wanted}.`,
      "The case that ends a recursion must give the same type as the others.",
    ],
    start: [
      `This fold starts from ${is}, but its result must be ${wanted}.`,
      "A fold's last argument is its result so far, before any item is seen.",
    ],
    branch: [`This branch gives ${is}, but the others give ${wanted}.`, "All branches must have the same type."],
    item: [
      `This item is ${is}, but each of the others is ${wanted}.`,
      "All the items of a list must have the same type.",
    ],
    field: [
      `This field holds ${is}, but the rest of the program needs ${wanted} here.`,
      "Records that are used in the same way must have the same types.",
    ],
  }[role];
  return {
    code: "type-mismatch",
    message,
    hints: [hint],
    fixes: literal ? fix(`Change to ${literal}`, replacement(span, literal)) : [],
  };
}

/** `missing` has each field with a value to start from. */
export function recordLacksFields(missing: [string, string][], insertAt: number, syntax: Syntax): Message {
  const names = listed(missing.map(([name]) => name));
  const text = missing.map(([name, value]) => (syntax === "classic" ? `; ${name} = ${value}` : `, ${name}: ${value}`));
  return {
    code: "missing-field",
    message: `This record lacks the field${missing.length > 1 ? "s" : ""} ${names}, which the rest of the program needs.`,
    hints: ["Records that are used in the same way must have the same fields."],
    fixes: fix(`Add ${names}`, insertion(insertAt, text.join(""))),
  };
}

function swapOf([a, b]: Span[], { text }: SourceFile): { first: string; second: string; edits: Edit[] } {
  const [first, second] = [a, b].map(({ start, end }) => text.slice(start, end));
  return { first: brief(first), second: brief(second), edits: [replacement(a, second), replacement(b, first)] };
}

export function swappedArguments(callee: string, pair: Span[], source: SourceFile): Message {
  const { first, second, edits } = swapOf(pair, source);
  return {
    code: "wrong-order",
    message: `These arguments are swapped: ${callee} takes ${second} before ${first}.`,
    hints: ["In the other order, their types fit."],
    fixes: fix("Swap the arguments", ...edits),
  };
}

/** `order` has the arguments as they should be. */
export function reorderedArguments(callee: string, args: Span[], order: Span[], { text }: SourceFile): Message {
  const written = order.map(({ start, end }) => text.slice(start, end));
  return {
    code: "wrong-order",
    message: `These arguments are in the wrong order. ${callee} takes them as (${written.map(brief).join(", ")}).`,
    fixes: fix("Reorder the arguments", ...args.map((arg, index) => replacement(arg, written[index]))),
  };
}

/** `atCall` is the message for the arguments. */
export function eitherOrder(name: string, atCall: Message, parameters: Span[], source: SourceFile): Message {
  const { first, second } = swapOf(parameters, source);
  const span = { start: parameters[0].start, end: parameters[1].end };
  return {
    ...atCall,
    message: `These arguments and the parameters of ${name} are in different orders: it is defined with ${first} before ${second}.`,
    hints: [
      `Swap the arguments here, or the parameters on line ${positionAt(source, span.start).line} of ${source.path}.`,
    ],
    related: [{ file: source, span, message: "The parameters are here." }],
  };
}

/** `caller` is the function that this one is given to. */
export function swappedParameters(
  name: string | null,
  caller: string | null,
  pair: Span[],
  source: SourceFile,
): Message {
  const { first, second, edits } = swapOf(pair, source);
  const user = caller ? `${caller} gives this function` : `${name ?? "this function"} is given`;
  return {
    code: "wrong-order",
    message: `These parameters are swapped: ${user} ${second} before ${first}.`,
    hints: caller?.startsWith("List.fold")
      ? [`The function of ${caller} takes the item first, and then the result so far, in that order.`]
      : ["In the other order, their types fit."],
    fixes: fix("Swap the parameters", ...edits),
  };
}

export function missingParameter(
  name: string | null,
  used: string | null,
  isHandler: boolean,
  at: number,
  text: string,
): Message {
  const subject = name ?? "This function";
  const message = used
    ? `${subject} lacks the parameter ${used}: its body uses that name, and it is given one more argument than it takes.`
    : isHandler
      ? `${subject} handles an event, so it needs a parameter for that event, even if it does not use it.`
      : `${subject} lacks a parameter: it is always given one more argument than it takes.`;
  return { code: "missing-parameter", message, fixes: fix(`Add ${used ?? "the parameter"}`, insertion(at, text)) };
}

export function charactersForStrings(first: string, literals: Span[]): Message {
  const quotes = literals.flatMap(({ start, end }) => [start, end - 1]);
  return {
    code: "wrong-quotes",
    message: `In single quotes, ${first} is the number of a character. A string goes in double quotes.`,
    fixes: fix("Use double quotes", ...quotes.map((start) => replacement({ start, end: start + 1 }, '"'))),
  };
}

export function fieldNeverGiven(name: string, type: string, fields: string[]): Message {
  const message = `The records that come here have no field ${name}. Their type is ${type}.`;
  return { code: "unknown-field", message, hints: type.startsWith("{") ? [] : [`It has ${listed(fields)}.`] };
}
