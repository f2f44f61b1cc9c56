// Objects in localStorage, each with the version of its format.
import { localKeys, readLocal, writeLocal } from "./local-storage.ts";

function parse(key: string): { version?: unknown } {
  try {
    return Object(JSON.parse(readLocal(key) ?? "{}"));
  } catch {
    return {};
  }
}

/** Null when there is none of this version. */
export function readRecord<T extends object>(key: string, expected: number): T | null {
  const { version, ...record } = parse(key);
  return version === expected ? (record as T) : null;
}

/** Null removes it. Returns whether it worked: what a newer playground wrote is left as it is. */
export function writeRecord(key: string, version: number, record: object | null): boolean {
  if (Number(parse(key).version) > version) return false;
  return writeLocal(key, record && JSON.stringify({ version, ...record }));
}

export function localRecords<T extends object>(start: string, version: number): T[] {
  return localKeys(start).flatMap((key) => readRecord<T>(key, version) ?? []);
}

/** 128 random bits. `crypto.randomUUID` is missing on plain HTTP. */
export function newSecret(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
