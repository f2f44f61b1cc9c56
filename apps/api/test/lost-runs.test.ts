// What the IDE is told when the service, and not the program, ends a run.
import { expect, test } from "vitest";
import { keepData } from "../src/runs/kept-data.ts";
import { hello, startTestPlayground } from "./support/test-playground.ts";

test("a service that stops says so in each run's last event", async () => {
  const api = await startTestPlayground();
  const { events, closed } = await api.watch(await api.start(hello));
  await api.stop();
  await closed;
  expect(events().at(-1)).toMatchObject({ kind: "ended", shutdown: true });
});

test("data that went with its runner is told apart from data whose type changed", () => {
  const path = { path: "/n", type: "int", signature: "int", collection: "n" };
  expect(keepData([path], [path], undefined)).toMatchObject({ dropped: ["/n"], lost: true });
  expect(keepData([path], [{ ...path, signature: "string" }], {})).toEqual({
    kept: [],
    dropped: ["/n"],
    collections: {},
  });
});
