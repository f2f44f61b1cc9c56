import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { brotliCompressSync } from "node:zlib";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { hasMongod, mongodForTest } from "../../../sandbox/test/support/mongod.ts";
import { request } from "./support/http-client.ts";
import { hello, patiently, startTestPlayground, usePlayground } from "./support/test-playground.ts";

const WEB_ROOT = mkdtempSync(join(tmpdir(), "opa-web-"));
const page = "<!doctype html><html><head><title>IDE</title></head><body></body></html>";
const script = "console.log(1);".repeat(200);
mkdirSync(join(WEB_ROOT, "assets"));
for (const name of ["index.html", "embed.html"]) writeFileSync(join(WEB_ROOT, name), page);
for (const name of ["embed.js", "assets/app-1.js"]) writeFileSync(join(WEB_ROOT, name), script);
writeFileSync(join(WEB_ROOT, "assets/app-1.js.br"), brotliCompressSync(script));
afterAll(() => rmSync(WEB_ROOT, { recursive: true }));

const api = usePlayground({ WEB_ROOT, MAX_PROJECT_MB: "3", TRUST_PROXY: "1", MAX_RUNS_PER_MINUTE: "2" });
const get = (path: string, headers = {}) => api.call("GET", path, undefined, { headers });

describe("bad requests", () => {
  const manyFiles = Object.fromEntries(Array.from({ length: 501 }, (_, i) => [`${i}.opa`, ""]));

  test.each([
    ["no body", undefined, 400, /body/],
    ["no files", {}, 400, /^files/],
    ["files as text", { files: "x = 1" }, 400, /^files/],
    ["a number as a file", { files: { "a.opa": 1 } }, 400, /a\.opa.*text/],
    ["bad base64", { files: { "a.png": { base64: "a!" } } }, 400, /a\.png.*base64/],
    ["a bad env", { files: {}, env: { A: 1 } }, 400, /^env\.A/],
    ["bad args", { files: {}, args: "x" }, 400, /^args/],
    ...["../up.opa", "/abs.opa", "a//b.opa", "a/./b.opa", "a\\b.opa", "C:/a.opa", "", "a\0", "__proto__"].map(
      (path) => [`the path ${JSON.stringify(path)}`, { files: { [path]: "" } }, 400, /^The path/] as const,
    ),
    ["too much source", { files: { "a.opa": "x".repeat(3e6) } }, 413, /limit is 2 MB/],
    ["too large a resource", { files: { "a.txt": "x".repeat(4e6) } }, 413, /limit is 3 MB/],
    ["too large a body", { files: { "a.txt": "x".repeat(8e6) } }, 413, /limit of 3 MB/],
    ["too many files", { files: manyFiles }, 413, /limit is 500/],
  ])("%s", async (_, body, status, words) => {
    for (const route of ["check", "runs", "editor", "build"]) {
      const reply = await api.call("POST", `/api/${route}`, body);
      expect([reply.status, reply.json.error.message], route).toEqual([status, expect.stringMatching(words)]);
    }
  });

  test.each([
    ["application/json", "{"],
    ["application/json", "null"],
    ["text/plain", JSON.stringify(hello)],
  ])("%s that holds %.10s", async (type, body) => {
    const reply = await request("POST", `${api.url}/api/runs`, { headers: { "content-type": type }, body });
    expect([reply.status, reply.json.error.code]).toEqual([400, "bad-request"]);
  });

  test("an unknown route, a malformed URL and a malformed query", async () => {
    expect(await get("/api/nothing")).toMatchObject({ status: 404, json: { error: { code: "not-found" } } });
    expect(await get("/api/runs/%E0")).toMatchObject({ status: 400, json: { error: { code: "bad-request" } } });
    expect((await get("/api/library/source")).status).toBe(400);
    const query = { kind: "hover", path: "a.opa", position: { line: 0, column: 1 } };
    expect((await api.call("POST", "/api/editor", { files: {}, query })).json.error.message).toMatch(/position\.line/);
  });
});

test("each address has a rate limit of its own, and loopback has none", async () => {
  const statuses = async (address?: string) => {
    const headers: Record<string, string> = address ? { "x-forwarded-for": address } : {};
    const seen = [];
    for (let i = 0; i < 3; i++) seen.push(await api.call("POST", "/api/runs", hello, { headers }));
    return seen;
  };
  expect(await statuses("192.0.2.1")).toMatchObject([
    { status: 201 },
    { status: 201 },
    {
      status: 429,
      headers: { "retry-after": expect.any(String) },
      json: { error: { message: expect.stringContaining("2 runs a minute") } },
    },
  ]);
  // Only the proxy's own entry counts, so a client cannot claim to be loopback.
  expect((await statuses("127.0.0.1, 192.0.2.2")).map(({ status }) => status)).toEqual([201, 201, 429]);
  expect((await statuses()).map(({ status }) => status)).toEqual([201, 201, 201]);
});

describe("the web app", () => {
  test.each(["/", "/learn", "/learn/records"])("is at %s, and cannot be framed", async (path) => {
    const { text, headers } = await get(path);
    expect(text).toBe(page);
    expect(headers["content-security-policy"]).toContain("frame-ancestors 'none'");
  });

  test("lets other sites frame an embed and load embed.js, but not call the API", async () => {
    const { headers } = await get("/embed");
    expect(headers["content-security-policy"]).not.toContain("frame-ancestors");
    expect(headers).not.toHaveProperty("x-frame-options");
    expect((await get("/embed.js")).headers["cross-origin-resource-policy"]).toBe("cross-origin");
    expect((await api.call("OPTIONS", "/api/runs")).headers).not.toHaveProperty("access-control-allow-origin");
  });

  test("has its files compressed and cached", async () => {
    expect(await get("/assets/app-1.js", { "accept-encoding": "gzip, br" })).toMatchObject({
      bytes: brotliCompressSync(script),
      headers: {
        "content-encoding": "br",
        "content-type": expect.stringContaining("javascript"),
        "cache-control": expect.stringContaining("immutable"),
      },
    });
    expect((await get("/embed.js", { "accept-encoding": "gzip" })).headers["content-encoding"]).toBe("gzip");
    expect((await get("/assets/app-1.js")).text).toBe(script);
    expect((await get("/assets/..%2f..%2fpackage.json")).status).toBe(404);
  });
});

test("metrics count runs and requests, and hold no run's id", async () => {
  const run = await api.start(hello);
  await get(`/api/runs/${run.id}`);
  const { text } = await get("/metrics");
  expect(text).toMatch(/^opa_live_runs [1-9]/m);
  expect(text).toContain('route="/api/runs/:id"');
  expect(text).not.toContain(run.id);
});

test.skipIf(!hasMongod)("a lost MongoDB gives 503, and the service recovers by itself", async () => {
  const mongo = await mongodForTest();
  const service = await startTestPlayground({ MONGODB_URI: mongo.uri });
  onTestFinished(() => service.stop());
  const paths = JSON.stringify([{ path: "/a/b", type: "int", signature: "int", collection: "b" }]);
  const project = { files: { ...hello.files, "paths.json": paths } };
  const health = () => service.call("GET", "/api/health");
  expect((await health()).json).toMatchObject({ status: "ok", database: "mongodb" });

  await mongo.stop();
  const refusal = { status: 503, json: { error: { code: "database-unavailable" } } };
  expect(await Promise.all([health(), service.call("POST", "/api/runs", project)])).toMatchObject([refusal, refusal]);

  await mongo.restart();
  await expect.poll(async () => (await health()).status, patiently).toBe(200);
  expect((await service.start(project)).status).toBe("serving");
});
