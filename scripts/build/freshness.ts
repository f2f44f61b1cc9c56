import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./tools.ts";

const stamps = join(root, "dist/.stamps");

/** Changes when a file under `paths` is added, removed or edited. Tests are left out. */
export function fingerprint(paths: string[]): string {
  const hash = createHash("sha256");
  const add = (path: string): void => {
    const stats = statSync(join(root, path), { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return void hash.update(`${path} ${stats?.size} ${stats?.mtimeMs}\n`);
    for (const name of readdirSync(join(root, path)).sort()) {
      if (name !== "test" && name !== "node_modules") add(join(path, name));
    }
  };
  paths.forEach(add);
  return hash.digest("hex");
}

export function isStamped(step: string, print: string): boolean {
  return existsSync(join(stamps, step)) && readFileSync(join(stamps, step), "utf8") === print;
}

export function stamp(step: string, print: string): void {
  mkdirSync(stamps, { recursive: true });
  writeFileSync(join(stamps, step), print);
}
