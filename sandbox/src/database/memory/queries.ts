// Matching, sorting and projecting. mingo tests one condition at a time, so that a long query can pause.
import { Context } from "mingo/core";
import { $size } from "mingo/operators/query/array";
import { $eq, $ne } from "mingo/operators/query/comparison";
import { $exists } from "mingo/operators/query/element";
import { Query } from "mingo/query";
import { resolve } from "mingo/util";
import {
  isDocument,
  type Document,
  type FindOptions,
  type Json,
  type Sort,
} from "../../../../compiler/runtime/database-protocol.ts";
import { compareJson, kindOf } from "./compare-json.ts";
import { mapSteps, sortSteps, type Steps } from "./steps.ts";
import { keyOf } from "./value-key.ts";

export type Matcher = (document: Document) => Steps<boolean>;
type Operator = (path: string, operand: unknown, options: unknown) => (document: Record<string, unknown>) => boolean;

/** An operator that holds when its test does of the field, or of an item of an array on the way to it. */
function operator(testFor: (operand: Json) => (value: Json) => boolean): Operator {
  return (path, operand) => {
    const test = testFor(operand as Json);
    const arraysOnTheWay = path.split(".").length;
    const holds = (value: unknown, depth: number): boolean =>
      value !== undefined &&
      (test(value as Json) || (depth > 0 && Array.isArray(value) && value.some((item) => holds(item, depth - 1))));
    return (document) => holds(resolve(document, path), arraysOnTheWay);
  };
}

/** mingo's own goes through all the operands again for each document. */
const $in = operator((operands) => {
  const wanted = new Set((operands as Json[]).map(keyOf));
  return (value) => wanted.has(keyOf(value));
});

/** mingo's own take NaN for equal to every number. */
const ordering = (accepts: (order: number) => boolean): Operator =>
  operator(
    (operand) => (value) =>
      kindOf(value) === kindOf(operand) &&
      Number.isNaN(value) === Number.isNaN(operand) &&
      accepts(compareJson(value, operand)),
  );

const orderings = {
  $lt: ordering((order) => order < 0),
  $lte: ordering((order) => order <= 0),
  $gt: ordering((order) => order > 0),
  $gte: ordering((order) => order >= 0),
};
const options = {
  context: Context.init({ query: { $eq, $ne, $in, $size, $exists, ...orderings } }),
  scriptEnabled: false,
};

export function matcherOf(filter: Document): Matcher {
  const parts = Object.entries(filter).map(([key, condition]): Matcher => {
    if (!key.startsWith("$")) return conditionMatcher({ [key]: condition });
    const inner = (condition as Document[]).map(matcherOf);
    return key === "$and" ? until(inner, false, false) : until(inner, true, key === "$or");
  });
  return parts.length === 1 ? parts[0] : until(parts, false, false);
}

/** Gives `verdict` as soon as one of the matchers gives `decisive`, and its opposite if none does. */
function until(matchers: Matcher[], decisive: boolean, verdict: boolean): Matcher {
  return function* (document) {
    for (const matches of matchers) if ((yield* matches(document)) === decisive) return verdict;
    return !verdict;
  };
}

function conditionMatcher(condition: Document): Matcher {
  let query: Query | undefined;
  return function* (document) {
    yield;
    return (query ??= new Query(condition, options)).test(document);
  };
}

export function* arrange(
  documents: Document[],
  { sort = [], skip = 0, limit, projection }: FindOptions,
): Steps<Document[]> {
  const page = (yield* sorted(documents, sort)).slice(skip, limit ? skip + limit : undefined);
  const paths = Object.keys(projection ?? {}).map((path) => path.split("."));
  if (paths.length === 0) return page;
  return yield* mapSteps(page, (document) => project(document, [["_id"], ...paths]));
}

function* sorted(documents: Document[], sort: Sort): Steps<Document[]> {
  if (sort.length === 0 || documents.length < 2) return documents;
  const paths = sort.map(([path]) => path.split("."));
  return yield* sortSteps(documents, (a, b) => {
    for (let index = 0; index < sort.length; index++) {
      const order = compareJson(valueAt(a, paths[index]), valueAt(b, paths[index]));
      if (order !== 0) return order * sort[index][1];
    }
    return 0;
  });
}

/** No path of a sort or a projection leads through an array. */
function valueAt(document: Document, path: string[]): Json | undefined {
  let value: Json | undefined = document;
  for (const name of path) value = isDocument(value) ? value[name] : undefined;
  return value;
}

function project(document: Document, paths: string[][]): Document {
  const shown: Document = {};
  for (const path of paths) {
    let [from, into] = [document, shown];
    for (const [index, name] of path.entries()) {
      const value = from[name];
      if (index === path.length - 1 && value !== undefined) into[name] = value;
      if (index === path.length - 1 || !isDocument(value)) break;
      [from, into] = [value, (into[name] ??= {}) as Document];
    }
  }
  return shown;
}
