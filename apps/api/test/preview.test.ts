import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { respond, SERVING } from "../../../sandbox/test/support/scripts.ts";
import { installation } from "../src/installation.ts";
import { openSocket, request } from "./support/http-client.ts";
import { hello, patiently, scripted, usePlayground } from "./support/test-playground.ts";

const echo = scripted({
  start: SERVING,
  request: respond(
    "JSON.stringify({ ...message, body: [...message.request.body], held: message.request.body.buffer.byteLength })",
  ),
  connect: `send({ kind: "frame", connection: message.connection, text: message.visitor + " " + message.page });`,
  frame: `send({ kind: "frame", connection: message.connection, text: message.text.toUpperCase() });`,
});

describe("a preview", () => {
  const api = usePlayground({ MAX_RESPONSE_MB: "0.01", MAX_MESSAGE_MB: "0.01" });
  const headersFrom = async (headers: string[][]) => {
    const run = await api.start(scripted({ start: SERVING, request: respond(`"ok"`, JSON.stringify(headers)) }));
    const reply = await request("GET", run.previewUrl);
    expect(reply.text).toBe("ok");
    return reply.headers;
  };

  test("passes a request on as it came, and nothing else with it", async () => {
    const { previewUrl } = await api.start(echo);
    const reply = await request("PUT", `${previewUrl}a%20b?q=%3f`, { headers: { "X-Mine": "1" }, body: "hi" });
    expect(JSON.parse(reply.text)).toMatchObject({
      origin: new URL(previewUrl).origin,
      address: "127.0.0.1",
      request: { method: "PUT", url: "/a%20b?q=%3f", headers: expect.arrayContaining([["x-mine", "1"]]) },
      body: [104, 105],
      held: 2,
    });
  });

  test("refuses a body over the limit", async () => {
    const reply = await request("POST", (await api.start(echo)).previewUrl, { body: Buffer.alloc(20_000) });
    expect([reply.status, reply.text]).toEqual([413, expect.stringContaining("limit of 10.24 KB")]);
  });

  test("serves the program at every path of the playground, and an unknown host nothing", async () => {
    const { previewUrl } = await api.start(hello);
    for (const path of ["api/health", "metrics", "embed.js", "s/abc"]) {
      expect((await request("GET", previewUrl + path)).text).toBe("hello 1");
    }
    expect((await request("GET", `${api.url.replace("//", "//nobody.")}/api/health`)).status).toBe(404);
  });

  test("keeps the program's cookies to the visitor's own host", async () => {
    const cookies = ["a=1; Domain=localhost; Path=/", "b=2;  dOMAIN = .localhost", "domain=3"];
    const headers = await headersFrom(cookies.map((cookie) => ["Set-Cookie", cookie]));
    expect(headers["set-cookie"]).toEqual(["a=1; Path=/", "b=2", "domain=3"]);
  });

  test("drops headers that break the framing, smuggle another header, or reach beyond the preview", async () => {
    const names = ["Clear-Site-Data", "Strict-Transport-Security", "X-Frame-Options", "X-Accel-Redirect", "Alt-Svc"];
    const headers = await headersFrom([
      ...[...names, "Content-Length", "Cache-Control", "Origin-Agent-Cluster"].map((name) => [name, "999"]),
      ["X-Text", "a\r\nSet-Cookie: a=1; Domain=localhost"],
      ["Set-Cookie: a", "1"],
      ["Location", "/żółw"],
    ]);
    for (const name of [...names, "x-text", "set-cookie"]) expect(headers).not.toHaveProperty(name.toLowerCase());
    expect(headers).toMatchObject({
      "content-length": "2",
      "cache-control": "no-store",
      "origin-agent-cluster": "?1",
      "content-security-policy": expect.stringMatching(/^sandbox (?!.*top-navigation)/),
      location: "/%C5%BC%C3%B3%C5%82w",
    });
  });

  test("serves the client script compressed, and again only when it has changed", async () => {
    const { previewUrl } = await api.start({ files: { ...hello.files, "client.js": "start()" } });
    const url = `${previewUrl}_opa/client.js`;
    const first = await request("GET", url);
    expect(first.text).toBe("start()");
    expect((await request("GET", url, { headers: { "if-none-match": first.headers.etag! } })).status).toBe(304);
    expect((await request("GET", url, { headers: { "accept-encoding": "gzip" } })).bytes).toEqual(gzipSync("start()"));
  });

  test("serves theme assets, and no other file", async () => {
    const { previewUrl } = await api.start(hello);
    const status = async (name: string) => (await request("GET", `${previewUrl}_opa/assets/${name}`)).status;
    for (const name of ["bootstrap/css/bootstrap.min.css?v=1", "bootstrap/img/glyphicons-halflings.png"]) {
      expect(await status(name), name).toBe(200);
    }
    for (const name of ["..%2f..%2fpackage.json", "constructor", ""]) expect(await status(name)).toBe(404);
  });

  test("says why a failed program has stopped, as text", async () => {
    const { previewUrl } = await api.start(scripted({ start: SERVING, request: `throw new Error("<b>no</b>");` }));
    await request("GET", previewUrl);
    expect(await request("GET", previewUrl)).toMatchObject({
      status: 503,
      text: expect.stringContaining("&#60;b&#62;no"),
    });
  });

  test("carries a page's WebSocket until the run ends", async () => {
    const run = await api.start(echo);
    const page = await openSocket(`${run.previewUrl}_opa/socket?page=p1`, { origin: new URL(run.previewUrl).origin });
    page.socket.send("ping");
    await expect.poll(() => page.frames, patiently).toEqual(["1 p1", "PING"]);
    await api.call("DELETE", `/api/runs/${run.id}`);
    expect((await page.closed).reason).toBe("The run was stopped.");
  });

  test("refuses a WebSocket from another origin or at another path, and closes one with too large a frame", async () => {
    const { previewUrl } = await api.start(echo);
    for (const origin of [api.url, "null", (await api.start(hello)).previewUrl]) {
      await expect(openSocket(`${previewUrl}_opa/socket?page=p`, { origin })).rejects.toThrow("403");
    }
    await expect(openSocket(`${previewUrl}other`)).rejects.toThrow("404");
    const page = await openSocket(`${previewUrl}_opa/socket?page=p`);
    page.socket.send("x".repeat(20_000));
    expect((await page.closed).code).toBe(1009);
  });

  test("turns a page's console into the run's events, within bounds", async () => {
    const run = await api.start(hello);
    const report = (body: unknown, headers = {}) =>
      request("POST", `${run.previewUrl}_opa/report`, { body: JSON.stringify(body), headers });
    const { events } = await api.watch(run);
    expect(
      (
        await report([
          ["warn", "careful", null],
          ["error", "boom", "Error: boom"],
        ])
      ).status,
    ).toBe(204);
    expect((await report([["shout", 1]])).status).toBe(400);
    expect((await report([["log", "forged"]], { origin: api.url })).status).toBe(400);
    await report(Array(3000).fill(["log", "again"]));

    await expect.poll(() => JSON.stringify(events()), patiently).toContain("past the limit of 2000 lines");
    const fromPage = events().filter((event) => "side" in event);
    expect(fromPage.slice(0, 2)).toMatchObject([
      { kind: "log", side: "client", level: "warning", text: "careful" },
      { kind: "error", side: "client", error: { kind: "runtime", message: "boom" } },
    ]);
    expect(fromPage.length).toBeLessThan(3000);
  });
});

describe("behind a proxy", () => {
  const api = usePlayground({
    PUBLIC_URL: "https://play.example.test",
    PREVIEW_DOMAIN: "example.test",
    TRUST_PROXY: "1",
  });

  test("previews are under the preview domain, and see the address that the proxy saw", async () => {
    const { previewUrl } = await api.start(echo);
    expect(previewUrl).toMatch(/^https:\/\/local-[0-9a-f]{32}\.example\.test\/$/);
    const headers = { host: new URL(previewUrl).host, "x-forwarded-for": "192.0.2.1, 192.0.2.2" };
    expect(JSON.parse((await request("GET", api.url, { headers })).text)).toMatchObject({
      origin: new URL(previewUrl).origin,
      address: "192.0.2.2",
    });
    expect((await api.call("GET", "/api/health", undefined, { headers: { host: "play.example.test" } })).status).toBe(
      200,
    );
  });
});

test("the bridge is at most 1 KB gzipped", () => {
  expect(gzipSync(readFileSync(installation.bridge)).length).toBeLessThanOrEqual(1000);
});
