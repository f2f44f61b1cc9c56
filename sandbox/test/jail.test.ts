// From inside the jail, against a file and a loopback server that the test has made.
import { execFile, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, readlinkSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { getPriority, tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, onTestFinished, test } from "vitest";
import { prepareJail } from "../src/pool/jail.ts";
import { runnerNiceness } from "../src/pool/priority.ts";
import { ifAllowed } from "../src/pool/proc.ts";
import { isAlive } from "./support/processes.ts";
import { print, STARTED } from "./support/scripts.ts";
import { patiently, runnerEntry, startSandbox } from "./support/test-sandbox.ts";

// Asked of the system, and not of the code under test: a jail that could be had and is not must fail the tests.
const systemAllowsJails = spawnSync("bwrap", ["--unshare-all", "--ro-bind", "/", "/", "true"]).status === 0;

function temporaryFile() {
  const folder = mkdtempSync(join(tmpdir(), "opa-jail-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "note.txt"), "private");
  return join(folder, "note.txt");
}

describe.skipIf(!systemAllowsJails)("the jail", async () => {
  const { command: jail = [], ...refusal } = systemAllowsJails ? await prepareJail(runnerEntry) : {};

  test("can be had", () => expect(refusal).toEqual({}));

  test("hides the machine's files, network and processes, and lets nothing be written", async () => {
    const file = temporaryFile();
    const server = createServer((socket) => socket.end()).listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    const probe = `
      const fs = require("node:fs");
      const can = (action) => { try { action(); return true; } catch { return false; } };
      const report = (connects) => console.log(JSON.stringify({
        connects,
        reads: can(() => fs.readFileSync(${JSON.stringify(file)})),
        writes: can(() => { fs.mkdirSync(${JSON.stringify(`${file}.d`)}, { recursive: true }); }),
        seesTest: can(() => process.kill(${process.pid}, 0)),
        mayChangeOwnCode: can(() => fs.accessSync(${JSON.stringify(runnerEntry)}, fs.constants.W_OK)),
        readsOwnCode: can(() => fs.readFileSync(${JSON.stringify(runnerEntry)})),
      }));
      require("node:net").connect(${(server.address() as AddressInfo).port}, "127.0.0.1")
        .on("connect", () => report(true)).on("error", () => report(false)).resume();`;
    const seenBy = async ([program, ...args]: string[]) =>
      JSON.parse((await promisify(execFile)(program, [...args, "-e", probe], { env: {} })).stdout);

    const abilities = (value: boolean) => ({ connects: value, reads: value, writes: value, seesTest: value });
    expect(await seenBy([...jail, process.execPath])).toEqual({
      ...abilities(false),
      mayChangeOwnCode: false,
      readsOwnCode: true,
    });
    expect(await seenBy([process.execPath])).toMatchObject(abilities(true));
  });

  test("holds the runner itself, which keeps its deep stack and low priority, and ends with the sandbox", async () => {
    const box = await startSandbox({}, { jail });
    onTestFinished(() => box.stop());
    const run = await box.runToEnd({ start: `const f = (n) => n && 1 + f(n - 1); ${print("f(100000)")} ${STARTED}` });
    expect(run.output()).toBe("100000");

    const [pid] = box.sandbox.runnerPids;
    expect(readFileSync(`/proc/${pid}/cmdline`, "utf8").startsWith(process.execPath)).toBe(true);
    expect(readlinkSync(`/proc/${pid}/ns/net`)).not.toBe(readlinkSync("/proc/self/ns/net"));
    expect([temporaryFile(), runnerEntry].map((path) => existsSync(`/proc/${pid}/root${path}`))).toEqual([false, true]);
    expect(getPriority(pid)).toBe(Math.min(getPriority() + runnerNiceness(), 19));
    await box.stop();
    await expect.poll(() => isAlive(pid), patiently).toBe(false);
  });

  test("keeps the runner out of the service's process group, and away from any terminal", async () => {
    const box = await startSandbox({}, { jail });
    onTestFinished(() => box.stop());
    await box.startNeighbour();
    const [pid] = box.sandbox.runnerPids;
    const groupOf = (id: number) => readFileSync(`/proc/${id}/stat`, "utf8").split(") ")[1].split(" ")[2];
    expect(groupOf(pid)).not.toBe(groupOf(process.pid));

    expect(readdirSync(`/proc/${pid}/root/dev`)).toEqual(["null"]);
    const opened = readdirSync(`/proc/${pid}/fd`).map((fd) => ifAllowed(() => readlinkSync(`/proc/${pid}/fd/${fd}`)));
    expect(new Set(opened.filter((path) => path?.startsWith("/dev/")))).toEqual(new Set(["/dev/null"]));
  });

  test("a runner that hangs in it is killed and replaced", async () => {
    const box = await startSandbox({}, { jail, hangMilliseconds: 1500 });
    onTestFinished(() => box.stop());
    const run = await box.startNeighbour();
    process.kill(box.sandbox.runnerPids[0], "SIGSTOP");
    await run.stopped;
    expect((await (await box.startNeighbour()).get()).text).toBe("alive");
  });
});

test.skipIf(process.platform !== "linux")("without a bubblewrap that works, the reason is given", async () => {
  expect(await prepareJail(runnerEntry, [])).toEqual({ reason: "bubblewrap is not installed" });
  const refusing = temporaryFile() + ".sh";
  writeFileSync(refusing, "#!/bin/sh\necho 'bwrap: no permission to create a namespace' >&2; exit 1", { mode: 0o755 });
  expect(await prepareJail(runnerEntry, [refusing])).toEqual({ reason: "bwrap: no permission to create a namespace" });
});
