import { expect, test } from "vitest";
import { LONGEST_PAUSE_MS, SHORTEST_PAUSE_MS, TypingPause } from "../src/run/typing-pause.ts";

const REST = 2000;

/** The pause after each edit, given the gap before each. */
function pausesAfter(gaps) {
  const pause = new TypingPause();
  let now = 0;
  return gaps.map((gap) => pause.afterEdit((now += gap)));
}

test("edits that stand alone get the shortest pause", () => {
  expect(pausesAfter([0, REST, 400])).toEqual(Array(3).fill(SHORTEST_PAUSE_MS));
});

test("the pause is a little longer than the slowest recent key, up to a limit", () => {
  expect(pausesAfter([0, 60, 150, 110, 240, 100, 295])).toEqual([100, 100, 175, 175, 265, 265, LONGEST_PAUSE_MS]);
});

test("a slow key is forgotten after ten quicker ones", () => {
  expect(pausesAfter([0, 250, ...Array(10).fill(90)]).slice(-2)).toEqual([275, 115]);
});

test("the rhythm outlasts a rest, so the next word's first key waits too", () => {
  expect(pausesAfter([0, 200, REST]).at(-1)).toBe(225);
});

test("after an edit that stood alone the next is quick, and the rhythm is back with the key that follows it", () => {
  expect(pausesAfter([0, 200, REST, REST, 80]).slice(2)).toEqual([225, SHORTEST_PAUSE_MS, 225]);
});

test("a key that is held down does not wipe out the rhythm", () => {
  expect(pausesAfter([0, 200, ...Array(30).fill(30)]).at(-1)).toBe(225);
});
