import { expect, test } from "vitest";
import { starvationError } from "../src/limits.ts";

const limits = { cpuMilliseconds: 5000 };

test("a turn that was hardly run is not blamed on a loop", () => {
  expect(starvationError(12, 5000, limits)).toEqual({
    kind: "time",
    message: expect.stringMatching(/time limit: 5 s.*overloaded.*12 ms/),
  });
});

test.each([
  ["had its share", 900, 5000],
  ["had little time left", 0, 3],
])("a turn that %s is", (_, used, allowed) => expect(starvationError(used, allowed, limits)).toBeNull());
