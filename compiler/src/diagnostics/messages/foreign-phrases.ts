// Phrases of other languages, and what Opa has in their place. In the texts, $1 and so on are the pattern's groups.
import type { Syntax } from "../../model/ast.ts";
import type { Span } from "../../source/source-file.ts";
import type { Message } from "../diagnostic.ts";
import { fix, replacement } from "./fixes.ts";
import { brief } from "./slips.ts";

export interface Phrase {
  /** It reads a line without its indentation, and with its texts blanked out. No correct Opa matches it. */
  pattern: RegExp;
  message: string;
  /** What a fix puts in place of the match. */
  rewrite?: string;
  only?: Syntax;
}

const FILES_SEE_EACH_OTHER = "The files of a project see each other's names with no import";

const DECLARATIONS: Phrase[] = [
  {
    pattern: /^function +(client|server|exposed|protected|private|recursive)(?= +\w)/d,
    message: "$1 comes before the word function.",
    rewrite: "$1 function",
  },
  {
    pattern: /(?<=^type .*(?:=|\bor|\|) *)(?!list|option|\w*map|\w*set)(\w+)(?:\((\w+)\)| of (\w+))/d,
    message: "Each case of a type is a record, in braces: {$2$3 $1}.",
    rewrite: "{$2$3 $1}",
    only: "js-like",
  },
  {
    pattern: /^(?:(?:public|private) +)?class(?= \w)/d,
    rewrite: "module",
    message:
      "Opa has no classes. Data is a record, as in type person = {string name, int age}, and its functions go in a module: module Person { … }.",
  },
  {
    pattern: /^(struct|interface|record|typedef|data) +(\w+) *(?:= *)?(?=\{)/d,
    message: "Opa has no $1. A type of record is declared as type $2 = {…}, with commas between its fields.",
    rewrite: "type $2 = ",
  },
  {
    pattern: /^enum +(\w+)/d,
    message: "Opa has no enum. Declare a type with cases, each in braces: type $1 = {first} or {second}.",
  },
  {
    pattern:
      /^(?:(?:public|private|static|final) +)*static +[\w<>[\]]+ +(\w+)(?=\()|^public +[\w<>[\]]+ +(?<!function )(\w+)(?=\()/d,
    message: "A function is defined with the word function: function $1$2(…) { … }. Opa has no static.",
    rewrite: "function $1$2",
  },
  {
    pattern: /^export +(?:default +)?/d,
    message: "Opa has no export. The other files of a project can already use every name.",
    rewrite: "",
  },
  {
    pattern: /\b(async|await) +(?=\w)/d,
    message: "Opa has no $1. A call waits for its result by itself.",
    rewrite: "",
  },
  {
    pattern: /^(?:let +mut|static|final|auto|local|global|dim) +(?=\w+(?: \w+)? *=)/d,
    message: "A name and = are enough to define a value.",
    rewrite: "",
  },
  {
    pattern: /^(?:int|float|string|bool|let|var) +(\w+) *;?$/d,
    message: "A name gets its value where it is defined, and keeps it: $1 = …. It is not declared ahead.",
    rewrite: "",
  },
  {
    pattern: /^import +"(.*)"/d,
    message: `An import takes the name of a package, with no quotes. ${FILES_SEE_EACH_OTHER}.`,
    rewrite: "import $1",
  },
  {
    pattern: /^from +([\w.]+) +import +(\w+)/d,
    message: `An import names a whole package, as in import stdlib.themes.bootstrap. ${FILES_SEE_EACH_OTHER}.`,
    rewrite: "import $1.$2",
  },
  {
    pattern:
      /^(?:import .* from .*|import +["'].*|from [\w.]+ import .*|#include.*|(?:using|include|require) +[\w"].*|.*\brequire\(".*)/d,
    message: `${FILES_SEE_EACH_OTHER}, and modules such as List need none either. Remove this line.`,
    rewrite: "",
  },
  {
    pattern: /^database(?= *\{)/d,
    message:
      "A database has a name, which is the first part of its paths: database shop { int /stock } declares /shop/stock.",
  },
  {
    pattern: /^(\/\w+) *:? *([a-z][\w.]*(?:\([\w(), ]*\))?)(?= *(?:=|$))/d,
    message: "The type comes before the path: $2 $1.",
    rewrite: "$2 $1",
    only: "js-like",
  },
  {
    pattern: /\b(int|float|string|bool) (list|option)\b(?= +\w| *[;}])/d,
    message: "In Opa, this type is written $2($1).",
    rewrite: "$2($1)",
  },
  {
    pattern: /\b(?:[Mm]ap|HashMap|[Dd]ict)[<[](\w+), *(\w+)[>\]]/d,
    message: "In Opa, this type is written map($1, $2).",
    rewrite: "map($1, $2)",
  },
];

const STATEMENTS: Phrase[] = [
  {
    pattern: /\bif *\((?!.*\bthen\b)(.*?)\) *\{ *([^{}]*?) *\} *else *\{ *([^{}]*?) *\}/d,
    message: "This file is in the classic syntax, where the branches of an if have no braces: if test then a else b.",
    rewrite: "if $1 then $2 else $3",
    only: "classic",
  },
  {
    pattern: /^do +(?=[a-z]\w* *= )/d,
    message: "A definition takes no do. That is only for a line which gives no value, such as do println(…).",
    rewrite: "",
    only: "classic",
  },
  {
    pattern: /(?<=^\w+\([^()]*\)):$/d,
    message: "The body of a function comes after =, not after a colon.",
    rewrite: " =",
    only: "classic",
  },
  {
    pattern: /^(?:(?:let|const|var) +)?(?!default\b)(\w+) *: *([\w.]+(?:\([\w., ]*\))?)(?= *=[^=])/d,
    message: "The type comes before the name: $2 $1 = ….",
    rewrite: "$2 $1",
    only: "js-like",
  },
  {
    pattern: /^(?:delete|del|remove) +(\/\w.*)/d,
    message: "To remove what a path holds, write Db.remove(@$1).",
    rewrite: "Db.remove(@$1)",
  },
  {
    pattern: /^Dom\.get_value\((#\w+)\) *= *(.*[^;])/d,
    message: "To change what is typed in an element, call Dom.set_value($1, $2).",
    rewrite: "Dom.set_value($1, $2)",
  },
  {
    pattern: /<!(?:DOCTYPE|doctype)[^>]*>/d,
    message: "A page gives only the content of its body. Opa adds the doctype and the head.",
    rewrite: "",
  },
  {
    pattern: /(?<=[(,] *)function +(\w+) *(?=\{)/d,
    message: "The parameters of a function go in parentheses: function($1) { … }.",
    rewrite: "function($1) ",
  },
  {
    pattern: /(?<=^(?:\} *)?(?:else )?if *)(\((?:[^()]|\([^()]*\))*\) *(?:&&|\|\|).*?)(?= *\{)/d,
    message: "The whole condition of an if goes in one pair of parentheses.",
    rewrite: "($1)",
    only: "js-like",
  },
  {
    pattern: /^case +(.*?):(?= |$)(?![^{]*\})/d,
    message: "This file is in the classic syntax, where a case is written | $1 -> result.",
    rewrite: "| $1 ->",
    only: "classic",
  },
  {
    pattern: /^return +/d,
    message: "Opa has no return: the last expression of a function is its result.",
    rewrite: "",
    only: "classic",
  },
  {
    pattern: /^let +(?:rec +)?(?=\w+\(.*\) *=)/d,
    message: "Opa has no let: a function starts with its name.",
    rewrite: "",
    only: "classic",
  },
  {
    pattern: /^\w+\[[^\]]*\] *=(?!=)/d,
    message: "A list or a map never changes. Make a new one: Map.add(key, value, map), or [item | list].",
  },
  {
    pattern:
      /^(type|match|case|default|database|db|module|function|end|import|package|parser|with|then|do)(?= *=[^=])/d,
    message: "$1 is a keyword, so it cannot be a name. Choose another, such as my_$1.",
  },
  {
    pattern: /^function +(\w+\([^{]*\)) *(?:->|=>) *([\w.]+(?:\([\w, ]*\))?)(?= *[{:]$)/d,
    message: "The type of the result comes right after the word function: function $2 $1.",
    rewrite: "function $2 $1",
  },
  {
    pattern: /(?<=\{ *)for(?= +\(?\w+ +(?:in|of) )/d,
    message:
      "Opa has no for loop. To show each item of a list, insert {List.map(function(item) { <li>{item}</li> }, items)}.",
  },
  {
    pattern: /^try\b(?= *[{:]|$)/d,
    message: "Opa has no try and catch. A function that can fail gives an option: match on {some: value} and {none}.",
  },
  {
    pattern: /\b(throw|raise|failwith)\b(?= [\w"]|\(")/d,
    message: 'Opa has no $1. To stop the program, call error("why"). For a failure that the caller handles, give none.',
  },
  {
    pattern:
      /\b(?:System\.out\.print(?:ln)?|console\.log|Console\.WriteLine|fmt\.Println|(?:Printf\.)?printf|print_(?:endline|string|int))\b/d,
    message: 'To print a line, call println, with one string in parentheses: println("Total: {total}").',
    rewrite: "println",
  },
  {
    pattern: /^match +(.*?) +with\b/d,
    message:
      "In this file's syntax, a match is written match ($1) { case pattern: result … }, with no with and no bars.",
    only: "js-like",
  },
  {
    pattern: /^_ *(?:=>|->|:)/d,
    message: "The case for all other values is written default:.",
    rewrite: "default:",
    only: "js-like",
  },
  {
    pattern: /(?<=^case +)(?:Some|Just|some) +(\w+)/d,
    message: "An option that holds a value is matched as {some: $1}, and an empty one as {none}.",
    rewrite: "{some: $1}",
  },
  {
    pattern: /(?<=^\| *)(?:Some|Just|some) +(\w+)/d,
    message: "An option that holds a value is matched as {some = $1}, and an empty one as {none}.",
    rewrite: "{some = $1}",
    only: "classic",
  },
  {
    pattern: /(?<=^(?:case|\|) .*) (when|if)\b(?=[^:]*(?::|->))(?<!(?::|->) .*)/d,
    message: "A case has no condition. Match the value with a name, and put an if in the result of the case.",
  },
  {
    pattern: /(?<=^\w+ *=.*[^ ]) +in$/d,
    message: "A definition needs no in after it. Go on with the next line.",
    rewrite: "",
  },
  { pattern: /^\(\*(.*)\*\)$/d, message: "A comment starts with //, or stands between /* and */.", rewrite: "/*$1*/" },
  { pattern: /^#(?=[A-Za-z]+ +[A-Za-z])/d, message: "A comment starts with //.", rewrite: "// " },
];

const EXPRESSIONS: Phrase[] = [
  {
    pattern: /\bMath\.random\b|\brandom\.rand(?:int|om)\b/d,
    message: "Random.int(100) gives a whole number from 0 to 99.",
  },
  { pattern: /"""/d, message: "A string has one quote at each end, and may run over several lines." },
  {
    pattern: /(?<=\bstyle=)\{[\w-]+:/d,
    message: 'A style is a string, as in style="color: red", or an insert: style={css { color: red }}.',
  },
  {
    pattern: /(?<=[\w)] )as (?:int|float|string|number)\b/d,
    message:
      'Opa has no casts. Convert with a function, such as Float.of_int or Int.of_string, or make text with "{value}".',
  },
  { pattern: /\b(?:fst|snd)(?=\()/d, message: "The parts of a tuple are its fields: pair.f1, pair.f2 and so on." },
  {
    pattern: /\bString\.split\(([\w.]+), *("[^"]*")\)/d,
    message: "To split a string, call String.explode, with the separator first.",
    rewrite: "String.explode($2, $1)",
  },
  {
    pattern: /(?<![\w/.\]])(\w+)([-+])\2(?= *[,)])/d,
    message: "A name keeps its value, so $2$2 cannot change it. The next value is $1 $2 1.",
    rewrite: "$1 $2 1",
  },
  {
    pattern: /\[\w+ *\.\.\.? *\w+\]|(?<![\w.])range(?=\()/d,
    message: "Opa has no ranges. List.init(function(i) { i + 1 }, 10) gives the list from 1 to 10.",
  },
  {
    pattern:
      /\bfunction *\(([^()]*)\) *\{ *([^{}]*?) *\}|(?<!^\|.*)(?:\(([\w, ]*)\)|\b(\w+)) *=> *((?:[^,(){}]|\([^()]*\))+)/d,
    message: "This file is in the classic syntax, where a function without a name is written ($1$3$4 -> …).",
    rewrite: "($1$3$4 -> $2$5)",
    only: "classic",
  },
  {
    pattern: /^function +(?=\w+\(.*\) *=)/d,
    message: "This file is in the classic syntax, where a function starts with its name: add(a, b) = a + b.",
    rewrite: "",
    only: "classic",
  },
  {
    pattern: /(?<=" *)%|(?<=")\.format\b/d,
    message: 'To put values in a string, insert them in braces: "{name} is {age}".',
  },
  {
    pattern: /\bnew +[A-Za-z][\w.<>]*(?=[([])/d,
    message: 'Opa has no new. Write the value itself: a record is {name: "Ada", age: 36}, and a list is [1, 2, 3].',
  },
  {
    pattern: /\bf(?=")/d,
    message: 'A string needs no f before it. Any string can hold inserts: "Hello, {name}".',
    rewrite: "",
  },
  {
    pattern: /(?<![\w.)] *[*/] *)(?<![\w.])([\w.]+) mod ([\w.]+)(?![\w.(])/d,
    message: "mod is a function in Opa: mod($1, $2).",
    rewrite: "mod($1, $2)",
  },
  { pattern: /(?<=[\w)"] )is not(?= [\w"])/d, message: "To ask whether two values differ, write !=.", rewrite: "!=" },
  { pattern: /(?<=[\w)"] )(?:is|equals|eq)(?= [\w"])/d, message: "To compare two values, write ==.", rewrite: "==" },
  {
    pattern: /(?<!^(?:for|let) .*|for +\(?(?:\w+ )?)(?<![\w.])([\w.]+|"[^"]*") in (\[[^\]]*\]|[\w.]+(?![\w.(]))/d,
    message: "Opa has no in. To ask whether a list holds a value, write List.mem($1, $2).",
    rewrite: "List.mem($1, $2)",
  },
  {
    pattern: /(?<=(?:^|[=:] ))(?!else|if|do )([^ =:(){}]+|"[^"]*") if (?!\()(.+) else (.+)$/d,
    message: "The condition comes first: if ($2) $1 else $3.",
    rewrite: "if ($2) $1 else $3",
    only: "js-like",
  },
  {
    pattern: /(?:document\.(?:getElementById|querySelector)|\$)\("#?(.*?)"\)\.(?:value\b(?! *=[^=])|val\(\))/d,
    message: "#$1 is the element with that id, and Dom.get_value(#$1) reads what is typed in it.",
    rewrite: "Dom.get_value(#$1)",
  },
  {
    pattern:
      /(?:document\.(?:getElementById|querySelector)|\$)\("#?(.*?)"\)(?:\.(?:innerHTML|innerText|textContent)(?= *=))?/d,
    message: "#$1 is the element with that id. #$1 = … replaces its content, and the module Dom does the rest.",
    rewrite: "#$1",
  },
];

export const PHRASES = [...DECLARATIONS, ...STATEMENTS, ...EXPRESSIONS];

export function foreignPhrase({ message, rewrite }: Phrase, span: Span, parts: string[]): Message {
  const filled = (text: string, quote: (part: string) => string): string =>
    text.replace(/\$(\d)/g, (_, index: string) => quote(parts[Number(index)]));
  const text = rewrite === undefined ? null : filled(rewrite, (part) => part);
  return {
    code: "foreign-syntax",
    message: filled(message, brief),
    fixes:
      text === null ? [] : fix(text === "" ? "Remove it" : `Change to ${brief(text.trim())}`, replacement(span, text)),
  };
}
