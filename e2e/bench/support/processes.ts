// What the service and its runners hold, read from Linux's /proc.
import { readdirSync, readFileSync } from "node:fs";
import type { Service } from "./service.ts";

export interface Holdings {
  serviceMb: number;
  runnersMb: number;
  handles: number;
  threads: number;
}

const residentMb = (pid: number): number =>
  Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024;

const total = (pids: number[], of: (pid: number) => number): number => pids.reduce((sum, pid) => sum + of(pid), 0);

export function holdingsOf({ pid }: Service): Holdings {
  const runners = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g)?.map(Number) ?? [];
  return {
    serviceMb: residentMb(pid),
    runnersMb: total(runners, residentMb),
    handles: total([pid, ...runners], (one) => readdirSync(`/proc/${one}/fd`).length),
    threads: total([pid, ...runners], (one) => readdirSync(`/proc/${one}/task`).length),
  };
}
