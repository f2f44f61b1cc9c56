import { expect, test } from "vitest";
import { placeMapper } from "../src/editor/same-place.ts";

test.each([
  ["x=f(a,b‸)", "x = f(a, b‸)"],
  ["x=f(a,  ‸b)", "x = f(a, ‸b)"],
  ["x=to‸tal+total", "x = to‸tal + total"],
  ["x=total+to‸tal", "x = total + to‸tal"],
  ["a=1;;b=‸(2)", "a = 1\nb =‸ 2"],
  ["f(x) = if x then ‸one else 2", "function f(x) { if (x) ‸one else 2 }"],
  ["‸   x=1", "‸x = 1"],
  ["x=1\n\n\n‸", "x = 1‸\n"],
])("the cursor of %j stays at its code", (before, after) => {
  const samePlace = placeMapper(before.replace("‸", ""), after.replace("‸", ""));
  expect(samePlace(before.indexOf("‸"))).toBe(after.indexOf("‸"));
});
