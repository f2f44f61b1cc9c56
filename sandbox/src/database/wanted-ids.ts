// What a filter says about `_id`, which is the one field with an index.
import { isDocument, type Document, type Json } from "../../../compiler/runtime/database-protocol.ts";

/** The only `_id` that a filter can match, when it names one. */
export function wantedId({ _id }: Document): Json | undefined {
  if (!isDocument(_id)) return _id;
  const keys = Object.keys(_id);
  if (keys.length === 1 && keys[0] === "$eq") return _id.$eq;
  return keys.some((key) => key.startsWith("$")) ? undefined : _id;
}

/** The only `_id`s that a filter can match, when it lists them. */
export function wantedIds(filter: Document): Json[] | undefined {
  const { _id } = filter;
  if (isDocument(_id) && Array.isArray(_id.$in) && Object.keys(_id).length === 1) return _id.$in;
  const id = wantedId(filter);
  return id === undefined ? undefined : [id];
}
