// What the host does for a program is bounded, is charged to it, and holds up no other.
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { abridge } from "../src/runner/abridge.ts";
import { MB } from "../src/units.ts";
import { hasMongod } from "./support/mongod.ts";
import { command, print, respond, SERVING } from "./support/scripts.ts";
import { patiently, startSandbox, type TestSandbox } from "./support/test-sandbox.ts";

const range = (length: number, item = "i") => `Array.from({ length: ${length} }, (_, i) => ${item})`;
const fill = (length: number, items: string) =>
  command(`operation: "replaceMany", documents: ${range(length, `({ _id: i, items: ${items} })`)}`);
const fetch = (id: string) =>
  `send({ kind: "fetch", id: ${id}, request: { method: "GET", url: "/", headers: [], body: new Uint8Array() } });`;

let box: TestSandbox;
const onRunnerLost = vi.fn();

async function expectStopped(handlers: Record<string, string>, kind: string, words: RegExp) {
  const neighbour = await box.startNeighbour();
  const run = await box.runToEnd(handlers);
  expect(run.error).toMatchObject({ kind, message: expect.stringMatching(words) });
  expect((await neighbour.get()).text).toBe("alive");
  expect(onRunnerLost).not.toHaveBeenCalled();
  run.end();
}

function useSandbox(engine: string, limits = {}) {
  beforeAll(async () => void (box = await startSandbox(limits, { ephemeral: engine === "mongod", onRunnerLost })));
  afterAll(() => box.stop());
}

const engines = ["mingo", ...(hasMongod ? ["mongod"] : [])];

describe.each(engines)("memory on %s", (engine) => {
  useSandbox(engine);

  test.each([
    ["sets", `$set: { items: ${range(100_000)} }`],
    ["appends", `$push: { items: { $each: ${range(100_000)} } }`],
  ])("an update that %s a long list in every row meets the data limit", (_, change) => {
    const reply = command(`operation: "updateMany", upsert: false, update: { ${change} }`);
    return expectStopped({ start: fill(2000, "[]"), reply }, "memory", /16 MB of data/);
  });

  test("commands that wait cannot pile up outside the program's heap", () => {
    const find = command(`operation: "find", filter: { text: state.text ??= "x".repeat(6e6) }`, "++state.id");
    return expectStopped(
      { start: `state.id = 0; ${find}`, reply: find.repeat(8) },
      "memory",
      /64 MB of database commands/,
    );
  });
});

describe.each(engines)("time on %s", (engine) => {
  useSandbox(engine, { cpuMilliseconds: 2500 });

  test("slow queries use up the program's time, while its neighbour is served", async () => {
    const reply =
      print(`"asking"`) +
      command(`operation: "find", filter: { $nor: ${range(900, "({ items: { $lt: -i } })")} }, skip: 999`);
    const run = box.start({ start: fill(20, range(10_000)), reply });
    await expect.poll(run.output, patiently).not.toBe("");
    expect([(await (await box.startNeighbour()).get()).text, run.status]).toEqual(["alive", "running"]);
    await run.stopped;
    expect(run.error).toMatchObject({ kind: "time" });
  });

  test("a command starts only when the program has taken the answer before it", async () => {
    const finds = `for (let i = 0; i < 20; i++) { ${command(`operation: "find"`, "i")} }`;
    const run = await box.runToEnd({ start: finds, reply: "for (;;);" });
    expect(run.events.filter(({ kind }) => kind === "database")).toHaveLength(1);
  });
});

describe("the service's time", () => {
  useSandbox("mingo", { cpuMilliseconds: 1000 });

  test("the bytes of responses are charged", () => {
    const answer = `message.id = 9; ${respond(`(state.body ??= new Uint8Array(8e6))`)}`;
    const again = command(`operation: "find"`);
    return expectStopped({ start: again, reply: answer + again }, "time", /time limit/);
  });
});

describe("the service's work", () => {
  useSandbox("mingo");

  test("a program cannot have its own files sent to it without end", async () => {
    const run = box.start(
      {
        start: SERVING + fetch("1"),
        request: respond(`{ file: "big" }`),
        timer: fetch("1"),
        reply: `
        if (message.error) { ${print("message.error")} } else send({ kind: "setTimer", id: 1, milliseconds: 0 });`,
      },
      { project: { files: { big: "x".repeat(15 * MB) } } },
    );
    await expect.poll(run.output, patiently).toContain("limit of 128 MB of WebClient answers a minute");
  });

  test("headers are counted", () =>
    expectStopped(
      { start: `message.id = 1; ${respond(`""`, range(200_000, `["a", ""]`))}` },
      "output",
      /1000 headers/,
    ));

  test("the names of fields weigh as much as their values", () => {
    const start = `const named = { ["x".repeat(2 ** 20)]: 1 }; ${command(`operation: "find", filter: { a: ${range(100, "named")} }`)}`;
    return expectStopped({ start }, "output", /sent without a pause/);
  });
});

test("a command is shown in a bounded size, whatever it holds", () => {
  const long = "x".repeat(5000);
  const shown = abridge({ texts: Array(5000).fill(long), more: Array(5000).fill({ [long]: long }) });
  expect(JSON.stringify(shown).length).toBeLessThan(60_000);
});
