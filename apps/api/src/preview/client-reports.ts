import { z } from "zod";
import type { Project, Script } from "../../../../compiler/src/api.ts";
import { Allowance } from "../../../../sandbox/src/allowance.ts";
import type { ProgramEvent } from "../../../../sandbox/src/run-events.ts";
import { createLocator, type Locator } from "../../../../sandbox/src/source-location.ts";
import { CLIENT_SCRIPT_PATH } from "./program-site.ts";

export const BRIDGE_PATH = "/_opa/bridge.js";
export const BRIDGE_TAG = `<script src="${BRIDGE_PATH}"></script>`;
export const REPORT_PATH = "/_opa/report";

const LINES_PER_MINUTE = 2000;
const MAX_TEXT = 2000;
const levels = { debug: "debug", log: "info", info: "info", warn: "warning", error: "error" } as const;

/** A console line of a page, with the stack of its error if it has one. */
export type ClientReport = [level: keyof typeof levels, text: string, stack?: string | null];

const reportsSchema: z.ZodType<ClientReport[]> = z.array(
  z.tuple([z.enum(["debug", "log", "info", "warn", "error"]), z.string(), z.string().nullish()]),
);

/** Turns what the bridge reports into the run's events. */
export class ClientReports {
  readonly #locate: Locator;
  readonly #emit: (event: ProgramEvent) => void;
  readonly #lines = new Allowance(LINES_PER_MINUTE);
  #hasWarned = false;

  constructor(script: Script | null, { files }: Project, emit: (event: ProgramEvent) => void) {
    this.#locate = script ? createLocator(script, CLIENT_SCRIPT_PATH, files) : () => undefined;
    this.#emit = emit;
  }

  /** Says whether `json` was a list of reports. */
  accept(json: string): boolean {
    let reports: ClientReport[];
    try {
      reports = reportsSchema.parse(JSON.parse(json));
    } catch {
      return false;
    }
    for (const report of reports) {
      if (this.#lines.take()) this.#emit(this.#eventOf(report));
      else this.#warnOnce();
    }
    return true;
  }

  #eventOf([level, whole, stack]: ClientReport): ProgramEvent {
    const text = whole.slice(0, MAX_TEXT);
    if (level !== "error" || !stack) return { kind: "log", side: "client", level: levels[level], text };
    const location = this.#locate(stack.slice(0, 10 * MAX_TEXT).replace(/\.js\?[^\s:]{0,100}/g, ".js"));
    return { kind: "error", side: "client", error: { kind: "runtime", message: text, ...location } };
  }

  #warnOnce(): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    const text = `The page's console is past the limit of ${LINES_PER_MINUTE} lines a minute; some are left out.`;
    this.#emit({ kind: "log", side: "client", level: "warning", text });
  }
}
