import { useEffect, useRef, useState } from "react";
import type { Project } from "../../../../compiler/src/api.ts";
import { messageOf } from "../api/client.ts";
import { judge, type Verdict } from "./checks/judge.ts";
import type { Check } from "./format/lesson.ts";

export type Attempt = { project: Project; checks: Check[] } & (
  { status: "checking"; passed: number } | ({ status: "judged" } & Verdict) | { status: "fault"; message: string }
);

export interface Checker {
  /** The latest attempt at these checks. */
  attempt: Attempt | null;
  /** Resolves to null when there is no verdict. It takes over from an attempt that is under way. */
  check(project: Project): Promise<Verdict | null>;
}

export function useChecker(checks: Check[]): Checker {
  const [attempt, setAttempt] = useState<Attempt | null>(null);
  const current = useRef<AbortController>(null);
  useEffect(() => () => current.current?.abort(), []);

  async function check(project: Project): Promise<Verdict | null> {
    current.current?.abort();
    const { signal } = (current.current = new AbortController());
    const show = (next: Attempt): void => (signal.aborted ? undefined : setAttempt(next));
    const showProgress = (passed: number): void => show({ project, checks, status: "checking", passed });
    showProgress(0);
    try {
      const verdict = await judge(project, checks, signal, showProgress);
      show({ project, checks, status: "judged", ...verdict });
      return verdict;
    } catch (error) {
      show({ project, checks, status: "fault", message: messageOf(error) });
      return null;
    }
  }

  return { attempt: attempt?.checks === checks ? attempt : null, check };
}
