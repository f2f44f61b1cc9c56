// The browser's versions of the primitives that each side has.
import { currentContext, spawn, type OpaFunction } from "../core/fibers.ts";

const RANDOM_BYTES_AT_ONCE = 65_536;

export function writeOutput(text: string): void {
  console.log(text.replace(/\n$/, ""));
}

export function writeLog(level: "debug" | "info" | "warning" | "error", text: string): void {
  console[level === "warning" ? "warn" : level](text);
}

export function randomBytes(count: number): Uint8Array {
  const bytes = new Uint8Array(count);
  for (let at = 0; at < count; at += RANDOM_BYTES_AT_ONCE)
    crypto.getRandomValues(bytes.subarray(at, at + RANDOM_BYTES_AT_ONCE));
  return bytes;
}

export function startTimer(milliseconds: number, task: OpaFunction): number {
  const context = currentContext();
  return window.setTimeout(() => spawn(context, task), milliseconds);
}

export function stopTimer(id: number): void {
  clearTimeout(id);
}
