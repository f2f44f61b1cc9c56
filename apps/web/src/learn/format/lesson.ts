// A lesson file, once read. docs/lessons.md describes the format.
import type { ProgramRequest } from "../../../../api/src/contract.ts";

export type TextFiles = Record<string, string>;

export interface Lesson {
  title: string;
  chapter?: string;
  summary?: string;
  /** The starter code does not compile, on purpose. */
  isBroken: boolean;
  /** Markdown, as are the task, the hints and the solution's note. */
  text: string;
  task: string;
  hints: string[];
  starter: TextFiles | null;
  solution: { files: TextFiles; note: string } | null;
  checks: Check[];
}

export interface Check {
  title: string;
  steps: Step[];
}

export interface Comparison {
  relation: "is" | "has" | "lacks";
  text: string;
}

export type Step =
  | { kind: "output" | "reply"; comparison: Comparison }
  | { kind: "received" | "log"; comparison: Comparison }
  | { kind: "stored"; path?: string; comparison: Comparison }
  | { kind: "given"; name: string; expression: string }
  | { kind: "file"; path: string; text: string }
  | { kind: "restart" }
  | { kind: "wait"; milliseconds: number }
  | { kind: "style"; selector: string; property: string; comparison: Comparison }
  | { kind: "type" | "side"; name: string; expected: string }
  | { kind: "value"; expression: string; expected: string }
  | { kind: "request"; method: ProgramRequest["method"]; path: string; body?: string }
  | { kind: "status"; expected: number }
  | { kind: "header"; name: string; comparison: Comparison }
  | { kind: "visitor"; number: number }
  | { kind: "open"; path: string }
  | { kind: "click" | "enter"; selector: string }
  | { kind: "fill"; selector: string; text: string }
  | { kind: "text"; selector: string; comparison: Comparison }
  | { kind: "element"; selector: string; exists: boolean };

export type StepOf<Kind extends Step["kind"]> = Step & { kind: Kind };

export interface LessonProblem {
  /** Counted from 1. */
  line: number;
  message: string;
}

export type Complain = (line: number, message: string) => void;
