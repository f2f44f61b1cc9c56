// Every container has the same loops, under the same names and with the container after the function.
import { expect, test } from "vitest";
import { outputOf } from "../support/index.ts";

const STEPS = `
function below_3(n) { if (n < 3) some((n * 2, n + 1)) else none }
function first_2(i, n) { if (i < 2) some((i + n, n)) else none }
MadeSet = Set_make(Order.make(Int.ordering))
MadeMap = Map_make(Order.make(Int.ordering))
`;

async function expectResults(container, filled, cases) {
  const lines = cases.map(([expression]) => `println("{${expression}}")`);
  const source = `${STEPS}c = ${filled}\n${lines.join("\n")}`.replaceAll(/\bC\./g, `${container}.`);
  expect((await outputOf(source)).trimEnd().split("\n")).toEqual(cases.map(([, result]) => result));
}

test.each(["List", "Iter", "Queue", "LowLevelArray", "Set", "IntSet", "MadeSet"])("%s", (container) => {
  // These two keep the argument order that Opa gave them.
  const unfolding = (step) => (container === "Iter" ? `1, ${step}` : `${step}, 1`);
  return expectResults(container, "C.of_list([1, 2, 3])", [
    ["C.foldi(function(i, x, sum) { sum + i * x }, c, 0)", "8"],
    ["C.iteri(function(i, x) { print(Int.to_string(i + x)) }, c)", "135{}"],
    ["C.to_list(C.map(_ * 2, c))", "[2, 4, 6]"],
    ["C.to_list(C.filter(_ > 1, c))", "[2, 3]"],
    ["C.to_list(C.filteri(function(i, _) { i != 1 }, c))", "[1, 3]"],
    ["C.to_list(C.filter_map(function(x) { if (x > 1) some(x * 2) else none }, c))", "[4, 6]"],
    ["C.to_list(C.filter_mapi(function(i, x) { if (x > 1) some(i) else none }, c))", "[1, 2]"],
    ["C.reduce(function(x, acc) { acc * 10 + x }, c) ? 0", "123"],
    ["C.reducei(function(i, x, acc) { acc + i * x }, c) ? 0", "9"],
    ["Option.is_none(C.reduce(max, C.of_list(list(int) [])))", "true"],
    [`C.to_list(C.unfold(${unfolding("below_3")}))`, "[2, 4]"],
    [`C.to_list(C.unfoldi(${unfolding("first_2")}))`, "[1, 2]"],
    ["C.mem(2, c) && not(C.exists(_ > 3, c))", "true"],
  ]);
});

test.each(["Map", "IntMap", "MadeMap"])("%s", (container) =>
  expectResults(container, "C.init(function(i) { (i + 5, i + 1) }, 3)", [
    ["List.map(_.f1, C.to_list(c))", "[5, 6, 7]"],
    ["C.iteri(function(i, k, v) { print(Int.to_string(i + k + v)) }, c)", "6912{}"],
    ["C.To.key_list(C.filteri(function(i, _, _) { i != 1 }, c))", "[5, 7]"],
    ["C.To.val_list(C.filter_mapi(function(k, v) { if (v > 1) some(k) else none }, c))", "[6, 7]"],
    ["C.reduce(function(v, acc) { acc * 10 + v }, c) ? 0", "123"],
    ["C.reducei(function(i, v, acc) { acc + i * v }, c) ? 0", "9"],
    ["C.size(C.unfoldi(function(i, _) { if (i < 2) some(((i, i), 0)) else none }, 0))", "2"],
    ["Map.get(6, List.to_map(C.to_list(c))) ? 0", "2"],
  ]),
);
