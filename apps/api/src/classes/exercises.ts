import type { Project } from "../../../../compiler/src/api.ts";
import { ApiError } from "../http/api-error.ts";
import { randomHex } from "../storage/secrets.ts";
import { exerciseIn, type ClassData, type StoredClass } from "./class-data.ts";
import type { Classes } from "./classes.ts";
import { classLimits, type Exercise, type ExerciseSummary } from "./contract.ts";
import { unfoldExercise, type ReadExercise } from "./read-exercise.ts";

/** The exercises of classes. The class lists them in order, and each one's content is an entry of its own. */
export class Exercises {
  readonly #data: ClassData;
  readonly #classes: Classes;

  constructor(data: ClassData, classes: Classes) {
    this.#data = data;
    this.#classes = classes;
  }

  async add(classId: string, read: ReadExercise[]): Promise<ExerciseSummary[]> {
    const added = read.map(({ summary }) => ({ ...summary, id: randomHex(4), isReleased: false }));
    const contents = added.map((summary, index) => ({ summary, project: read[index].project }));
    await this.#storeThenList(classId, contents, ({ exercises }) => {
      if (exercises.length + added.length <= classLimits.exercises) return [...exercises, ...added];
      throw new ApiError(409, "too-many-exercises", `A class has at most ${classLimits.exercises} exercises.`);
    });
    return added;
  }

  /** Learners' work lies beside the exercise, so it stays as it is. */
  async correct(classId: string, id: string, { summary, project }: ReadExercise): Promise<void> {
    let replaced = "";
    await this.#storeThenList(classId, [{ summary: { ...summary, id }, project }], (current) => {
      replaced = exerciseIn(current, id).version;
      return current.exercises.map((exercise) => (exercise.id === id ? { ...exercise, ...summary } : exercise));
    });
    await this.#data.exercises.remove([classId, id, replaced]);
  }

  /** `position` counts from 0. */
  async arrange(classId: string, id: string, change: { isReleased?: boolean; position?: number }): Promise<void> {
    await this.#classes.change(classId, (current) => {
      const exercise = exerciseIn(current, id);
      const { isReleased = exercise.isReleased, position = current.exercises.indexOf(exercise) } = change;
      const others = current.exercises.filter((other) => other !== exercise);
      return { exercises: others.toSpliced(position, 0, { ...exercise, isReleased }) };
    });
  }

  /** The work goes first, so that a crash leaves none that cannot be reached, and again for what came in between. */
  async remove(classId: string, id: string): Promise<void> {
    const work = (await this.#data.learners.list([classId])).map((learner) => [classId, learner.id, id]);
    await this.#data.work.remove(...work);
    await this.#classes.change(classId, (current) => {
      const exercise = exerciseIn(current, id);
      return { exercises: current.exercises.filter((other) => other !== exercise) };
    });
    await Promise.all([this.#data.work.remove(...work), this.#data.exercises.remove([classId, id])]);
  }

  /** The only way by which an exercise reaches a learner. */
  async forLearner(stored: StoredClass, id: string): Promise<Exercise> {
    const [{ version, checksDigest, isReleased }, project] = await this.#read(stored, id);
    const { lesson, start } = unfoldExercise(project);
    return { version, checksDigest, start, lesson: { ...lesson, solution: isReleased ? lesson.solution : null } };
  }

  async forTeacher(stored: StoredClass, id: string): Promise<Exercise & { project: Project }> {
    const [{ version, checksDigest }, project] = await this.#read(stored, id);
    return { version, checksDigest, project, ...unfoldExercise(project) };
  }

  async #read(stored: StoredClass, id: string): Promise<[ExerciseSummary, Project]> {
    const summary = exerciseIn(stored, id);
    const item = await this.#data.exercises.read([stored.id, id, summary.version]);
    if (item) return [summary, item.body];
    // It was corrected or removed a moment ago.
    const current = await this.#classes.change(stored.id, () => null);
    if (exerciseIn(current, id).version === summary.version) throw new Error(`The exercise ${id} has no content.`);
    return this.#read(current, id);
  }

  /** In this order, a crash in between leaves the class as it was. */
  async #storeThenList(
    classId: string,
    contents: { summary: Pick<ExerciseSummary, "id" | "version">; project: Project }[],
    list: (current: StoredClass) => ExerciseSummary[],
  ): Promise<void> {
    const paths = contents.map(({ summary }) => [classId, summary.id, summary.version]);
    await Promise.all(
      contents.map(({ project }, index) => this.#data.exercises.add(paths[index], { head: null, body: project })),
    );
    try {
      await this.#classes.change(classId, (current) => ({ exercises: list(current) }));
    } catch (error) {
      // After a fault of the storage, the class may point to them after all.
      if (error instanceof ApiError && error.status < 500) await this.#data.exercises.remove(...paths);
      throw error;
    }
  }
}
