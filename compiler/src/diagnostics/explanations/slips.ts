import { explain } from "./explain.ts";

export const slipExplanations: Record<string, string> = {
  "misspelt-name": explain(
    "A name or a field is spelt in two ways. Any spelling is allowed where a name is defined, so the trouble shows only where it is used. The error marks the spelling that is the rarer one, or the less like a word.",
    'people = [{name: "Lin"}, {nmae: "Sam"}]\nnames = List.map(_.name, people)',
    'people = [{name: "Lin"}, {name: "Sam"}]\nnames = List.map(_.name, people)',
  ),
  "wrong-order": explain(
    "Arguments are matched to parameters by their place, never by their names. Here the types fit only when two of them change places. The library's functions take a function first, and what they work on after it.",
    'text = List.fold(function(all, n) { all + "{n + 1}" }, [1, 2], "")',
    'text = List.fold(function(n, all) { all + "{n + 1}" }, [1, 2], "")',
  ),
  "missing-parameter": explain(
    "A function must have one parameter for each argument that it is given. An event handler is given the event. Start a parameter's name with `_` if the body has no use for it.",
    "function area(width) { width * height }\nsize = area(2, 3)",
    "function area(width, height) { width * height }\nsize = area(2, 3)",
  ),
  "call-without-brackets": explain(
    "A function's name alone is the function itself, which can be passed around like any value. Brackets call it, and hold its arguments, if it has any.",
    "function answer() { 42 }\nnext = answer + 1",
    "function answer() { 42 }\nnext = answer() + 1",
  ),
  "missing-tilde": explain(
    "In braces, a name on its own is a field with nothing in it, like the case `{none}`. A `~` makes it short for `name: name`, in a record and in a pattern. Before the braces, it does so for every field.",
    "type shape = {int side} or {dot}\nfunction area(shape s) {\n  match (s) {\n    case {side}: side * side\n    case {dot}: 0\n  }\n}",
    "type shape = {int side} or {dot}\nfunction area(shape s) {\n  match (s) {\n    case {~side}: side * side\n    case {dot}: 0\n  }\n}",
  ),
  reassignment: explain(
    "`=` never changes a value. It defines a new name, which hides an older one until the end of its block. To work out one value from a list, use `List.fold`. What must really change goes in a `Mutable` cell or in the database.",
    "function sum(items) {\n  total = 0\n  List.iter(function(n) { total = total + n }, items)\n  total\n}",
    "function sum(items) {\n  List.fold(function(n, total) { total + n }, items, 0)\n}",
  ),
  "path-as-name": explain(
    "What is declared in a database has a path, and no plain name. The path reads it, and `<-` writes it.",
    "database stats { int /visits = 0 }\nfunction count() { visits + 1 }",
    "database stats { int /visits = 0 }\nfunction count() { /stats/visits + 1 }",
  ),
  "chained-comparison": explain(
    "A comparison has two sides, and gives `true` or `false`. To test two things, write two whole comparisons, and join them with `&&` or `||`.",
    "function is_digit(n) { 0 <= n < 10 }",
    "function is_digit(n) { 0 <= n && n < 10 }",
  ),
  "short-function": explain(
    "`_` makes a function of the one call, operator or chain of fields that it stands in. So `_.price < 5` compares the function `_.price` with 5. For anything longer, write a function with a named parameter.",
    "cheap = List.filter(_.price < 5, [{price: 3}])",
    "cheap = List.filter(function(item) { item.price < 5 }, [{price: 3}])",
  ),
  "list-pattern": explain(
    "In a pattern, commas separate items, so `[a, b]` matches a list of exactly two. A bar comes before the rest of the list: `[first | rest]` matches any list that is not empty.",
    "function sum(items) {\n  match (items) {\n    case []: 0\n    case [first, rest]: first + sum(rest)\n  }\n}",
    "function sum(items) {\n  match (items) {\n    case []: 0\n    case [first | rest]: first + sum(rest)\n  }\n}",
  ),
  "missing-else": explain(
    "An `if` is an expression, and never leaves its function early. To choose a result, put every other outcome in an `else`.",
    'function sign(n) {\n  if (n < 0) { "minus" }\n  "plus"\n}',
    'function sign(n) {\n  if (n < 0) { "minus" } else { "plus" }\n}',
  ),
  "foreign-syntax": explain(
    "This is how another language writes it. Opa has `name = value` for `let … in`, `function(x) { … }` for `fun` and `lambda`, `[first | rest]` for `::`, `!=` for `<>`, and `//` before a comment.",
    "function twice(n) {\n  let double = n * 2 in\n  double\n}",
    "function twice(n) {\n  double = n * 2\n  double\n}",
  ),
  "element-property": explain(
    "`#name` selects an element, and the module `Dom` reads and changes it. An id may hold dots, so `#name.value` selects the element whose id is `name.value`.",
    "function greet(_) { #greeting = #name.value }",
    "function greet(_) { #greeting = Dom.get_value(#name) }",
  ),
};
