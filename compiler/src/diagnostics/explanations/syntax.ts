import { explain, explainWith } from "./explain.ts";

export const syntaxExplanations: Record<string, string> = {
  "unexpected-text": explain(
    "Opa met something that cannot stand at this place. The cause is often just before it: an extra bracket, or a missing operator.",
    "total = (1 + 2))",
    "total = (1 + 2)",
  ),
  "unknown-keyword": explain(
    "This word stands where a keyword would make sense of the code. It is spelt like one, or is that keyword in another language.",
    "fucntion double(n) { n * 2 }",
    "function double(n) { n * 2 }",
  ),
  "incomplete-code": explain(
    "The code stops before it is whole: an operator has no right side, a dot has no name, or a definition has no value.",
    "total = 1 +",
    "total = 1 + 2",
  ),
  "unclosed-bracket": explain(
    "Each `(`, `[` and `{` needs its partner. Opa uses the indentation to guess which one lacks it, so look at the lines under the marked bracket too.",
    "function double(n) {\n  n * 2",
    "function double(n) {\n  n * 2\n}",
  ),
  "missing-comma": explain(
    "Arguments, items of a list and fields of a record have commas between them, even when each has a line of its own.",
    "sizes = [1 2]",
    "sizes = [1, 2]",
  ),
  "wrong-separator": explain(
    "In the JS-like syntax, a record is `{name: value, other: value}` and the cases of a type are joined by `or`. The classic syntax has `{name = value; other = value}` and `/`. A file uses one syntax throughout.",
    "point = {x: 1; y: 2}",
    "point = {x: 1, y: 2}",
  ),
  "missing-separator": explain(
    "A statement ends at the end of its line, or at a semicolon. Two values side by side need an operator between them.",
    'greeting = "Hello, " "world"',
    'greeting = "Hello, " + "world"',
  ),
  "missing-parentheses": explain(
    "The condition of an `if` and the subject of a `match` go in parentheses.",
    "function sign(n) { if n < 0 { -1 } else { 1 } }",
    "function sign(n) { if (n < 0) { -1 } else { 1 } }",
  ),
  "missing-result": explain(
    "A block is some definitions and then its result. It cannot end with a definition, which nothing could use. End it with `void` if it has nothing to give.",
    "function double(n) {\n  result = n * 2\n}",
    "function double(n) {\n  result = n * 2\n  result\n}",
  ),
  "missing-do": explain(
    "In the classic syntax, a line that is run for its effect starts with `do`. Only the last line of a function, its result, does not.",
    'greet(name) = "Hello, {name}"\nprintln(greet("Lin"))',
    'greet(name) = "Hello, {name}"\ndo println(greet("Lin"))',
  ),
  "unclosed-string": explain(
    'A string ends at the next `"`. It may span lines, so a missing quote swallows the code after it. Write `\\"` for a quote inside a string.',
    'greeting = "hello',
    'greeting = "hello"',
  ),
  "unclosed-comment": explain(
    "A comment that starts with `/*` ends with `*/`. Comments nest, so a `/*` inside one needs a `*/` of its own. In XHTML, a comment is `<!-- … -->`.",
    "/* The answer.\nanswer = 42",
    "/* The answer. */\nanswer = 42",
  ),
  "brace-in-text": explain(
    'In a string or in XHTML, braces insert a value: `"Hello, {name}"`. A brace that is only text needs a backslash.',
    'opening = "{"',
    'opening = "\\{"',
  ),
  "unknown-escape": explain(
    "A backslash in a string starts an escape: `\\n`, `\\r`, `\\t`, `\\\"`, `\\'`, `\\{`, `\\}`, or a code such as `\\u00e9`. A plain backslash is written twice.",
    'folder = "C:\\data"',
    'folder = "C:\\\\data"',
  ),
  "bad-number": explain(
    "A number is digits, perhaps with a dot, an exponent or a CSS unit such as `px`. A name cannot start with a digit, and a product needs its `*`.",
    "function twice(x) { 2x }",
    "function twice(x) { 2 * x }",
  ),
  "inexact-integer": explain(
    "An `int` is a JavaScript number, so it is exact only up to 9007199254740991. Keep longer identifiers in strings.",
    "id = 12345678901234567890",
    'id = "12345678901234567890"',
  ),
  "keyword-as-name": explain(
    "Words such as `type`, `match` and `default` belong to the language. They may name a field, but not a value.",
    "function label(type) { 1 }",
    "function label(_kind) { 1 }",
  ),
  "type-after-name": explain(
    "In the JS-like syntax, a type comes before the name that it describes. The type of a function's result comes before the function's name.",
    "function double(n: int) { n * 2 }",
    "function int double(int n) { n * 2 }",
  ),
  "call-in-pattern": explain(
    "A pattern shows the shape of a value, and calls no function. `some(x)` is a function that makes the record `{some: x}`, so that record is the pattern.",
    "function size(o) { match (o) { case some(n): n; default: 0 } }",
    "function size(o) { match (o) { case {some: n}: n; default: 0 } }",
  ),
  "misplaced-declaration": explain(
    "Types, databases and imports are declared at the top level of a file. A module holds only named functions, values and modules.",
    "module Cart {\n  type t = list(int)\n}",
    "type Cart.t = list(int)\nmodule Cart {\n  Cart.t empty = []\n}",
  ),
  "tag-mismatch": explain(
    "Elements close in the opposite order to the one they opened in. `</>` closes the innermost one, whatever its name.",
    "row = <div><span>Hello</div>",
    "row = <div><span>Hello</span></div>",
  ),
  "unclosed-tag": explain(
    "Each element needs a closing tag, or `/>` if it has no content. Only HTML's void elements, such as `<br>` and `<input>`, need neither.",
    "title = <h1>Hello",
    "title = <h1>Hello</h1>",
  ),
  "handler-as-text": explain(
    "An event handler is an Opa function in braces, which takes the event. It is type-checked like the rest of the program, which JavaScript in quotes could not be.",
    'button = <button onclick="greet()">Hi</button>',
    'button = <button onclick={function(_) { #out = "Hello" }}>Hi</button>',
  ),
  "too-deep": explainWith(
    "Brackets, functions and elements can nest only so far, 500 levels unless the playground is set otherwise. Long lists and long blocks are not nesting, and have no such limit. Name the inner parts:",
    "inner = <li>Item</li>\nouter = <ul>{inner}</ul>",
  ),
  "unavailable-syntax": explain(
    "The classic `open` is a part of Opa 1.1.1 that the playground does not have.",
    "size(items) =\n  open List\n  length(items)",
    "size(items) = List.length(items)",
  ),
  "cannot-format": explainWith(
    "Format and Convert read their own result back, and keep it only if it is the same program. A few things can be said in one syntax alone, and code that an `#<Ifstatic>` cuts in the middle cannot always be laid out again. Put a conditional around whole statements:",
    "#<Ifstatic:DEBUG>\nlevels = [1, 2]\n#<Else>\nlevels = [1]\n#<End>",
  ),
  "bad-conditional": explain(
    "`#<Ifstatic:NAME>` keeps the code up to `#<Else>` or `#<End>` when the project's settings give `NAME` a value. Each one needs its `#<End>`.",
    "#<Ifstatic:DEBUG>\nlevel = 2",
    "#<Ifstatic:DEBUG>\nlevel = 2\n#<Else>\nlevel = 0\n#<End>",
  ),
};
