import { expect, test } from "vitest";
import { check } from "../../src/index.ts";
import { loadLibrary, projectOf } from "../support/index.ts";
import { expectSlip } from "./expect-slip.ts";

const FILM = "type film = {string title, int year}\n";
const FILMS = `${FILM}database db { film /films[{title}] }\n`;
const SET_USES = '/db/films[{title: "Up"}] <- {year: 2009}\nx = /db/films[year > 2000]';

test.each([
  [
    `${FILM}films = [{title: "Up", year: 2009}, {title: "Alien", «made»: 1979}]\nfunction age(film f) { 2020 - f.year }\nx = List.map(age, films)`,
    "calls it year",
    "year: 1979",
  ],
  [`${FILM}function later(film f) {\n  «f.year += 1»\n}`, "{f with year: f.year + 1}", undefined],
  [`${FILM}function f(film f) { f.«name» }`, "The type film is {string title, int year}", undefined],
  ['«print_line»("a")', "Did you mean println?", 'println("a")'],
  ['x = <b class=«big"» id=#b>a</b>', "a quote at each end", 'class="big" id'],
  ["x = <a href=«https://example.com/a»>a</a>", "a quote at each end", '"https://example.com/a">'],
  ["function page() {\n  title = «Clicker»\n  <h1>{title}</h1>\n}", "quotes", '"Clicker"'],
  [`${FILMS}x = /db/films[year > 2000« && »title == "Up" || year < 3]`, "the words and", 'and title == "Up" or year'],
  [`${FILM}database db { «list(film) /films» }\n${SET_USES}`, "for one list", "film /films[{title}]"],
  [`${FILM}database db { «film /films» }\n${SET_USES}`, "for one film", "film /films[{title}]"],
  [
    "function f(text) {\n  n = «Int.of_string_opt(text)»\n  println(Int.to_string(n))\n  n + 1\n}",
    "n is then used as a plain int",
    "Int.of_string_opt(text) ? 0",
  ],
  ["function pay(int fee, int balance) { balance - fee }\nx = «pay(1)»", "pay(int fee, int balance)", undefined],
  ['function best() { "Rex" }\nwinner = best()\nx = winner.«name»', "on line 2, from best()", undefined],
  ["function f(string a, string b) { String.length(a) > «b» }", "two lengths", "> String.length(b)"],
  ["println(«<b>a</b>»)", "XHTML is not text", undefined],
  ['f(n) =\n  «do »a = n + 1\n  do println("{a}")\n  a', "A definition takes no do", "\n  a = n + 1"],
  [
    'f(n) =\n  a = «if (n > 1) { "x" } else { "y" }»\n  do println(a)\n  a',
    "have no braces",
    'if n > 1 then "x" else "y"',
  ],
  ["x = match (List.get(0, [1])) {\n  case {«some»}: n + 1\n  case {none}: 0\n}", "holds a value", "{some: n}"],
  [
    "function big(l) { «List.filter»(function(n) { n > 1 }, l) }\nx = match (big([1])) {\n  case {some: n}: n\n  case {none}: 0\n}",
    "List.find gives the first",
    "List.find(",
  ],
  [`${FILMS}x = /db/films[«{year: 2009}»]`, "/db/films[year == …]", undefined],
  ['x = «List.sort(String.length, ["a"])»', "Did you mean List.sort_by?", "List.sort_by(String"],
  ['«println(1, " km")»', "one string", '"{1} km"'],
  ["import «bootstrap»\nx = 1", "stdlib.themes.bootstrap", "import stdlib.themes.bootstrap\n"],
])("%s", expectSlip);

test.each(["text", "html"])("#out.%s gets a warning", (property) => {
  const { diagnostics } = check(projectOf(`function f(_) { #out.${property} = "a" }`), loadLibrary());
  expect(diagnostics.map(({ severity, code }) => [severity, code])).toEqual([["warning", "element-property"]]);
});
