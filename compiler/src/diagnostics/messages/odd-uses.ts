// A value whose type is right by itself, and wrong for the rest of the program.
import type { Syntax } from "../../model/ast.ts";
import type { PrintedConflict } from "../../model/mismatch.ts";
import type { Span } from "../../source/source-file.ts";
import type { Message } from "../diagnostic.ts";
import { fix, insertion, replacement } from "./fixes.ts";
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
