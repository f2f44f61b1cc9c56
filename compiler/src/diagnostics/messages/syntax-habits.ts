// Habits from other languages, and the damage that comes with text pasted from a web page.
import type { Span } from "../../source/source-file.ts";
import type { Message } from "../diagnostic.ts";
import { didYouMean } from "../suggest.ts";
import { fix, insertion, replacement } from "./fixes.ts";

export function declarationKeyword(word: string, withSpace: Span): Message {
  return {
    code: "javascript-declaration",
    message: `Opa has no ${word}: a name and = are enough.`,
    fixes: fix(`Remove ${word}`, replacement(withSpace, "")),
  };
}

export function returnKeyword(withSpace: Span | null): Message {
  return {
    code: "javascript-return",
    message: "Opa has no return: the last expression of a function is its result.",
    hints: ["To stop early, put the rest of the function in an else."],
    fixes: withSpace ? fix("Remove return", replacement(withSpace, "")) : [],
  };
}

/** `head` reaches up to the body. `bodyEnd` is null when the body has its braces. */
export function arrowFunction(arrow: string, parameters: string, head: Span, bodyEnd: number | null): Message {
  const opening = replacement(head, `function${parameters} ${bodyEnd === null ? "" : "{ "}`);
  return {
    code: "javascript-function",
    message: `A function is written with the word function, not with ${arrow}.`,
    hints: [`For example: function${parameters} { … }`],
    fixes: fix("Change to function", opening, ...(bodyEnd === null ? [] : [insertion(bodyEnd, " }")])),
  };
}

export function resultTypeAfter(span: Span, type: string, name: Span | null): Message {
  return {
    code: "type-after-name",
    message: "The type of the result comes right after the word function.",
    fixes: name ? fix("Move the type", insertion(name.start, `${type} `), replacement(span, "")) : [],
  };
}

export function foreignType(span: Span, meant: string): Message {
  return {
    code: "unexpected-text",
    message: `In Opa, this type is written ${meant}.`,
    fixes: fix(`Change to ${meant}`, replacement(span, meant)),
  };
}

export function misspeltKeyword(span: Span, written: string, keyword: string): Message {
  return { code: "unknown-keyword", message: `Opa has no keyword ${written}.`, ...didYouMean(span, keyword) };
}

export function singleQuotes(span: Span, content: string): Message {
  const escaped = content.replace(/\\.|["{]/g, (piece) => (piece.length === 1 ? `\\${piece}` : piece));
  return {
    code: "wrong-quotes",
    message: "A string goes in double quotes. Single quotes hold one character.",
    fixes: fix("Use double quotes", replacement(span, `"${escaped}"`)),
  };
}

export function curlyQuotes({ start, end }: Span): Message {
  return {
    code: "wrong-quotes",
    message: 'These are curly quotes. A string goes in straight ones: "…".',
    hints: ["Web pages and word processors often curl the quotes of code."],
    fixes: fix(
      "Use straight quotes",
      replacement({ start, end: start + 1 }, '"'),
      replacement({ start: end - 1, end }, '"'),
    ),
  };
}

export function oddSpaces(spaces: Span[], text: string): Message {
  const edits = spaces.map((span) => replacement(span, /[\u200b\ufeff]/.test(text[span.start]) ? "" : " "));
  const kind = text[spaces[0].start] === "\u00a0" ? "a no-break space" : "a special space";
  const others = spaces.length > 1 ? ` The file has ${spaces.length} of them.` : "";
  return {
    code: "odd-space",
    message: `This is ${kind}, not an ordinary one.${others}`,
    hints: ["They often come with code copied from a web page."],
    fixes: [{ title: "Use ordinary spaces", edits }],
  };
}

export function strictEquality(span: Span, written: string, correction: string): Message {
  return {
    code: "strict-equality",
    severity: "warning",
    message: `In Opa, ${written} asks whether two values are one object in memory. To compare them, use ${correction}.`,
    fixes: fix(`Change to ${correction}`, replacement(span, correction)),
  };
}

/** `operandEnd` is null when the operand has its parentheses. */
export function notOperator(written: string, sign: Span, operandEnd: number | null): Message {
  const edits =
    operandEnd === null ? [replacement(sign, "not")] : [replacement(sign, "not("), insertion(operandEnd, ")")];
  return {
    code: "javascript-operator",
    message: `In Opa, negation is a function: write not(x), not ${written === "!" ? "!x" : "not x"}.`,
    fixes: fix("Change to not(…)", ...edits),
  };
}

export function remainder(): Message {
  return { code: "javascript-operator", message: "Opa has no % operator. The remainder of a by b is mod(a, b)." };
}

export function conditionalOperator(): Message {
  return {
    code: "javascript-operator",
    message: "Opa has no test ? a : b. Write if (test) a else b.",
    hints: ["In Opa, option ? default gives the content of an option, or the default."],
  };
}

export function indexing(): Message {
  return {
    code: "javascript-operator",
    message: "Only database paths take brackets after them.",
    hints: [
      "Use List.get(index, list) or Map.get(key, map). Each gives an option. The parts of a tuple are .f1, .f2 and so on.",
    ],
  };
}

export function assignmentAsTest(sign: Span): Message {
  return {
    code: "javascript-operator",
    message: "One = defines a name. To compare, write ==.",
    fixes: fix("Change to ==", replacement(sign, "==")),
  };
}

const changingValues = "For a value that changes, use Mutable.make or a database path.";

export function mutation(operator: string): Message {
  return {
    code: "javascript-assignment",
    message: `A name keeps its value, so ${operator} cannot change it.`,
    hints: ["Define a new value instead: next = count + 1.", changingValues],
  };
}

export function assignment(): Message {
  return {
    code: "javascript-assignment",
    message: "= defines a new name, at the start of a statement. It cannot change a value.",
    hints: ["To copy a record with a change, write {record with field: value}.", changingValues],
  };
}

export function loop(word: string): Message {
  return {
    code: "javascript-loop",
    message: `Opa has no ${word} loop with a block.`,
    hints: ["Go through a list with List.iter, List.map or List.fold, or write a function that calls itself."],
  };
}

export function switchKeyword(keyword: Span): Message {
  return {
    code: "javascript-switch",
    message: "Opa has no switch. It has match, whose cases need no break.",
    fixes: fix("Change to match", replacement(keyword, "match")),
  };
}

export function thenKeyword(keyword: Span): Message {
  return {
    code: "unexpected-text",
    message: "then belongs to the classic syntax, but this file is in the JS-like one.",
    fixes: fix("Remove then", replacement(keyword, "")),
  };
}

export function equalsInRecord(sign: Span): Message {
  return {
    code: "wrong-separator",
    message: "A field takes a colon before its value, not =.",
    fixes: fix("Change to a colon", replacement(sign, ":")),
  };
}

export function quotedField(span: Span, name: string): Message {
  return {
    code: "wrong-quotes",
    message: "The name of a field takes no quotes.",
    fixes: fix("Remove the quotes", replacement(span, name)),
  };
}
