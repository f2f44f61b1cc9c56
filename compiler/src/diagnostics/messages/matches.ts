import type { Syntax } from "../../model/ast.ts";
import type { Message } from "../diagnostic.ts";
import { listed } from "./words.ts";

export function missingCases(
  missing: string[],
  place: { after: number; indentation: string; syntax: Syntax },
): Message {
  const { after, indentation, syntax } = place;
  const write = (pattern: string): string =>
    syntax === "classic" ? `| ${pattern} -> @todo` : `${pattern === "_" ? "default" : `case ${pattern}`}: @todo`;
  const text = missing.map((pattern) => `\n${indentation}${write(pattern)}`).join("");
  return {
    code: "missing-case",
    message:
      missing[0] === "_"
        ? "This match does not say what happens for any other value."
        : `This match has no case for ${listed(missing)}.`,
    hints: [
      `A match must cover every value. Add what is missing, or end with ${syntax === "classic" ? "| _ ->" : "default:"}`,
    ],
    fixes: [
      {
        title: `Add the missing case${missing.length > 1 ? "s" : ""}`,
        edits: [{ span: { start: after, end: after }, text }],
      },
    ],
  };
}

export function refutablePattern(missing: string[]): Message {
  return {
    code: "missing-case",
    message: `This pattern does not cover ${missing[0] === "_" ? "every value" : listed(missing)}.`,
    hints: ["Use match, to say what happens in the other cases."],
  };
}

export function unreachableCase(): Message {
  return {
    code: "unreachable-case",
    severity: "warning",
    message: "This case is never reached: the cases before it cover all that it matches.",
  };
}

export function matchTooComplex(): Message {
  return {
    code: "too-complex",
    message: "This match is too complex to check for missing cases.",
    hints: ["Split it into matches on fewer values at a time."],
  };
}
