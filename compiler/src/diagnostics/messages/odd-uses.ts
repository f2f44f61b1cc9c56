// A value whose type is right by itself, and wrong for the rest of the program.
import type { PrintedConflict } from "../../model/mismatch.ts";
import type { Span } from "../../source/source-file.ts";
import type { Message } from "../diagnostic.ts";
import { fix, insertion } from "./fixes.ts";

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

export function oddResult(name: string, conflict: PrintedConflict | undefined, isEffect: boolean): Message {
  const types = conflict ? `: they meet ${conflict.innerActual} with ${conflict.innerExpected}` : "";
  return {
    code: "type-mismatch",
    message: isEffect
      ? `This last line is the result of ${name}, and it gives no value. But the result of ${name} is used.`
      : `This last line is the result of ${name}, and its type does not fit where ${name} is used${types}.`,
    hints: [`End ${name} with the value that its callers need.`],
  };
}
