const MAX_TEXT = 1000;
const MAX_VALUES = 1000;

/** A copy of a JSON-like value that is small enough to show: long texts and the tail of a large value become `…`. */
export function abridge<T>(value: T): T {
  let room = MAX_VALUES;

  function copy(part: unknown): unknown {
    room -= 1;
    if (typeof part === "string") return part.length > MAX_TEXT ? `${part.slice(0, MAX_TEXT)}…` : part;
    if (typeof part !== "object" || part === null) return part;
    const entries: [string, unknown][] = [];
    for (const [key, member] of Object.entries(part)) {
      if (room <= 0 && typeof member === "object") {
        entries.push([key, "…"]);
        break;
      }
      if (room <= -MAX_VALUES) break;
      entries.push([key.slice(0, MAX_TEXT), copy(member)]);
    }
    return Array.isArray(part) ? entries.map(([, member]) => member) : Object.fromEntries(entries);
  }
  return copy(value) as T;
}
