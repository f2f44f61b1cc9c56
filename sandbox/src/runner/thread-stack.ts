// An isolate recurses as deep as its thread's stack, and the system may not have granted the size that was asked for.
import { KB, MB } from "../units.ts";

export interface SystemReport {
  header: { glibcVersionRuntime?: string };
  userLimits?: { stack_size_bytes: { soft: number | "unlimited" } };
}

/** The stack that an isolate has, in bytes. Undefined where it is not known. */
export function stackBytesOn(platform: string, { header, userLimits }: SystemReport): number | undefined {
  if (platform === "darwin") return 512 * KB;
  // isolated-vm sets no limit there, so V8's own applies.
  if (platform === "win32") return 984 * KB;
  // Of the C libraries, only glibc gives threads the size of `ulimit -s`.
  if (!header.glibcVersionRuntime) return undefined;
  const size = userLimits?.stack_size_bytes.soft;
  return size === "unlimited" ? 2 * MB : size;
}

let known: { bytes: number | undefined } | undefined;

export function threadStackBytes(): number | undefined {
  // Otherwise the report looks up the name of every open socket's peer.
  Object.assign(process.report, { excludeNetwork: true });
  return (known ??= { bytes: stackBytesOn(process.platform, process.report.getReport() as SystemReport) }).bytes;
}
