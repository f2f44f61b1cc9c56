import { explain, explainWith } from "./explain.ts";

export const typeExplanations: Record<string, string> = {
  "type-mismatch": explain(
    "This value has one type, and its place needs another. Opa never converts by itself, not even from `int` to `float`. The message says why that type is needed; the mistake may be at either place.",
    'label = 1 + " item"',
    'label = "{1} item"',
  ),
  "argument-count": explain(
    "A call gives exactly as many arguments as the function has parameters. To give some now and the others later, write `_` for those that are missing.",
    'first = String.get("abc")',
    'first = String.get(0, "abc")',
  ),
  "not-a-function": explain(
    "Only a function can be followed by parentheses. Check whether the name is a plain value, or whether a local name hides the function that you mean.",
    "limit = 10\nshown = limit()",
    "limit = 10\nshown = limit",
  ),
  "unknown-field": explain(
    "A record has exactly the fields that it was made with. `with` changes fields, and cannot add one.",
    'person = {name: "Lin"}\nshown = person.nmae',
    'person = {name: "Lin"}\nshown = person.name',
  ),
  "missing-field": explain(
    "A record must have all the fields of its type. For one that may be absent, use an `option`.",
    "type point = {int x, int y}\npoint origin = {x: 0}",
    "type point = {int x, int y}\npoint origin = {x: 0, y: 0}",
  ),
  "repeated-field": explain(
    "A record has each field once. To change a field of an existing record, write `{record with field: value}`.",
    "point = {x: 1, x: 2}",
    "point = {x: 1, y: 2}",
  ),
  "unknown-variant": explain(
    "A sum type lists its cases, and this is none of them. A function that matches on its argument accepts only the cases that it names.",
    "type light = {red} or {green}\nlight now = {gren}",
    "type light = {red} or {green}\nlight now = {green}",
  ),
  "field-of-sum": explain(
    "A value with several cases may not be in the one that has this field. Use `match`, which makes you say what happens in the others. For an option, `value ? default` is shorter.",
    "function size(option(int) o) { o.some }",
    "function size(option(int) o) { o ? 0 }",
  ),
  "missing-case": explain(
    "A `match` must have an answer for every value. Add the missing cases, or a `default` for all the others.",
    "type light = {red} or {amber} or {green}\nfunction wait(light l) {\n  match (l) {\n    case {red}: 30\n    case {green}: 0\n  }\n}",
    "type light = {red} or {amber} or {green}\nfunction wait(light l) {\n  match (l) {\n    case {red}: 30\n    default: 0\n  }\n}",
  ),
  "unreachable-case": explain(
    "Cases are tried from the top, and those above already match everything that this one does. A plain name as a pattern matches anything: the empty option is `{none}`, with its braces.",
    "function size(o) {\n  match (o) {\n    case _none: 0\n    case {some: n}: n\n  }\n}",
    "function size(o) {\n  match (o) {\n    case {none}: 0\n    case {some: n}: n\n  }\n}",
  ),
  "infinite-type": explain(
    "For this to work, a type would have to be a part of itself, like a list that is its own item. Often an item and a list have changed places.",
    "function push(items) { [items | items] }",
    "function push(item, items) { [item | items] }",
  ),
  "malformed-type": explain(
    "This type cannot be read as it is written. A type takes as many arguments as its declaration has parameters, each case of a sum is a record, and a declaration names every type variable that it uses.",
    "type box = {'a content}",
    "type box('a) = {'a content}",
  ),
  "misplaced-underscore": explain(
    "As an argument or an operand, or before a dot, `_` makes a function that takes the missing value. Anywhere else it has no meaning.",
    "pair = (1, _)",
    "add_one = 1 + _",
  ),
  "too-complex": explainWith(
    "A type or a `match` has grown too large to check. Declaring a type gives it a short name, and matching on one value at a time keeps the number of combinations low.",
    "type point = {int x, int y}\nfunction point origin() { {x: 0, y: 0} }",
  ),
  "cell-on-server": explain(
    "A `Reference`, `Hashtbl` or `Buffer` lives on one side. One at the top level is on the server, shared by all visitors, unless it is marked `client` or only `client` code uses it. Browser code can pass a cell of the server on, but fails when it reads or changes it.",
    "hits = Reference.create(0)\nfunction reset() { Reference.set(hits, 0) }\nclient function show(_) { #out = Reference.get(hits) }",
    "client hits = Reference.create(0)\nfunction reset() { Reference.set(hits, 0) }\nclient function show(_) { #out = Reference.get(hits) }",
  ),
  "type-not-known": explain(
    "Division, inserts and serialising depend on a value's type, so a polymorphic function that does them is told the type of each use. That is not possible for a module that is sent whole to the other side, nor for a polymorphic `@stringifier` that calls the other side. It may fail for a module in a cell whose written type is that of a plain record. Writing the functions' types removes the need.",
    'exposed module Text(_) { function show(x) { "{x}" } }\nclient function two() { Text(1).show(2.) }',
    'exposed module Text(_) { function show(float x) { "{x}" } }\nclient function two() { Text(1).show(2.) }',
  ),
  "cannot-wait": explain(
    "Using the database or the other side means waiting, and other code runs meanwhile. The browser does not wait to hear whether an event goes on or a page may be left, and `@atomic` holds only for code that never waits.",
    "database d { int /n }\nfunction next() { @atomic(/d/n <- /d/n + 1) }",
    "database d { int /n }\nfunction next() { /d/n++ }",
  ),
  "mark-not-kept": explain(
    "A mark does less here than it seems to. `server` says where a value is computed, and browser code that names the value still gets a copy: a secret needs `protected`. A mark on a type does not follow its values. `@no_client_calls` promises that a function never calls the browser.",
    'server motto = "Hello"\nclient function show(_) { #out = motto }',
    'exposed motto = "Hello"\nclient function show(_) { #out = motto }',
  ),
  "protected-in-browser": explain(
    "Code that uses the database or is marked `protected` stays on the server, where no visitor can see or call it. Mark a function `exposed` to let the browser call it. Anyone can then call it with any arguments, so check them there.",
    'protected function secret() { "key" }\nclient function show(_) { #out = secret() }',
    'protected function secret() { "key" }\nexposed function hint() { String.get(0, secret()) }\nclient function show(_) { #out = hint() }',
  ),
};
