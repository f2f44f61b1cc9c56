import type { ValueSymbol } from "../../model/symbols.ts";
import type { Message } from "../diagnostic.ts";
import { listed } from "./words.ts";

export function typeTooLarge(limit: number): Message {
  return { code: "too-complex", message: `A type in this declaration is too large: the limit is ${limit} parts.` };
}

export function circularValue({ fullName }: ValueSymbol, others: ValueSymbol[]): Message {
  const through = others.length > 0 ? `, through ${listed(others.map((other) => other.fullName))}` : "";
  return {
    code: "circular-value",
    message: `${fullName} is defined in terms of itself${through}.`,
    hints: ["Only functions can be recursive. A variable never changes, so a new value needs a new name."],
    related: others.map(({ file, span, fullName }) => ({ file, span, message: `${fullName} is defined here.` })),
  };
}

export function notPolymorphic(): Message {
  return {
    code: "type-mismatch",
    message: "This must work for every type, which the result of a call cannot promise.",
    hints: ["Write it as a function."],
  };
}

export function misplacedHole(): Message {
  return {
    code: "misplaced-underscore",
    message: "_ has no value here.",
    hints: ["It stands for a missing argument, as in add(1, _), _ + 1 or _.name."],
  };
}

export function misplacedBypass(): Message {
  return { code: "bypass", message: "A primitive must be called at once." };
}

export function todo(): Message {
  return { code: "todo", severity: "warning", message: "This is still to do. The program stops if it gets here." };
}

export function unexpandable(): Message {
  return { code: "malformed-directive", message: "@expand needs a function whose parameters are plain names." };
}

export function conversionNeedsName(directive: string): Message {
  return {
    code: "malformed-directive",
    message: `@${directive} needs the name of a declared type, as in @${directive}(User.t).`,
  };
}

export function undeterminedLibraryType(name: string): Message {
  return {
    code: "malformed-type",
    message: `The type of ${name} is not fully known. Annotate it, or make it a function.`,
  };
}

export function polymorphismLost(): Message {
  return {
    code: "type-not-known",
    severity: "warning",
    message:
      "A module is used here as a plain record, so its polymorphic functions are not told their types. If they divide, print or serialise, they may treat 2. as 2.",
    hints: ["Pass the module straight to the function that uses it, or write the types of its functions' parameters."],
  };
}
