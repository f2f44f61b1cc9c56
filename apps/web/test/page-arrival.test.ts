import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { MAX_LOADING_MS, MAX_UNDRAWN_MS, MAX_UNHEARD_MS, PageArrival } from "../src/preview/page-arrival.ts";

let show;
let arrival;

beforeEach(() => {
  vi.useFakeTimers();
  arrival = new PageArrival((show = vi.fn()));
});

afterEach(() => vi.useRealTimers());

test.each([
  ["loaded", "drawn"],
  ["drawn", "loaded"],
])("a page that is %s is shown as soon as it is %s, and only once", (first, second) => {
  arrival[first]();
  expect(show).not.toHaveBeenCalled();
  arrival[second]();
  expect(show).toHaveBeenCalledOnce();
  arrival.heard();
  arrival.loaded();
  vi.runAllTimers();
  expect(show).toHaveBeenCalledOnce();
});

test.each([
  ["never comes", [], MAX_UNHEARD_MS],
  ["never ends loading", ["heard", "drawn"], MAX_LOADING_MS],
  ["is never drawn", ["heard", "loaded"], MAX_UNDRAWN_MS],
])("a page that %s is waited for, but not for ever", (_, steps, milliseconds) => {
  for (const step of steps) arrival[step]();
  vi.advanceTimersByTime(milliseconds - 1);
  expect(show).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(show).toHaveBeenCalledOnce();
});

test("a page that a later one has overtaken is never shown", () => {
  arrival.loaded();
  arrival.cancel();
  arrival.drawn();
  vi.runAllTimers();
  expect(show).not.toHaveBeenCalled();
});
