import { pino } from "pino";
import { expect, onTestFinished, test } from "vitest";
import { prepareJail } from "../../../sandbox/src/pool/jail.ts";
import { installation } from "../src/installation.ts";
import { hello, startTestPlayground } from "./support/test-playground.ts";

async function reportsOf(settings: Record<string, string>, bubblewrap?: string[]) {
  const lines: string[] = [];
  const log = pino({}, { write: (line) => lines.push(line) });
  const playground = await startTestPlayground(settings, { log, bubblewrap });
  onTestFinished(() => playground.stop());
  expect((await playground.start(hello)).status).toBe("serving");
  const line = JSON.parse(lines.find((line) => line.includes("jailed"))!);
  return { ...line, jailed: (await playground.call("GET", "/api/health")).json.jailed };
}

const canJail = (await prepareJail(installation.runner)).command !== undefined;

test.skipIf(!canJail)("the log and the health route say that runners are jailed", async () => {
  expect(await reportsOf({ RUNNER_JAIL: "required" })).toMatchObject({ jailed: true, msg: "runners are jailed" });
});

test("they say when not, and the log says why: as a warning on a public service", async () => {
  const unjailed = { jailed: false, msg: "runners are not jailed" };
  expect(await reportsOf({ RUNNER_JAIL: "off" })).toMatchObject({
    ...unjailed,
    level: 30,
    reason: "RUNNER_JAIL is off",
  });
  const reason = expect.stringMatching(/bubblewrap|Linux/);
  const settings = { RUNNER_JAIL: "auto", PUBLIC_URL: "http://localhost:1" };
  expect(await reportsOf(settings, [])).toMatchObject({ ...unjailed, level: 40, reason });
});

test("a service that requires a jail does not start without one", async () => {
  const starting = startTestPlayground({ RUNNER_JAIL: "required" }, { bubblewrap: [] });
  await expect(starting).rejects.toThrow(/^RUNNER_JAIL is required, but runners cannot be jailed: .+\.$/);
});
