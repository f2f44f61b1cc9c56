import type { Document, Json } from "../../../../compiler/runtime/database-protocol.ts";

const KINDS = ["undefined", "number", "string", "object", "array", "boolean"];

export const kindOf = (value: Json | undefined): string =>
  Array.isArray(value) ? "array" : typeof (value ?? undefined);

/** MongoDB's order, which is total: by kind, with NaN before every other number. Strings go by Opa's order. */
export function compareJson(a: Json | undefined, b: Json | undefined): number {
  if (a === b) return 0;
  const byKind = compareKinds(a, b);
  if (byKind !== 0 || a === undefined || a === null) return byKind;
  if (typeof a !== "object") return a < b! ? -1 : a > b! ? 1 : Number(!Number.isNaN(a)) - Number(!Number.isNaN(b));
  const [left, right] = [Object.entries(a), Object.entries(b as Document)];
  for (let index = 0; index < left.length && index < right.length; index++) {
    const [[leftName, leftValue], [rightName, rightValue]] = [left[index], right[index]];
    const order =
      compareKinds(leftValue, rightValue) || compareJson(leftName, rightName) || compareJson(leftValue, rightValue);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

function compareKinds(a: Json | undefined, b: Json | undefined): number {
  const [left, right] = [kindOf(a), kindOf(b)];
  return left === right ? 0 : KINDS.indexOf(left) - KINDS.indexOf(right);
}
