import { expect, test } from "vitest";
import { compileLibrary } from "../../compiler/src/compile-library.ts";
import { exportsOf } from "../library/runtime-exports.ts";

test("exports are found however they are laid out", () => {
  const source = `
    /* export function commented(a) {} */ const text = \`
export function quoted() {}\`;
    export   function
      plain(a: { x: number }, b = 1) { return a } export function* generator(...all: number[]) {}
    export function asks(a: string, b?: string): Waiting<{ a: string }> { return wait() }
    export function makesWaiter(): () => Waiting<void> {}
    export function overloaded(a: string): void;
    export function overloaded(a: string, b?: number) {}
    export const arrow = (a: number, b: number) => a + b, LIMIT = 3;
    export class Cell {}
    export type Shape = string;
    function hidden() {}`;
  expect(exportsOf(source).map(({ name, waits, arity }) => [name, waits, arity && [arity.least, arity.most]])).toEqual([
    ["plain", false, [1, 2]],
    ["generator", true, [0, Infinity]],
    ["asks", true, [1, 2]],
    ["makesWaiter", false, [0, 0]],
    ["overloaded", false, [1, 2]],
    ["arrow", false, [2, 2]],
    ["LIMIT", false, null],
    ["Cell", false, null],
  ]);
});

test.each([
  ["1, 2", { least: 2, most: 2 }, []],
  ["1", { least: 1, most: 3 }, []],
  ["1", { least: 2, most: 2 }, ["The primitive add takes 2 arguments, but is given 1."]],
  ["1, 2, 3", { least: 1, most: 2 }, ["The primitive add takes 1 to 2 arguments, but is given 3."]],
  ["", { least: 1, most: Infinity }, ["The primitive add takes at least 1 argument, but is given 0."]],
  ["1", null, ["The runtime's add is not declared as a function, so it cannot be a primitive."]],
])("the library's %%%%add%%%%(%s) is checked against %j", (args, arity, messages) => {
  const primitives = new Map([["add", { side: "both", waitsOn: {}, arity }]]);
  const source = `package stdlib.core\nfunction int sum() { function int inner() { %%add%%(${args}) }; inner() }`;
  const { diagnostics } = compileLibrary({ "sum.opa": source }, { primitives });
  expect(diagnostics.map(({ message }) => message)).toEqual(messages);
});
