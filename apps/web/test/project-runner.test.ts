import { integer, sample } from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import * as api from "../src/api/client.ts";
import { getRunProject } from "../src/api/run-return.ts";
import { NOTICE_MS, ProjectRunner, RETRY_MS } from "../src/run/project-runner.ts";
import { MAX_EVENTS_OF_A_KIND, trimEvents } from "../src/run/run-state.ts";
import { LONGEST_PAUSE_MS, SHORTEST_PAUSE_MS } from "../src/run/typing-pause.ts";

vi.mock("../src/api/client.ts");
vi.mock("../src/api/run-return.ts");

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
  api.startRun.mockImplementation(async ({ keepData }) => ({
    id: `run${++runs}`,
    status: "serving",
    output: "",
    previewUrl: "http://a/",
    data: keepData ? { kept: [], dropped: [] } : undefined,
  }));
  api.openRunEvents.mockImplementation(() => (socket = { close() {} }));
  runner = new ProjectRunner(projectWith("first"));
  runner.autorun = true;
  await runner.start();
});

afterEach(() => vi.useRealTimers());

async function type(text, milliseconds = LONGEST_PAUSE_MS + 1) {
  runner.setProject(projectWith(text));
  await vi.advanceTimersByTimeAsync(milliseconds);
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

/** Holds back the next answer of `request` until the returned function is called. */
function delayNext(request) {
  const { promise, resolve } = Promise.withResolvers();
  const answer = request.getMockImplementation();
  request.mockImplementationOnce((...args) => promise.then(() => answer(...args)));
  return () => (resolve(), vi.advanceTimersByTimeAsync(0));
}

test("a lone key is checked during the shortest pause, and runs at its end", async () => {
  await type("second", SHORTEST_PAUSE_MS - 1);
  expect(runner.getState()).toMatchObject({ checked: projectWith("second"), run: { id: "run1" } });
  await vi.advanceTimersByTimeAsync(1);
  expect(sentTexts()).toEqual(["first", "second"]);
  expect(api.checkProject).toHaveBeenCalledTimes(2);
});

test.each([
  [60, 120],
  [100, 250],
  [250, 250],
])("200 keys, %i to %i ms apart, start few runs and checks, and the last key runs", async (least, most) => {
  const gaps = sample(integer({ min: least, max: most }), { seed: 1, numRuns: 200, unbiased: true });
  for (const [index, gap] of gaps.entries()) await type(`text ${index}`, gap);
  await vi.advanceTimersByTimeAsync(most + 25 - gaps.at(-1));
  expect(sentTexts().at(-1)).toBe("text 199");
  expect(api.startRun.mock.calls.length).toBeLessThanOrEqual(12);
  expect(api.checkProject.mock.calls.length).toBeLessThanOrEqual(24);
});

test("a rerun whose check is overtaken by a key waits for that key's pause", async () => {
  const answer = delayNext(api.checkProject);
  await type("s", 200);
  await type("second", 10);
  await answer();
  expect(api.checkProject).toHaveBeenCalledTimes(2);
  expect(sentTexts()).toEqual(["first"]);
  await vi.advanceTimersByTimeAsync(LONGEST_PAUSE_MS);
  expect(sentTexts()).toEqual(["first", "second"]);
});

test("the edits made during a slow start share one run", async () => {
  const answer = delayNext(api.startRun);
  for (const text of ["second", "third", "fourth", "fifth"]) await type(text);
  await answer();
  expect(sentTexts()).toEqual(["first", "second", "fifth"]);
});

test("Run joins a rerun of the same code that is under way, and starts anew once that is done", async () => {
  const answer = delayNext(api.startRun);
  await type("second");
  const pressed = runner.start();
  await answer();
  expect(await pressed).toMatchObject({ id: "run2" });
  expect(await runner.start()).toMatchObject({ id: "run3" });
});

test("an edit that Run has taken along is not run again after its pause", async () => {
  const answer = delayNext(api.checkProject);
  await type("second", 0);
  void runner.start();
  await vi.advanceTimersByTimeAsync(0);
  await type("third");
  await answer();
  expect(sentTexts()).toEqual(["first", "third"]);
});

test("Stop cancels a rerun that waits for its check", async () => {
  const answer = delayNext(api.checkProject);
  await type("second");
  runner.stop();
  await answer();
  expect(sentTexts()).toEqual(["first"]);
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

const hear = (...events) => socket.onmessage({ data: JSON.stringify(events) });
const lostRunner = { kind: "status", run: { status: "failed", error: { kind: "internal", message: "Lost." } } };

test("after a restart a new run starts by itself, and the notice leaves with a later run", async () => {
  api.startRun.mockRejectedValueOnce(failure(0));
  hear({ kind: "ended", reason: "Shutting down.", shutdown: true });
  await vi.advanceTimersByTimeAsync(3 * RETRY_MS + NOTICE_MS);
  expect(runner.getState()).toMatchObject({ run: { id: "run2" }, ended: null, fault: null });
  expect(runner.getState().notice).toBe(
    "The playground's server restarted, so this is a new run. It started with no data.",
  );
  await type("second");
  await vi.advanceTimersByTimeAsync(1);
  expect(runner.getState().notice).toBeNull();
});

test("after a restart there are as many visitors as before, and whoever invited people is told, once", async () => {
  api.addVisitor.mockResolvedValueOnce("http://a2/").mockResolvedValue("http://b2/");
  await runner.addVisitor();
  runner.noteInvitation();
  await type("second");
  api.startRun.mockResolvedValue({ id: "new", status: "serving", output: "", previewUrl: "http://b/" });
  hear({ kind: "ended", reason: "Shutting down.", shutdown: true });
  await vi.advanceTimersByTimeAsync(RETRY_MS);
  expect(runner.getState().visitors).toEqual(["http://b/", "http://b2/"]);
  expect(runner.getState().notice).toContain("The invitation has ended");

  api.startRun.mockResolvedValue({ id: "newer", status: "serving", output: "", previewUrl: "http://c/" });
  hear({ kind: "ended", reason: "Shutting down.", shutdown: true });
  await vi.advanceTimersByTimeAsync(RETRY_MS);
  expect(runner.getState().notice).toMatch(/no data\.$/);
});

test("a server that was killed is noticed, and the last good code runs again while the editor's is broken", async () => {
  await type("broken");
  api.getRun.mockRejectedValue(failure(404));
  socket.onclose();
  await vi.runAllTimersAsync();
  expect(sentTexts()).toEqual(["first", "first"]);
  expect(runner.getState()).toMatchObject({ ended: null, notice: expect.stringContaining("restarted") });
});

test("an edit that could not be checked is checked again when the run turns out to be gone", async () => {
  api.checkProject.mockRejectedValueOnce(failure(0));
  runner.autorun = false;
  await type("second");
  api.getRun.mockRejectedValue(failure(404));
  socket.onclose();
  await vi.runAllTimersAsync();
  expect(runner.getState()).toMatchObject({ checked: projectWith("second"), fault: null, run: { id: "run2" } });
});

test("a lost runner is not laid on the declarations, and a program that keeps losing it is left", async () => {
  const data = { kept: [], dropped: ["/stats/clicks"], lost: true };
  api.startRun.mockResolvedValue({ id: "next", status: "serving", output: "", data });
  for (let times = 0; times < 4; times++) {
    hear(lostRunner);
    await vi.advanceTimersByTimeAsync(1);
    if (times === 0) expect(runner.getState().notice).toMatch(/^The process that ran the program was lost/);
  }
  expect(api.startRun).toHaveBeenCalledTimes(1 + 3);
  expect(runner.getState()).toMatchObject({ run: { status: "failed" }, notice: null });
});

test("a run that reached a limit is not started again", async () => {
  hear({ kind: "ended", reason: "The run reached its idle limit." });
  await vi.runAllTimersAsync();
  expect(sentTexts()).toEqual(["first"]);
});

test("after a reload the run is taken up as it is, or its loss is told", async () => {
  const left = { ...runner.describeRun(), visitors: ["http://a/", "http://b/"] };
  api.getRun.mockResolvedValue(runner.getState().run);
  getRunProject.mockResolvedValue(projectWith("first"));
  const reloaded = new ProjectRunner(projectWith("first"));
  expect(await reloaded.resume(left)).toBe(true);
  expect(reloaded.getState()).toMatchObject({ run: { id: "run1" }, visitors: left.visitors });
  expect(await new ProjectRunner(projectWith("edited")).resume(left)).toBe(false);

  api.getRun.mockRejectedValue(failure(404));
  const late = new ProjectRunner(projectWith("first"));
  expect(await late.resume(left)).toBe(false);
  await late.start();
  expect(late.getState().notice).toMatch(/^The last run ended while this page was away/);
});

test("a flood of output does not push out a mail", () => {
  const flood = Array.from({ length: 2000 }, (_, id) => ({ kind: "output", id }));
  expect(trimEvents([{ kind: "mail" }, ...flood])).toEqual([{ kind: "mail" }, ...flood.slice(-MAX_EVENTS_OF_A_KIND)]);
});
