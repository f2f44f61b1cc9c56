import type { RunError } from "../../../api/src/contract.ts";
import { eventsOf, type LoggedEvent } from "../run/run-state.ts";

export interface ConsoleLine {
  id: number;
  side: "server" | "client";
  level: "debug" | "info" | "warning" | "error";
  text: string;
  error?: RunError;
}

/** A longer line keeps its end. */
const MAX_LINE_LENGTH = 20_000;

/** `fatal` is the error that ended the run; it is added unless an event has told of it. */
export function consoleLines(events: LoggedEvent[], fatal?: RunError): ConsoleLine[] {
  const lines: ConsoleLine[] = [];
  let unfinished: ConsoleLine | undefined;
  for (const event of eventsOf(events, "output", "log", "error")) {
    const { id } = event;
    if (event.kind === "output") {
      const line = unfinished ?? { id, side: "server", level: "info", text: "" };
      if (!unfinished) lines.push(line);
      line.text = shorten(line.text + event.text.replace(/\n$/, ""));
      unfinished = event.text.endsWith("\n") ? undefined : line;
    } else {
      unfinished = undefined;
      if (event.kind === "error") lines.push(errorLine(id, event.side, event.error));
      else lines.push({ id, side: event.side, level: event.level, text: shorten(event.text) });
    }
  }
  if (fatal && !lines.some(({ error }) => error?.message === fatal.message)) lines.push(errorLine(0, "server", fatal));
  return lines;
}

function errorLine(id: number, side: ConsoleLine["side"], error: RunError): ConsoleLine {
  return { id, side, level: error.kind === "internal" ? "warning" : "error", text: error.message, error };
}

function shorten(text: string): string {
  return text.length > MAX_LINE_LENGTH ? `…${text.slice(-MAX_LINE_LENGTH)}` : text;
}
