// Matching, sorting and projecting, by mingo. Only the operators that commands may use are loaded.
import { Context } from "mingo/core";
import { $size } from "mingo/operators/query/array";
import * as comparisons from "mingo/operators/query/comparison";
import { $exists } from "mingo/operators/query/element";
import { $and, $nor, $or } from "mingo/operators/query/logical";
import { Query } from "mingo/query";
import { compare, resolve } from "mingo/util";
import {
  pathsOverlap,
  type Document,
  type FindOptions,
  type Json,
} from "../../../../compiler/runtime/database-protocol.ts";
import { refuse } from "./apply-update.ts";
import { keyOf } from "./value-key.ts";

/** A query runs on the thread that other programs share, so it is given up after this long. */
const MAX_QUERY_MS = 2000;

const { $eq, $ne, $lt, $lte, $gt, $gte, $nin } = comparisons;
const options = {
  context: Context.init({ query: { $eq, $ne, $lt, $lte, $gt, $gte, $in, $nin, $size, $exists, $and, $or, $nor } }),
  scriptEnabled: false,
};

export function matcherOf(filter: Document): (document: Document) => boolean {
  const deadline = performance.now() + MAX_QUERY_MS;
  let query: Query | undefined;
  return (document) => {
    if (performance.now() > deadline) refuse(`A query can take at most ${MAX_QUERY_MS / 1000} seconds`);
    return (query ??= new Query(filter, options)).test(document);
  };
}

/** mingo's own goes through all the operands again for each document. */
function $in(path: string, operands: unknown, _options: unknown): (document: Record<string, unknown>) => boolean {
  const wanted = new Set((operands as Json[]).map(keyOf));
  const arraysOnTheWay = path.split(".").length;
  const holds = (value: unknown, depth: number): boolean =>
    value !== undefined &&
    (wanted.has(keyOf(value as Json)) ||
      (depth > 0 && Array.isArray(value) && value.some((item) => holds(item, depth - 1))));
  return (document) => holds(resolve(document, path), arraysOnTheWay);
}

export function arrange(documents: Document[], { sort = [], skip = 0, limit, projection }: FindOptions): Document[] {
  const page = sorted(documents, sort).slice(skip, limit ? skip + limit : undefined);
  if (projection === undefined || Object.keys(projection).length === 0) return page;
  const paths = Object.keys(projection);
  const collision = paths.find((path) => paths.some((other) => other !== path && pathsOverlap(path, other)));
  if (collision !== undefined) refuse(`Path collision at ${collision}`);
  return new Query({}, options).find<Document>(page, projection).all();
}

function sorted(documents: Document[], sort: NonNullable<FindOptions["sort"]>): Document[] {
  if (sort.length === 0 || documents.length < 2) return documents;
  return documents
    .map((document) => ({ document, keys: sort.map(([path]) => resolve(document, path)) }))
    .sort((a, b) => {
      for (let index = 0; index < sort.length; index++) {
        const order = compare(a.keys[index], b.keys[index]);
        if (order !== 0) return order * sort[index][1];
      }
      return 0;
    })
    .map(({ document }) => document);
}
