// On Linux, bubblewrap gives a runner a view of the machine with no network, no other process and only its own files.
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire, findPackageJSON } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { MINUTE } from "../units.ts";

/** The command to put before a runner's own, or the reason why there is none. */
export type Jail = { command: string[] } | { command?: undefined; reason: string };

/** Not looked for in PATH, to which npm adds a folder of whatever project it is run in. */
const BUBBLEWRAP = ["/usr/bin/bwrap", "/bin/bwrap", "/usr/local/bin/bwrap"];
const SYSTEM_LIBRARIES = ["/lib", "/lib64", "/usr/lib", "/usr/lib64", "/etc/ld.so.cache"];
const RUNNER_PACKAGES = ["isolated-vm", "mingo", "zod"];
const CONFINEMENT = ["--unshare-all", "--die-with-parent", "--cap-drop", "ALL"];
const PERL = "/usr/bin/perl";

/** Tries the runner of `entry` in a jail, since many containers and some systems forbid the namespaces. */
export async function prepareJail(entry: string, candidates = BUBBLEWRAP): Promise<Jail> {
  if (process.platform !== "linux") return { reason: "a jail needs Linux" };
  const bubblewrap = candidates.find((path) => existsSync(path));
  if (!bubblewrap) return { reason: "bubblewrap is not installed" };

  const visible = [...SYSTEM_LIBRARIES, process.execPath, ...ownFiles(entry)];
  const command = [
    ...apartFromService(bubblewrap),
    ...CONFINEMENT,
    ...visible.flatMap((path) => ["--ro-bind-try", path, path]),
    ...["--dev-bind", "/dev/null", "/dev/null", "--remount-ro", "/", "--chdir", "/"],
    // The system's own setting is a file that the jail lacks.
    ...["--setenv", "TZ", new Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC"],
  ];
  try {
    await promisify(execFile)(command[0], [...command.slice(1), process.execPath, entry], { env: {}, timeout: MINUTE });
    return { command };
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    return { reason: (stderr?.trim() || message).replace(/\s+/g, " ").slice(0, 500) };
  }
}

/**
 * A runner must not be in the service's process group, which it could signal. A new session sees to that, but Linux
 * may share the cores out by session, and would then give a loop in one a full share whatever its priority. A new
 * group is enough, since the jail has no way to the session's terminal. Neither Node nor `sh` can make one.
 */
function apartFromService(bubblewrap: string): string[] {
  if (!existsSync(PERL)) return [bubblewrap, "--new-session"];
  return [PERL, "-e", "setpgrp or die $!; exec @ARGV or die $!", "--", bubblewrap];
}

function ownFiles(entry: string): string[] {
  const manifest = findPackageJSON(pathToFileURL(entry))!;
  const sources = ["sandbox/src", "compiler/runtime"].map((folder) => join(dirname(manifest), folder));
  const packageFolders = (createRequire(entry).resolve.paths(RUNNER_PACKAGES[0]) ?? []).filter((folder) =>
    RUNNER_PACKAGES.some((name) => existsSync(join(folder, name))),
  );
  return [manifest, ...(entry.endsWith(".ts") ? sources : [dirname(entry)]), ...packageFolders];
}
