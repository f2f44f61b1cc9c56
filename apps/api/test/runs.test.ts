import { describe, expect, onTestFinished, test, vi } from "vitest";
import { MINUTE } from "../../../sandbox/src/units.ts";
import { command, print, SERVING, STARTED, store } from "../../../sandbox/test/support/scripts.ts";
import { EventLog } from "../src/runs/event-log.ts";
import { openSocket, request } from "./support/http-client.ts";
import { hello, patiently, scripted, usePlayground } from "./support/test-playground.ts";

const paths = (signature: string) => ({
  "paths.json": JSON.stringify([{ path: "/db/things", type: signature, signature, collection: "things" }]),
});

describe("a run", () => {
  const api = usePlayground({ NODE_NAME: "n1", MAX_VISITORS: "2" });

  test("without a server finishes, and has no preview", async () => {
    const run = await api.start(scripted({ start: print(`"hi"`) + STARTED }));
    expect(run).toEqual({
      id: expect.stringMatching(/^n1-[0-9a-f]{32}$/),
      status: "finished",
      output: "hi",
      previewUrl: null,
    });
    expect((await api.call("GET", `/api/runs/${run.id}`)).json).toEqual(run);
  });

  test("is returned as running when its top level takes longer than the reply waits", async () => {
    const waiting = scripted({ start: print(`"so far"`) + `send({ kind: "setTimer", id: 1, milliseconds: 1e6 });` });
    const reply = await api.call("POST", "/api/runs", waiting);
    expect(reply).toMatchObject({ status: 201, json: { status: "running" } });
    await expect
      .poll(async () => (await api.call("GET", `/api/runs/${reply.json.id}`)).json, patiently)
      .toMatchObject({ status: "running", output: "so far" });
  });

  test("gives each visitor a host of their own, up to the limit", async () => {
    const run = await api.start(hello);
    const second = await api.call("POST", `/api/runs/${run.id}/visitors`);
    expect(second.status).toBe(201);
    expect(second.json.previewUrl).toMatch(/^http:\/\/n1-[0-9a-f]{32}\.localhost:\d+\/$/);
    expect((await request("GET", run.previewUrl)).text).toBe("hello 1");
    expect((await request("GET", second.json.previewUrl)).text).toBe("hello 2");
    expect(await api.call("POST", `/api/runs/${run.id}/visitors`)).toMatchObject({
      status: 429,
      json: { error: { message: expect.stringContaining("limit of 2 visitors") } },
    });
  });

  test("is gone after DELETE, with its preview and its event socket", async () => {
    const run = await api.start(hello);
    const { events, closed } = await api.watch(run);
    expect((await api.call("DELETE", `/api/runs/${run.id}`)).status).toBe(204);
    await closed;
    expect(events().at(-1)).toMatchObject({ kind: "ended", reason: "The run was stopped." });
    expect((await request("GET", run.previewUrl)).status).toBe(404);
    await expect(api.watch(run)).rejects.toThrow("404");
    for (const route of ["GET ", "DELETE ", "POST /visitors", "GET /mail", "GET /database", "GET /javascript"]) {
      const [method, rest] = route.split(" ");
      const reply = await api.call(method, `/api/runs/${run.id}${rest}`);
      expect([reply.status, reply.json.error.code]).toEqual([404, "run-not-found"]);
    }
  });

  test("cannot be managed with a visitor's token", async () => {
    const [token] = new URL((await api.start(hello)).previewUrl).hostname.split(".");
    expect((await api.call("DELETE", `/api/runs/${token}`)).status).toBe(404);
    await expect(openSocket(`${api.url}/api/runs/${token}/events`)).rejects.toThrow("404");
  });

  test("shows its mail, data and code, and replays its events in order", async () => {
    const mail = { from: "a@example.com", to: "b@example.com", subject: "Hi", text: "t", html: "<p>t</p>" };
    const start = `${print(`"one"`)} send({ kind: "mail", id: 2, mail: ${JSON.stringify(mail)} }); ${store("1 / 0")}`;
    const run = await api.start(scripted({ start, reply: `if (message.id === 1) { ${SERVING} }` }, paths("float")));
    const get = async (part: string) => (await api.call("GET", `/api/runs/${run.id}/${part}`)).json;

    expect(await get("mail")).toEqual({ messages: [mail] });
    expect((await get("database")).paths).toEqual([
      {
        path: "/db/things",
        type: "float",
        collection: "things",
        documents: [{ _id: 1, value: "Infinity" }],
        truncated: false,
      },
    ]);
    expect(await get("javascript")).toEqual({
      server: { code: expect.any(String), ownLines: expect.anything() },
      client: null,
    });
    const { events } = await api.watch(run);
    await expect
      .poll(() => events().map(({ kind }) => kind), patiently)
      .toEqual(["status", "output", "mail", "database", "status"]);
  });

  describe("that replaces another", () => {
    const writer = scripted({ start: store("5"), reply: SERVING }, paths("int"));
    const reader = (signature: string) =>
      scripted(
        { start: command(`operation: "find"`), reply: print("message.value.length") + SERVING },
        paths(signature),
      );

    test("takes over its visitors", async () => {
      const old = await api.start(writer);
      const visitor = (await api.call("POST", `/api/runs/${old.id}/visitors`)).json;
      const run = await api.start({ ...hello, replaces: old.id });
      expect(run.previewUrl).toBe(old.previewUrl);
      expect((await request("GET", visitor.previewUrl)).text).toBe("hello 2");
      expect((await api.call("GET", `/api/runs/${old.id}`)).status).toBe(404);
    });

    test.each([
      ["keeps data of the same type", "int", true, "1", { kept: ["/db/things"], dropped: [] }],
      ["drops data whose type has changed", "string", true, "0", { kept: [], dropped: ["/db/things"] }],
      ["starts empty unless asked", "int", false, "0", undefined],
    ])("%s", async (_, signature, keepData, output, data) => {
      const run = await api.start({ ...reader(signature), replaces: (await api.start(writer)).id, keepData });
      expect([run.output, run.data]).toEqual([output, data]);
    });

    test("loses no data when two reruns race for the same run", async () => {
      const rerun = { ...reader("int"), replaces: (await api.start(writer)).id, keepData: true };
      const runs = await Promise.all([api.start(rerun), api.start(rerun)]);
      const states = await Promise.all(runs.map(({ id }) => api.call("GET", `/api/runs/${id}`)));
      expect(states.filter(({ status }) => status === 200).map(({ json }) => json.output)).toEqual(["1"]);
    });

    test("can inherit its files, while it is there", async () => {
      const old = await api.start(hello);
      const inheriting = (path: string) => ({ files: { [path]: { inherit: true } }, replaces: old.id });
      expect((await api.call("POST", "/api/runs", inheriting("other.png"))).json.error.code).toBe("file-not-found");
      expect((await request("GET", (await api.start(inheriting("server.js"))).previewUrl)).text).toBe("hello 1");
      expect((await api.call("POST", "/api/runs", inheriting("server.js"))).json.error.code).toBe("run-not-found");
    });
  });
});

describe("the number of live runs", () => {
  const api = usePlayground({ MAX_LIVE_RUNS: "2" });

  test("is bounded: a finished run makes way, and busy ones give 503, but can still be replaced", async () => {
    const finished = await api.start(scripted({ start: STARTED }));
    const [busy] = [await api.start(hello), await api.start(hello)];
    expect((await api.call("GET", `/api/runs/${finished.id}`)).status).toBe(404);
    expect(await api.call("POST", "/api/runs", hello)).toMatchObject({
      status: 503,
      headers: { "retry-after": "10" },
      json: { error: { message: expect.stringContaining("limit of 2 live runs") } },
    });
    await api.start({ ...hello, replaces: busy.id });
  });
});

describe("the life of a run", () => {
  const api = usePlayground({ MAX_IDLE_MINUTES: "20", MAX_LIFE_MINUTES: "40" });

  test("ends when it is idle, and at its limit however busy it is", async () => {
    const [idle, busy] = [await api.start(hello), await api.start(hello)];
    const watchers = [await api.watch(idle), await api.watch(busy)];
    const now = performance.now.bind(performance);
    const clock = vi.spyOn(performance, "now");
    onTestFinished(() => clock.mockRestore());
    const skipTo = (minutes: number) => clock.mockImplementation(() => now() + minutes * MINUTE);
    for (const minutes of [15, 30]) {
      skipTo(minutes);
      expect((await request("GET", busy.previewUrl)).status).toBe(200);
    }
    await watchers[0].closed;
    skipTo(40);
    await watchers[1].closed;
    expect((await request("GET", busy.previewUrl)).status).toBe(404);
    expect(watchers.map(({ events }) => events().at(-1))).toMatchObject([
      { reason: "The run reached its idle limit of 20 min." },
      { reason: "The run reached its life limit of 40 min." },
    ]);
  });
});

test("a flood of one kind of event is cut in the replay, and pushes out no other kind", () => {
  const log = new EventLog();
  log.add({ kind: "output", text: "first" });
  for (let i = 0; i < 5000; i++) log.add({ kind: "log", side: "server", level: "info", text: String(i) });
  let replay: { text: string }[] = [];
  log.subscribe({ send: (frame) => (replay = JSON.parse(frame)), close() {} });
  expect([replay.length, replay[0].text, replay.at(-1)?.text]).toEqual([1001, "first", "4999"]);
});
