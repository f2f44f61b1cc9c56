import { applyChange, untouchedWork, type WorkItem } from "./apply-change.ts";
import { exerciseIn, noAccess, type ClassData, type StoredClass } from "./class-data.ts";
import type { Classes } from "./classes.ts";
import type { Cell, Work, WorkChange } from "./contract.ts";
import type { Roster } from "./roster.ts";

/** What learners have done in each exercise. */
export class Workbook {
  readonly #work: ClassData["work"];
  readonly #classes: Classes;
  readonly #roster: Roster;

  constructor({ work }: ClassData, classes: Classes, roster: Roster) {
    this.#work = work;
    this.#classes = classes;
    this.#roster = roster;
  }

  async read(stored: StoredClass, learnerId: string, exerciseId: string): Promise<Work> {
    exerciseIn(stored, exerciseId);
    const item = await this.#work.read([stored.id, learnerId, exerciseId]);
    const { head, body } = item ?? untouchedWork(learnerId, exerciseId);
    return { cell: head, files: body.files, errors: body.errors, check: body.check };
  }

  cellsOfClass(classId: string, since?: number): Promise<Cell[]> {
    return this.#work.list([classId], since);
  }

  cellsOfLearner(classId: string, learnerId: string): Promise<Cell[]> {
    return this.#work.list([classId, learnerId]);
  }

  save(stored: StoredClass, learnerId: string, exerciseId: string, change: WorkChange): Promise<Cell> {
    return this.#update(stored, learnerId, exerciseId, (work) => applyChange(work, change, Date.now()));
  }

  /** Lowers the learner's hand, and starts the count towards "stuck" afresh. */
  markHelped(stored: StoredClass, learnerId: string, exerciseId: string): Promise<Cell> {
    return this.#update(stored, learnerId, exerciseId, ({ head, body }) => {
      const fresh = { helpSince: undefined, failedChecks: 0, brokenSince: head.brokenSince && Date.now() };
      return { head: { ...head, ...fresh, revision: head.revision + 1 }, body };
    });
  }

  async #update(
    stored: StoredClass,
    learnerId: string,
    exerciseId: string,
    change: (work: WorkItem) => WorkItem,
  ): Promise<Cell> {
    exerciseIn(stored, exerciseId);
    const path = [stored.id, learnerId, exerciseId];
    const { head } = await this.#work.update(path, (work) => change(work ?? untouchedWork(learnerId, exerciseId)));
    // A first write may have come just after the learner, the exercise or the class was erased.
    if (head.revision === 1 && !(await this.#belongs(stored.id, learnerId, exerciseId))) {
      await this.#work.remove(path);
      throw noAccess();
    }
    return head;
  }

  async #belongs(classId: string, learnerId: string, exerciseId: string): Promise<boolean> {
    const [stored, learner] = await Promise.all([this.#classes.find(classId), this.#roster.find(classId, learnerId)]);
    return Boolean(learner && stored?.exercises.some(({ id }) => id === exerciseId));
  }
}
