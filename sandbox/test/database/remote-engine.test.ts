import { serialize } from "node:v8";
import { expect, onTestFinished, test, vi } from "vitest";
import { COMMANDS_PER_MINUTE, RemoteEngine } from "../../src/database/keeper/remote-engine.ts";

test("a run that has used up its commands for the minute waits, and others do not", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const answer = serialize({ value: [], milliseconds: 0 });
  const engine = new RemoteEngine((_run, id) => engine.receive(id, answer));
  const [busy, other] = ["busy", "other"].map((run) => engine.open(run, { maxBytes: 1 }));
  const find = { operation: "find", collection: "c", filter: {} } as const;
  for (let count = 0; count < COMMANDS_PER_MINUTE; count++) await busy.execute(find);

  const answered = vi.fn();
  void busy.execute(find).then(answered);
  expect(await other.execute(find)).toEqual([]);
  await vi.advanceTimersByTimeAsync(1);
  expect(answered).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(20);
  expect(answered).toHaveBeenCalledWith([]);
});
