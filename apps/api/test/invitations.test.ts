import { afterEach, expect, test, vi } from "vitest";
import { RETURN_PATIENCE } from "../src/runs/run-registry.ts";
import { request } from "./support/http-client.ts";
import { hello, patiently, scripted, usePlayground } from "./support/test-playground.ts";

const api = usePlayground({ MAX_VISITORS: "20" });
const invite = async ({ id }: { id: string }) => (await api.call("POST", `/api/runs/${id}/invitation`)).json;
const join = (id: string, visitor?: string) => api.call("POST", `/api/invitations/${id}/visitors`, { visitor });

afterEach(() => vi.restoreAllMocks());

test("each guest is a new visitor and comes back as the same one, through reruns, until the run ends", async () => {
  const run = await api.start(hello);
  const { id, url } = await invite(run);
  expect(url).toBe(`${api.url}/invite/${id}`);
  const [ada, bob] = [(await join(id)).json, (await join(id, "made-up")).json];
  expect((await request("GET", bob.previewUrl)).text).toBe("hello 3");

  const rerun = await api.start({ ...hello, replaces: run.id });
  expect((await invite(rerun)).id).toBe(id);
  expect((await api.call("GET", `/api/invitations/${id}`)).json).toEqual({ version: 2, status: "serving" });
  expect(await join(id, ada.visitor)).toMatchObject({ status: 200, json: ada });
  expect((await request("GET", ada.previewUrl)).text).toBe("hello 2");

  await api.call("DELETE", `/api/runs/${rerun.id}`);
  expect(await join(id, ada.visitor)).toMatchObject({ status: 404, json: { error: { code: "invitation-not-found" } } });
});

test("an invitation gives no control of the run, and guests leave room for the IDE's visitors", async () => {
  const run = await api.start(hello);
  const { id } = await invite(run);
  const guests = await Promise.all(Array.from({ length: 19 }, () => join(id)));
  expect(guests.map(({ status }) => status).sort()).toEqual([...Array(18).fill(201), 429]);
  for (const secret of [id, guests.find(({ status }) => status === 201)!.json.visitor]) {
    expect((await api.call("DELETE", `/api/runs/${secret}`)).status).toBe(404);
    await api.start({ ...hello, replaces: secret });
  }
  expect((await api.call("POST", `/api/runs/${run.id}/visitors`)).status).toBe(201);
});

test("only the author reads why a rerun failed", async () => {
  const run = await api.start(hello);
  const guest = (await join((await invite(run)).id)).json;
  await api.start({ ...scripted({ start: `throw new Error("hunter2");` }), replaces: run.id });
  await expect.poll(async () => (await request("GET", run.previewUrl)).text, patiently).toContain("hunter2");
  const { text } = await request("GET", guest.previewUrl);
  expect(text).toContain("The app has stopped for now");
  expect(text).not.toContain("hunter2");
});

test("a run whose page has left ends a while later, unless a page has taken it up again", async () => {
  const [closed, reloaded] = [await api.start(hello), await api.start(hello)];
  for (const { id } of [closed, reloaded]) expect((await api.call("POST", `/api/runs/${id}/leave`)).status).toBe(204);
  expect((await api.call("GET", `/api/runs/${reloaded.id}/project`)).json).toMatchObject(hello);
  await api.watch(reloaded);
  const now = performance.now.bind(performance);
  vi.spyOn(performance, "now").mockImplementation(() => now() + RETURN_PATIENCE);
  await expect.poll(async () => (await api.call("GET", `/api/runs/${closed.id}`)).status, patiently).toBe(404);
  expect((await api.call("GET", `/api/runs/${reloaded.id}`)).status).toBe(200);
});
