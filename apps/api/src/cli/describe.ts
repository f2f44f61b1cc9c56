// A running program's errors and mail, as text for a terminal.
import type { Mail } from "../../../../compiler/runtime/host-protocol.ts";
import type { ProgramEvent, RunError } from "../../../../sandbox/src/run-events.ts";

export function describeError({ message, path, range }: Omit<RunError, "kind">): string {
  return path && range ? `error ${path}:${range.start.line}:${range.start.column}: ${message}` : `error: ${message}`;
}

/** Only the program's own output goes to `output`, and a line about it to `note`. */
export function printEvent(event: ProgramEvent, to: Record<"output" | "note", (text: string) => void>): void {
  if (event.kind === "output") to.output(event.text);
  if (event.kind === "log") to.note(`[${event.level}] ${event.text}`);
  if (event.kind === "mail") to.note(describeMail(event.mail));
}

function describeMail({ from, to, subject, text, html }: Mail): string {
  return `Mail from ${from} to ${to} (shown here, not sent): ${subject}\n${text || html}`;
}
