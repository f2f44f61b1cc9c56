import { cp, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { root } from "./tools.ts";

/** The manifest maps each name under `/_opa/assets/` to a file or folder of the checkout. */
export async function gatherThemeAssets(): Promise<void> {
  const target = join(root, "dist/theme-assets");
  const manifest = await readFile(join(root, "compiler/stdlib/assets.json"), "utf8");
  await rm(target, { recursive: true, force: true });
  for (const [name, source] of Object.entries(JSON.parse(manifest) as Record<string, string>)) {
    await cp(join(root, source), join(target, name), { recursive: true, dereference: true });
  }
}
