import type { Json } from "../../../../compiler/runtime/database-protocol.ts";

/** Equal values have equal keys. As in MongoDB, two documents are equal only if their fields are in the same order. */
export function keyOf(json: Json): string {
  if (typeof json === "number") return String(json);
  if (typeof json !== "object") return JSON.stringify(json);
  return JSON.stringify(json, (_key, value: unknown) =>
    typeof value === "number" && !Number.isFinite(value) ? { $number: String(value) } : value,
  );
}
