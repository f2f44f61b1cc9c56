import type { StoredPath } from "../../../../compiler/src/api.ts";
import type { Collections } from "../../../../sandbox/src/database/engine.ts";

export interface KeptData {
  kept: string[];
  dropped: string[];
  lost?: true;
  collections: Collections;
}

/** What a new program keeps of an old one's data: the paths that both declare with the same type. */
export function keepData(before: StoredPath[], after: StoredPath[], stored: Collections | undefined): KeptData {
  const result: KeptData = { kept: [], dropped: [], collections: {}, ...(!stored && { lost: true }) };
  for (const old of before) {
    const same = stored && after.find(({ path, signature }) => path === old.path && signature === old.signature);
    result[same ? "kept" : "dropped"].push(old.path);
    if (same && Object.hasOwn(stored, old.collection)) result.collections[same.collection] = stored[old.collection];
  }
  return result;
}
