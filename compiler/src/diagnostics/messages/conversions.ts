// How to turn a value into the type that its place takes. Each adds to an error that says what the two types are.
import type { Syntax } from "../../model/ast.ts";
import type { Span } from "../../source/source-file.ts";
import type { Advice, Message } from "../diagnostic.ts";
import { fix, insertion, replacement } from "./fixes.ts";
import { brief } from "./slips.ts";

function wrap(title: string, { start, end }: Span, before: string, after: string): Message["fixes"] {
  return fix(title, insertion(start, before), insertion(end, after));
}

export function setAsList(span: Span, isList: boolean): Advice {
  const [before, after] = isList ? ["Iter.to_list(DbSet.iterator(", "))"] : ["DbSet.iterator(", ")"];
  return {
    hints: [`A path to many records gives a database set, which is not read yet. Read it with ${before}…${after}.`],
    fixes: wrap(`Read the set as ${isList ? "a list" : "an iterator"}`, span, before, after),
  };
}

export function stringAsElement(span: Span, written: string): Advice {
  const id = /^"#?([\w-]+)"$/.exec(written)?.[1];
  const selector = id ? `#${id}` : `#{${written}}`;
  return {
    hints: [`An element of the page is not named by a string. Select it by its id: ${brief(selector)}.`],
    fixes: fix(`Change to ${brief(selector)}`, replacement(span, selector)),
  };
}

export function elementAsText(span: Span, selector: string): Advice {
  return {
    hints: [`${selector} is the element itself. What was typed in it is Dom.get_value(${selector}).`],
    fixes: wrap("Read its value", span, "Dom.get_value(", ")"),
  };
}

export function elementForText(span: Span, selector: string): Message {
  const message = "This has type dom, but the rest of the program needs a string here.";
  return { code: "type-mismatch", message, ...elementAsText(span, selector) };
}

export function cellAsContent({ end }: Span, written: string): Advice {
  return {
    hints: [`This is a cell that holds a value. Read the value with ${brief(written)}.get().`],
    fixes: fix("Add .get()", insertion(end, ".get()")),
  };
}

export function callAsHandler(span: Span, written: string, syntax: Syntax): Advice {
  const [before, after] = syntax === "classic" ? ["_ -> ", ""] : ["function(_) { ", " }"];
  return {
    hints: [
      `This would run once, as the page is made. To run it at each event, wrap it: ${before}${brief(written)}${after}.`,
    ],
    fixes: wrap("Wrap it in a function", span, before, after),
  };
}

export function callForHandler(span: Span, written: string, syntax: Syntax): Message {
  const message = "This is a call, but a handler must be a function of the event.";
  return { code: "type-mismatch", message, ...callAsHandler(span, written, syntax) };
}

export function textAsNumber(span: Span, isFloat: boolean): Advice {
  const reader = isFloat ? "Float.of_string" : "Int.of_string";
  return {
    hints: [`To read a number from text, use ${reader}. To join a number with text, insert it: "{n} items".`],
    fixes: wrap(`Read it with ${reader}`, span, `${reader}(`, ")"),
  };
}

export function typedAsNumber(span: Span, written: string, isFloat: boolean): Advice {
  const hint = `What is typed in a page is always a string. To count with it: ${isFloat ? "Float" : "Int"}.of_string(${brief(written)}).`;
  return { ...textAsNumber(span, isFloat), hints: [hint] };
}

export function intAsFloat(span: Span): Advice {
  return { fixes: wrap("Convert the int with Float.of_int", span, "Float.of_int(", ")") };
}

export function textAsXhtml(span: Span): Advice {
  return { fixes: wrap("Put it in XHTML", span, "<>{", "}</>") };
}

export function valueAsText(span: Span, written: string): Advice {
  return {
    hints: [`To turn a value into text, insert it into a string: "{${brief(written)}}".`],
    fixes: wrap("Insert it into a string", span, '"{', '}"'),
  };
}

export function intAmongFloats(span: Span, written: string): Message {
  return {
    code: "type-mismatch",
    message: `${brief(written)} is an int, but this calculation needs a float.`,
    hints: [`Opa never converts numbers by itself. Write Float.of_int(${brief(written)}).`],
    ...intAsFloat(span),
  };
}

export function valueAsOption(span: Span): Advice {
  return { fixes: wrap("Wrap it in some(…)", span, "some(", ")") };
}

export function optionAsValue(span: Span, fallback: string): Advice {
  return { fixes: wrap(`Use ${fallback} when it is none`, span, "(", ` ? ${fallback})`) };
}

export function optionForValue(span: Span, name: string, content: string, fallback: string): Message {
  return {
    code: "type-mismatch",
    message: `This gives an option, which may be none, but ${name} is then used as a plain ${content}.`,
    hints: [`Say what to use when it is none, with ? ${fallback} after it. Or match on {some: …} and {none}.`],
    ...optionAsValue(span, fallback),
  };
}

export function measuredAlike(span: Span, measure: string): Advice {
  return {
    hints: [`The left side is a length. To compare two lengths, use ${measure} on this side too.`],
    fixes: wrap(`Add ${measure}`, span, `${measure}(`, ")"),
  };
}

export function unusedNameMeant(span: Span, name: string): Advice {
  return {
    hints: [`Did you mean ${name}? It fits here, and nothing else uses it.`],
    fixes: fix(`Change to ${name}`, replacement(span, name)),
  };
}

export function itemAsList(span: Span): Advice {
  return { fixes: wrap("Put it in a list", span, "[", "]") };
}

export function typedForNumber(span: Span, written: string, isFloat: boolean): Message {
  const message = "This has type string, but the rest of the program needs a number here.";
  return { code: "type-mismatch", message, ...typedAsNumber(span, written, isFloat) };
}

export function tupleAsList({ start, end }: Span): Advice {
  const brackets = [replacement({ start, end: start + 1 }, "["), replacement({ start: end - 1, end }, "]")];
  return {
    hints: ["Parentheses make a tuple. A list goes in square brackets."],
    fixes: fix("Change to [ ]", ...brackets),
  };
}

export function emptyMap(span: Span, module: string): Advice {
  const text = `${module}.empty`;
  return { hints: [`A map with nothing in it is ${text}.`], fixes: fix(`Change to ${text}`, replacement(span, text)) };
}

export function setForList(span: Span): Message {
  const message = "This is a database set, but the rest of the program needs a list here.";
  return { code: "type-mismatch", message, ...setAsList(span, true) };
}

export function readAsOption({ start }: Span): Message {
  return {
    code: "type-mismatch",
    message: "Reading a path always gives a value, a default one if nothing is stored. But this is used as an option.",
    hints: ["To get none when nothing is stored, put ? before the path."],
    fixes: fix("Add ?", insertion(start, "?")),
  };
}

export function floatAsInt(span: Span): Advice {
  return { fixes: wrap("Drop its fraction with Float.to_int", span, "Float.to_int(", ")") };
}

export function valueAsField(span: Span, name: string, written: string, syntax: Syntax): Advice {
  const head = `{${name}${syntax === "classic" ? " =" : ":"} `;
  return {
    hints: [`Give it with the name of its field: ${head}${brief(written)}}.`],
    fixes: wrap("Name the field", span, head, "}"),
  };
}

export function branchWithoutSome(span: Span): Message {
  const message = "Another branch gives none, so this one must give an option too: some(value).";
  return { code: "type-mismatch", message, ...valueAsOption(span) };
}

export function pathAsReference({ start }: Span): Advice {
  return {
    hints: ["This reads what the path holds. To give the path itself, put @ before it."],
    fixes: fix("Add @", insertion(start, "@")),
  };
}

export function branchAmongTexts(span: Span, written: string): Message {
  const message = `Another branch gives a string, so this one must too. But ${brief(written)} is a number.`;
  return { code: "type-mismatch", message, ...valueAsText(span, written) };
}

export function writeAsAppend(arrow: number): Advice {
  return {
    hints: ["<- replaces the whole list. To add one item to it, write <+."],
    fixes: fix("Change to <+", replacement({ start: arrow, end: arrow + 2 }, "<+")),
  };
}
