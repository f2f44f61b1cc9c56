// The run that a page leaves behind, for the same project to take up after a reload.
import type { Project } from "../../../../compiler/src/api.ts";
import { readLeft } from "../ui/reload-storage.ts";

export interface LeftRun {
  version: 1;
  id: string;
  /** The run's own first visitor, which the IDE may have given up for another. */
  firstVisitor: string | null;
  visitors: string[];
  isInvited?: boolean;
}

export const leftRunKey = (project: string): string => `run:${project}`;

export function readLeftRun(project: string): LeftRun | null {
  const left = readLeft(leftRunKey(project)) as LeftRun | null;
  return left?.version === 1 ? left : null;
}

export function isSameProject(a: Project, b: Project): boolean {
  const sorted = (record: object = {}): unknown => Object.entries(record).sort(([x], [y]) => (x < y ? -1 : 1));
  const textOf = ({ files, env, args = [] }: Project): string => JSON.stringify([sorted(files), sorted(env), args]);
  return textOf(a) === textOf(b);
}
