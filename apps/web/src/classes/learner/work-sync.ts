import type { Cell, Work, WorkChange } from "../../../../api/src/classes/contract.ts";
import { messageOf, RequestError } from "../../api/client.ts";
import type { TextFiles } from "../../learn/format/lesson.ts";
import { hasUnsavedEdit, isSame, type LocalWork, type LocalWorkStore, type Report } from "./local-work.ts";

/** Between two saves while the learner types. */
const REST_MS = 700;
const RETRY_MS = 2000;

export interface WorkServer {
  read(exerciseId: string): Promise<Work>;
  save(exerciseId: string, change: WorkChange): Promise<Cell>;
}

/** Why an exercise's edits are not being sent. */
export type Obstacle = { kind: "conflict"; theirs: Work } | { kind: "refused"; serial: number; message: string };

/** Keeps a learner's work in this browser and on the server in step, for all the exercises of a class. */
export class WorkSync {
  /** Why the last save did not arrive. It is being tried again. */
  fault: string | null = null;
  readonly local: LocalWorkStore;
  readonly #server: WorkServer;
  readonly #cells = new Map<string, Cell>();
  readonly #obstacles = new Map<string, Obstacle>();
  readonly #listeners = new Set<() => void>();
  #changes = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isSending = false;

  constructor(local: LocalWorkStore, server: WorkServer) {
    this.local = local;
    this.#server = server;
  }

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  countChanges = (): number => this.#changes;

  notify = (): void => {
    this.#changes++;
    for (const listener of this.#listeners) listener();
  };

  cellOf(exerciseId: string): Cell | undefined {
    return this.#cells.get(exerciseId);
  }

  obstacleOf(exerciseId: string): Obstacle | undefined {
    const work = this.local.read(exerciseId);
    const obstacle = this.#obstacles.get(exerciseId);
    const isPast = !work || !hasUnsavedEdit(work) || (obstacle?.kind === "refused" && obstacle.serial !== work.serial);
    if (isPast) this.#obstacles.delete(exerciseId);
    return this.#obstacles.get(exerciseId);
  }

  isSaved(exerciseId: string): boolean {
    const work = this.local.read(exerciseId);
    return !work || !hasUnsavedEdit(work);
  }

  edit(exerciseId: string, changed: TextFiles): void {
    this.local.change(exerciseId, ({ files, serial }) => ({ files: { ...files, ...changed }, serial: serial + 1 }));
    this.#sendIn(REST_MS);
    this.notify();
  }

  report(exerciseId: string, news: Report): void {
    this.local.change(exerciseId, ({ report }) => ({ report: { ...report, ...news } }));
    if (news.check || news.wantsHelp !== undefined) void this.send();
    else this.#sendIn(REST_MS);
    this.notify();
  }

  /** Takes in what the server says about the learner's cells. */
  hear(cells: Cell[]): void {
    for (const cell of cells) {
      if (cell.revision >= (this.cellOf(cell.exerciseId)?.revision ?? 0)) this.#cells.set(cell.exerciseId, cell);
    }
    this.notify();
  }

  /** Fetches what another browser has saved. Edits that are not saved yet are never replaced. */
  async pull(exerciseId: string): Promise<void> {
    await this.#renewConflict(exerciseId);
    const isBehind = (edition = 0): boolean =>
      this.isSaved(exerciseId) && edition > (this.local.read(exerciseId)?.base ?? 0);
    if (!isBehind(this.cellOf(exerciseId)?.edition)) return;
    const theirs = await this.#server.read(exerciseId);
    if (isBehind(theirs.cell.edition)) this.#adopt(exerciseId, theirs);
  }

  /** Ends a conflict with the version that the learner chose. */
  resolve(exerciseId: string, choice: "mine" | "theirs"): void {
    const obstacle = this.obstacleOf(exerciseId);
    if (obstacle?.kind !== "conflict") return;
    this.#obstacles.delete(exerciseId);
    if (choice === "theirs") return this.#adopt(exerciseId, obstacle.theirs);
    this.local.change(exerciseId, () => ({ base: obstacle.theirs.cell.edition }));
    void this.send();
    this.notify();
  }

  /** Sends all that the server has yet to hear, and goes on until it has. */
  send = async (): Promise<void> => {
    if (this.#isSending) return;
    this.#isSending = true;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    try {
      for (const exerciseId of this.local.exerciseIds()) await this.#sendOne(exerciseId);
      this.fault = null;
    } catch (error) {
      this.fault = messageOf(error);
    }
    this.#isSending = false;
    if (this.local.exerciseIds().some((id) => this.#changeOf(id))) this.#sendIn(this.fault ? RETRY_MS : REST_MS);
    this.notify();
  };

  #sendIn(milliseconds: number): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      void this.send();
    }, milliseconds);
  }

  #changeOf(exerciseId: string): WorkChange | null {
    const work = this.local.read(exerciseId);
    if (!work) return null;
    const { files, base, writer, serial, report } = work;
    if (hasUnsavedEdit(work) && !this.obstacleOf(exerciseId))
      return { ...report, edit: { files, base, writer, serial } };
    return Object.keys(report).length > 0 ? report : null;
  }

  /** Rejects when it is worth trying again. */
  async #sendOne(exerciseId: string): Promise<void> {
    const change = this.#changeOf(exerciseId);
    if (!change) return;
    const { edit } = change;
    try {
      const cell = await this.#server.save(exerciseId, change);
      this.#settle(exerciseId, (work) => ({
        report: withoutSent(work.report, change),
        ...(edit && { base: Math.max(work.base, cell.edition), savedSerial: Math.max(work.savedSerial, edit.serial) }),
      }));
      this.hear([cell]);
    } catch (error) {
      if (!(error instanceof RequestError) || error.isServiceFault) throw error;
      if (!edit) this.#settle(exerciseId, ({ report }) => ({ report: withoutSent(report, change) }));
      else if (error.status !== 409) {
        this.#obstacles.set(exerciseId, { kind: "refused", serial: edit.serial, message: error.message });
      } else this.#obstacles.set(exerciseId, { kind: "conflict", theirs: await this.#server.read(exerciseId) });
    }
  }

  /** The other browser may go on working, and the learner must choose against its latest version. */
  async #renewConflict(exerciseId: string): Promise<void> {
    const isOutdatedBy = (edition = 0): boolean => {
      const obstacle = this.obstacleOf(exerciseId);
      return obstacle?.kind === "conflict" && edition > obstacle.theirs.cell.edition;
    };
    if (!isOutdatedBy(this.cellOf(exerciseId)?.edition)) return;
    const theirs = await this.#server.read(exerciseId);
    if (isOutdatedBy(theirs.cell.edition)) this.#obstacles.set(exerciseId, { kind: "conflict", theirs });
    this.notify();
  }

  /** The learner may have left the class in this browser while the request was under way. */
  #settle(exerciseId: string, change: (work: LocalWork) => Partial<LocalWork>): void {
    if (this.local.read(exerciseId)) this.local.change(exerciseId, change);
  }

  #adopt(exerciseId: string, { files, cell }: Work): void {
    this.local.change(exerciseId, ({ serial }) => ({ files, base: cell.edition, savedSerial: serial }));
    this.hear([cell]);
  }
}

function withoutSent(report: Report, sent: WorkChange): Report {
  return Object.fromEntries(Object.entries(report).filter(([name, news]) => !isSame(news, sent[name as keyof Report])));
}
