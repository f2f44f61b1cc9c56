// deploy/Caddyfile, run by the installed Caddy in front of two nodes that share a MongoDB. All on loopback.
import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { hasMongod, useMongod } from "../../../sandbox/test/support/mongod.ts";
import { respond, SERVING, STARTED, store } from "../../../sandbox/test/support/scripts.ts";
import { openSocket, request } from "./support/http-client.ts";
import { patiently, scripted, startTestPlayground, type TestPlayground } from "./support/test-playground.ts";

const hasCaddy = spawnSync("caddy", ["version"]).status === 0;
if (!hasCaddy && process.env.CI) throw new Error("CI needs caddy on PATH.");
const caddyfile = join(import.meta.dirname, "../../../deploy/Caddyfile");
const app = scripted({
  start: SERVING,
  request: respond("message.request.url"),
  frame: 'send({ kind: "frame", connection: message.connection, text: `echo ${message.text}` })',
});

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

describe.skipIf(!hasCaddy || !hasMongod)("two nodes behind the proxy", () => {
  const nodes = new Map<string, TestPlayground>();
  const mongodb = useMongod();
  let caddy: ChildProcess, caddyHome: string, origin: string;

  const call = (method: string, path: string, body?: object) =>
    request(method, origin + path, { headers: { "content-type": "application/json" }, body: JSON.stringify(body) });
  const rerun = (id: string) => call("POST", `/api/runs?replaces=${id}`, { ...app, replaces: id });
  /** New runs go to the nodes in turn. */
  async function runOnEachNode() {
    const runs = [(await call("POST", "/api/runs", app)).json, (await call("POST", "/api/runs", app)).json];
    expect(runs.map(({ id }) => id[0]).sort()).toEqual(["a", "b"]);
    const serving = async ({ id }) => {
      const { json } = await call("GET", `/api/runs/${id}`);
      expect(json.status).toBe("serving");
      return json;
    };
    return Promise.all(runs.map((run) => vi.waitFor(() => serving(run), patiently)));
  }

  beforeAll(async () => {
    const port = await freePort();
    origin = `http://localhost:${port}`;
    for (const NODE_NAME of ["a", "b"]) {
      const settings = { NODE_NAME, MONGODB_URI: mongodb.uri, PUBLIC_URL: origin, TRUST_PROXY: "1" };
      nodes.set(NODE_NAME, await startTestPlayground(settings));
    }
    const [NODE_A, NODE_B] = [...nodes.values()].map((node) => `127.0.0.1:${new URL(node.url).port}`);
    caddyHome = mkdtempSync(join(tmpdir(), "opa-caddy-"));
    const folders = { XDG_CONFIG_HOME: caddyHome, XDG_DATA_HOME: caddyHome };
    const env = { ...process.env, ...folders, NODE_A, NODE_B, PROXY_HOST: "127.0.0.1", PROXY_PORT: String(port) };
    caddy = spawn("caddy", ["run", "--adapter", "caddyfile", "--config", caddyfile], { env, stdio: "ignore" });
    await once(caddy, "spawn");
    await vi.waitFor(async () => expect((await call("GET", "/api/health")).json.database).toBe("mongodb"), patiently);
  });

  afterAll(async () => {
    if (caddy?.kill("SIGKILL")) await once(caddy, "exit");
    await Promise.all([...nodes.values()].map((node) => node.stop()));
    rmSync(caddyHome, { recursive: true, force: true });
  });

  test("a run's requests, events and reruns reach its node", async () => {
    for (const { id } of await runOnEachNode()) {
      for (let turn = 0; turn < nodes.size; turn++)
        expect((await call("GET", `/api/runs/${id}`)).json.status).toBe("serving");
      const { frames, socket } = await openSocket(`${origin}/api/runs/${id}/events`);
      await expect.poll(() => frames.join(), patiently).toContain('"serving"');
      socket.close();
      const next = (await rerun(id)).json;
      expect((await rerun(next.id)).json.id[0]).toBe(id[0]);
    }
  });

  test("a preview's pages and WebSocket reach its node, whatever their path", async () => {
    for (const { previewUrl } of await runOnEachNode()) {
      for (const path of ["/", "/metrics", "/api/runs/a-1", "/?replaces=b-1"]) {
        expect((await request("GET", new URL(path, previewUrl))).text).toBe(path);
      }
      const { frames, socket } = await openSocket(new URL("/_opa/socket?page=1", previewUrl), {
        origin: new URL(previewUrl).origin,
      });
      socket.send("hi");
      await expect.poll(() => frames, patiently).toEqual(["echo hi"]);
      socket.close();
    }
  });

  test("under one name, previews' paths and invitations reach their node", async () => {
    const school = origin.replace("localhost", "school.test");
    for (const { id } of await runOnEachNode()) {
      const invitation = (await call("POST", `/api/runs/${id}/invitation`)).json;
      for (let turn = 0; turn < nodes.size; turn++) {
        const { previewUrl } = (await request("POST", `${school}/api/invitations/${invitation.id}/visitors`)).json;
        expect(previewUrl).toMatch(`${school}/_p/${id[0]}-`);
        for (const path of ["", "metrics", "?replaces=a-1", "?replaces=b-1", "/a%2Fb"]) {
          expect((await request("GET", previewUrl + path)).text).toBe(`/${path}`);
        }
        const { frames, socket } = await openSocket(`${previewUrl}_opa/socket?page=1`, { origin: "null" });
        socket.send("hi");
        await expect.poll(() => frames, patiently).toEqual(["echo hi"]);
        socket.close();
      }
    }
  });

  test("a link made on one node opens on the other", async () => {
    const project = { files: { "main.opa": 'println("shared")' } };
    const { id, url } = (await nodes.get("a")!.call("POST", "/api/snippets", project)).json;
    expect(url).toBe(`${origin}/s/${id}`);
    expect((await nodes.get("b")!.call("GET", `/api/snippets/${id}`)).json).toMatchObject(project);
    expect((await call("GET", `/api/snippets/${id}`)).json).toMatchObject(project);
  });

  test("each node keeps its runs' data in the shared MongoDB", async () => {
    const paths = JSON.stringify([{ path: "/things", type: "int", signature: "int", collection: "things" }]);
    const project = scripted({ start: store("7"), reply: STARTED }, { "paths.json": paths });
    const runs = await Promise.all([...nodes.values()].map((node) => node.start(project)));
    for (const { id } of runs) {
      const documents = async () => (await call("GET", `/api/runs/${id}/database`)).json.paths[0].documents;
      await expect.poll(documents, patiently).toEqual([{ _id: 1, value: 7 }]);
    }
    expect(await mongodb.databaseNames()).toEqual(expect.arrayContaining(["opa_run_a", "opa_run_b"]));
  });

  test("metrics stay behind the proxy", async () => {
    expect((await nodes.get("a")!.call("GET", "/metrics")).status).toBe(200);
    for (const path of ["/metrics", "/METRICS/"]) expect((await call("GET", path)).status).toBe(404);
  });

  test("when a node stops, the other answers for its runs", async () => {
    const { id } = (await runOnEachNode()).find((run) => run.id.startsWith("a-"));
    await nodes.get("a")!.stop();
    nodes.delete("a");
    expect((await call("GET", `/api/runs/${id}`)).status).toBe(404);
    expect((await rerun(id)).json.id).toMatch(/^b-/);
  });
});
