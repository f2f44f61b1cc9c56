// A running program's errors and mail, as text for a terminal.
import type { Mail } from "../../../../compiler/runtime/host-protocol.ts";
import type { RunError } from "../../../../sandbox/src/run-events.ts";

export function describeError({ message, path, range }: Omit<RunError, "kind">): string {
  return path && range ? `error ${path}:${range.start.line}:${range.start.column}: ${message}` : `error: ${message}`;
}

export function describeMail({ from, to, subject, text, html }: Mail): string {
  return `Mail from ${from} to ${to} (shown here, not sent): ${subject}\n${text || html}`;
}
