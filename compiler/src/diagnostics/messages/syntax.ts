import type { Span } from "../../source/source-file.ts";
import type { Message } from "../diagnostic.ts";
import { fix, insertion, replacement } from "./fixes.ts";

const bracketNames: Record<string, string> = { "(": "parenthesis", "[": "bracket", "{": "brace" };
const punctuation = new Map([
  [",", "a comma"],
  [";", "a semicolon"],
  [":", "a colon"],
  [".", "a dot"],
]);

export function shown(token: string): string {
  return punctuation.get(token) ?? (token.length > 30 ? `${token.slice(0, 30)}…` : token);
}

export function tooDeep(limit: number): Message {
  return {
    code: "too-deep",
    message: `This code nests too deep: the limit is ${limit} levels.`,
    hints: ["Give names to its inner parts, and use those names here."],
  };
}

export function missing(what: string): Message {
  return { code: "incomplete-code", message: `Something is missing after this: ${what}.` };
}

export function expectedInstead(what: string, token: string): Message {
  const message = `Opa expects ${what}${what.includes(",") ? "," : ""} here, not ${shown(token)}${sentenceEnd(token)}`;
  return { code: "unexpected-text", message, hints: alphabetHints(token) };
}

function alphabetHints(token: string): string[] {
  if (!/^[^\0-\x7f]$/u.test(token)) return [];
  return /\p{L}/u.test(token)
    ? ["A name has only the letters a to z, digits and _. Strings, comments and XHTML text can hold any letter."]
    : ["Outside strings, comments and XHTML text, Opa uses only ASCII."];
}

function sentenceEnd(token: string): string {
  return /[\p{L}\w"]$/u.test(shown(token)) ? "." : "";
}

const strayHints = new Map([
  ["else", "An else comes right after the first branch of an if."],
  ["case", "A case belongs between the braces of a match or a parser."],
  ["with", "To copy a record with a change, write {record with field: value}."],
  ["and", "To need both of two conditions, write &&."],
  ["or", "To need one of two conditions, write ||."],
  [")", "No parenthesis is open here."],
  ["]", "No bracket is open here."],
  ["}", "No brace is open here."],
]);

export function unexpected(token: string): Message {
  const hint = token.startsWith("</") ? "No element is open here." : strayHints.get(token);
  const subject = token === "" ? "the end of the file" : shown(token);
  return {
    code: "unexpected-text",
    message: `Opa does not expect ${subject} here.`,
    hints: hint ? [hint] : alphabetHints(token),
  };
}

export function unclosedBracket(opener: string, closer: string, insertAt: number | null): Message {
  return {
    code: "unclosed-bracket",
    message: `This ${bracketNames[opener]} is never closed.`,
    hints: [`It needs a ${closer} to end it.`],
    fixes: insertAt === null ? [] : fix(`Add ${closer}`, insertion(insertAt, opener === "{" ? ` ${closer}` : closer)),
  };
}

export function missingBrace(what: string): Message {
  return { code: "unclosed-bracket", message: `A { is missing after this: ${what} in braces.` };
}

export function wrongBracket(
  opener: string,
  openedAt: number,
  closer: string,
  found: Span & { text: string },
): Message {
  return {
    code: "unclosed-bracket",
    message: `This ${found.text} does not match the ${opener} that is open.`,
    related: [{ span: { start: openedAt, end: openedAt + 1 }, message: `The ${opener} is here.` }],
    fixes: fix(`Change to ${closer}`, replacement(found, closer)),
  };
}

export function missingComma(at: number, next: Span): Message {
  return {
    code: "missing-comma",
    message: "A comma is missing after this.",
    related: [{ span: next, message: "The next item starts here." }],
    fixes: fix("Add a comma", insertion(at, ",")),
  };
}

export function wrongSeparator(found: Span, wanted: "," | ";"): Message {
  return {
    code: "wrong-separator",
    message:
      wanted === ","
        ? "These items take a comma between them, not a semicolon."
        : "In the classic syntax, fields take a semicolon between them, not a comma.",
    fixes: fix(`Change to ${shown(wanted)}`, replacement(found, wanted)),
  };
}

export function sumSeparator(found: Span): Message {
  return {
    code: "wrong-separator",
    message: "The cases of a type take the word or between them.",
    hints: ["For example: type light = {red} or {green}"],
    fixes: fix("Change to or", replacement(found, "or")),
  };
}

export function missingSeparator(at: number): Message {
  return {
    code: "missing-separator",
    message: "Nothing joins this to what stands before it.",
    hints: ["Two values need an operator between them, a call needs parentheses, and a statement its own line."],
    fixes: fix("Add a semicolon", insertion(at, ";")),
  };
}

export function missingColon(place: Span, after: "pattern" | "field"): Message {
  return {
    code: "incomplete-code",
    message: `A colon is missing after this ${after}.`,
    fixes: fix("Add a colon", replacement(place, ":")),
  };
}

export function missingParentheses(keyword: string, subject: Span, isCertain: boolean): Message {
  return {
    code: "missing-parentheses",
    message: `What follows ${keyword} goes in parentheses.`,
    fixes: isCertain ? fix("Add parentheses", insertion(subject.start, "("), insertion(subject.end, ")")) : [],
  };
}

export function emptyParentheses(span: Span): Message {
  return {
    code: "unexpected-text",
    message: "Empty parentheses are not a value.",
    hints: ["The value that means nothing is void. To call a function, leave no space before the parentheses."],
    fixes: fix("Change to void", replacement(span, "void")),
  };
}

export function missingResult(name: string | null): Message {
  return {
    code: "missing-result",
    message: `This block ends with the definition of ${name ?? "a value"}, so it has no result.`,
    hints: [`The last line of a block is its result. Add ${name ? `${name}, or ` : ""}void if there is none.`],
  };
}

export function missingResultAfterDo(start: number): Message {
  return {
    code: "missing-result",
    message: "This block ends with a do, so it has no result.",
    hints: ["The last line of a block is its result, and takes no do."],
    fixes: fix("Remove do", replacement({ start, end: start + 3 }, "")),
  };
}

export function missingDo(start: number): Message {
  return {
    code: "missing-do",
    message: "In the classic syntax, an expression that is run for its effect starts with do.",
    hints: ["If this line continues a function, the line before it may be the one that needs do."],
    fixes: fix("Add do", insertion(start, "do ")),
  };
}

export function unclosedString(lineEnd: number, line: string): Message {
  // The brackets that end the line most likely come after the string.
  let at = line.length;
  while (at > 1 && ");, }".includes(line[at - 1]) && !(line[at - 1] === "}" && line.includes("{"))) at--;
  return {
    code: "unclosed-string",
    message: "This string is never closed.",
    hints: [`End it with ${line[0]}. For a quote inside a string, write \\${line[0]}.`],
    fixes: fix("Close the string", insertion(lineEnd - line.length + at, line[0])),
  };
}

export function unclosedInsert(brace: number): Message {
  return {
    code: "brace-in-text",
    message: "This brace starts an insert that is never closed.",
    hints: ["In a string, {name} inserts a value. For a plain brace, write \\{."],
    fixes: fix("Make it a plain brace", insertion(brace, "\\")),
  };
}

export function emptyInsert(brace: number): Message {
  return { ...unclosedInsert(brace), message: "These braces have nothing to insert.", fixes: [] };
}

export function insertInPattern(brace: number): Message {
  return { ...unclosedInsert(brace), message: "A string in a pattern cannot have inserts." };
}

export function unknownEscape(written: string, start: number): Message {
  return {
    code: "unknown-escape",
    message: `Opa has no escape ${written.trim()} in its strings.`,
    hints: ["The escapes are \\n, \\r, \\t, \\\", \\', \\{, \\}, \\\\ and codes such as \\u00e9."],
    fixes: fix("Make it a plain backslash", insertion(start, "\\")),
  };
}

export function unclosedComment(): Message {
  return {
    code: "unclosed-comment",
    message: "This comment is never closed.",
    hints: ["End it with */. Comments nest, so each /* inside it needs its own */."],
  };
}

export function badNumber(written: string): Message {
  return { code: "bad-number", message: `${shown(written)} is not a number, and a name cannot start with a digit.` };
}

export function badAddress(): Message {
  return { code: "bad-number", message: "Each part of an IP address goes from 0 to 255." };
}

export function inexactInteger(): Message {
  return {
    code: "inexact-integer",
    severity: "warning",
    message: `This number will be rounded: an int is exact up to ${Number.MAX_SAFE_INTEGER}.`,
  };
}

export function keywordAsName(word: string): Message {
  return { code: "keyword-as-name", message: `${word} is a keyword, so it cannot be a name.` };
}

export function typeAfterName(span: Span, name: string, type: string): Message {
  return {
    code: "type-after-name",
    message: `The type comes before the name: ${type} ${name}.`,
    fixes: fix(`Change to ${type} ${name}`, replacement(span, `${type} ${name}`)),
  };
}

export function chainedArrows(): Message {
  return {
    code: "unexpected-text",
    message: "A function type has one arrow.",
    hints: ["Write a, b -> c for two parameters, or a -> (b -> c) for a function that returns a function."],
  };
}

export function typeParameter(insertAt: number | null): Message {
  return {
    code: "unexpected-text",
    message: "The parameter of a type is a name that starts with an apostrophe, such as 'a.",
    fixes: insertAt === null ? [] : fix("Add an apostrophe", insertion(insertAt, "'")),
  };
}

export function callInPattern(span: Span, name: string, inner: string, classic: boolean): Message {
  const isSome = /^(some|Some|Just)$/.test(name);
  const record = `{${isSome ? "some" : name}${classic ? " =" : ":"} ${inner}}`;
  return {
    code: "call-in-pattern",
    message: `A pattern shows the shape of a value, so it cannot call ${name}.`,
    hints: [`To match a record, write ${record}.`],
    fixes: isSome ? fix(`Change to ${record}`, replacement(span, record)) : [],
  };
}

export function namedFunctionAsValue(): Message {
  return {
    code: "misplaced-declaration",
    message: "A function that is used as a value has no name.",
    hints: ["Remove the name, or define the function on a line of its own."],
  };
}

export function topLevelOnly(keyword: string): Message {
  return {
    code: "misplaced-declaration",
    message: `This ${keyword} belongs at the top level of the file, outside any function or module.`,
    hints: keyword === "type" ? ["A type that goes with a module is named after it: type User.t = …"] : [],
  };
}

export function statementInModule(): Message {
  return {
    code: "misplaced-declaration",
    message: "A module holds only named functions, values and modules.",
    hints: ["Move this into a function, or out of the module."],
  };
}

export function patternInModule(): Message {
  return { code: "misplaced-declaration", message: "Each member of a module has one name, not a pattern." };
}

export function spaceBeforeParameters(space: Span): Message {
  return {
    code: "unexpected-text",
    message: "The parentheses after a function must touch its name, with no space between.",
    fixes: fix("Remove the space", replacement(space, "")),
  };
}

export function bracesAroundValue(): Message {
  return {
    code: "unexpected-text",
    message: "In the classic syntax, braces hold a record.",
    hints: ["To group an expression, use parentheses."],
  };
}

export function detachedDot(): Message {
  return {
    code: "unexpected-text",
    message: "A dot must touch the value whose field it reads.",
    hints: ["To chain functions over several lines, use |> instead."],
  };
}

export function tildeWithoutName(): Message {
  return { code: "unexpected-text", message: "In a parser, ~ goes before the name of a rule, as in ~word." };
}

const alternatives = {
  open: "Write the name of the module before each member instead: List.map.",
};

export function unavailable(feature: keyof typeof alternatives): Message {
  return {
    code: "unavailable-syntax",
    message: `${feature} is not available in the playground.`,
    hints: [alternatives[feature]],
  };
}

export function unclosedConditional(): Message {
  return { code: "bad-conditional", message: "This #<Ifstatic> is never closed by #<End>." };
}

export function strayConditional(written: string): Message {
  return { code: "bad-conditional", message: `This ${written} belongs to no #<Ifstatic:NAME>.` };
}

export function badCondition(pattern: string): Message {
  return { code: "bad-conditional", message: `After the name, ${pattern} is not a regular expression.` };
}
