// The built command, in a folder outside the checkout.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { startMongoStub } from "../../../sandbox/test/database/mongo-stub.ts";
import { readProject } from "../src/cli/read-project.ts";
import { openSocket, request } from "./support/http-client.ts";
import { patiently } from "./support/test-playground.ts";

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
  "site/resources/a.txt": "plain",
  "site/notes.txt": "for nobody",
  "site/.hidden/old.opa": "x =",
};
for (const [path, text] of Object.entries(files)) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

function start(args: string[], settings = {}) {
  const env = { PORT: "0", DATA_DIR: "data", RUNNERS: "1", COMPILER_THREADS: "1", LOG_LEVEL: "warn", ...settings };
  const child = spawn(process.execPath, args, { cwd: folder, env });
  onTestFinished(() => void child.kill("SIGKILL"));
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) child[name].on("data", (text) => (printed[name] += text));
  return {
    child,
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
});

describe("build", () => {
  test("makes one file that serves by itself, and keeps its data in MongoDB when given one", async () => {
    expect((await cli("build", "site", "-o", "out/app.mjs")).code).toBe(0);
    expect(readFileSync(join(folder, "out/app.mjs"), "utf8")).not.toContain("for nobody");
    await expectSite(await start(["out/app.mjs"]).url());

    const mongo = await startMongoStub();
    onTestFinished(() => mongo.stop());
    await expectSite(await start(["out/app.mjs"], { MONGODB_URI: mongo.uri }).url());
    await expectSite(await start(["out/app.mjs"], { MONGODB_URI: mongo.uri }).url(), 3);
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

  test("leaves no database behind when it is killed", async () => {
    const mongo = await startMongoStub();
    onTestFinished(() => mongo.stop());
    const runDatabases = () => [...mongo.databases.keys()].filter((name) => name.startsWith("opa_run_"));
    const service = start([command], { MONGODB_URI: mongo.uri });
    const body = JSON.stringify({ files: { "a.opa": "database d { int /n }\n/d/n <- 1" } });
    await request("POST", `${await service.url()}/api/runs`, { body, headers: { "content-type": "application/json" } });
    await expect.poll(runDatabases, patiently).toHaveLength(1);
    service.child.kill("SIGKILL");
    await expect.poll(runDatabases, patiently).toEqual([]);
  });
});
