import { spawn } from "node:child_process";
import { once } from "node:events";
import { delimiter, dirname, join } from "node:path";

export const root = join(import.meta.dirname, "../..");

/** Runs a JavaScript file on this Node, in the checkout, and says whether it succeeded. */
export async function runNode(args: string[], env: NodeJS.ProcessEnv = {}, stdout: 1 | 2 = 1): Promise<boolean> {
  const child = spawn(process.execPath, args, {
    cwd: root,
    stdio: ["ignore", stdout, 2],
    env: { ...process.env, PATH: dirname(process.execPath) + delimiter + process.env.PATH, ...env },
  });
  const [code] = await once(child, "exit");
  return code === 0;
}
