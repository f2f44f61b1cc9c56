// How each form is written, for a syntax error that no repair explains.
import type { Syntax } from "../../model/ast.ts";
import type { Message } from "../diagnostic.ts";
import { fix, type Edit } from "./fixes.ts";

/** The first that fits the line up to the error. */
const FORMS: [look: RegExp, name: string, jsLike: string, classic: string][] = [
  [/^import\b/, "An import", "import stdlib.themes.bootstrap", "import stdlib.themes.bootstrap"],
  [
    /^type\b/,
    "A type",
    "type person = {string name, int age}, or type light = {red} or {green}",
    "type person = {name : string; age : int}, or type light = {red} / {green}",
  ],
  [
    /^(database|db)\b|^[\w().]+ \/\w/,
    "A database",
    "database shop { int /visits = 0; item /items[{id}] }",
    "db /visits : int",
  ],
  [/^module\b/, "A module", "module Shop { function price(item) { … } }", "Shop = {{ price(item) = … }}"],
  [/^(case|default)\b[^:]*$|^\|(?!.*->)/, "A case", "case {some: value}: result", "| {some = value} -> result"],
  [
    /^match\b[^{]*$/,
    "A match",
    "match (value) { case {none}: 0 default: 1 }",
    "match value with | {none} -> 0 | _ -> 1",
  ],
  [/^(\} *)?(if|else)\b[^{]*$/, "An if", "if (a > b) { a } else { b }", "if a > b then a else b"],
  [
    /^(\w+ )?function\b[^{]*$/,
    "A function",
    "function add(a, b) { a + b }, or with types, function int add(int a, int b) { a + b }",
    "add(a, b) = a + b",
  ],
  [
    /<\w[^<>{}]*$/,
    "An element",
    '<p id=#note class="big">Hello, {name}</p>',
    '<p id=#note class="big">Hello, {name}</p>',
  ],
  [
    /\/\w+\[[^\]]*$/,
    "A query",
    "/shop/items[price < 5 and sold == false; order +name; limit 10]",
    "/shop/items[price < 5 and sold == false; order +name; limit 10]",
  ],
  [/^(do )?\/\w/, "A write to the database", "/shop/items[{id: 1}]/price <- 5", "/items[1]/price <- 5"],
  [
    /(^|[=(,:[] *)\{ *("[^"]*"|\d+|\w+ *[:=][^{}(]*)$/,
    "A record",
    '{name: "Ada", age: 36}',
    '{name = "Ada"; age = 36}',
  ],
];

export function formOf(line: string, syntax: Syntax): string | undefined {
  const form = FORMS.find(([look]) => look.test(line));
  return form && `${form[1]} is written like this: ${syntax === "classic" ? form[3] : form[2]}`;
}

const SYNTAX_NAMES = { classic: "classic", "js-like": "JS-like" };

/** `syntax` is the file's. */
export function otherSyntax(syntax: Syntax, converted: Edit): Message {
  const [own, other] = [SYNTAX_NAMES[syntax], SYNTAX_NAMES[syntax === "classic" ? "js-like" : "classic"]];
  return {
    code: "foreign-syntax",
    message: `This is in Opa's ${other} syntax, but the rest of the file is in the ${own} one. A file keeps to one of them.`,
    hints: [`Here it starts like this: ${converted.text.trim().split("\n")[0]}`],
    fixes: fix(`Convert it to the ${own} syntax`, converted),
  };
}

export function blocksWithoutBraces(hasColon: boolean, edits: Edit[]): Message {
  return {
    code: "foreign-syntax",
    message: `A block goes between { and }${hasColon ? ", with no colon before it" : ""}. Indentation means nothing to Opa.`,
    fixes: fix("Add braces", ...edits),
  };
}
