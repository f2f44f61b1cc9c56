import { expect, test } from "vitest";
import { EmbedStore } from "../src/embed/embed-store.ts";
import { resultOf } from "../src/embed/live/run-result.ts";
import { dedent } from "../src/embed/script/markup.ts";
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
