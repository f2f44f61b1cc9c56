import { expect, test } from "vitest";
import { nodesUnder } from "../../src/model/surface/children.ts";
import { createSourceFile } from "../../src/source/source-file.ts";
import { allNodes } from "../../src/syntax/all-nodes.ts";
import { parseSurface } from "../../src/syntax/parse.ts";
import { readSamples } from "./invariants.ts";

const read = (text, options = {}) => parseSurface(createSourceFile("main.opa", text), options);
const slices = (text, spans) => spans.map(({ start, end }) => text.slice(start, end));

test("comments are kept in order, and what only looks like one is not", () => {
  const text = '/** a */ x = f(1 /* b /* c */ */, "// no") // d\ny = <p>// no {/* e */ x}</p>';
  expect(slices(text, read(text).comments)).toEqual(["/** a */", "/* b /* c */ */", "// d", "/* e */"]);
});

test("sugar and literals stay as they were written", () => {
  const text = "x = f(0xFF, #00f, 2px, r..size, #log =+ <p><!-- why --></p>)";
  const [{ value }] = read(text).declarations;
  expect(value.args.map(({ kind }) => kind)).toEqual(["int", "color", "size", "method", "action"]);
  expect(slices(text, [value.args[0], ...value.args[4].value.children])).toEqual(["0xFF", "<!-- why -->"]);
});

test("a conditional says where its branches are, and which is read", () => {
  const text = "#<Ifstatic:A> x = 1 #<Else> x = 2 #<End>";
  const [{ marks, active }] = read(text).conditionals;
  expect(slices(text, marks)).toEqual(["#<Ifstatic:A>", "#<Else>", "#<End>"]);
  expect(active).toEqual([false, true]);
  expect(read(text, { env: { A: "" } }).conditionals[0].active).toEqual([true, false]);
});

test("childrenOf reaches every node", () => {
  for (const text of readSamples(".opa")) {
    const { declarations } = read(text);
    const reached = new Set(nodesUnder(declarations));
    expect([...allNodes(declarations)].filter((node) => node.kind && !reached.has(node))).toEqual([]);
  }
});
