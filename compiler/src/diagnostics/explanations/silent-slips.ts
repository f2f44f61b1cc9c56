import { explain } from "./explain.ts";

const SERVE = 'Server.start(Server.http, {title: "Example", ~page})';

export const silentSlipExplanations: Record<string, string> = {
  "redefined-name": explain(
    "`=` gives a value a name. It never changes a value. Inside a function, `count = count + 1` makes a second `count`, which hides the first until the function ends, so every click starts from the same number.\n\nWhat has to change goes in a cell, made by `Mutable.make`, or in the database.",
    `count = 0\nfunction more(_) {\n  count = count + 1\n  #total = count\n}\nfunction page() { <button id=#total onclick={more}>0</button> }\n${SERVE}`,
    `count = Mutable.make(0)\nfunction more(_) {\n  count.set(count.get() + 1)\n  #total = count.get()\n}\nfunction page() { <button id=#total onclick={more}>0</button> }\n${SERVE}`,
  ),
  "dropped-result": explain(
    "A function gives the value of its last line. An earlier line is useful only if it names a value or does something, such as printing. This one does neither.\n\nFunctions such as `List.add` and `String.replace` give a new value and leave the old one as it is. And `/n < - 1`, with a space in the arrow, is a comparison. To drop a value on purpose, write `_ =` before it.",
    'function with_milk(items) {\n  List.add("milk", items)\n  items\n}',
    'function with_milk(items) {\n  List.add("milk", items)\n}',
  ),
  "inserted-function": explain(
    "An insert shows a value in a string or in XHTML. A function's name alone is the function itself, which has nothing to show. Brackets call it, even when it takes no arguments.",
    'function answer() { 42 }\nprintln("It is {answer}")',
    'function answer() { 42 }\nprintln("It is {answer()}")',
  ),
  "unknown-id": explain(
    "`#name` stands for the element of the page whose id is `name`. When there is none, an action on it does nothing, and reading it gives an empty string.\n\nThis warning comes when no XHTML in the program has the id, but some has one that is nearly the same. While the program runs, the Console also tells of each id that was not found.",
    `function show(_) { #reslt = "Done" }\nfunction page() { <button onclick={show}>Go</button><p id=#result/> }\n${SERVE}`,
    `function show(_) { #result = "Done" }\nfunction page() { <button onclick={show}>Go</button><p id=#result/> }\n${SERVE}`,
  ),
  "read-too-early": explain(
    "The server makes a page first, and then sends it to the browser. Until then there is no browser to ask, so the page fails if it reads a `client` value or needs the result of a function that runs there, such as `Dom.get_value`.\n\nDo that in an event handler. One for `onready` runs as soon as the page has loaded.",
    `client clicks = Mutable.make(0)\nfunction page() { <p>{clicks.get()}</p> }\n${SERVE}`,
    `client clicks = Mutable.make(0)\nfunction page() { <p id=#count onready={function(_) { #count = clicks.get() }}/> }\n${SERVE}`,
  ),
};
