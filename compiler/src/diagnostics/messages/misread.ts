// Code that Opa reads in another way than its author did.
import type { Syntax } from "../../model/ast.ts";
import type { ValueSymbol } from "../../model/symbols.ts";
import type { SourceFile, Span } from "../../source/source-file.ts";
import type { Advice, Message } from "../diagnostic.ts";
import { fix, insertion, replacement, type Edit } from "./fixes.ts";
import { declaredAt } from "./names.ts";
import { brief } from "./slips.ts";

export function reassignment(
  earlier: ValueSymbol,
  isInBranch: boolean,
  asFold: Edit[] | null,
  syntax: Syntax,
): Message {
  const { name } = earlier;
  const [choice, step] =
    syntax === "classic"
      ? ["if test then a else b", `(item, ${name} -> …)`]
      : ["if (test) a else b", `function(item, ${name}) { … }`];
  return {
    code: "reassignment",
    message: `Values never change in Opa. This makes a new ${name} that ends with its block, and the first ${name} stays as it was.`,
    hints: [
      isInBranch
        ? `To choose between values, define it once: ${name} = ${choice}.`
        : `To build a value from a list, fold: List.fold(${step}, items, start). To give the new value as the result, leave out "${name} =".`,
      `For a value that must change, make a cell: ${name} = Mutable.make(…), then ${name}.get() and ${name}.set(…).`,
    ],
    related: declaredAt(earlier, `The first ${name} is defined here.`),
    fixes: asFold ? fix("Change to List.fold", ...asFold) : [],
  };
}

/** `reads` are the ends of the cell's uses in the new value. */
export function cellAssigned(name: string, head: Span, end: number, reads: number[]): Message {
  return {
    code: "reassignment",
    message: `${name} is a Mutable cell, and = does not change it. Write ${name}.set(…), and read it with ${name}.get().`,
    fixes: fix(
      `Change to ${name}.set(…)`,
      replacement(head, `${name}.set(`),
      ...reads.map((at) => insertion(at, ".get()")),
      insertion(end, ")"),
    ),
  };
}

export function pathAsName(name: string, path: string, edits: Edit[], isWrite: boolean): Message {
  return {
    code: "path-as-name",
    message: `${name} is in the database, so it is written as its path: ${path}.`,
    hints: isWrite ? [`To change what is stored, write ${path} <- value.`] : [],
    fixes: fix(isWrite ? `Write to ${path}` : `Change to ${path}`, ...edits),
  };
}

export function chainedComparison(first: string, middle: string, rest: string, insertAt: number): Message {
  return {
    code: "chained-comparison",
    message: `Comparisons cannot be chained: ${brief(first)} gives true or false, and that would be compared next.`,
    hints: [`Join two comparisons with &&: ${brief(first)} && ${brief(middle)} ${brief(rest)}.`],
    fixes: fix("Join them with &&", insertion(insertAt, ` && ${middle}`)),
  };
}

export function halfComparison(subject: string, value: string, insertAt: number): Message {
  return {
    code: "chained-comparison",
    message: `Each side of || must be a whole comparison: ${brief(subject)} == ${brief(value)}.`,
    fixes: fix(`Add ${brief(subject)} ==`, insertion(insertAt, `${subject} == `)),
  };
}

export function overreachingHole(
  span: Span,
  holes: Span[],
  name: string,
  { text }: SourceFile,
  syntax: Syntax,
): Message {
  const body = holes
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (code, { start, end }) => code.slice(0, start - span.start) + name + code.slice(end - span.start),
      text.slice(span.start, span.end),
    );
  const around = (code: string): string =>
    syntax === "classic" ? `(${name} -> ${code})` : `function(${name}) { ${code} }`;
  return {
    code: "short-function",
    message: "An _ makes a function of one step only, such as _.price or _ * 2. This has more steps.",
    hints: [`Write the function out: ${around(brief(body))}.`],
    fixes: fix("Write the function out", replacement(span, around(body))),
  };
}

export function listPatternWithoutBar(span: Span, comma: Span, count: number, { text }: SourceFile): Message {
  const meant = `${text.slice(span.start, comma.start)} | ${text.slice(comma.end, span.end)}`;
  return {
    code: "list-pattern",
    message: `This pattern matches only lists of exactly ${count} items.`,
    hints: [`The rest of a list comes after a bar: ${brief(meant)}.`],
    fixes: fix(`Change to ${brief(meant)}`, replacement(comma, " | ")),
  };
}

const NO_ELSE = {
  code: "missing-else",
  message: "This if gives a value but has no else. It does not end the function: the lines after it would still run.",
  hints: ["Join what follows to it with else, so that exactly one branch gives the result."],
};

/** `joined` are the starts of the ifs that follow, and `rest` is what comes after them. */
export function separateIfs(joined: number[], rest: Span | null): Message {
  const last = rest ? [insertion(rest.start, "else { "), insertion(rest.end, " }")] : [];
  return { ...NO_ELSE, fixes: fix("Add else", ...joined.map((start) => insertion(start, "else ")), ...last) };
}

export function elseIsMissing(insertAt: number): Message {
  return { ...NO_ELSE, fixes: fix("Add else", insertion(insertAt, "else ")) };
}

export function missingDoHere(starts: number[]): Message {
  return {
    code: "missing-do",
    message: "This line needs do before it. Without that it is the result, and the lines after it are left out.",
    hints: [
      "In the classic syntax, every step that is run for its effect starts with do. Only the last line has none.",
    ],
    fixes: fix("Add do", ...starts.map((start) => insertion(start, "do "))),
  };
}

/** `outer` is the closing tag that came while this element was open. */
export function neverClosed(tag: string, insertAt: number, outer: { span: Span; tag: string } | null): Message {
  return {
    code: outer ? "tag-mismatch" : "unclosed-tag",
    message: outer ? `This <${tag}> is still open when </${outer.tag}> comes.` : `This <${tag}> is never closed.`,
    hints: [`End it with </${tag}>${tag === "" ? "" : `, or write <${tag}/> if it has no content`}.`],
    related: outer ? [{ span: outer.span, message: `</${outer.tag}> is here.` }] : [],
    fixes: fix(`Add </${tag}>`, insertion(insertAt, `</${tag}>`)),
  };
}

export function signAfterPattern(insertAt: number, syntax: Syntax): Message {
  const [name, sign] = syntax === "classic" ? ["An arrow", " ->"] : ["A colon", ":"];
  return {
    code: "incomplete-code",
    message: `${name} is missing after the pattern of this case.`,
    fixes: fix(`Add ${name.toLowerCase()}`, insertion(insertAt, sign)),
  };
}

export function inQuotes({ start, end }: Span): Advice {
  return {
    hints: ["If this is text, and not the name of a value, put it in double quotes."],
    fixes: fix("Put it in quotes", insertion(start, '"'), insertion(end, '"')),
  };
}

export function textWithoutQuotes(span: Span): Message {
  return { code: "wrong-quotes", message: "Text goes in double quotes.", fixes: inQuotes(span).fixes };
}

export function slashMissing(tag: string, insertAt: number): Message {
  return {
    code: "tag-mismatch",
    message: `This opens a second <${tag}>. To close the first one, write </${tag}>.`,
    fixes: fix("Add the slash", insertion(insertAt, "/")),
  };
}

export function botchedClosingTag(span: Span, tag: string): Message {
  return {
    code: "tag-mismatch",
    message: `A closing tag is written </${tag}>, with the slash right before the name.`,
    fixes: fix(`Change to </${tag}>`, replacement(span, `</${tag}>`)),
  };
}

export function quoteMissingBefore(start: number): Message {
  return {
    code: "unclosed-string",
    message: "This string has no quote at its start.",
    fixes: fix('Add "', insertion(start, '"')),
  };
}

export function attributeWithoutQuotes(value: Span, name: string, text: string): Message {
  return {
    code: "wrong-quotes",
    message: `The text of an attribute has a quote at each end: ${name}="${brief(text)}".`,
    fixes: fix("Put it in quotes", replacement(value, `"${text}"`)),
  };
}

export function notACell(name: string, { start, end }: Span): Message {
  return {
    code: "reassignment",
    message: `${name} is used with get and set, but it is a plain value, which never changes. Make it a cell: Mutable.make(…).`,
    fixes: fix("Make it a cell", insertion(start, "Mutable.make("), insertion(end, ")")),
  };
}

export function quotesInString({ start, end }: Span): Message {
  return {
    code: "wrong-quotes",
    message: 'The quote before this ends its string. A quote inside a string is written \\".',
    fixes: fix("Add backslashes", insertion(start - 1, "\\"), insertion(end, "\\")),
  };
}

function counted(value: string, operator: string, amount: string): string {
  return `${value} ${operator[0]} ${amount.includes(" ") ? `(${amount})` : amount}`;
}

export function fieldCountedUp(
  record: string,
  field: string,
  operator: string,
  amount: string,
  syntax: Syntax,
): Message {
  const value = counted(`${record}.${field}`, operator, brief(amount));
  return {
    code: "javascript-assignment",
    message: `A record never changes, so ${operator} cannot change its field ${field}.`,
    hints: [
      `Make a copy with the new value, and use that: {${record} with ${field}${syntax === "classic" ? " =" : ":"} ${value}}.`,
    ],
  };
}

export function cellCountedUp(span: Span, name: string, operator: string, amount: string): Message {
  const text = `${name}.set(${counted(`${name}.get()`, operator, amount)})`;
  return {
    code: "reassignment",
    message: `${name} is a Mutable cell, and ${operator} does not change it. Write ${brief(text)}.`,
    fixes: fix(`Change to ${name}.set(…)`, replacement(span, text)),
  };
}
