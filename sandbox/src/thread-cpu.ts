/** Runs `action`, and tells `charge` how many milliseconds of this thread's CPU time it took, even if it throws. */
export function charging<T>(charge: (milliseconds: number) => void, action: () => T): T {
  const before = process.threadCpuUsage();
  try {
    return action();
  } finally {
    const { user, system } = process.threadCpuUsage(before);
    charge((user + system) / 1000);
  }
}
