// Habits from ML, Haskell, Python and C, and from scripting a page. Those of JavaScript's syntax are in syntax-habits.ts.
import type { Syntax } from "../../model/ast.ts";
import type { Span } from "../../source/source-file.ts";
import type { Advice, Message } from "../diagnostic.ts";
import { fix, insertion, replacement } from "./fixes.ts";
import { brief } from "./slips.ts";
import { unexpected } from "./syntax.ts";
import { loop, quotedField, remainder } from "./syntax-habits.ts";
import { listed } from "./words.ts";

function rewritten(message: string, span: Span, text: string): Message {
  return { code: "foreign-syntax", message, fixes: fix(`Change to ${brief(text.trim())}`, replacement(span, text)) };
}

export function letIn(letWord: Span, inWord: Span, endsLine: boolean): Message {
  return {
    code: "foreign-syntax",
    message: "Opa has no let … in. Write name = value, and go on with the next line.",
    fixes: fix("Remove let and in", replacement(letWord, ""), replacement(inWord, endsLine ? "" : ";")),
  };
}

export function foreignDefinition(name: string, parameters: string, syntax: Syntax): Message {
  const head = `${name}(${parameters})`;
  return {
    code: "foreign-syntax",
    message: `In Opa, this function is defined as ${syntax === "classic" ? `${head} = …, or as ` : ""}function ${head} { … }.`,
    hints: ["Its result is its last expression. A call has brackets and commas too."],
  };
}

export function foreignLambda(span: Span, parameters: string, body: string, syntax: Syntax): Message {
  const around = (code: string): string =>
    syntax === "classic" ? `(${parameters} -> ${code})` : `function(${parameters}) { ${code} }`;
  return rewritten(`In Opa, a function without a name is written ${around("…")}.`, span, around(body));
}

/** `bodyEnd` is null when the body has its braces. */
export function equalsBeforeBody(sign: Span, bodyEnd: number | null): Message {
  const edits = bodyEnd === null ? [replacement(sign, " ")] : [replacement(sign, " { "), insertion(bodyEnd, " }")];
  return {
    code: "foreign-syntax",
    message: "The body of a function goes in braces, with no = before it.",
    fixes: fix("Use braces", ...edits),
  };
}

export function functionWordMissing(start: number): Message {
  return {
    code: "foreign-syntax",
    message: "The definition of a function starts with the word function.",
    hints: ["For example: function int twice(int n) { n * 2 }. The types may be left out."],
    fixes: fix("Add function", insertion(start, "function ")),
  };
}

export function foreignCons(span: Span, first: string, rest: string): Message {
  const text = `[${first} | ${rest}]`;
  return rewritten(`Opa has no ::. A first item and the rest of a list are written ${text}.`, span, text);
}

export function spread(span: Span, rest: string): Message {
  return rewritten(`The rest of a list comes after a bar: [first | ${rest}].`, span, ` | ${rest}`);
}

export function foreignComment(sign: Span): Message {
  return rewritten("A comment starts with //.", sign, "//");
}

export function foreignOperator(span: Span, written: string, meant: string): Message {
  return rewritten(`In Opa, ${written} is written ${meant}.`, span, meant);
}

export function power(span: Span, base: string, exponent: string): Message {
  const calls = [`Math.pow_i(${base}, ${exponent})`, `Math.pow_f(${base}, ${exponent.replace(/^\d+$/, "$&.")})`];
  return {
    code: "foreign-syntax",
    message: "Opa has no operator for powers. A power is Math.pow_i for ints, and Math.pow_f for floats.",
    fixes: calls.flatMap((text) => fix(`Change to ${brief(text)}`, replacement(span, text))),
  };
}

export function remainderOf(left: Span, right: Span): Message {
  const sign = { start: left.end, end: right.start };
  const edits = [insertion(left.start, "mod("), replacement(sign, ", "), insertion(right.end, ")")];
  return { ...remainder(), fixes: fix("Change to mod(…)", ...edits) };
}

export function loopOverList(head: Span, item: string, list: string, body: string | null): Message {
  const call = `List.iter(function(${item}) ${body ?? "{ … }"}, ${list})`;
  return {
    ...loop("for"),
    hints: [
      `To do something with each item, write ${call}.`,
      "To make a new list use List.map, and for a total List.fold.",
    ],
    fixes: body === null ? [] : fix("Change to List.iter(…)", replacement(head, call)),
  };
}

export function bareCases(span: Span, names: string[], syntax: Syntax): Message {
  const text = names.map((name) => `{${name}}`).join(syntax === "classic" ? " / " : " or ");
  return rewritten(`Each case of a type is a record, in braces: ${brief(text)}.`, span, text);
}

export function stringAsTarget(span: Span, id: string): Message {
  return rewritten(`An element of the page is not named by a string. Select it by its id: #${id}.`, span, `#${id}`);
}

export function propertyOfElement(
  span: Span,
  id: string,
  property: string,
  isWritten: boolean,
  isClassic: boolean,
): Message {
  const isContent = property !== "value" && property !== "checked";
  const read = `Dom.${isContent ? "get_text" : property === "value" ? "get_value" : "is_checked"}(#${id})`;
  const write = isContent ? `#${id} ${isClassic ? "<-" : "="} …` : `Dom.set_${property}(#${id}, …)`;
  const meant = !isWritten ? read : isContent ? `#${id}` : null;
  return {
    code: "element-property",
    severity: "warning",
    message: `An element has no fields, so this selects one whose id is "${id}.${property}".`,
    hints: [isWritten ? `To change it, write ${write}.` : `To read it, write ${read}.`],
    fixes: meant ? fix(`Change to ${meant}`, replacement(span, meant)) : [],
  };
}

export function namedArgument(label: Span): Message {
  return {
    code: "foreign-syntax",
    message: "Arguments have no names in Opa. They are given in the order of the parameters.",
    fixes: fix("Remove the name", replacement(label, "")),
  };
}

export function recordSpread(span: Span, record: string): Message {
  return rewritten(
    `A copy of a record with changes is written {${record} with field: value}.`,
    span,
    `${record} with `,
  );
}

export function tupleIndex(span: Span, index: number): Message {
  const message = "The parts of a tuple are its fields f1, f2 and so on, counted from 1.";
  return index === 0 ? rewritten(message, span, ".f1") : { code: "foreign-syntax", message };
}

export function fieldInBrackets(span: Span, name: string): Message {
  return rewritten(`A field is read with a dot: .${name}.`, span, `.${name}`);
}

export function recordInClassic(span: Span, written: string): Message {
  const text = written.replace(/"[^"]*"|\([^()]*\)|\[[^\]]*\]|( *:)|(,)/g, (found, colon, comma) =>
    colon ? " =" : comma ? ";" : found,
  );
  return rewritten(
    "This file is in the classic syntax, where a field takes = before its value, and a semicolon after it.",
    span,
    text,
  );
}

export function typeFirstInClassic(span: Span, type: string, name: string): Message {
  return rewritten(
    `This file is in the classic syntax, where the type comes after the name: ${name} : ${type}.`,
    span,
    `${name} : ${type}`,
  );
}

export function comprehension(span: Span, [result, item, list, test]: string[], syntax: Syntax): Message {
  const lambda = (body: string): string =>
    syntax === "classic" ? `(${item} -> ${body})` : `function(${item}) { ${body} }`;
  const kept = test ? `List.filter(${lambda(test)}, ${list})` : list;
  const text = test && result === item ? kept : `List.map(${lambda(result)}, ${kept})`;
  return rewritten(
    "Opa has no for inside a list. Make one list from another with List.map and List.filter.",
    span,
    text,
  );
}

export function bareTuples(names: Span, values: Span | null): Message {
  const edits = [names, values ?? []].flat().flatMap(({ start, end }) => [insertion(start, "("), insertion(end, ")")]);
  return {
    code: "foreign-syntax",
    message: "Several names or values together are a tuple, in parentheses: (a, b) = (1, 2).",
    fixes: fix("Add parentheses", ...edits),
  };
}

export function conditionAfterElse(word: Span): Message {
  return {
    code: "foreign-syntax",
    message: "An else has no condition of its own. To test another one, write else if.",
    fixes: fix("Change to else if", insertion(word.end, " if")),
  };
}

export function typeAsValue(name: string): Advice {
  return {
    hints: [
      `${name} is a type, and types have no constructors. Write the value itself: a record is its fields in braces, as in {name: "Ada", age: 36}.`,
    ],
  };
}

export function wordForOperator(span: Span, word: string): Message {
  const sign = word === "and" ? "&&" : "||";
  return { ...unexpected(word), fixes: fix(`Change to ${sign}`, replacement(span, sign)) };
}

export function quotedFields(names: Span[]): Message | null {
  const quotes = names.flatMap(({ start, end }) => [start, end - 1]);
  const edits = quotes.map((start) => replacement({ start, end: start + 1 }, ""));
  return names.length === 0 ? null : { ...quotedField(names[0], ""), fixes: fix("Remove the quotes", ...edits) };
}

export function testAsDefinition(sign: Span): Message {
  return rewritten("== only compares two values. To give a value, write one =.", sign, "=");
}

export function orAsFallback(sign: Span): Message {
  return rewritten("|| joins two conditions. To give an option a fallback, write option ? fallback.", sign, "?");
}

export function foundElsewhere(names: string[]): Advice {
  return { hints: [`The library has ${listed(names)}.`] };
}

export function consWithoutBrackets(span: Span, written: string): Message {
  return rewritten(`A first item and the rest of a list go in square brackets: [${written}].`, span, `[${written}]`);
}

export function crossedTags(span: Span, first: string, second: string): Message {
  const message = `The inner element closes first: ${second} comes before ${first}.`;
  return { ...rewritten(message, span, second + first), code: "tag-mismatch" };
}

export function dotInPath(dot: Span): Message {
  return rewritten("To write to one field in the database, go on with the path: a slash, not a dot.", dot, "/");
}

export function percentage(span: Span, amount: string): Message {
  const fraction = Number(`${amount}e-2`);
  const text = Number.isInteger(fraction) ? `${fraction}.` : `${fraction}`;
  return rewritten(`${amount}% is a size in CSS, and not a number. To count with it, write ${text}.`, span, text);
}
