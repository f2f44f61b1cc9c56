import { addMapping, GenMapping, toEncodedMap } from "@jridgewell/gen-mapping";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { command, print, respond, SERVING, STARTED, store } from "./support/scripts.ts";
import { startSandbox, type TestSandbox } from "./support/test-sandbox.ts";

let box: TestSandbox;
beforeAll(async () => void (box = await startSandbox()));
afterAll(() => box.stop());

describe("a program without a server", () => {
  test("prints in order, however much, and is finished as soon as it has started", async () => {
    const run = box.start({ start: `for (let i = 0; i < 5000; i++) { ${print("i + ' '")} } ${STARTED}` });
    await run.started;
    expect(run.status).toBe("finished");
    expect(run.output()).toBe(Array.from({ length: 5000 }, (_, i) => `${i} `).join(""));
  });

  test("is given its arguments and a seed of its own", async () => {
    const handlers = { start: print("message.args + ' ' + message.seed.length + ' ' + message.seed") + STARTED };
    const project = { files: {}, args: ["--a", "b"] };
    const [first, second] = [await box.runToEnd(handlers, { project }), await box.runToEnd(handlers, { project })];
    expect(first.output()).toMatch(/^--a,b 32 /);
    expect(first.output()).not.toBe(second.output());
  });

  test("lives until its last timer, and a cleared one never fires", async () => {
    const timers = [20, 0, 1e12].map((ms, id) => `send({ kind: "setTimer", id: ${id}, milliseconds: ${ms} });`);
    const run = await box.runToEnd({
      start: `${timers.join("")} send({ kind: "clearTimer", id: 2 }); ${STARTED}`,
      timer: print("message.id"),
    });
    expect([run.status, [...run.output()].sort()]).toEqual(["finished", ["0", "1"]]);
  });

  test("can recurse a hundred thousand calls deep", { skip: process.platform !== "linux" }, async () => {
    const run = await box.runToEnd({ start: `const f = (n) => n && 1 + f(n - 1); ${print("f(100000)")} ${STARTED}` });
    expect(run.output()).toBe("100000");
  });

  test("keeps its data after it has finished, until it is ended", async () => {
    const run = await box.runToEnd({ start: store("7") + STARTED });
    expect(await run.dump()).toEqual({ things: [{ _id: 1, value: 7 }] });
    expect(run.events).toMatchObject([{ kind: "database", command: { operation: "replaceOne" } }]);
    run.end();
    expect(await run.dump()).toBeUndefined();
  });
});

describe("a program with a server", () => {
  test("answers with text or with a file of the project, and with nothing else from the disk", async () => {
    const run = box.start(
      {
        start: SERVING,
        request: respond(`message.request.url === "/" ? "é" : { file: message.request.url.slice(1) }`),
      },
      { project: { files: { "a.bin": { base64: "aGk=" } } } },
    );
    expect((await run.get("/")).text).toBe("é");
    expect((await run.get("/a.bin")).text).toBe("hi");
    expect((await run.get("/constructor")).status).toBe(404);
    expect((await run.get("/package.json")).status).toBe(404);
  });

  test("reaches its own server with a fetch, whose buffer holds the reply alone", async () => {
    const request = `{ method: "GET", url: "/inner", headers: [], body: new Uint8Array() }`;
    const run = box.start({
      start: `send({ kind: "serving" }); send({ kind: "fetch", id: 1, request: ${request} });`,
      request: respond("message.origin + message.request.url"),
      reply: print("String.fromCharCode(...new Uint8Array(message.value.body.buffer))") + STARTED,
    });
    await run.started;
    expect(run.output()).toBe("http://localhost:8080/inner");
  });

  test("goes on after a failure that is not fatal", async () => {
    const failure = `send({ kind: "failure", fatal: false, failure: { message: "oops", stack: "" } });`;
    const run = box.start({ start: SERVING, request: failure + respond(`"still"`) });
    expect((await run.get()).text).toBe("still");
    expect(run.events).toEqual([{ kind: "error", side: "server", error: { kind: "runtime", message: "oops" } }]);
    expect(run.status).toBe("serving");
  });

  test("answers a waiting request when it is ended", async () => {
    const run = box.start({ start: SERVING });
    const waiting = run.get();
    run.end("Over.");
    expect(await waiting).toMatchObject({ status: 503, text: "Over.\n" });
  });
});

test("an error is placed at the first frame in the project's own source", async () => {
  const code = ["(send) => () => {", "function library() { throw new Error('no luck'); }", "library();", "}"].join(
    "\n",
  );
  const map = new GenMapping();
  addMapping(map, { generated: { line: 3, column: 0 }, source: "src/my app.opa", original: { line: 2, column: 2 } });
  const server = { code, map: JSON.stringify(toEncodedMap(map)), ownLines: { first: 3, last: 3 } };
  const project = { files: { "src/my app.opa": "x = 1\r\n  boom()  \r\n" } };
  const run = await box.runToEnd({}, { program: { server, client: null, paths: [] }, project });
  expect(run.error).toEqual({
    kind: "runtime",
    message: "no luck",
    path: "src/my app.opa",
    range: { start: { line: 2, column: 3 }, end: { line: 2, column: 9 } },
  });
});

describe("containment", () => {
  test("nothing of Node is in reach, not even through the functions and data that the host hands over", async () => {
    const names = ["process", "require", "fetch", "setTimeout", "Buffer", "WebAssembly", "SharedArrayBuffer", "$0"];
    const run = await box.runToEnd({
      start: `
        const globals = [globalThis, ...[send, message.constructor].map((f) => f.constructor("return this")())];
        ${print(`${JSON.stringify(names)}.filter((name) => globals.some((global) => name in global))`)}
        ${print("Object.keys(globalThis).filter((name) => globalThis[name] !== undefined)")}
        import("node:path").then(() => { ${print(`"imported"`)} }, () => {});
        ${STARTED}`,
    });
    expect([run.status, run.output()]).toEqual(["finished", ""]);
  });

  test("a run sees neither the globals nor the data of another", async () => {
    await box.runToEnd({ start: `Object.prototype.leak = 1; ${store("1")} ${STARTED}` });
    const other = await box.runToEnd({
      start: command(`operation: "find"`) + STARTED,
      reply: print("JSON.stringify([message.value, ({}).leak])"),
    });
    expect(other.output()).toBe("[[],null]");
  });

  test("a command outside the agreed set is refused, and the program is told", async () => {
    const run = await box.runToEnd({
      start: command(`operation: "dropDatabase"`) + STARTED,
      reply: print("typeof message.error"),
    });
    expect(run.output()).toBe("string");
  });

  test("a malformed message ends only its own run, as the playground's fault", async () => {
    const neighbour = await box.startNeighbour();
    const run = await box.runToEnd({ start: `send({ kind: "response", id: 1, headers: 7 });` });
    expect(run.error?.kind).toBe("internal");
    expect((await neighbour.get()).text).toBe("alive");
  });
});
