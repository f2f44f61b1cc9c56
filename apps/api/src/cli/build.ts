import { mkdir, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { formatBytes } from "../../../../sandbox/src/units.ts";
import { readSettings } from "../settings.ts";
import { buildApp } from "../standalone/build-app.ts";
import { UserError } from "../user-error.ts";
import { compileAloud, loadProject, type ProjectOptions } from "./compile-paths.ts";

/** Returns the exit code. */
export async function build(paths: string[], options: ProjectOptions & { output: string }): Promise<number> {
  const { output } = options;
  if (!/\.m?js$/.test(output)) throw new UserError(`The app is an ES module: name it app.mjs, say, and not ${output}.`);
  const source = loadProject(paths, options);
  const program = await compileAloud(readSettings(process.env), source);
  if (!program) return 1;

  const app = await buildApp(program, source.project);
  await mkdir(dirname(output), { recursive: true });
  await writeFile(output, app, { mode: 0o755 });
  console.log(`Wrote ${output} (${formatBytes(Buffer.byteLength(app))}). Run it with: node ${output}`);
  return 0;
}
