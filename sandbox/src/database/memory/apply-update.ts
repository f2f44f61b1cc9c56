// MongoDB's update operators. mingo has its own, but they change a document in place and skip what MongoDB
// refuses. These leave the document as it was, so that a refused update changes nothing.
import { isDocument, type Document, type Json } from "../../../../compiler/runtime/database-protocol.ts";
import { RefusedCommandError } from "../engine.ts";
import type { Steps } from "./steps.ts";
import { keyOf } from "./value-key.ts";

/** Undefined stands for an absent field. */
type Operator = (current: Json | undefined, operand: Json, path: string) => Json | undefined;

const OPERATORS: Record<string, Operator> = {
  $set: (_current, operand) => operand,
  $setOnInsert: (_current, operand) => operand,
  $unset: () => undefined,
  $inc: (current = 0, amount, path) =>
    typeof current === "number" ? add(current, amount as number) : refuse(`Cannot apply $inc to the field '${path}'`),
  $push: (current = [], operand, path) =>
    arrayAt(path, current).concat(isDocument(operand) && "$each" in operand ? operand.$each : [operand]),
  $pop: (current, end, path) =>
    current === undefined
      ? undefined
      : end === 1
        ? arrayAt(path, current).slice(0, -1)
        : arrayAt(path, current).slice(1),
  $pullAll(current, values, path) {
    const unwanted = new Set((values as Json[]).map(keyOf));
    return current === undefined ? undefined : arrayAt(path, current).filter((item) => !unwanted.has(keyOf(item)));
  },
};

/** MongoDB leaves a number as it is when the sum equals it, and so keeps the sign of a zero. */
const add = (current: number, amount: number): number => (amount === 0 ? current : current + amount);

export interface UpdateContext {
  inserting: boolean;
  /** The test of the update's filter, which says what the positional `$` stands for. */
  matches(document: Document): Steps<boolean>;
}

export function* applyUpdate(document: Document, update: Document, context: UpdateContext): Steps<Document> {
  let updated = document;
  for (const [name, fields] of Object.entries(update)) {
    if (name === "$setOnInsert" && !context.inserting) continue;
    for (const [path, operand] of Object.entries(fields as Document)) {
      const keys = yield* resolvePositional(document, path.split("."), context);
      updated = changeAt(updated, keys, (current) => OPERATORS[name](current, operand, path)) as Document;
      yield;
    }
  }
  return updated;
}

function changeAt(
  node: Json | undefined,
  [key, ...rest]: string[],
  change: (current: Json | undefined) => Json | undefined,
): Json | undefined {
  if (key === undefined) return change(node);
  if (Array.isArray(node) && Object.hasOwn(node, key) && key !== "length") {
    return node.with(Number(key), changeAt(node[Number(key)], rest, change) ?? null);
  }
  const fields = isDocument(node) ? node : {};
  const child = changeAt(fields[key], rest, change);
  if (Object.is(child, fields[key])) return node;
  if (node !== undefined && !isDocument(node)) refuse(`Cannot create field '${key}' in an element that is no document`);
  const changed = { ...fields };
  if (child === undefined) delete changed[key];
  else changed[key] = child;
  return changed;
}

/** `$` is the first element that satisfies the filter on its own, provided that the filter needs an element. */
function* resolvePositional(document: Document, keys: string[], { matches }: UpdateContext): Steps<string[]> {
  const position = keys.indexOf("$");
  if (position < 0) return keys;
  const arrayKeys = keys.slice(0, position);
  const array = arrayKeys.reduce<Json>((node, key) => (isDocument(node) ? node[key] : null), document);
  const matchesWith = (items: Json[]): Steps<boolean> =>
    matches(changeAt(document, arrayKeys, () => items) as Document);
  if (Array.isArray(array) && !(yield* matchesWith([]))) {
    for (const [index, item] of array.entries()) {
      if (yield* matchesWith([item])) return keys.with(position, String(index));
    }
  }
  return refuse("The positional operator did not find the match needed from the query");
}

function arrayAt(path: string, value: Json): Json[] {
  return Array.isArray(value) ? value : refuse(`The field '${path}' must be an array`);
}

export function refuse(reason: string): never {
  throw new RefusedCommandError(`The database refused a command: ${reason}.`);
}
