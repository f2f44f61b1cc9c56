// Hints for errors that nothing more exact is known about.
import type { Syntax } from "../../model/ast.ts";
import { brief } from "./slips.ts";
import { listed } from "./words.ts";

/** `message` says which type lacks a field. */
export function forFieldOf(message: string): string | undefined {
  if (/type (is )?Mutable\.t\(/.test(message))
    return "A cell has only get() and set(value). To change it, set a new value made from the old one.";
  return /type dbset\(/.test(message)
    ? "A database set has no methods. Store a record with /path[{id: key}] <- record, and read them all with DbSet.iterator."
    : undefined;
}

export const TEXT_BETWEEN_ELEMENTS =
  "Text goes inside an element, as in <p>Hello</p>. Outside one, it is read as code.";
export const HANDLER_WITH_ARGUMENT =
  "A handler is given only the event. To pass it a value, wrap the call: function(_) { remove(id) }.";

export const TEXT_AND_VALUE = 'To join text and a value, insert the value in the string: "Total: {total}".';

export function fieldAssigned(syntax: Syntax): string {
  return `A record never changes. Make a copy with another value: {record with field${syntax === "classic" ? " =" : ":"} value}.`;
}

export function pathsOfProgram(paths: string[]): string | undefined {
  return paths.length > 0 && paths.length <= MAX_MEMBERS ? `This program declares ${listed(paths)}.` : undefined;
}

export function serverStart(syntax: Syntax): string {
  return `For example: Server.start(Server.http, ${syntax === "classic" ? '{title = "My app"; page = page}' : '{title: "My app", page: page}'})`;
}

const MAX_MEMBERS = 8;

export function membersOfModule(module: string, members: string[], written: string): string | undefined {
  const words = written
    .toLowerCase()
    .split("_")
    .filter((word) => word.length > 2);
  const alike = members.filter((name) => name.split("_").some((word) => words.includes(word)));
  const shown = [members, alike].find(({ length }) => length > 0 && length <= MAX_MEMBERS);
  if (shown) return `The module ${module} has ${listed(shown.map((name) => `${module}.${name}`))}.`;
  return members.length > 0
    ? `Type ${module}. in the editor to see what it has, or look in the library reference.`
    : undefined;
}

export function typeIs(name: string, definition: string): string {
  return `The type ${name} is ${definition.replace(/\s+/g, " ")}.`;
}

export function queryByField(path: string, field: string): string {
  return `To find records by another field, write a query, which gives all that fit: DbSet.to_list(${path}[${field} == …]).`;
}

export function parametersOf(name: string, parameters: string[]): string {
  return `It is defined as ${name}(${parameters.join(", ")}).`;
}

export function valueComesFrom(name: string, line: number, value: string): string {
  return `${name} is not a record. It gets its value on line ${line}, from ${brief(value)}.`;
}

export function forTypes(actual: string, expected: string): string | undefined {
  const [isList, needsList] = [actual, expected].map((type) => type.startsWith("list("));
  if (isList && !needsList && !expected.includes("->"))
    return "This is a whole list. To work on each item, use List.map or List.iter. To put an item before it, write [item | list].";
  if (needsList && !isList && !actual.includes("->"))
    return "A list of one item is written [item], and an empty one [].";
  if (expected.startsWith("dbset(")) return "To store one record in a set, give its key: /path[{id: key}] <- record.";
  if (actual === "xhtml" && expected === "string")
    return "XHTML is not text, and is not printed. To show it, give it as the function's result, or put it in an element: #id = ….";
  if (expected === "void")
    return "Nothing would use this value. To show it, print it with println, or put it in the page.";
  if (actual === "void") return "This only does something, and gives no value. End it with the value that is needed.";
  return undefined;
}
