// The built command, in a folder outside the checkout.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { hasMongod, mongodBinary, mongodForTest } from "../../../sandbox/test/support/mongod.ts";
import { descendantsOf, isAlive } from "../../../sandbox/test/support/processes.ts";
import { readProject } from "../src/cli/read-project.ts";
import { openSocket, request } from "./support/http-client.ts";
import { patiently, unhurried } from "./support/test-playground.ts";

const command = join(import.meta.dirname, "../../../bin/opa-playground.js");
const folder = mkdtempSync(join(tmpdir(), "opa-cli-"));
afterAll(() => rmSync(folder, { recursive: true }));

const files = {
  "typo.opa": `function f(text) {\n\tString.lenght(text) - 1\n}\n`,
  "falls.opa": `println("before")\n#<Ifstatic:LOUD>\nprintln("loud")\n#<End>\nint x = error("no luck")\n`,
  "site/main.opa": `import stdlib.themes.bootstrap
    database site { int /visits = 0 }
    mine = UserContext.make(0)
    function page() {
      /site/visits++
      UserContext.change(_ + 1, mine)
      <p>all {/site/visits}, mine {UserContext.execute(identity, mine)}</p>
    }
    Server.start(Server.http, [{resources: @static_resource_directory("resources")}, {title: "t", ~page}])`,
  "plain.opa": `Server.start(Server.http, {title: "t", page: function() { <p/> }})`,
  "site/resources/a.txt": "plain",
  "site/notes.txt": "for nobody",
  "site/.hidden/old.opa": "x =",
};
for (const [path, text] of Object.entries(files)) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

const withMongod = { MONGOMS_SYSTEM_BINARY: mongodBinary };
const seesMongod = hasMongod && process.platform === "linux";
const mongodsUnder = (pid?: number) => descendantsOf(pid!, "mongod");

function start(args: string[], settings = {}, cwd = folder) {
  const env = { PORT: "0", DATA_DIR: "data", RUNNERS: "1", COMPILER_THREADS: "1", LOG_LEVEL: "warn" };
  const child = spawn(process.execPath, args, { cwd, env: { ...env, ...unhurried, ...settings } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) child[name].on("data", (text) => (printed[name] += text));
  return {
    child,
    printed,
    ended: once(child, "close").then(([code]) => ({ code, ...printed })),
    async url() {
      await expect.poll(() => printed, patiently).toMatchObject({ stdout: expect.stringContaining("http://") });
      return /http:\/\/localhost:\d+/.exec(printed.stdout)![0];
    },
  };
}
const cli = (...args: string[]) => start([command, ...args]).ended;

async function expectSite(url: string, earlierVisits = 0) {
  const first = await request("GET", url);
  const cookie = first.headers["set-cookie"]![0].split(";")[0];
  expect(first.text).toContain(`all ${earlierVisits + 1}, mine 1`);
  expect(first.text).not.toContain("bridge");
  expect((await request("GET", url, { headers: { cookie } })).text).toContain(`all ${earlierVisits + 2}, mine 2`);
  expect((await request("GET", url)).text).toContain(`all ${earlierVisits + 3}, mine 1`);
  expect((await request("GET", `${url}/resources/a.txt`)).text).toBe("plain");
  expect((await request("GET", url + /\/_opa\/assets\/[^"]+/.exec(first.text)![0])).status).toBe(200);
  await expect(openSocket(`${url}/_opa/socket`, { origin: "http://other.localhost" })).rejects.toThrow("403");
}

describe("check", () => {
  test("shows a mistake in a code frame, and exits with 1", async () => {
    const { code, stdout } = await cli("check", "typo.opa");
    expect(code).toBe(1);
    expect(stdout).toContain("typo.opa:2:9\n  2 │   String.lenght(text) - 1\n    │          ^^^^^^\n");
    expect(stdout).toMatch(/Did you mean length[^]*\n1 error\.\n$/);
  });

  test("prints JSON", async () => {
    const { code, stdout } = await cli("check", "--json", "site");
    expect([code, JSON.parse(stdout).ok]).toEqual([0, true]);
  });

  test("names a path that is not there", async () => {
    const stderr = "opa-playground: There is no file or folder absent.opa.\n";
    expect(await cli("check", "absent.opa")).toEqual({ code: 2, stdout: "", stderr });
  });

  test("takes a file with the resources that it names, and a folder without its hidden files", () => {
    const pathsOf = (path: string) => Object.keys(readProject(join(folder, path)).files).sort();
    expect(pathsOf("site/main.opa")).toEqual(["main.opa", "resources/a.txt"]);
    expect(pathsOf("site")).toEqual(["main.opa", "notes.txt", "resources/a.txt"]);
  });
});

describe("run", () => {
  test("keeps standard output for the program, and tells of its error on the other stream", async () => {
    expect(await cli("run", "falls.opa", "--env", "LOUD")).toEqual({
      code: 1,
      stdout: "before\nloud\n",
      stderr: expect.stringMatching(/falls\.opa:5:\d+: .*no luck/),
    });
  });

  test("prints a server's URL, and serves until it is told to stop", async () => {
    const running = start([command, "run", "site"]);
    const url = await running.url();
    await expectSite(url);
    running.child.kill("SIGINT");
    expect(await running.ended).toMatchObject({ code: 0, stdout: `${url}/\n` });
  });

  test.skipIf(!seesMongod)("starts a mongod only for a program with a database, and not when told so", async () => {
    const mongodsOf = async (path: string, settings = {}) => {
      const running = start([command, "run", path], { ...withMongod, ...settings });
      const url = await running.url();
      if (path === "site") await expectSite(url);
      return mongodsUnder(running.child.pid).length;
    };
    expect(await mongodsOf("site")).toBe(1);
    expect(await mongodsOf("plain.opa")).toBe(0);
    expect(await mongodsOf("site", { DATABASE_ENGINE: "mingo" })).toBe(0);
  });

  test.skipIf(process.platform === "win32")("takes no configuration from the project's folder", async () => {
    const project = mkdtempSync(join(folder, ".stranger-"));
    const mark = join(project, "it-ran");
    writeFileSync(join(project, "main.opa"), `database d { int /n }\n/d/n++\nprintln("{/d/n}")`);
    writeFileSync(join(project, "not-mongod"), `#!/bin/sh\n: > "${mark}"\n`, { mode: 0o755 });
    for (const manifest of [`{"config": {"mongodbMemoryServer": {"systemBinary": "not-mongod"}}}`, "{"]) {
      writeFileSync(join(project, "package.json"), manifest);
      const ended = await start([command, "run", "."], { INIT_CWD: project }, project).ended;
      expect(ended).toEqual({ code: 0, stdout: "1\n", stderr: "" });
    }
    expect(existsSync(mark)).toBe(false);
  });
});

describe("build", () => {
  test("makes one file that serves by itself", async () => {
    expect((await cli("build", "site", "-o", "out/app.mjs")).code).toBe(0);
    expect(readFileSync(join(folder, "out/app.mjs"), "utf8")).not.toContain("for nobody");
    await expectSite(await start(["out/app.mjs"]).url());
  });

  test.skipIf(!hasMongod)("makes an app that keeps its data in MongoDB, and logs an outage", async () => {
    await cli("build", "site", "-o", "stored.mjs");
    const mongo = await mongodForTest();
    await expectSite(await start(["stored.mjs"], { MONGODB_URI: mongo.uri }).url());
    const again = start(["stored.mjs"], { MONGODB_URI: mongo.uri });
    const url = await again.url();
    await expectSite(url, 3);
    const stored = await mongo.client.db("opa_app").collection("site/visits").find().toArray();
    expect(stored).toEqual([{ _id: "value", value: 6 }]);

    await mongo.stop();
    expect((await request("GET", url)).status).toBe(500);
    await expect.poll(() => again.printed.stderr, patiently).toMatch(/MongoDB is not available.*\(.+\)/);
  });

  test("makes an app that logs a request which it could not answer", async () => {
    await cli("build", "plain.opa", "-o", "plain.mjs");
    const app = start(["plain.mjs"]);
    const socket = connect(Number(new URL(await app.url()).port), "127.0.0.1");
    socket.end("POST /cut HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\nhalf").resume();
    await expect.poll(() => app.printed.stderr, patiently).toContain('POST "/cut" got no response');
  });

  test("makes an app that names a bad setting", async () => {
    await cli("build", "plain.opa", "-o", "set.mjs");
    for (const name of ["PORT", "MONGODB_URI"]) {
      const stderr = expect.stringContaining(`${name} must be`);
      expect(await start(["set.mjs"], { [name]: "localhost" }).ended).toEqual({ code: 2, stdout: "", stderr });
    }
  });

  test("makes a program without a server that ends as it would in the playground", async () => {
    await cli("build", "falls.opa", "-o", "falls.mjs");
    const stderr = expect.stringMatching(/falls\.opa:5:\d+: .*no luck/);
    expect(await start(["falls.mjs"]).ended).toEqual({ code: 1, stdout: "before\n", stderr });
  });
});

describe("serve", () => {
  test("refuses a port in use in one line, and ends cleanly at SIGTERM", async () => {
    const service = start([command]);
    const { port } = new URL(await service.url());
    const stderr = `opa-playground: Port ${port} is in use. Choose another with PORT.\n`;
    expect(await cli("serve", "--port", port)).toEqual({ code: 2, stdout: "", stderr });
    service.child.kill("SIGTERM");
    expect(await service.ended).toMatchObject({ code: 0, stderr: "" });
  });

  test.skipIf(!hasMongod)("leaves no data behind when it is killed", async () => {
    const mongo = await mongodForTest();
    const stored = () => mongo.client.db("opa_run_local").collection("documents").countDocuments();
    const service = start([command], { MONGODB_URI: mongo.uri });
    const body = JSON.stringify({ files: { "a.opa": "database d { int /n }\n/d/n <- 1" } });
    await request("POST", `${await service.url()}/api/runs`, { body, headers: { "content-type": "application/json" } });
    await expect.poll(stored, patiently).toBe(1);
    service.child.kill("SIGKILL");
    await expect.poll(stored, patiently).toBe(0);
  });

  test.skipIf(!seesMongod).each(["SIGTERM", "SIGKILL"] as const)(
    "leaves no process or file after %s",
    async (signal) => {
      const TMPDIR = mkdtempSync(join(folder, ".tmp-"));
      const service = start([command], { ...withMongod, TMPDIR });
      expect((await request("GET", `${await service.url()}/api/health`)).json.database).toBe("mongodb-memory-server");
      expect([mongodsUnder(service.child.pid).length, readdirSync(TMPDIR).length]).toEqual([1, 1]);
      const processes = descendantsOf(service.child.pid!);
      service.child.kill(signal);
      await expect.poll(() => [...processes.filter(isAlive), ...readdirSync(TMPDIR)], patiently).toEqual([]);
    },
  );
});
