import { mkdir, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { readProject } from "../../apps/api/src/cli/read-project.ts";
import { root } from "./tools.ts";

/** The projects that a new compiler thread practises on. */
export async function gatherWarmUpSamples(): Promise<void> {
  const examples = join(root, "apps/web/examples");
  const projects = (await readdir(examples)).map((name) => readProject(join(examples, name)));
  await mkdir(join(root, "dist"), { recursive: true });
  await writeFile(join(root, "dist/warm-up.json"), JSON.stringify(projects));
}
