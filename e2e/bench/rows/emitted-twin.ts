// Started as plain Node. It holds one twin.
import { compileFunction } from "node:vm";
import { serveCalls } from "../support/workers.ts";

function threadMilliseconds(): number {
  // Linux brings a thread's account up to date only at a tick, or when asked for the process's.
  process.cpuUsage();
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000;
}

serveCalls((script) => {
  const work = (compileFunction(`"use strict";\n${script}\nreturn work;`) as () => () => number)();
  return () => {
    const before = threadMilliseconds();
    return { result: String(work()), milliseconds: threadMilliseconds() - before };
  };
});
