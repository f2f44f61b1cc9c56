// BSON holds text as UTF-8, which has no place for half of a surrogate pair: the driver would put U+FFFD there.
// So a half is stored as U+FFFF, which is no character, and its code. So is a U+FFFF that would be read that way.
import { isDocument } from "../../../../compiler/runtime/database-protocol.ts";

const UNSTORABLE = /\p{Surrogate}|\uFFFF(?=D[89A-F][0-9A-F]{2}|FFFF)/gu;
const ESCAPED = /\uFFFF(D[89A-F][0-9A-F]{2}|FFFF)/g;

export const escapeTexts = <T>(value: T): T =>
  mapTexts(value, (text) =>
    text.replace(UNSTORABLE, (unit) => `\uFFFF${unit.charCodeAt(0).toString(16).toUpperCase()}`),
  );

export const unescapeTexts = <T>(value: T): T =>
  mapTexts(value, (text) => text.replace(ESCAPED, (_all, code: string) => String.fromCharCode(parseInt(code, 16))));

function mapTexts<T>(value: T, change: (text: string) => string): T {
  if (typeof value === "string") return change(value) as T;
  if (Array.isArray(value)) return value.map((item: unknown) => mapTexts(item, change)) as T;
  if (!isDocument(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, mapTexts(field, change)])) as T;
}
