import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Allowance } from "../src/allowance.ts";
import { KB, MB } from "../src/units.ts";
import { command, print, respond, SERVING, STARTED, store } from "./support/scripts.ts";
import { startSandbox, type TestSandbox } from "./support/test-sandbox.ts";

const LOOP = "for (;;);";
const timer = (id = "1", milliseconds = 0) => `send({ kind: "setTimer", id: ${id}, milliseconds: ${milliseconds} });`;
const forever = (code: string) => `for (let i = 0; ; i++) { ${code} }`;
const WORK = "for (const end = Date.now() + 20; Date.now() < end; );";
const page = { send() {}, close() {} };

async function expectStopped(box: TestSandbox, run: ReturnType<TestSandbox["start"]>, kind: string, words: RegExp) {
  const neighbour = await box.startNeighbour();
  await run.stopped;
  expect(run.status).toBe("failed");
  expect(run.error).toMatchObject({ kind, message: expect.stringMatching(words) });
  expect((await neighbour.get()).text).toBe("alive");
}

describe("time", () => {
  let box: TestSandbox;
  beforeAll(async () => void (box = await startSandbox({ cpuMilliseconds: 400, cpuMillisecondsPerMinute: 700 })));
  afterAll(() => box.stop());

  test("a loop at top level is stopped, and all that it printed first is kept", async () => {
    const run = box.start({ start: `for (let i = 0; i < 100; i++) { ${print(`"x"`)} } ${LOOP}` });
    await expectStopped(box, run, "time", /time limit: 0.4 s/);
    expect(run.output()).toBe("x".repeat(100));
  });

  test("a loop in a request is stopped, and the request is told why", async () => {
    const run = box.start({ start: SERVING, request: LOOP });
    expect(await run.get()).toMatchObject({ status: 503, text: expect.stringContaining("time limit") });
  });

  test("a loop in a timer or in a remote call is stopped", async () => {
    const inTimer = box.start({ start: timer() + STARTED, timer: LOOP });
    const inCall = box.start({ start: SERVING, frame: LOOP });
    inCall.link.connect("1", "page", page).send("call");
    await expectStopped(box, inTimer, "time", /time limit/);
    await expectStopped(box, inCall, "time", /time limit/);
  });

  test("time adds up over the waits of one activity", async () => {
    const find = command(`operation: "find"`);
    await expectStopped(box, box.start({ start: find, reply: WORK + find }), "time", /time limit: 0.4 s/);
  });

  test("timers that keep starting one another use up the run's share", async () => {
    await expectStopped(
      box,
      box.start({ start: timer(), timer: WORK + timer() }),
      "time",
      /0.7 s of CPU time a minute/,
    );
  });

  test("waiting does not count", async () => {
    const run = await box.runToEnd({ start: timer("1", 800) + STARTED, timer: print(`"awake"`) });
    expect([run.status, run.output()]).toEqual(["finished", "awake"]);
  });
});

describe("a heap whose young generation grows", () => {
  let box: TestSandbox;
  beforeAll(async () => void (box = await startSandbox()));
  afterAll(() => box.stop());
  /** An array of 8,192 doubles takes 64 KB. */
  const hold = (mb: number) => `globalThis.held = Array.from({ length: ${mb * 16} }, () => Array(8192).fill(0.5));`;

  test("a program may hold most of its limit", async () => {
    const run = box.start({ start: hold(110) + SERVING, request: respond(`"full"`) });
    const body = new Uint8Array(64 * KB);
    const visit = { visitor: "1", origin: "http://one.localhost", address: "127.0.0.1" };
    expect((await run.link.request(visit, { method: "POST", url: "/", headers: [], body })).status).toBe(200);
  });

  test("the young generation's room is not the program's to keep", async () => {
    await expectStopped(box, box.start({ start: hold(220) + STARTED }), "memory", /limit of 128 MB/);
  });
});

describe("size", () => {
  let box: TestSandbox;
  beforeAll(async () => {
    box = await startSandbox({
      heapBytes: 16 * MB,
      stackBytes: 4 * MB,
      outputBytes: 10 * KB,
      dataBytes: 64 * KB,
      responseBytes: 64 * KB,
      frameBytes: KB,
      framesPerMinute: 100,
      mails: 3,
      timers: 10,
      pendingOperations: 5,
    });
  });
  afterAll(() => box.stop());

  const mail = `send({ kind: "mail", id: 1, mail: { from: "a", to: "b", subject: "", text: "", html: "" } });`;
  const frame = (text: string) => `send({ kind: "frame", connection: 1, text: ${text} });`;
  const failure = `send({ kind: "failure", fatal: false, failure: { message: "", stack: "" } });`;
  const grow = store(`"x".repeat(9000)`, "state.key = (state.key ?? 0) + 1");
  const fetch = `send({ kind: "fetch", id: i, request: { method: "GET", url: "/", headers: [], body: new Uint8Array() } });`;

  test.each([
    ["the heap", { start: `let list; ${forever("list = { list, i };")}` }, "memory", /memory limit of 16 MB/],
    ["buffers", { start: `const all = []; ${forever("all.push(new Uint8Array(1e6));")}` }, "memory", /16 MB/],
    ["a string", { start: `let text = "x"; ${forever("text += text;")}` }, "memory", /16 MB/],
    ["recursion", { start: "const f = () => 1 + f(); f();" }, "runtime", /too deep.*stack limit of 4 MB/],
    ["logs", { start: forever(`send({ kind: "log", level: "info", text: "" });`) }, "output", /limit of 10 KB/],
    ["failures", { start: forever(failure) }, "output", /limit of 10 KB/],
    ["data", { start: grow, reply: grow }, "memory", /64 KB of data/],
    ["mail", { start: mail, reply: mail }, "output", /limit of 3 mails/],
    ["timers", { start: forever(timer("i", 1e6)) }, "memory", /limit of 10 timers/],
    ["commands", { start: forever(command(`operation: "find"`, "i")) }, "memory", /limit of 5 database commands/],
    ["web requests", { start: forever(fetch) }, "memory", /limit of 5 database commands and web requests/],
    ["one frame", { start: frame(`"x".repeat(2000)`) }, "output", /size limit of 1 KB/],
    ["frames", { start: forever(frame(`""`)) }, "output", /limit of 100 remote calls/],
    ["one response", { start: `message.id = 1; ${respond(`"é".repeat(40000)`)}` }, "output", /size limit of 64 KB/],
    ["what leaves at once", { start: frame(`"x".repeat(2 ** 28)`) }, "output", /limit of 256 KB/],
  ])("bounds %s", (_, handlers, kind, words) => expectStopped(box, box.start(handlers), kind, words));

  test("output is cut at the limit, between characters", async () => {
    const run = box.start({ start: forever(print(`"€"`)) });
    await expectStopped(box, run, "output", /output limit of 10 KB/);
    expect(run.output()).toBe("€".repeat(Math.floor((10 * KB) / 3)));
  });

  test("a flood of calls from a page is bounded too", async () => {
    const run = box.start({ start: SERVING });
    const socket = run.link.connect("1", "page", page);
    for (let i = 0; i < 500; i++) socket.send("call");
    await expectStopped(box, run, "output", /limit of 100 remote calls/);
  });

  test("what was printed before memory ran out is kept", async () => {
    const run = await box.runToEnd({ start: `${print(`"before"`)} let list; ${forever("list = { list };")}` });
    expect([run.error?.kind, run.output()]).toEqual(["memory", "before"]);
  });
});

test("an allowance refills with time, up to one minute's worth", () => {
  let now = 0;
  const allowance = new Allowance(60, () => now);
  expect([allowance.take(60), allowance.take()]).toEqual([true, false]);
  now = 2000;
  expect([allowance.take(2), allowance.take()]).toEqual([true, false]);
  now = 1e9;
  expect([allowance.take(61), allowance.take(60)]).toEqual([false, true]);
});
