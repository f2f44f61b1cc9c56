// What Linux's /proc says of the processes that a test has started.
import { readFileSync } from "node:fs";

function read(pid: number, file: string) {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    return "";
  }
}

/** With `name`, only those that run a program or a script whose path ends with it. */
export function descendantsOf(pid: number, name = ""): number[] {
  const children = read(pid, `task/${pid}/children`).match(/\d+/g)?.map(Number) ?? [];
  const all = children.flatMap((child) => [child, ...descendantsOf(child)]);
  return all.filter((each) => read(each, "cmdline").includes(`${name}\0`) || name === "");
}

export const isAlive = (pid: number) => /\) [^Z]/.test(read(pid, "stat"));
