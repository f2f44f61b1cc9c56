// What the learner has done in each lesson. Each has its own entry in localStorage, which all tabs follow.
import { useSyncExternalStore } from "react";
import { readLocal, writeLocal } from "../ui/local-storage.ts";
import type { Verdict } from "./checks/judge.ts";
import type { TextFiles } from "./format/lesson.ts";

const VERSION = 1;

export interface Progress {
  isDone: boolean;
  /** How many hints are shown. */
  hints: number;
  /** Null until the first edit. */
  files: TextFiles | null;
  /** False when it lives in this tab alone, because the browser would not store it. */
  isStored: boolean;
}

const UNTOUCHED: Progress = { isDone: false, hints: 0, files: null, isStored: true };
const known = new Map<string, { stored: string | null; progress: Progress }>();
const listeners = new Set<() => void>();
const keyOf = (id: string): string => `lesson:${id}`;

function entryOf(stored: string | null): Record<string, unknown> {
  try {
    return Object(JSON.parse(stored ?? "{}"));
  } catch {
    return {};
  }
}

function isTextFiles(files: unknown): files is TextFiles {
  return typeof files === "object" && files !== null && Object.values(files).every((text) => typeof text === "string");
}

function decode(stored: string | null): Progress {
  const { version, isDone, hints, files } = entryOf(stored);
  if (version !== VERSION) return UNTOUCHED;
  return {
    isDone: isDone === true,
    hints: typeof hints === "number" ? hints : 0,
    files: isTextFiles(files) ? files : null,
    isStored: true,
  };
}

/** The same object until the progress changes. */
export function readProgress(id: string): Progress {
  const stored = readLocal(keyOf(id));
  const last = known.get(id);
  if (last && (last.stored === stored || !last.progress.isStored)) return last.progress;
  const progress = decode(stored);
  known.set(id, { stored, progress });
  return progress;
}

export function updateProgress(id: string, change: Partial<Omit<Progress, "isStored">>): void {
  const { isDone, hints, files } = { ...readProgress(id), ...change };
  const stored = JSON.stringify({ version: VERSION, isDone, hints, files });
  // What a newer playground wrote is left as it is.
  const isNewer = Number(entryOf(readLocal(keyOf(id))).version) > VERSION;
  const isStored = !isNewer && writeLocal(keyOf(id), stored);
  known.set(id, { stored, progress: { isDone, hints, files, isStored } });
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  addEventListener("storage", listener);
  return () => {
    listeners.delete(listener);
    removeEventListener("storage", listener);
  };
}

export function useProgress(id: string): Progress {
  return useSyncExternalStore(subscribe, () => readProgress(id));
}

/** What a lesson's panel remembers about its learner. The course keeps it in this browser, and a class on the server. */
export interface Marks extends Pick<Progress, "isDone" | "hints"> {
  onHints(shown: number): void;
  /** Told of each check of the learner's own code. */
  onVerdict(verdict: Verdict): void;
}

export function useStoredMarks(id: string): Marks {
  const { isDone, hints } = useProgress(id);
  return {
    isDone,
    hints,
    onHints: (shown) => updateProgress(id, { hints: shown }),
    onVerdict: ({ failure }) => void (failure || updateProgress(id, { isDone: true })),
  };
}

/** For each id, whether that lesson is done. */
export function useDone(ids: string[]): boolean[] {
  const marks = useSyncExternalStore(subscribe, () => ids.map((id) => Number(readProgress(id).isDone)).join(""));
  return Array.from(marks, (mark) => mark === "1");
}

/** An exercise has no name of its own, so it goes by a hash (FNV-1a) of its file. */
export function exerciseId(source: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < source.length; index++) hash = Math.imul(hash ^ source.charCodeAt(index), 0x01000193);
  return `exercise:${(hash >>> 0).toString(36)}`;
}
