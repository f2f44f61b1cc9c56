import { MINUTE } from "../../../../sandbox/src/units.ts";
import { ApiError } from "../http/api-error.ts";
import type { ClassSettings } from "../settings.ts";
import { hashOfSecret, newSecret, randomHex } from "../storage/secrets.ts";
import { noAccess, type ClassData, type StoredClass } from "./class-data.ts";
import type { ClassSummary } from "./contract.ts";
import { newCode, readCode } from "./join-code.ts";

const DAY = 24 * 60 * MINUTE;
/** The time of a class's last use is written down only this often. */
const USE_PRECISION = 60 * MINUTE;

/** The life of classes: making, finding, changing, deleting and expiry. */
export class Classes {
  readonly #data: ClassData;
  readonly #settings: ClassSettings;

  constructor(data: ClassData, settings: ClassSettings) {
    this.#data = data;
    this.#settings = settings;
  }

  async create(name: string): Promise<{ stored: StoredClass; secret: string }> {
    const { most } = this.#settings;
    if ((await this.#data.classes.list([])).filter((stored) => this.#isAlive(stored)).length >= most) {
      throw new ApiError(409, "too-many-classes", `This playground has reached its limit of ${most} classes.`);
    }
    const [id, secret] = [randomHex(8), newSecret()];
    let code = newCode();
    while (!(await this.#data.codes.add([code], { head: { classId: id }, body: null }))) code = newCode();
    const head = { id, name, code, teacherHash: hashOfSecret(secret), isOpen: true, exercises: [], usedAt: Date.now() };
    await this.#data.classes.add([id], { head, body: null });
    return { stored: head, secret };
  }

  async find(id: string): Promise<StoredClass | undefined> {
    const stored = (await this.#data.classes.read([id]))?.head;
    return stored && this.#isAlive(stored) ? stored : undefined;
  }

  async findByCode(typed: string): Promise<StoredClass | undefined> {
    const entry = await this.#data.codes.read([readCode(typed)]);
    return entry && this.find(entry.head.classId);
  }

  async openAsTeacher(id: string, secret: string): Promise<StoredClass> {
    const stored = await this.find(id);
    if (stored?.teacherHash !== hashOfSecret(secret)) throw noAccess();
    await this.markUsed(stored);
    return stored;
  }

  async markUsed({ id, usedAt }: StoredClass): Promise<void> {
    const isFresh = (time: number): boolean => Date.now() - time < USE_PRECISION;
    if (isFresh(usedAt)) return;
    // A full disk must not keep a class from being read.
    await this.change(id, (stored) => (isFresh(stored.usedAt) ? null : { usedAt: Date.now() })).catch(() => undefined);
  }

  /** `change` gives the fields that change, or null for none. It may be called more than once. */
  async change(id: string, change: (stored: StoredClass) => Partial<StoredClass> | null): Promise<StoredClass> {
    const { head } = await this.#data.classes.update([id], (item) => {
      if (!item || item.head.isDeleted) throw noAccess();
      const changed = change(item.head);
      return changed ? { head: { ...item.head, ...changed }, body: null } : item;
    });
    return head;
  }

  async delete(id: string): Promise<void> {
    await this.#erase(await this.change(id, () => ({ isDeleted: true })));
  }

  /** Erases the classes that have expired, and finishes deletions that were cut short. */
  async sweep(): Promise<void> {
    for (const stored of await this.#data.classes.list([])) {
      if (!this.#isAlive(stored)) await this.#erase(stored);
    }
  }

  summaryOf({ id, name }: StoredClass): ClassSummary {
    return { id, name, idleDays: this.#settings.idleDays };
  }

  #isAlive({ isDeleted, usedAt }: StoredClass): boolean {
    return !isDeleted && Date.now() - usedAt < this.#settings.idleDays * DAY + USE_PRECISION;
  }

  /** The class's own entry goes last, since it is what a sweep finds the rest by. */
  async #erase({ id, code }: StoredClass): Promise<void> {
    const { classes, codes, exercises, learners, work } = this.#data;
    await learners.remove([id]);
    await Promise.all([codes.remove([code]), exercises.remove([id]), work.remove([id])]);
    await classes.remove([id]);
  }
}
