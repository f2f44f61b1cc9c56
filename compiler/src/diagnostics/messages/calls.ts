import type { CallSite } from "../../model/reason.ts";
import type { Message } from "../diagnostic.ts";
import { declaredAt } from "./names.ts";
import { counted, ordinal } from "./words.ts";

export function notAFunction({ name, symbol }: CallSite, type: string): Message {
  return {
    code: "not-a-function",
    message: `${name ?? "This"} has type ${type}. It is not a function, so it cannot be called.`,
    related: symbol ? declaredAt(symbol, `${symbol.fullName} is defined here.`) : [],
  };
}

export function wrongArgumentCount(
  { name, symbol }: CallSite,
  type: string,
  wanted: number,
  given: number,
  missing: { index: number; type: string }[],
): Message {
  const hints = missing.map(
    ({ index, type }) => `The ${ordinal(index)} argument, of type ${type}, seems to be missing.`,
  );
  return {
    code: "argument-count",
    message: `${name ?? "This function"} takes ${counted(wanted, "argument")}, but ${given === 0 ? "none" : given} ${given > 1 ? "are" : "is"} given.`,
    hints: [...hints, name ? `${name} : ${type}` : `Its type is ${type}.`],
    related: symbol ? declaredAt(symbol, `${symbol.fullName} is defined here.`) : [],
  };
}
