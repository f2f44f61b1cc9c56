import { expect, test } from "vitest";
import { ask } from "./ask.ts";

const pad = "/** Pads. */ function pad(int width, string text) { text }\n";

function active(source) {
  const help = ask("signature", source);
  return help && help.label.slice(...help.parameters[help.activeParameter]);
}

test("it shows the parameters by name, the result and the doc comment", () => {
  expect(ask("signature", `${pad}x = pad(‸)`)).toEqual({
    label: "pad(int width, string text) -> string",
    parameters: [
      [4, 13],
      [15, 26],
    ],
    activeParameter: 0,
    doc: "Pads.",
  });
});

test.each([
  ["x = pad(‸", "int width"],
  ["x = pad(1‸", "int width"],
  ["x = pad(1 ‸", "int width"],
  ["x = pad(1,‸)", "string text"],
  ["function f() {\n  pad(1, ‸\n}", "string text"],
  ['x = pad((1 + 2), ‸"a")', "string text"],
  ['x = pad(1, "a, ‸b")', "string text"],
  ['x = pad(String.length("a")‸, "b")', "int width"],
  ['x = pad(1, pad(‸2, "a"))', "int width"],
  ["r = {f: pad}\nx = r.f(1, ‸)", "string"],
  ["x = List.map(‸)", expect.stringMatching(/^\('a -> 'b\) \w+$/)],
  ['x = pad(1, "a")‸', null],
  ['x = pa‸d(1, "a")', null],
  ["x = List.map(function(n) { ‸n }, [])", null],
  ["x = unknown(‸)", null],
])("in %j the active parameter is %s", (source, parameter) => {
  expect(active(pad + source)).toEqual(parameter);
});

test("it follows the classic syntax", () => {
  expect(active("pad(width : int, text : string) = text\ndo pad(1, ‸")).toBe("text : string");
});
