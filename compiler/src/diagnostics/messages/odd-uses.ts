// A value whose type is right by itself, and wrong for the rest of the program.
import type { Name, Syntax } from "../../model/ast.ts";
import type { PrintedConflict } from "../../model/mismatch.ts";
import type { Span } from "../../source/source-file.ts";
import type { Message } from "../diagnostic.ts";
import { fix, insertion, replacement } from "./fixes.ts";
import { typeIs } from "./general-hints.ts";
import { conversionHints } from "./mismatch.ts";
import { brief } from "./slips.ts";

export function oddUse(name: string, needed: string, isRecord: boolean): Message {
  return {
    code: "type-mismatch",
    message: `This needs a value of type ${needed}, but everywhere else ${name} is ${isRecord ? "a record" : "of another type"}.`,
    hints: [
      isRecord ? `Did you mean one of its fields, as in ${name}.field?` : "Convert it, or use another value here.",
    ],
  };
}

export function wholeForField({ end }: Span, name: string, needed: string, fields: string[]): Message {
  return {
    code: "type-mismatch",
    message: `${name} is a whole record, but a value of type ${needed} is needed here.`,
    hints: [`Did you mean ${fields.map((field) => `${name}.${field}`).join(" or ")}?`],
    fixes: fields.slice(0, 2).flatMap((field) => fix(`Change to ${name}.${field}`, insertion(end, `.${field}`))),
  };
}

export function oddResult(name: string, isEffect: boolean): Message {
  return {
    code: "type-mismatch",
    message: isEffect
      ? `This last line is the result of ${name}, and it gives no value. But the result of ${name} is used.`
      : `This last line is the result of ${name}, and its type does not fit where ${name} is used.`,
    hints: [`End ${name} with the value that its callers need.`],
  };
}

export function oddFirst(kind: "branch" | "listItem", { reason, expected, actual }: PrintedConflict): Message {
  const [one, all] = kind === "branch" ? ["branch", "branches"] : ["item", "the items of a list"];
  const has =
    reason.kind !== kind ? `holds ${expected}` : expected === "void" ? "gives no value" : `has type ${expected}`;
  return {
    code: "type-mismatch",
    message: `This ${one} ${has}, where the rest of the program needs ${actual}.`,
    hints: [`All ${all} must have the same type.`, ...conversionHints(expected, actual)],
  };
}

export function fieldMisused(written: string, type: string, needed: string): Message {
  return {
    code: "type-mismatch",
    message: `${brief(written)} has type ${type}, but it is used here as ${needed}.`,
    hints: conversionHints(type, needed),
  };
}

export function fieldRenamed(name: Name, meant: string): Message {
  return {
    code: "unknown-field",
    message: `This field is called ${name.text}, but the rest of the program calls it ${meant}.`,
    fixes: fix(`Change to ${meant}`, replacement(name, meant)),
  };
}

export function patternWithoutRest(ends: number[], syntax: Syntax): Message {
  return {
    code: "missing-field",
    message: "This pattern matches only records with exactly these fields, but the value has more.",
    hints: ["End the pattern with ... to allow other fields."],
    fixes: fix("Add ...", ...ends.map((end) => insertion(end, syntax === "classic" ? "; ..." : ", ..."))),
  };
}

export function wrongWrittenType(span: Span, name: string, written: string, meant: string): Message {
  return {
    code: "type-mismatch",
    message: `${name} is declared as ${written}, but the rest of the program uses it as ${meant}.`,
    fixes: fix(`Change to ${meant}`, replacement(span, meant)),
  };
}

/** `pattern` is the first of the match, or null if they are those of an option. */
export function oddSubject(type: string, pattern: string | null): Message {
  return {
    code: "type-mismatch",
    message: `This has type ${type}, but the cases below are for ${pattern === null ? "an option" : `another type, as ${brief(pattern)} is`}.`,
    hints: [
      pattern === null
        ? "This always gives a value, so there is no none to look for. Use it as it is, or match on something that gives an option."
        : `Match on another value, or write patterns for ${type}.`,
    ],
  };
}

export function filterForFind(span: Span): Message {
  return {
    code: "type-mismatch",
    message: "List.filter gives a list of all the items that fit, but the rest of the program needs an option here.",
    hints: ["List.find gives the first item that fits, or none."],
    fixes: fix("Change to List.find", replacement(span, "List.find")),
  };
}

export function withoutOpt({ end }: Span, name: string, type: string): Message {
  return {
    code: "type-mismatch",
    message: `${name} gives a plain ${type}, but the cases below are for an option.`,
    hints: [`${name}_opt gives an option.`],
    fixes: fix(`Change to ${name}_opt`, insertion(end, "_opt")),
  };
}

export function textAsPath(patterns: (Span & { text: string })[]): Message {
  const asList = (path: string): string => `[${(path.match(/[^/]+/g) ?? []).map((part) => `"${part}"`).join(", ")}]`;
  const [{ text }] = patterns;
  return {
    code: "type-mismatch",
    message: `The path of an address is the list of its parts, and not a string. "${brief(text)}" is ${brief(asList(text))}.`,
    fixes: fix("Write the path as a list", ...patterns.map((one) => replacement(one, asList(one.text)))),
  };
}

export function strayCase(name: string, type: string, definition: string): Message {
  return {
    code: "type-mismatch",
    message: `This is used as ${type}, which has no case {${name}}.`,
    hints: [typeIs(type, definition)],
  };
}
