import { getPriority } from "node:os";
import { expect, onTestFinished, test } from "vitest";
import { threadsToOccupy } from "../src/pool/priority.ts";
import { ifAllowed, threadsOf } from "../src/pool/proc.ts";
import { patiently, startSandbox } from "./support/test-sandbox.ts";

const canLower = threadsToOccupy() > 0 && getPriority() < 10;

test.skipIf(!canLower)("loops get a lower priority, on threads that end with them", async () => {
  const box = await startSandbox();
  onTestFinished(() => box.stop());
  const neighbour = await box.startNeighbour();
  const [pid] = box.sandbox.runnerPids;
  const lowered = () => threadsOf(pid).filter(({ id }) => (ifAllowed(() => getPriority(id)) ?? -20) > getPriority(pid));

  const loops = [1, 2].map(() => box.start({ start: "for (;;);" }));
  await expect.poll(() => lowered().length, patiently).toBeGreaterThanOrEqual(2);
  expect((await neighbour.get()).text).toBe("alive");

  for (const loop of loops) loop.end();
  await expect.poll(lowered, patiently).toEqual([]);
});
