import { afterEach, beforeEach, expect, test, vi } from "vitest";
import * as api from "../src/api/client.ts";
import { ProjectRunner, RETRY_MS, RUN_PAUSE_MS } from "../src/run/project-runner.ts";
import { MAX_EVENTS_OF_A_KIND, trimEvents } from "../src/run/run-state.ts";

vi.mock("../src/api/client.ts");

const big = "x".repeat(10_000);
const projectWith = (text) => ({ files: { "main.opa": text, "big.css": big } });
const failure = (status) => Object.assign(new api.RequestError(), { status, diagnostics: [] });
const sentTexts = () => api.startRun.mock.calls.map(([{ files }]) => files["main.opa"]);

let runner;
let socket;

beforeEach(async () => {
  vi.useFakeTimers();
  vi.resetAllMocks();
  let runs = 0;
  vi.spyOn(api.RequestError.prototype, "isServiceFault", "get").mockImplementation(function () {
    return this.status !== 404 && this.status !== 413;
  });
  api.checkProject.mockImplementation(async ({ files }) => ({
    diagnostics: files["main.opa"] === "broken" ? [{ severity: "error" }] : [],
    bindings: [],
  }));
  api.startRun.mockImplementation(async () => ({
    id: `run${++runs}`,
    status: "serving",
    output: "",
    previewUrl: "http://a/",
  }));
  api.openRunEvents.mockImplementation(() => (socket = { close() {} }));
  runner = new ProjectRunner(projectWith("first"));
  runner.autorun = true;
  await runner.start();
});

afterEach(() => vi.useRealTimers());

async function type(text) {
  runner.setProject(projectWith(text));
  await vi.advanceTimersByTimeAsync(RUN_PAUSE_MS);
}

test("a burst of keystrokes makes one rerun, which keeps the data and resends no big file", async () => {
  runner.setProject(projectWith("s"));
  await type("second");
  expect(api.startRun).toHaveBeenCalledTimes(2);
  expect(api.startRun).toHaveBeenLastCalledWith({
    files: { "main.opa": "second", "big.css": { inherit: true } },
    replaces: "run1",
    keepData: true,
  });
});

test("broken code leaves the last good run, and Reset restarts that one", async () => {
  await type("broken");
  expect(runner.getState().run.id).toBe("run1");
  await runner.reset();
  expect(sentTexts()).toEqual(["first", "first"]);
  expect(api.startRun.mock.lastCall[0].keepData).toBe(false);
});

test("when the replaced run is gone, the whole project is sent", async () => {
  api.startRun.mockRejectedValueOnce(failure(404));
  await type("second");
  expect(api.startRun).toHaveBeenLastCalledWith(projectWith("second"));
});

test("a fault of the service is no diagnostic, and the run follows once the service is back", async () => {
  api.checkProject.mockRejectedValueOnce(failure(0)).mockRejectedValueOnce(failure(503));
  await type("second");
  expect(runner.getState()).toMatchObject({ fault: { retrying: true }, diagnostics: [] });
  await vi.advanceTimersByTimeAsync(RETRY_MS);
  expect(runner.getState()).toMatchObject({ fault: null, run: { id: "run2" } });
});

test("a refused project is not sent again and again", async () => {
  api.startRun.mockRejectedValueOnce(failure(413));
  await type("second");
  await vi.advanceTimersByTimeAsync(5 * RETRY_MS);
  expect(sentTexts()).toEqual(["first", "second"]);
  expect(runner.getState().fault.retrying).toBe(false);
});

test("a run that arrives after the runner's end is ended too", async () => {
  const reply = Promise.withResolvers();
  api.startRun.mockReturnValueOnce(reply.promise);
  await type("second");
  runner.dispose();
  reply.resolve({ id: "late" });
  await vi.runAllTimersAsync();
  expect(api.endRun.mock.calls).toEqual([["run1"], ["late"]]);
});

test("a lost connection comes back without repeating events", async () => {
  const frame = { data: JSON.stringify([{ kind: "output", text: "hi\n" }]) };
  socket.onmessage(frame);
  socket.onclose();
  await vi.runOnlyPendingTimersAsync();
  socket.onmessage(frame);
  expect(api.openRunEvents).toHaveBeenCalledTimes(2);
  expect(runner.getState()).toMatchObject({ run: { output: "hi\n" }, events: [{ text: "hi\n" }] });
});

test("a flood of output does not push out a mail", () => {
  const flood = Array.from({ length: 2000 }, (_, id) => ({ kind: "output", id }));
  expect(trimEvents([{ kind: "mail" }, ...flood])).toEqual([{ kind: "mail" }, ...flood.slice(-MAX_EVENTS_OF_A_KIND)]);
});
