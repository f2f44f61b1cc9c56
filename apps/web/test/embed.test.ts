import { expect, test } from "vitest";
import { EmbedStore } from "../src/embed/embed-store.ts";
import { resultOf } from "../src/embed/live/run-result.ts";
import { readComments } from "../src/embed/script/comment-options.ts";
import { compose, readOptions } from "../src/embed/script/compose.ts";
import { dedent } from "../src/embed/script/markup.ts";
import { taskOf } from "../src/embed/task.ts";
import { initialState } from "../src/run/run-state.ts";
import { defaultEmbedOptions } from "../src/share/embed-options.ts";

const whole = { files: { "main.opa": "x = 1", "b.opa": "y = 2" }, env: { A: "1" } };
const excerpt = { files: { "main.opa": "x = 1", "b.opa": "" } };

test.each([
  ["x = 1\n", "x = 1"],
  ["\n    a\n\n      b\n  ", "a\n\n  b"],
  ["\t\ta\n\tb", "\ta\nb"],
  [" \n ", ""],
])("a block's text %j becomes the code %j", (text, code) => {
  expect(dedent(text)).toBe(code);
});

test("typing the original back leaves no edit", () => {
  const store = new EmbedStore(defaultEmbedOptions, { project: whole });
  store.edit("b.opa", "y = 3");
  expect(store.getState().project).toEqual({ ...whole, files: { ...whole.files, "b.opa": "y = 3" } });
  store.edit("b.opa", "y = 2");
  expect(store.getState().project).toBe(store.getState().original);
});

test("lines are highlighted in the first file alone", () => {
  const store = new EmbedStore({ ...defaultEmbedOptions, file: "b.opa", lines: "1,3-4" }, { project: whole });
  expect([store.highlightedLines("b.opa"), store.highlightedLines("main.opa")]).toEqual([[1, 3, 4], []]);
});

test("edits survive the arrival of the other files, also at a second attempt", async () => {
  const replies = [() => Promise.reject(new Error("Offline.")), () => Promise.resolve(whole)];
  const store = new EmbedStore(defaultEmbedOptions, { project: excerpt, fetchWhole: () => replies.shift()() });
  expect([await store.complete(), store.getState().failure]).toEqual([false, "Offline."]);
  const completing = store.complete();
  store.edit("main.opa", "x = 5");
  expect([await completing, await store.complete()]).toEqual([true, true]);
  expect(store.getState()).toMatchObject({
    original: whole,
    project: { ...whole, files: { "main.opa": "x = 5", "b.opa": "y = 2" } },
    failure: null,
  });
});

test("a result tells whose fault it is, and gives the page no way into the run", () => {
  const run = { id: "secret", status: "serving", output: "up\n", previewUrl: "http://secret.localhost/" };
  const state = { ...initialState, run };
  expect(resultOf(state)).toEqual({ status: "serving", output: "up\n", diagnostics: [], error: null });
  expect(resultOf({ ...state, ended: "Idle." }).status).toBe("stopped");
  expect(resultOf({ ...state, diagnostics: [{ severity: "error" }] })).toMatchObject({ status: "invalid", output: "" });
  expect(resultOf({ ...state, fault: { message: "Busy.", retrying: true } })).toMatchObject({
    status: "unavailable",
    error: "Busy.",
  });
});

const blockOf = (words: string, code = "") => ({ code, options: readOptions(words) });

test("a block gets what it builds on, in order and once", () => {
  const blocks = [
    blockOf("setup", "always"),
    blockOf("setup name=rare", "rare"),
    blockOf("", "apart"),
    blockOf("file=a.opa", "old"),
    blockOf("continue file=a.opa", "new"),
    blockOf("skip", "fragment"),
    blockOf("continue uses=a.opa,later.css,nowhere", "own"),
    blockOf("file=later.css uses=rare", "css"),
  ];
  const { files, hidden, missing } = compose(blocks[6], blocks);
  expect(files).toEqual({
    "01-setup.opa": "always",
    "a.opa": "new",
    "04-setup.opa": "rare",
    "later.css": "css",
    "main.opa": "own",
  });
  expect([hidden, missing]).toEqual([["01-setup.opa", "04-setup.opa"], ["nowhere"]]);
});

test("blocks that use each other are each taken once", () => {
  const blocks = [blockOf("file=a.opa uses=b.opa", "a"), blockOf("file=b.opa uses=a.opa", "b")];
  expect(compose(blocks[0], blocks).files).toEqual({ "a.opa": "a", "b.opa": "b" });
});

test("options are read from a block's first lines, and only there", () => {
  const text =
    '// embed: continue, lines=2, 5-7 title="A b" uses=a.opa, b.opa contine\n// embed check: a\n// embed check: b\n\nx\n// embed: skip';
  const { code, options, unknown } = readComments(text);
  expect(Object.fromEntries(options)).toEqual({
    continue: "",
    lines: "2,5-7",
    title: "A b",
    uses: "a.opa,b.opa",
    contine: "",
    check: "a\nb",
  });
  expect([code, unknown]).toEqual(["x\n// embed: skip", ["contine"]]);
});

test("a task ends at the next heading outside a code block", () => {
  expect(taskOf("# T\n\ntext\n\n## Task\n\nDo it.\n```\n## no\n```\n\n## Hint\n\nh")).toBe("Do it.\n```\n## no\n```");
});
