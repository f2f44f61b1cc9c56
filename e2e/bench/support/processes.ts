// What the service, its runners and its database hold, read from Linux's /proc.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import type { Service } from "./service.ts";

export interface Holdings {
  serviceMb: number;
  runnersMb: number;
  /** Of the service and the runners. */
  handles: number;
  threads: number;
  /** This and the next two are 0 with mingo. */
  keeperMb: number;
  /** With the process that mongodb-memory-server starts to watch over it. */
  mongodMb: number;
  mongodHandles: number;
}

const read = (pid: number, file: string): string => readFileSync(`/proc/${pid}/${file}`, "utf8");
const residentMb = (pid: number): number => Number(/VmRSS:\s*(\d+)/.exec(read(pid, "status"))?.[1] ?? 0) / 1024;
const handlesOf = (pid: number): number => readdirSync(`/proc/${pid}/fd`).length;
const childrenOf = (pid: number): number[] => read(pid, `task/${pid}/children`).match(/\d+/g)?.map(Number) ?? [];
const withDescendants = (pid: number): number[] => [pid, ...childrenOf(pid).flatMap(withDescendants)];
const total = (pids: number[], of: (pid: number) => number): number => pids.reduce((sum, pid) => sum + of(pid), 0);

export function holdingsOf({ pid }: Service): Holdings {
  const { runners = [], database = [] } = Object.groupBy(childrenOf(pid), (child) =>
    read(child, "cmdline").includes("runner.js") ? "runners" : "database",
  );
  const [ofRunners, ofDatabase] = [runners.flatMap(withDescendants), database.flatMap(withDescendants)];
  const mongods = ofDatabase.filter((one) => read(one, "comm").startsWith("mongod"));
  return {
    serviceMb: residentMb(pid),
    runnersMb: total(ofRunners, residentMb),
    handles: total([pid, ...ofRunners], handlesOf),
    threads: total([pid, ...ofRunners], (one) => readdirSync(`/proc/${one}/task`).length),
    keeperMb: total(database, residentMb),
    mongodMb: total(database.flatMap(childrenOf), residentMb),
    mongodHandles: total(mongods, handlesOf),
  };
}

/** On a virtual machine, the share of the cores' time that its host has kept from it since this was called. */
export function watchStolenShare(): () => number {
  const readTicks = (): number[] =>
    existsSync("/proc/stat") ? readFileSync("/proc/stat", "utf8").split(/\s+/, 9).slice(1).map(Number) : [];
  const before = readTicks();
  return () => {
    const passed = readTicks().map((ticks, kind) => ticks - before[kind]);
    return (passed.at(-1) ?? 0) / passed.reduce((sum, ticks) => sum + ticks, 1);
  };
}
