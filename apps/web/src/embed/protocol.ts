// What /embed.js and the frames that it makes say to each other. `opaEmbed` is the version.
import type { Run } from "../../../api/src/contract.ts";
import type { Diagnostic, Project } from "../../../../compiler/src/api.ts";

/** It has no run id or preview address: those would let the page act as the reader. */
export interface RunResult {
  /** `invalid`: the code has errors. `unavailable`: the playground did not run it, and `error` says why. */
  status: Run["status"] | "invalid" | "stopped" | "unavailable";
  output: string;
  diagnostics: Diagnostic[];
  error: string | null;
}

export type PageMessage =
  /** `original` is what Revert goes back to. `revision` comes back with each change, to tell the overtaken ones. */
  | { kind: "open"; original: Project; project: Project; revision: number; fitsContent: boolean; failure?: string }
  | { kind: "theme"; theme: "light" | "dark" }
  | { kind: "run"; id: number };

export type FrameMessage =
  /** The frame has loaded, or reloaded, and waits for `open`. */
  | { kind: "ready" }
  | { kind: "opened"; revision: number }
  /** `isAsked`: the reader is waiting for a result, and is not typing. */
  | { kind: "height"; height: number; isAsked: boolean }
  | { kind: "change"; project: Project; revision: number }
  | { kind: "result"; result: RunResult }
  | { kind: "checked"; passed: boolean }
  | { kind: "ran"; id: number; result: RunResult };

export type Versioned<Message> = Message & { opaEmbed: 1 };

export function unavailable(error: string): RunResult {
  return { status: "unavailable", output: "", diagnostics: [], error };
}
