import { describe, expect, test } from "vitest";
import { respond, SERVING } from "../../../sandbox/test/support/scripts.ts";
import { VisitorStore } from "../src/preview/path/visitor-store.ts";
import { openSocket, request } from "./support/http-client.ts";
import { hello, patiently, scripted, usePlayground, type TestPlayground } from "./support/test-playground.ts";

const NO_ORIGIN = /^sandbox (?!.*(same-origin|top-navigation))/;

const answering = (body: string, headers: string[][] = []) =>
  scripted({
    start: SERVING,
    request: respond(body, JSON.stringify(headers)),
    frame: `send({ kind: "frame", connection: message.connection, text: message.text.toUpperCase() });`,
  });
const echo = (headers: string[][] = []) =>
  answering("JSON.stringify({ url: message.request.url, ...Object.fromEntries(message.request.headers) })", headers);

async function startAs(api: TestPlayground, hostname: string, project: object) {
  const headers = { host: `${hostname}:${new URL(api.url).port}` };
  const run = (await api.call("POST", "/api/runs", project, { headers })).json;
  const addVisitor = async () =>
    (await api.call("POST", `/api/runs/${run.id}/visitors`, {}, { headers })).json.previewUrl;
  return { ...run, addVisitor };
}

describe("a preview under a path", () => {
  const api = usePlayground();
  const start = (project: object) => startAs(api, "school.test", project);
  const seen = async (url: string, headers = {}) => JSON.parse((await request("GET", url, { headers })).text);

  test.each([
    ["localhost", /^http:\/\/local-\w{32}\.localhost:\d+\/$/],
    ["127.0.0.1", /^http:\/\/local-\w{32}\.localhost:\d+\/$/],
    ["school.test", /^http:\/\/school\.test:\d+\/_p\/local-\w{32}\/$/],
    ["[::1]", /^http:\/\/\[::1\]:\d+\/_p\/local-\w{32}\/$/],
  ])("reached as %s, the preview is at %s", async (hostname, pattern) => {
    const { previewUrl } = await startAs(api, hostname, hello);
    expect(previewUrl).toMatch(pattern);
    expect((await request("GET", `${previewUrl}api/health`)).text).toBe("hello 1");
  });

  test("the program sees neither the prefix nor what the browser keeps for the playground", async () => {
    const { previewUrl } = await start(echo());
    const headers = {
      cookie: "login=teacher",
      authorization: "Basic dGVhY2hlcg==",
      referer: previewUrl,
      origin: "null",
    };
    const { origin, host } = new URL(previewUrl);
    expect(await seen(`${previewUrl}a%20b?q`, headers)).toEqual({
      url: "/a%20b?q",
      host,
      origin,
      connection: "keep-alive",
    });
    expect(await seen(previewUrl, { authorization: "Bearer own" })).toMatchObject({ authorization: "Bearer own" });
  });

  test("cookies stay in the gateway, each visitor's apart, and last through a rerun", async () => {
    const run = await start(echo([["Set-Cookie", "a=1; Domain=school.test; Path=/"]]));
    expect((await request("GET", run.previewUrl)).headers).not.toHaveProperty("set-cookie");
    expect(await seen(await run.addVisitor())).not.toHaveProperty("cookie");
    await start({ ...echo(), replaces: run.id });
    expect(await seen(run.previewUrl)).toMatchObject({ cookie: "a=1" });
  });

  test("a rerun gets its own browser script, whether or not that has changed", async () => {
    let replaces;
    for (const name of ["first", "first", "second"]) {
      const run = await start({ files: { ...echo().files, "client.js": `${name}()` }, replaces });
      expect((await request("GET", `${run.previewUrl}_opa/client.js`)).text).toContain(`${name}()`);
      replaces = run.id;
    }
  });

  test("every response has the policy, whatever its type or status", async () => {
    const { previewUrl } = await start(answering('"x"', [["content-security-policy", "sandbox allow-same-origin"]]));
    const own = ["", "_opa/bridge.js", "_opa/shim.js", "_opa/client.js", "_opa/ping", "_opa/cookie"];
    const urls = [...own, "_opa/assets/bootstrap/css/bootstrap.min.css"].map((path) => previewUrl + path);
    urls.push(previewUrl.slice(0, -1), `${api.url}/_p/`, `${api.url}/_p/nobody/`, `${api.url}/_p//x`);
    for (const url of urls) {
      for (const method of ["GET", "POST", "OPTIONS"]) {
        const { headers } = await request(method, url, { headers: { "access-control-request-method": "PUT" } });
        expect(String(headers["content-security-policy"]).split(",")[0], `${method} ${url}`).toMatch(NO_ORIGIN);
      }
    }
  });

  test("nothing can become a service worker, and no header acts on the playground's address", async () => {
    const names = ["service-worker-allowed", "clear-site-data", "www-authenticate", "use-as-dictionary"];
    const given = [
      ...names.map((name) => [name, "/"]),
      ["content-type", "multipart/x-mixed-replace"],
      ["location", "/next"],
    ];
    const { previewUrl } = await start(answering('"x"', given));
    const { headers } = await request("GET", previewUrl);
    for (const name of names) expect(headers).not.toHaveProperty(name);
    expect(headers).toMatchObject({
      "content-type": "application/octet-stream",
      location: `${new URL(previewUrl).pathname}next`,
    });
    for (const path of ["worker.js", "_opa/bridge.js"]) {
      expect((await request("GET", previewUrl + path, { headers: { "service-worker": "script" } })).status).toBe(403);
    }
  });

  test("the API refuses a page without an origin, and only such a page opens the program's socket", async () => {
    const { id, previewUrl } = await start(echo());
    expect((await api.call("DELETE", `/api/runs/${id}`, undefined, { headers: { origin: "null" } })).status).toBe(403);
    await expect(openSocket(`${api.url}/api/runs/${id}/events`, { origin: "null" })).rejects.toThrow("403");
    await expect(openSocket(`${previewUrl}_opa/socket`, { origin: "http://other.test" })).rejects.toThrow("403");
    const page = await openSocket(`${previewUrl}_opa/socket?page=1`, { origin: "null" });
    page.socket.send("hi");
    await expect.poll(() => page.frames, patiently).toEqual(["HI"]);
  });

  test("a large page is mapped too, but not when a script reads it as data", async () => {
    const { previewUrl } = await start(answering(`'<a href="/é">'.repeat(2000)`, [["content-type", "text/html"]]));
    expect((await request("GET", previewUrl)).text).toContain(
      `<a href="${new URL(previewUrl).pathname}é">`.repeat(2000),
    );
    expect((await request("GET", previewUrl, { headers: { origin: "null" } })).text).toBe('<a href="/é">'.repeat(2000));
  });

  test("a file that cannot be mapped is refused with the reason", async () => {
    const { previewUrl } = await start(answering(`"url(a)" + "(".repeat(100000)`, [["content-type", "text/css"]]));
    expect(await request("GET", previewUrl)).toMatchObject({
      status: 502,
      text: expect.stringContaining("deeply nested"),
    });
  });
});

describe("with PREVIEW_DOMAIN", () => {
  const api = usePlayground({ PREVIEW_DOMAIN: "previews.test" });

  test("previews are on hosts at any address, and the playground's own serves none", async () => {
    const { previewUrl } = await startAs(api, "school.test", hello);
    const [token, ...domain] = new URL(previewUrl).hostname.split(".");
    expect(domain).toEqual(["previews", "test"]);
    expect((await api.call("GET", `/_p/${token}/`)).status).toBe(404);
  });
});

describe("a visitor's store", () => {
  test("cookies follow their path, expiry and HttpOnly", () => {
    const store = new VisitorStore({ characters: 0 });
    for (const cookie of [
      "all=1; Path=/",
      "near=2",
      "secret=3; Path=/; HttpOnly",
      "old=4; Path=/",
      "old=; Path=/; Max-Age=0",
    ]) {
      store.setCookie(cookie, "/shop/cart", "server");
    }
    store.setCookie("secret=forged; Path=/", "/", "script");
    expect(store.cookies("/shop/pay", "server")).toBe("near=2; all=1; secret=3");
    expect(store.cookies("/shopping", "script")).toBe("all=1");
  });

  test("it is bounded for each visitor and for the run, and removing makes room", () => {
    const shared = { characters: 0 };
    const stores = Array.from({ length: 9 }, () => new VisitorStore(shared));
    const item = "x".repeat(1_000_000);
    expect(stores[0].setItem("local", "a", item.repeat(3))).toBe(false);
    expect(stores.map((store) => store.setItem("local", "a", item))).toEqual([...Array(8).fill(true), false]);
    stores[0].setItem("local", "a");
    expect(stores[8].setItem("session", "a", item)).toBe(true);
  });
});
