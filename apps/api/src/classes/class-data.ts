// What is stored about classes. docs/classes-api.md describes the format.
import type { Project } from "../../../../compiler/src/api.ts";
import { ApiError } from "../http/api-error.ts";
import type { Cell, Edit, ExerciseSummary, Learner, Work } from "./contract.ts";
import type { Entries } from "./entries.ts";
import { Shelf } from "./shelf.ts";

export interface StoredClass {
  id: string;
  name: string;
  code: string;
  teacherHash: string;
  isOpen: boolean;
  exercises: ExerciseSummary[];
  usedAt: number;
  /** It is being erased, which a later sweep finishes if this node dies first. */
  isDeleted?: true;
}

export interface StoredLearner extends Learner {
  /** Kept as it is, so that the teacher can give the personal link again. */
  secret: string;
}

export interface StoredWork extends Omit<Work, "cell"> {
  lastEdit: Pick<Edit, "writer" | "serial"> | null;
}

export interface ClassData {
  /** By class. */
  classes: Shelf<StoredClass>;
  /** By code. */
  codes: Shelf<{ classId: string }>;
  /** By class, exercise and version. A correction is a new entry, which the class then points to. */
  exercises: Shelf<null, Project>;
  /** By class and seat. */
  learners: Shelf<StoredLearner>;
  /** By class, learner and exercise. */
  work: Shelf<Cell, StoredWork>;
}

export function classData(entries: Entries): ClassData {
  return {
    classes: new Shelf(entries, "class"),
    codes: new Shelf(entries, "code"),
    exercises: new Shelf(entries, "exercise"),
    learners: new Shelf(entries, "learner"),
    work: new Shelf(entries, "work"),
  };
}

/** A wrong secret gets the same answer as a class that is gone, so that neither tells of the other. */
export function noAccess(): ApiError {
  return new ApiError(
    404,
    "class-not-found",
    "This link opens no class. The class was deleted or has expired, or the link is cut short or no longer valid.",
  );
}

export function exerciseIn({ exercises }: StoredClass, id: string): ExerciseSummary {
  const exercise = exercises.find((candidate) => candidate.id === id);
  if (!exercise) throw new ApiError(404, "exercise-not-found", "This exercise is not in the class any more.");
  return exercise;
}
