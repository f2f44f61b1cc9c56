const MAX_TEXT = 1000;
const MAX_VALUES = 1000;
/** A text or a name counts as one more value for each so many characters. */
const CHARACTERS_A_VALUE = 20;

/** A copy of a JSON-like value that is small enough to show: long texts and the tail of a large value become `…`. */
export function abridge<T>(value: T): T {
  let room = MAX_VALUES;

  function shorten(text: string): string {
    const shown = text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
    room -= Math.floor(shown.length / CHARACTERS_A_VALUE);
    return shown;
  }

  function copy(part: unknown): unknown {
    room -= 1;
    if (typeof part === "string") return shorten(part);
    if (typeof part !== "object" || part === null) return part;
    const entries: [string, unknown][] = [];
    for (const [key, member] of Object.entries(Array.isArray(part) ? part.slice(0, 2 * MAX_VALUES) : part)) {
      if (room <= 0 && typeof member === "object") {
        entries.push([shorten(key), "…"]);
        break;
      }
      if (room <= -MAX_VALUES) break;
      entries.push([shorten(key), copy(member)]);
    }
    return Array.isArray(part) ? entries.map(([, member]) => member) : Object.fromEntries(entries);
  }
  return copy(value) as T;
}
