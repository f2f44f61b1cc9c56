// The files that themes load from `/_opa/assets/`. The build gathers them, as compiler/stdlib/assets.json says.
import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { installation } from "../installation.ts";
import { FixedFile } from "./fixed-file.ts";

let loaded: Map<string, FixedFile> | undefined;

/** All are read at once, so that no name from a request ever reaches the file system. */
export function allThemeAssets(): Map<string, FixedFile> {
  return (loaded ??= new Map(
    readdirSync(installation.themeAssets, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => {
        const path = join(entry.parentPath, entry.name);
        const name = relative(installation.themeAssets, path).replaceAll(sep, "/");
        return [name, new FixedFile(name, readFileSync(path), true)];
      }),
  ));
}

export function themeAsset(name: string): FixedFile | undefined {
  return allThemeAssets().get(name);
}
