// A function that is not called as it must be, and a value that is called.
import type { Syntax } from "../../model/ast.ts";
import type { Span } from "../../source/source-file.ts";
import type { Advice, Message } from "../diagnostic.ts";
import { fix, insertion, replacement } from "./fixes.ts";
import { brief } from "./slips.ts";

export function notCalled(name: string, end: number): Message {
  return {
    code: "call-without-brackets",
    message: `${brief(name)} is a function, and it is not called here. Its result is what is needed.`,
    hints: [`A call has brackets, even with no arguments: ${brief(name)}().`],
    fixes: fix("Add ()", insertion(end, "()")),
  };
}

export function callWithoutBrackets(span: Span, name: string, args: string): Message {
  return {
    code: "call-without-brackets",
    message: `To call the function ${name}, put its arguments in brackets: ${name}(${brief(args)}).`,
    fixes: fix("Add the brackets", replacement(span, `${name}(${args})`)),
  };
}

export function methodCall(span: Span, callee: string, args: string): Message {
  return {
    code: "unknown-field",
    message: "Values have no methods in Opa. The functions that work on them are in modules.",
    hints: [`Pass this one to ${callee}: ${callee}(${brief(args)}).`],
    fixes: fix(`Change to ${callee}(…)`, replacement(span, `${callee}(${args})`)),
  };
}

export function ownFunctionAsMethod(span: Span, callee: string, args: string): Message {
  return {
    ...methodCall(span, callee, args),
    message: "Values have no methods in Opa. A function is given its values as arguments.",
  };
}

export function notToBeCalled(brackets: Span): Advice {
  return { hints: ["Use it as it is, without ()."], fixes: fix("Remove ()", replacement(brackets, "")) };
}

export function calledTooSoon(name: string, brackets: Span, isHandler: boolean): Message {
  return {
    code: "argument-count",
    message: `This calls ${name} now. Give the function itself, without (), and it is called ${isHandler ? "at each event" : "with its arguments"}.`,
    fixes: fix("Remove ()", replacement(brackets, "")),
  };
}

export function elementMethod(element: string, syntax: Syntax): Advice {
  const write = `${element} ${syntax === "classic" ? "<-" : "="} …`;
  return {
    hints: [
      `An element has no methods. ${write} replaces its content, and the module Dom does the rest, as in Dom.hide(${element}).`,
    ],
  };
}

export function valueForFunction(definition: Span, name: string, head: Span, value: Span, syntax: Syntax): Message {
  const edits =
    syntax === "classic"
      ? [insertion(head.end, "()")]
      : [
          replacement({ start: head.start, end: value.start }, `function ${name}() { `),
          insertion(definition.end, " }"),
        ];
  return {
    code: "not-a-function",
    message: `${name} is defined as a value, but it is used as a function.`,
    hints: [`Define it as ${syntax === "classic" ? `${name}() = …` : `function ${name}() { … }`}.`],
    fixes: fix("Make it a function", ...edits),
  };
}

export function argumentAsParameter(name: string, { start, end }: Span): Message {
  return {
    code: "argument-count",
    message: `${brief(name)} is read as a parameter of the function after it, and not as an argument.`,
    hints: ["Put that function in parentheses."],
    fixes: fix("Add parentheses", insertion(start, "("), insertion(end, ")")),
  };
}
