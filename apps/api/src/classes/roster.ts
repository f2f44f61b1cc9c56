import { ApiError } from "../http/api-error.ts";
import { hashOfSecret, newSecret, randomHex } from "../storage/secrets.ts";
import { noAccess, type ClassData, type StoredClass, type StoredLearner } from "./class-data.ts";
import type { Classes } from "./classes.ts";
import { classLimits, type Learner } from "./contract.ts";

/**
 * A learner is stored under a "seat", a hash of the nickname, so that two nodes cannot give one nickname away twice.
 * Their id is the seat and a random end, so that nothing passes to a later learner of the same name.
 */
const SEAT_LENGTH = 12;
const seatOf = (id: string): string => id.slice(0, SEAT_LENGTH);

export const tokenOf = ({ id, secret }: StoredLearner): string => `${id}.${secret}`;

/** Who is in each class. */
export class Roster {
  readonly #data: ClassData;
  readonly #classes: Classes;

  constructor(data: ClassData, classes: Classes) {
    this.#data = data;
    this.#classes = classes;
  }

  /** The same nickname and secret give the same learner again, so a request whose reply was lost can be repeated. */
  async join({ id: classId, isOpen }: StoredClass, nickname: string, secret = newSecret()): Promise<StoredLearner> {
    const { learners } = this.#data;
    const seat = seatOf(hashOfSecret(classId + nickname.normalize("NFKC").toLowerCase()));
    const sitting = (await learners.read([classId, seat]))?.head;
    if (sitting && hashOfSecret(sitting.secret) === hashOfSecret(secret)) return sitting;
    if (!isOpen) throw new ApiError(403, "joining-closed", "The teacher has closed this class to new learners.");

    const learner = { id: seat + randomHex(4), nickname, secret, joinedAt: Date.now() };
    if (sitting || !(await learners.add([classId, seat], { head: learner, body: null }))) {
      const advice = "Choose another. If that is you, open your personal link, or ask the teacher for it.";
      throw new ApiError(409, "nickname-taken", `Someone in the class has this nickname. ${advice}`);
    }
    // Asked after the write, since other nodes may be admitting learners, or deleting the class, at the same time.
    const isFull = (await learners.list([classId])).length > classLimits.learners;
    if (!isFull && (await this.#classes.find(classId))) return learner;
    await learners.remove([classId, seat]);
    throw isFull
      ? new ApiError(409, "class-full", `A class has at most ${classLimits.learners} learners.`)
      : noAccess();
  }

  async openAsLearner(classId: string, token: string): Promise<{ stored: StoredClass; learner: StoredLearner }> {
    const [stored, learner] = await Promise.all([this.#classes.find(classId), this.find(classId, token.split(".")[0])]);
    if (!stored || !learner || hashOfSecret(tokenOf(learner)) !== hashOfSecret(token)) throw noAccess();
    await this.#classes.markUsed(stored);
    return { stored, learner };
  }

  async find(classId: string, id: string): Promise<StoredLearner | undefined> {
    const learner = (await this.#data.learners.read([classId, seatOf(id)]))?.head;
    return learner?.id === id ? learner : undefined;
  }

  async get(classId: string, id: string): Promise<StoredLearner> {
    const learner = await this.find(classId, id);
    if (!learner) throw unknownLearner();
    return learner;
  }

  /** In the order in which they joined, and without their secrets. */
  async list(classId: string): Promise<Learner[]> {
    const learners = await this.#data.learners.list([classId]);
    return learners.map(({ id, nickname, joinedAt }) => ({ id, nickname, joinedAt })).sort(byArrival);
  }

  /** The personal link that the learner had stops working. */
  async renewSecret(classId: string, id: string): Promise<StoredLearner> {
    const { head } = await this.#data.learners.update([classId, seatOf(id)], (item) => {
      if (item?.head.id !== id) throw unknownLearner();
      return { head: { ...item.head, secret: newSecret() }, body: null };
    });
    return head;
  }

  /** The work goes first, so that a crash leaves none that cannot be reached, and again for what came in between. */
  async remove(classId: string, id: string): Promise<void> {
    await this.get(classId, id);
    await this.#data.work.remove([classId, id]);
    await this.#data.learners.remove([classId, seatOf(id)]);
    await this.#data.work.remove([classId, id]);
  }
}

const unknownLearner = (): ApiError => new ApiError(404, "learner-not-found", "This learner is not in the class.");
const byArrival = (a: Learner, b: Learner): number => a.joinedAt - b.joinedAt || (a.id < b.id ? -1 : 1);
