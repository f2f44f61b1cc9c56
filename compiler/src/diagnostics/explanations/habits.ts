import { explain } from "./explain.ts";

export const habitExplanations: Record<string, string> = {
  "javascript-declaration": explain(
    "Opa has no `let`, `var` or `const`. A name and `=` define a value, and that value never changes.",
    "let count = 1",
    "count = 1",
  ),
  "javascript-return": explain(
    "The last expression of a function is its result. There is no early exit: put the rest of the function in an `else`.",
    "function double(n) { return n * 2 }",
    "function double(n) { n * 2 }",
  ),
  "javascript-function": explain(
    "Opa has no arrow functions. A function without a name still starts with `function`. For a short one, `_` stands for the argument: `_ * 2`.",
    "doubled = List.map(n => n * 2, [1, 2])",
    "doubled = List.map(function(n) { n * 2 }, [1, 2])",
  ),
  "javascript-operator": explain(
    "Some of JavaScript's operators are written in another way: `!x` is `not(x)`, `a % b` is `mod(a, b)`, `test ? a : b` is `if (test) a else b`, and `list[i]` is `List.get(i, list)`. One `=` never compares.",
    "function is_odd(n) { n % 2 == 1 }",
    "function is_odd(n) { mod(n, 2) == 1 }",
  ),
  "strict-equality": explain(
    "Opa's `==` never converts, and compares records and lists by their content, so it is the one to use. `===` asks whether two values are the same object in memory.",
    "same = [1] === [1]",
    "same = [1] == [1]",
  ),
  "javascript-assignment": explain(
    "Values do not change in Opa. Define a new value, or copy a record with `{record with field: value}`. What must change goes in a `Mutable` cell or in the database.",
    "count = 0\ncount += 1",
    "count = Mutable.make(0)\ncount.set(count.get() + 1)",
  ),
  "javascript-loop": explain(
    "Opa has no loop statements. `List.iter` does something with each item, `List.map` makes a new list, and `List.fold` makes one value of many. A function may also call itself: as its last step, that uses no stack.",
    'for (name of ["Lin", "Sam"]) { println(name) }',
    'List.iter(function(name) { println(name) }, ["Lin", "Sam"])',
  ),
  "javascript-switch": explain(
    "`match` takes the place of `switch`. It has a value, its cases need no `break`, and Opa checks that none is missing.",
    'function word(n) { switch (n) { case 1: "one"; default: "many" } }',
    'function word(n) { match (n) { case 1: "one"; default: "many" } }',
  ),
  "wrong-quotes": explain(
    "A string goes in straight double quotes. Single quotes hold one character, and curly quotes come from word processors and web pages. The name of a field takes no quotes.",
    "name = 'Lin'",
    'name = "Lin"',
  ),
  "odd-space": explain(
    "Code that is copied from a web page often has no-break or zero-width spaces. They look like ordinary ones, but only strings, comments and XHTML text may hold them. The fix replaces all of them in the file.",
    "total\u00a0= 1",
    "total = 1",
  ),
};
