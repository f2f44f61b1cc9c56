// What a name is, when it is not a value of its own.
import type { Name, Syntax } from "../../model/ast.ts";
import type { Span } from "../../source/source-file.ts";
import type { Advice, Message } from "../diagnostic.ts";
import { fix, insertion, replacement } from "./fixes.ts";

function writtenAs(span: Span, reason: string, text: string): Advice {
  return { hints: [`${reason}, so it is written ${text}.`], fixes: fix(`Change to ${text}`, replacement(span, text)) };
}

export function memberOfModule(span: Span, name: string, fullName: string): Advice {
  return writtenAs(span, `${name} is inside a module`, fullName);
}

export function fieldOfRecord(span: Span, name: string, record: string): Advice {
  return writtenAs(span, `${name} is a field of ${record}`, `${record}.${name}`);
}

export function idOfElement(span: Span, name: string): Advice {
  return writtenAs(span, `${name} is the id of an element`, `#${name}`);
}

export function caseOfSum(span: Span, name: string): Advice {
  return writtenAs(span, `${name} is a case of a type`, `{${name}}`);
}

export function caseWithValue(call: Span, name: string, value: string, syntax: Syntax): Advice {
  return writtenAs(call, `${name} is a case of a type`, `{${name}${syntax === "classic" ? " =" : ":"} ${value}}`);
}

export function outOfSight(name: string, isDefinedLater: boolean): Advice {
  const hint = isDefinedLater
    ? `${name} is defined further down. Inside a function, a name can be used only after its definition.`
    : `The ${name} above ends with the block that defines it. Define it before that block, or make it the block's result.`;
  return { hints: [hint] };
}

export function missingTilde(names: Name[], isPattern: boolean): Message {
  const [{ text }] = names;
  return {
    code: "missing-tilde",
    message: `On its own, ${text} is a field that holds nothing. To ${isPattern ? `call its value ${text}` : `give it the value ${text}`}, write ~${text}.`,
    fixes: fix("Add ~", ...names.map(({ start }) => insertion(start, "~"))),
  };
}

export function elementWithoutHash(span: Span, name: string): Message {
  const message = `This defines a new name, and changes nothing in the page.`;
  return { code: "missing-result", message, ...idOfElement(span, name) };
}

export function typeWordMissing({ start }: Span, name: string): Message {
  return {
    code: "unknown-type",
    message: `${name} is used as a type, but this defines a value. The definition of a type starts with the word type.`,
    fixes: fix("Add type", insertion(start, "type ")),
  };
}

export function spaceInName(span: Span, joined: string): Message {
  return {
    code: "misspelt-name",
    message: `A name cannot hold a space. Join its words with _: ${joined}.`,
    fixes: fix(`Change to ${joined}`, replacement(span, joined)),
  };
}

export function pathWithoutSlashes(span: Span, path: string): Message {
  return {
    code: "path-as-name",
    message: `A path of the database has a slash before each of its parts: ${path}.`,
    fixes: fix(`Change to ${path}`, replacement(span, path)),
  };
}

export function bodyForFunction({ start, end }: Span, callee: string, name: string, syntax: Syntax): Message {
  const [before, after] = syntax === "classic" ? [`(${name} -> `, ")"] : [`function(${name}) { `, " }"];
  return {
    code: "unknown-name",
    message: `${callee} takes a function, which it calls with each item. Write ${before}…${after}, so that ${name} is the item.`,
    fixes: fix("Make it a function", insertion(start, before), insertion(end, after)),
  };
}

/** `bound` is the name that a pattern should give the value. */
export function caseLacksValue({ text, end }: Name, bound: string | null, syntax: Syntax): Message {
  const sign = syntax === "classic" ? " = " : ": ";
  return {
    code: "missing-field",
    message: `The case ${text} holds a value. ${bound ? `To call it ${bound}` : "To give it one"}, write {${text}${sign}${bound ?? "value"}}.`,
    fixes: fix(bound ? `Call it ${bound}` : "Add a value", insertion(end, sign + (bound ?? "@todo"))),
  };
}
