import { explain } from "./explain.ts";

export const nameExplanations: Record<string, string> = {
  "unknown-name": explain(
    "Nothing of this name is defined here. Check its spelling and its capitals. A name that is defined inside a function is known only from its definition to the end of its block.",
    "total = 3\nshown = totl",
    "total = 3\nshown = total",
  ),
  "unknown-module": explain(
    "No module has this name. Names of modules start with a capital, and are singular: `List`, `String`, `Map`. The Library panel lists them.",
    "size = Lsit.length([1])",
    "size = List.length([1])",
  ),
  "unknown-member": explain(
    "The module exists, but has nothing of this name. Type the module's name and a dot to see its members.",
    'size = String.lenght("abc")',
    'size = String.length("abc")',
  ),
  "unknown-type": explain(
    "No type has this name. In the JS-like syntax, a word before a name or a value is its type, so a missing comma can cause this too.",
    "function shout(strng text) { text }",
    "function shout(string text) { text }",
  ),
  "private-name": explain(
    "A `private` member can be used only inside its module, and a `private` top-level name only inside its package. Remove the word, or go through something public.",
    "module Cart { private tax = 20 }\nrate = Cart.tax",
    "module Cart { tax = 20 }\nrate = Cart.tax",
  ),
  "missing-import": explain(
    "The core of the library is always there. Any other package, the project's own included, needs an `import` at the top of the file.",
    'digest = Crypto.Hash.md5("abc")',
    'import stdlib.crypto\n\ndigest = Crypto.Hash.md5("abc")',
  ),
  "not-recursive": explain(
    "A function at the top level or in a module can always call itself. One inside another function must be marked `recursive` (`rec` in the classic syntax).",
    "function sum(n) {\n  function go(k) { if (k == 0) 0 else k + go(k - 1) }\n  go(n)\n}",
    "function sum(n) {\n  recursive function go(k) { if (k == 0) 0 else k + go(k - 1) }\n  go(n)\n}",
  ),
  "defined-twice": explain(
    "A module or a package has two definitions of one name. Opa has no overloading, so give each its own name.",
    "module Shape {\n  sides = 3\n  sides = 4\n}",
    "module Shape {\n  triangle = 3\n  square = 4\n}",
  ),
  "bound-twice": explain(
    "Each variable of a pattern, and each parameter, needs its own name. To test that two parts are equal, name both and compare them.",
    "function same(x, x) { true }",
    "function same(x, y) { x == y }",
  ),
  "uneven-patterns": explain(
    "When several patterns share a body, the body must work whichever matched. So all of them must name each variable that it uses.",
    "function size(shape) { match (shape) { case {circle: n} case {dot}: n } }",
    "function size(shape) { match (shape) { case {circle: n} case {square: n}: n } }",
  ),
  "unused-name": explain(
    "This variable is unused, which may mean that another name was typed by mistake. Remove it, or start it with `_` to say that this is on purpose.",
    "function area(side) {\n  square = side * side\n  side\n}",
    "function area(side) {\n  square = side * side\n  square\n}",
  ),
  "circular-value": explain(
    "A value must be computed before it is used, so it cannot need itself. Only functions can be defined in terms of themselves or of each other.",
    "a = b + 1\nb = a + 1",
    "a = 1\nb = a + 1",
  ),
  "unknown-directive": explain(
    "A word after `@` is an instruction to the compiler, and there is none of this name. The common ones are `@static_resource_directory`, `@static_content`, `@async`, `@fail` and `@todo`.",
    'function stop() { @fial("No way") }',
    'function stop() { @fail("No way") }',
  ),
  "malformed-directive": explain(
    "This directive exists, but not in this form. The message shows what it takes. Those that read files need the path as a plain string, since they run during the compilation.",
    "function check(n) { @assert(n > 0, n < 9) }",
    "function check(n) { @assert(n > 0 && n < 9) }",
  ),
  todo: explain(
    "`@todo` stands for code that is not written yet. It fits any type, so the rest can be checked, but the program stops if it gets there.",
    "function price(_item) { @todo }",
    "function price(_item) { 10 }",
  ),
  bypass: explain(
    "`%%Tricks.shout%%` names the function `shout` that a plugin, the project's file `tricks.js`, registers. No file registers this one. The runtime's own functions cannot be named in this way: use the library's instead.",
    'size = %%stringLength%%("abc")',
    'size = String.length("abc")',
  ),
};
