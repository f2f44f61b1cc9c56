// Warnings about code that is accepted, but does not do what it seems to.
import type { ValueSymbol } from "../../model/symbols.ts";
import type { SourceFile, Span } from "../../source/source-file.ts";
import type { Message } from "../diagnostic.ts";
import { fix, insertion, replacement } from "./fixes.ts";

export function redefinedName({ name, file, span }: ValueSymbol): Message {
  return {
    code: "redefined-name",
    severity: "warning",
    message: `This makes a new ${name}, for this call only. The ${name} at the top level keeps its value, since values never change.`,
    hints: [
      `For something that changes, define ${name} = Mutable.make(…), and use ${name}.get() and ${name}.set(…). Or keep it in the database.`,
      "If a new value is what you meant, give it another name.",
    ],
    related: [{ file, span, message: `This ${name} stays as it is.` }],
  };
}

export type Dropped =
  | { kind: "call" | "function"; name: string }
  | { kind: "xhtml" | "update" | "path" | "element" | "comparison" | "other" };

function adviceOn(dropped: Dropped): string {
  switch (dropped.kind) {
    case "call":
      return `${dropped.name} changes nothing: it gives a new value. Name that to use it, as in result = ${dropped.name}(…).`;
    case "function":
      return `To call ${dropped.name}, put brackets after it, with its arguments: ${dropped.name}(…).`;
    case "xhtml":
      return "A function gives only its last value. Put all the XHTML there, or show this with an action: #id = <p>…</p>.";
    case "update":
      return "with makes a new record, and leaves the old one as it is. Give the new one a name.";
    case "path":
      return "This only reads the database. To write, use /path <- value.";
    case "element":
      return "== compares. To change the element, use a single =.";
    case "comparison":
      return "== compares. To give a value a name, use a single =.";
    case "other":
      return "A function gives only its last value. Give this one a name, or write _ = before it to drop it on purpose.";
  }
}

export function droppedResult(dropped: Dropped): Message {
  return {
    code: "dropped-result",
    severity: "warning",
    message:
      dropped.kind === "function"
        ? `This names the function ${dropped.name}, but does not call it.`
        : "This value is computed, and then nothing is done with it.",
    hints: [adviceOn(dropped)],
  };
}

export function splitArrow(arrow: Span): Message {
  return {
    code: "dropped-result",
    severity: "warning",
    message: "This compares with a negative number, and writes nothing to the database.",
    hints: ["The arrow that writes is <-, with no space in it."],
    fixes: [{ title: "Change to <-", edits: [{ span: arrow, text: "<-" }] }],
  };
}

/** `name` is where the id is spelt out. */
export function unknownId(id: string, name: Span | null, near: { id: string; file: SourceFile; span: Span }): Message {
  const isPlain = name !== null && /^\w+$/.test(near.id);
  return {
    code: "unknown-id",
    severity: "warning",
    message: `No XHTML in this program has the id ${id}, so this finds no element.`,
    hints: [`Did you mean ${near.id}?`],
    related: [{ file: near.file, span: near.span, message: `This element has the id ${near.id}.` }],
    fixes: isPlain ? [{ title: `Change to ${near.id}`, edits: [{ span: name, text: near.id }] }] : [],
  };
}

export function readTooEarly({ fullName, file, span, declaration }: ValueSymbol, isCall: boolean): Message {
  const isOwn = !declaration!.fromLibrary;
  return {
    code: "read-too-early",
    severity: "warning",
    message: `${fullName} ${isCall ? "runs" : "is"} in the browser, but this code runs on the server while the page is being made. The page fails if it gets here.`,
    hints: [
      `${isCall ? "Call" : "Read"} it in an event handler. One for onready runs as soon as the page has loaded.`,
      ...(declaration!.modifiers.includes("client") && isOwn
        ? [`If ${fullName} needs no browser, remove its client mark.`]
        : []),
    ],
    related: isOwn ? [{ file, span, message: `${fullName} is defined here.` }] : [],
  };
}

export function nameForCase(span: Span, name: string, meant: string): Message {
  return {
    code: "unused-name",
    severity: "warning",
    message: `Without braces, ${name} is a new name that matches every value. The case is written {${meant}}.`,
    fixes: fix(`Change to {${meant}}`, replacement(span, `{${meant}}`)),
  };
}

export function insertedFunction({ end }: Span, needsOnlyBrackets: boolean): Message {
  return {
    code: "inserted-function",
    severity: "warning",
    message: "This is a function that is not called, so it shows as <a function>.",
    hints: [`To show its result, call it: put ${needsOnlyBrackets ? "()" : "its arguments in brackets"} after it.`],
    fixes: needsOnlyBrackets ? fix("Add ()", insertion(end, "()")) : [],
  };
}
