import type { Name, Syntax } from "../../model/ast.ts";
import { SERVER_MARKS, type ValueSymbol } from "../../model/symbols.ts";
import type { Span } from "../../source/source-file.ts";
import type { Message } from "../diagnostic.ts";
import { didYouMean, type Suggestion } from "../suggest.ts";
import { insertion } from "./fixes.ts";

/** Points at a declaration, unless it is the library's. */
export function declaredAt(symbol: ValueSymbol, message: string): NonNullable<Message["related"]> {
  return symbol.declaration?.fromLibrary ? [] : [{ file: symbol.file, span: symbol.span, message }];
}

const NO_TEMPLATES = 'Backquotes hold a name. Text goes in double quotes, with values in braces: "Hello, {name}".';
const NO_NULL = "A value that may be missing is an option: none, or some(value).";
const NO_JUMPS = "A case of a match ends by itself, and a function that calls itself stops by not calling.";

/** Names that other languages have, with what Opa has in their place. */
const FOREIGN_NAMES = new Map([
  ["null", NO_NULL],
  ["undefined", NO_NULL],
  ["break", NO_JUMPS],
  ["continue", NO_JUMPS],
  ["console", "To print a line, call println."],
  ["document", "#id selects an element of the page, and the module Dom works on it."],
  ["window", "The module Client has what concerns the browser's window."],
  ["location", "To reload the page or go to another, call Client.reload or Client.goto."],
  ["input", "A program has no keyboard. Put an <input id=#name/> in a page, and read it with Dom.get_value(#name)."],
  ["alert", "To show a message box, call Client.alert."],
  ["setTimeout", "To do something later, call Scheduler.sleep."],
  ["setInterval", "To do something again and again, call Scheduler.timer."],
  ["parseInt", "To read a number from text, call Int.of_string."],
  ["this", "A function sees only its parameters and the names around it. Pass the record as an argument."],
]);

export function unknownName(name: Name, suggestion: Suggestion | undefined): Message {
  const isTemplate = /\w/.test(name.text) && /[ {]/.test(name.text);
  const hint = isTemplate ? NO_TEMPLATES : FOREIGN_NAMES.get(name.text);
  const advice = hint ? { hints: [hint] } : didYouMean(name, suggestion);
  if (/^[A-Z]/.test(name.text) && !isTemplate && !/^[a-z]/.test(suggestion?.name ?? ""))
    return { code: "unknown-module", message: `There is no module called ${name.text}.`, ...advice };
  const isOperator = /^\W+$/.test(name.text);
  const message = isOperator ? `There is no operator ${name.text}.` : `Nothing called ${name.text} is defined here.`;
  return { code: "unknown-name", message, ...advice };
}

export function unknownMember(module: string, name: Name, suggestion: Suggestion | undefined): Message {
  return {
    code: "unknown-member",
    message: `The module ${module} has no ${name.text}.`,
    ...didYouMean(name, suggestion),
  };
}

export function privateMember(member: ValueSymbol, module: ValueSymbol): Message {
  const { visibility, packageName } = member.declaration!;
  const owner = visibility === "package" ? `the package ${packageName}` : `the module ${module.fullName}`;
  return {
    code: "private-name",
    message: `${member.name} is private to ${owner}, so it cannot be used here.`,
    related: declaredAt(member, `${member.name} is declared private here.`),
  };
}

export function privateToPackage(symbol: ValueSymbol): Message {
  return {
    code: "private-name",
    message: `${symbol.name} is private to the package ${symbol.declaration!.packageName}, so it cannot be used here.`,
    related: declaredAt(symbol, `${symbol.name} is declared private here.`),
  };
}

/** `headerEnd` is the end of the file's last `package` or `import` line. */
export function missingImport(name: string, packageName: string, headerEnd: number | undefined): Message {
  if (packageName === "") {
    return {
      code: "missing-import",
      message: `${name} is defined in a file that belongs to no package, so this package cannot use it.`,
      hints: ["Start that file with a package line, and import the package here."],
    };
  }
  const line = `import ${packageName}`;
  return {
    code: "missing-import",
    message: `${name} is in the package ${packageName}, which is not imported.`,
    hints: [`Add ${line} at the top of the file.`],
    fixes: [
      { title: `Add ${line}`, edits: [insertion(headerEnd ?? 0, headerEnd === undefined ? `${line}\n` : `\n${line}`)] },
    ],
  };
}

export function notRecursive(name: string, declarationStart: number, syntax: Syntax): Message {
  const keyword = syntax === "classic" ? "rec" : "recursive";
  return {
    code: "not-recursive",
    message: `The local function ${name} cannot call itself, because it is not marked ${keyword}.`,
    fixes: [{ title: `Mark ${name} as ${keyword}`, edits: [insertion(declarationStart, `${keyword} `)] }],
  };
}

export function definedTwice(earlier: ValueSymbol, inModule: boolean): Message {
  return {
    code: "defined-twice",
    severity: inModule ? "error" : "warning",
    message: `${earlier.name} is already defined${inModule ? " in this module" : "; from here on this definition hides the first"}.`,
    related: [{ file: earlier.file, span: earlier.span, message: "The first definition is here." }],
  };
}

export function boundTwice(name: string, first: Span): Message {
  return {
    code: "bound-twice",
    message: `The name ${name} is given to two values at once.`,
    hints: ["Use two names, and compare them with == if they should be equal."],
    related: [{ span: first, message: `${name} is first used here.` }],
  };
}

export function notBoundEverywhere(name: string, bound: Span): Message {
  return {
    code: "uneven-patterns",
    message: `Patterns that share a body must name the same variables, but this one has no ${name}.`,
    related: [{ span: bound, message: `This pattern names ${name}.` }],
  };
}

export function unusedName(name: string): Message {
  return {
    code: "unused-name",
    severity: "warning",
    message: `${name} is never used.`,
    hints: [`Remove it, or call it _${name} if that is on purpose.`],
  };
}

const SIDE_DIRECTIVES = [...SERVER_MARKS, "server_private", "publish", "client", "both"];

export function unknownDirective(name: string, { start }: Span, suggestion: string | undefined): Message {
  const span = { start, end: start + name.length + 1 };
  if (SIDE_DIRECTIVES.includes(name))
    return {
      code: "unknown-directive",
      message: `@${name} marks a declaration, and cannot mark an expression.`,
      hints: [`Give the value a name, and mark that: @${name} value = …`],
    };
  return {
    code: "unknown-directive",
    message: `The directive @${name} is not available in the playground.`,
    ...didYouMean(span, suggestion && `@${suggestion}`),
  };
}

export function missingHook(name: string): Message {
  return { code: "unknown-member", message: `This needs Syntax.${name}, which the library does not have.` };
}
