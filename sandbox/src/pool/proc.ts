// What Linux's /proc says of a process.
import { readdirSync, readFileSync } from "node:fs";

export interface Thread {
  id: number;
  name: string;
  /** Whether it is running, or waiting for a core or the disk. */
  isRunnable: boolean;
  cpuMilliseconds: number;
}

const MILLISECONDS_A_JIFFY = 10;

/** None, where there is no /proc. The main thread's id is that of the process. */
export function threadsOf(pid: number): Thread[] {
  return (ifAllowed(() => readdirSync(`/proc/${pid}/task`)) ?? []).flatMap((id) => {
    const text = ifAllowed(() => readFileSync(`/proc/${pid}/task/${id}/stat`, "utf8"));
    if (!text) return [];
    const nameEnd = text.lastIndexOf(")");
    const fields = text.slice(nameEnd + 2).split(" ");
    return {
      id: Number(id),
      name: text.slice(text.indexOf("(") + 1, nameEnd),
      isRunnable: /^[RD]$/.test(fields[0]),
      cpuMilliseconds: (Number(fields[11]) + Number(fields[12])) * MILLISECONDS_A_JIFFY,
    };
  });
}

/** The Node process in the jail that `pid` started. */
export function prisonerOf(pid: number): number {
  const child = ifAllowed(() => Number.parseInt(readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8")));
  return child ? prisonerOf(child) : pid;
}

/** The process may have exited, or the system may lack the feature. A runner works without. */
export function ifAllowed<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
