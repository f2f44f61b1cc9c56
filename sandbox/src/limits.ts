// What one run may use, and what its author is told when it uses more.
import { RECURSION_ADVICE } from "../../compiler/runtime/core/recursion.ts";
import type { RunError } from "./run-events.ts";
import { formatBytes, formatDuration, MB, SECOND } from "./units.ts";

export interface RunLimits {
  /** For the top level, or for one request, call or timer, over all of its waits. */
  cpuMilliseconds: number;
  cpuMillisecondsPerMinute: number;
  heapBytes: number;
  stackBytes: number;
  /** Standard output, logs, error messages and mail together. */
  outputBytes: number;
  dataBytes: number;
  mails: number;
  timers: number;
  /** Database commands and `WebClient` requests that have no answer yet. */
  pendingOperations: number;
  responseBytes: number;
  frameBytes: number;
  /** In both directions. A large frame counts as several. */
  framesPerMinute: number;
}

export const defaultRunLimits: RunLimits = {
  cpuMilliseconds: 5 * SECOND,
  cpuMillisecondsPerMinute: 12 * SECOND,
  heapBytes: 128 * MB,
  stackBytes: 32 * MB,
  outputBytes: MB,
  dataBytes: 16 * MB,
  mails: 100,
  timers: 10_000,
  pendingOperations: 1000,
  responseBytes: 16 * MB,
  frameBytes: 4 * MB,
  framesPerMinute: 50_000,
};

export type LimitName = Exclude<keyof RunLimits, "stackBytes"> | "burstBytes" | "pendingBytes" | "headers";

export const MAX_HEADERS = 1000;
export const FETCHED_BYTES_PER_MINUTE = 128 * MB;

/** What may leave the isolate between two waits, and what its unanswered commands may hold together. */
export const burstBytes = (limits: RunLimits): number => 4 * Math.max(limits.responseBytes, limits.dataBytes);

const descriptions: Record<LimitName, [RunError["kind"], (limits: RunLimits) => string]> = {
  cpuMilliseconds: [
    "time",
    ({ cpuMilliseconds }) =>
      `The program reached the time limit: ${formatDuration(cpuMilliseconds)} of CPU for the top level, ` +
      "or for one request, call or timer. Look for a loop that never ends, or too much database work.",
  ],
  cpuMillisecondsPerMinute: [
    "time",
    ({ cpuMillisecondsPerMinute }) =>
      `The program reached the limit of ${formatDuration(cpuMillisecondsPerMinute)} of CPU time a minute. ` +
      "Look for timers or messages that keep starting one another.",
  ],
  heapBytes: ["memory", ({ heapBytes }) => `The program reached the memory limit of ${formatBytes(heapBytes)}.`],
  outputBytes: [
    "output",
    ({ outputBytes }) => `The program reached the output limit of ${formatBytes(outputBytes)}, logs and mail included.`,
  ],
  dataBytes: ["memory", ({ dataBytes }) => `The database reached the limit of ${formatBytes(dataBytes)} of data.`],
  mails: ["output", ({ mails }) => `The program reached the limit of ${mails} mails.`],
  timers: ["memory", ({ timers }) => `The program reached the limit of ${timers} timers waiting at once.`],
  pendingOperations: [
    "memory",
    ({ pendingOperations }) =>
      `The program reached the limit of ${pendingOperations} database commands and web requests waiting at once.`,
  ],
  pendingBytes: [
    "memory",
    (limits) =>
      `The program reached the limit of ${formatBytes(burstBytes(limits))} of database commands waiting at once.`,
  ],
  headers: ["output", () => `A response or a web request is over the limit of ${MAX_HEADERS} headers.`],
  responseBytes: [
    "output",
    ({ responseBytes }) => `A response is over the size limit of ${formatBytes(responseBytes)}.`,
  ],
  frameBytes: [
    "output",
    ({ frameBytes }) => `A message to the browser is over the size limit of ${formatBytes(frameBytes)}.`,
  ],
  framesPerMinute: [
    "output",
    ({ framesPerMinute }) =>
      `The program reached the limit of ${framesPerMinute} remote calls and messages a minute, ` +
      "between the server and its pages.",
  ],
  burstBytes: [
    "output",
    (limits) =>
      `The program reached the limit of ${formatBytes(burstBytes(limits))} of responses, messages and commands ` +
      "sent without a pause.",
  ],
};

export function limitError(name: LimitName, limits: RunLimits): RunError {
  const [kind, describe] = descriptions[name];
  return { kind, message: describe(limits) };
}

/** A turn is timed by the clock. One that got less than this share of that time may well have been correct. */
const STARVED_SHARE = 0.05;

/** The time limit's error for a turn that an overloaded machine hardly ran, and null for any other. */
export function starvationError(used: number, allowed: number, limits: RunLimits): RunError | null {
  if (allowed < limits.cpuMilliseconds / 2 || used >= allowed * STARVED_SHARE) return null;
  const message =
    `The program reached the time limit: ${formatDuration(limits.cpuMilliseconds)}. But the machine is overloaded, ` +
    `and ran it for only ${Math.ceil(used)} ms of that. There may be nothing wrong with it: run it again.`;
  return { kind: "time", message };
}

/** `stackBytes` is the size that the system has really given, if that is known. */
export function recursionError(stackBytes: number | undefined): RunError {
  const limit =
    stackBytes === undefined ? "this system's stack limit" : `the stack limit of ${formatBytes(stackBytes)}`;
  return { kind: "runtime", message: `The recursion is too deep: it reached ${limit}. ${RECURSION_ADVICE}` };
}
