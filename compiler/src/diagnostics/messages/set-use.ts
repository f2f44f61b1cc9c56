// A set of the database that is declared or queried in the way of ordinary code.
import type { Span } from "../../source/source-file.ts";
import type { Message } from "../diagnostic.ts";
import { fix, replacement, type Edit } from "./fixes.ts";

export function signsInQuery(edits: Edit[]): Message {
  return {
    code: "invalid-query",
    message: "A query joins its conditions with the words and and or, not with && and ||.",
    fixes: fix(`Change to ${edits[0].text.trim()}`, ...edits),
  };
}

export function setWithoutKey(code: string, declared: Span, held: string, asSet: string): Message {
  return {
    code,
    message: `This declares a path for one ${held}, but the program uses it as a set, whose records have a key and can be queried.`,
    hints: [`A set is declared with the type of one record, and its key: ${asSet}`],
    fixes: fix("Declare a set", replacement(declared, asSet)),
  };
}
