import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { recursionError } from "../src/limits.ts";
import { stackBytesOn } from "../src/runner/thread-stack.ts";

const glibc = (soft) => ({ header: { glibcVersionRuntime: "2.36" }, userLimits: { stack_size_bytes: { soft } } });

test.each([
  ["linux", glibc(8 * 2 ** 20), "the stack limit of 8 MB."],
  ["linux", { ...glibc(8 * 2 ** 20), header: {} }, "this system's stack limit."],
  ["darwin", glibc(8 * 2 ** 20), "the stack limit of 512 KB."],
  ["win32", { header: {} }, "the stack limit of 984 KB."],
])("on %s, too deep a recursion names the stack that applies (%#)", (platform, report, words) => {
  expect(recursionError(stackBytesOn(platform, report)).message).toContain(words);
});

test.runIf(process.platform === "linux")("a size that the system refuses is not the one reported", () => {
  const module = new URL("../src/runner/thread-stack.ts", import.meta.url);
  const print = `import("${module}").then(({ threadStackBytes }) => console.log(String(threadStackBytes())))`;
  const script = 'ulimit -s 4096; ulimit -s 32768 2>/dev/null; exec "$@"';
  const { stdout } = spawnSync("/bin/sh", ["-c", script, "sh", process.execPath, "-e", print]);
  expect(Number(stdout)).toBe(4 * 2 ** 20);
});
