// A learner's work as this browser has it. Every edit is stored here first, and all tabs share the one copy.
import type { WorkChange } from "../../../../api/src/classes/contract.ts";
import type { TextFiles } from "../../learn/format/lesson.ts";
import { newSecret, readRecord, writeRecord } from "../../ui/local-records.ts";
import { localKeys, readLocal, writeLocal } from "../../ui/local-storage.ts";

const VERSION = 1;

export type Report = Omit<WorkChange, "edit">;

export interface LocalWork {
  files: TextFiles;
  /** The server's edition that `files` were made from. */
  base: number;
  writer: string;
  /** Counts the edits, of which the server has those up to `savedSerial`. */
  serial: number;
  savedSerial: number;
  /** What else the server has yet to hear. */
  report: Report;
}

export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
export const hasUnsavedEdit = (work: LocalWork): boolean => work.serial > work.savedSerial;

export class LocalWorkStore {
  readonly #prefix: string;
  readonly #known = new Map<string, { text: string | null; work: LocalWork; isStored: boolean }>();

  constructor(classId: string, learnerId: string) {
    this.#prefix = `class-work:${classId}:${learnerId}:`;
  }

  /** `files` is the same object for as long as its content is the same. */
  read(exerciseId: string): LocalWork | null {
    const text = readLocal(this.#prefix + exerciseId);
    const known = this.#known.get(exerciseId);
    if (known && (known.text === text || !known.isStored)) return known.work;
    const work = readRecord<LocalWork>(this.#prefix + exerciseId, VERSION);
    if (!work) return known?.work ?? null;
    if (known && isSame(known.work.files, work.files)) work.files = known.work.files;
    this.#known.set(exerciseId, { text, work, isStored: true });
    return work;
  }

  change(exerciseId: string, change: (work: LocalWork) => Partial<LocalWork>): void {
    const before = this.read(exerciseId) ?? {
      ...{ files: {}, report: {}, writer: newSecret() },
      ...{ base: 0, serial: 0, savedSerial: 0 },
    };
    const work = { ...before, ...change(before) };
    const isStored = writeRecord(this.#prefix + exerciseId, VERSION, work);
    // From here on this tab's copy is its own, and the server must not take it for the other tabs'.
    if (!isStored && this.isStored(exerciseId)) work.writer = newSecret();
    this.#known.set(exerciseId, { text: readLocal(this.#prefix + exerciseId), work, isStored });
  }

  /** False when it lives in this tab alone. */
  isStored(exerciseId: string): boolean {
    return this.#known.get(exerciseId)?.isStored ?? true;
  }

  exerciseIds(): string[] {
    return [
      ...new Set([...this.#known.keys(), ...localKeys(this.#prefix).map((key) => key.slice(this.#prefix.length))]),
    ];
  }

  clear(): void {
    for (const key of localKeys(this.#prefix)) writeLocal(key, null);
    this.#known.clear();
  }
}
