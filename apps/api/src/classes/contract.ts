// The JSON of the routes for classes, shared with the web app. docs/classes-api.md describes the routes.
import type { Project } from "../../../../compiler/src/api.ts";
import type { Verdict } from "../../../web/src/learn/checks/judge.ts";
import type { Lesson, TextFiles } from "../../../web/src/learn/format/lesson.ts";

export const classLimits = {
  nameLength: 80,
  nicknameLength: 30,
  learners: 200,
  exercises: 60,
  /** An exercise's lesson file, and its other text files together. */
  textBytes: 64 * 1024,
  exerciseBytes: 512 * 1024,
  /** What one learner has written in one exercise. */
  workBytes: 96 * 1024,
  errors: 10,
  messageLength: 1000,
};

export interface ExerciseSummary {
  id: string;
  title: string;
  /** Changes with each correction. */
  version: string;
  /** Changes only when the checks do. */
  checksDigest: string;
  hasSolution: boolean;
  isReleased: boolean;
}

/** An exercise as a learner gets it: `lesson.solution` is null until it is released. */
export interface Exercise {
  version: string;
  checksDigest: string;
  lesson: Lesson;
  /** The project that the learner starts from. It has no lesson file. */
  start: Project;
}

export interface ClassSummary {
  id: string;
  name: string;
  /** The class is deleted after this many days without use. */
  idleDays: number;
}

/** `POST /api/classes`. */
export interface NewClass extends ClassSummary {
  code: string;
  secret: string;
}

/** `GET /api/class-codes/:code`. */
export interface Invitation extends ClassSummary {
  isOpen: boolean;
}

/** `POST /api/class-codes/:code/learners`. */
export interface Membership {
  classId: string;
  token: string;
}

export interface ReportedError {
  code: string;
  message: string;
  path?: string;
  line?: number;
}

export interface ReportedCheck extends Verdict {
  /** Tells a new check from one that is sent again. */
  id: string;
  checksDigest: string;
  /** Of the check that failed. */
  title?: string;
}

export interface Edit {
  /** Whole files, laid over the exercise's own. */
  files: TextFiles;
  /** The edition that they were made from. */
  base: number;
  /** Names a run of edits in one browser, in which `serial` counts up. */
  writer: string;
  serial: number;
}

/** `PATCH /api/classes/:id/me/work/:exercise`. Sending one twice does no harm. */
export interface WorkChange {
  edit?: Edit;
  errors?: ReportedError[];
  check?: ReportedCheck;
  hints?: number;
  wantsHelp?: boolean;
}

/** One learner's state in one exercise. Times are the server's, in milliseconds. */
export interface Cell {
  learnerId: string;
  exerciseId: string;
  /** Counts the changes of the files. */
  edition: number;
  /** Counts all changes. */
  revision: number;
  activeAt: number;
  hints: number;
  checks: number;
  /** Since the last check that passed. */
  failedChecks: number;
  /** The first time that it passed, and the checks that it last passed. */
  done?: { at: number; checksDigest: string };
  helpSince?: number;
  brokenSince?: number;
  /** What is wrong now, in short: compile errors, or else the check that failed. */
  troubles: { code: string; message: string }[];
}

export interface Work {
  cell: Cell;
  files: TextFiles;
  errors: ReportedError[];
  check: (ReportedCheck & { at: number; edition: number }) | null;
}

/** `GET /api/classes/:id/me`. */
export interface LearnerView extends ClassSummary {
  nickname: string;
  exercises: ExerciseSummary[];
  cells: Cell[];
}

export interface Learner {
  id: string;
  nickname: string;
  joinedAt: number;
}

/** `GET /api/classes/:id`. With `?since=TIME`, only the cells that changed from then on. */
export interface TeacherView extends ClassSummary {
  code: string;
  isOpen: boolean;
  now: number;
  exercises: ExerciseSummary[];
  learners: Learner[];
  cells: Cell[];
}
