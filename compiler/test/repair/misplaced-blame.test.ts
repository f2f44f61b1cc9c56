import { expect, test } from "vitest";
import { errorsOf } from "../support/index.ts";
import { expectSlip } from "./expect-slip.ts";

const LIGHT = "type light = {red} or {green}\n";
const PLAYERS = "type player = {string name, int points}\ndatabase club { player /players[{name}] }\n";
const OPTION_CASES = "{\n  case {some: n}: n\n  case {none}: 0\n}";

test.each([
  [`x = match («Int.of_string»("1")) ${OPTION_CASES}`, "gives a plain int", 'Int.of_string_opt("1")'],
  [`x = match («List.length([1])») ${OPTION_CASES}`, "are for an option", undefined],
  ['word = "a"\nx = match («word») {\n  case []: 0\n  case [_ | _]: 1\n}', "for another type", undefined],
  ["database shop {\n  int «visits»\n}\nx = /shop/visits", "starts with a slash", "int /visits"],
  ["database shop {\n  list(int) «sales»\n  int /visits\n}\nx = /shop/sales", "starts with a slash", ") /sales"],
  ["l = [1]\ndo void\nm = List.map(«l, x -> x + 1»)", "wrong order", "List.map(x -> x + 1, l)"],
  ["l = [1]\ndo void\nm = List.fold(«l, 0, x, sum -> x + sum»)", "wrong order", "(x, sum -> x + sum, l, 0)"],
  ["apply(n : int, f) = f(n)\nn = 1\nm = apply(«n, x -> x + 1»)", "read as a parameter", "apply(n, (x -> x + 1))"],
  [
    "function row(int id) { <b onclick={«remove(id)»}/> }\nfunction remove(id) {\n  #rows = row(id)\n}",
    "a handler must be a function",
    "{function(_) { remove(id) }}",
  ],
  [
    'function say(a) {\n  match (a) {\n    case {fizz}: "Fizz"\n    case {number: n}: «n»\n  }\n}\nfunction f(int i) { {number: i} }\nx = say(f(1))',
    "Another branch gives a string",
    '"{n}"',
  ],
  [
    "function f(op) { match (op) { case {deposit: n}: n case {withdraw: n}: 0 - n } }\nop = {«withdrawal»: 1}\nx = f(op)",
    "calls it withdraw",
    "{withdraw: 1}",
  ],
  ["function f(float x) { x > «100» }", "Write 100. for a float", "100."],
  ["function f(float x) { x * «20%» }", "size in CSS", "x * 0.2"],
  [`${PLAYERS}«/club/players[{name: "a"}].»points += 1`, "a slash, not a dot", "]/points += 1"],
  ['database club { list(string) /log }\n/club/log <- «"a"»', "replaces the whole list", '<+ "a"'],
  [
    'function go(_url) { Resource.page("a", <p/>) }\nServer.start(Server.http, {title: "t", page: «go»})',
    "with no title",
    "Server.http, {dispatch: go})",
  ],
  [
    'function go(url) {\n  match (url.path) {\n    case «"/"»: 1\n    case ["a", _]: 2\n    case "/b/c": 3\n    default: 4\n  }\n}',
    "list of its parts",
    'case ["b", "c"]',
  ],
  [`${LIGHT}function next(n) { if (n > 1) {red} else {«yellow»} }\nlight l = next(1)`, "no case {yellow}", undefined],
  [
    `${LIGHT}now = Mutable.make(light {red})\nfunction flip(light l) { match (l) { case {red}: {green} default: {red} } }\nfunction f() {\n  «now = flip(now.get())»\n  println("{now.get()}")\n}`,
    "set",
    "now.set(flip(now.get()))",
  ],
])("%s", expectSlip);

test.each([
  "function pay(fee, balance) { balance - fee + 1 }\nfunction f(fee) { pay(fee) }",
  "function f(items) { List.fold(function(n, sum) { sum + n }, items) }",
  "function power(base, n) { if (n == 0) 1 else base * power(n - 1) }",
])("%s does not guess which argument is missing", (source) =>
  expect(errorsOf(source).map(({ code, hints }) => [code, hints.join().includes("missing")])).toEqual([
    ["argument-count", false],
  ]),
);
