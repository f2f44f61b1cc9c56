// Projects to zips, and from the files of a zip or a folder.
import { zipSync } from "fflate";
import type { Project } from "../../../../compiler/src/api.ts";
import { composed, isSource } from "../../../../compiler/src/source/file-kinds.ts";
import { readSettingsFile, SETTINGS_FILE, writeSettingsFile } from "../../../api/src/settings-file.ts";
import { bytesOf, contentOf } from "./bytes.ts";
import { pathRefusal } from "./files.ts";

export interface RawFile {
  path: string;
  bytes: Uint8Array;
}

export interface ImportedProject {
  project: Project;
  /** What the user should know about it. */
  problem?: string;
}

export function zipProject({ files, env = {}, args = [] }: Project): Uint8Array<ArrayBuffer> {
  const hasSettings = Object.keys(env).length > 0 || args.length > 0;
  const settings = hasSettings && { [SETTINGS_FILE]: writeSettingsFile({ env, args }) };
  const entries = Object.entries({ ...settings, ...files }).map(([path, content]) => [path, bytesOf(content)]);
  return zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>;
}

/** The one folder that holds all the files, if there is one. */
export function commonFolder(files: RawFile[]): string | null {
  const [folder, ...others] = new Set(files.map(({ path }) => /^[^/]*(?=\/)/.exec(composed(path))?.[0]));
  return others.length === 0 ? (folder ?? null) : null;
}

export function filesOf(raw: RawFile[]): Project["files"] {
  const files = new Map<string, Project["files"][string]>();
  for (const { path: written, bytes } of raw) {
    const path = composed(written);
    const refusal = files.has(path) ? "Two files have that name." : pathRefusal(path, []);
    if (refusal) throw new Error(`${path} cannot be imported. ${refusal}`);
    files.set(path, contentOf(path, bytes));
  }
  return Object.fromEntries(files);
}

/** A whole project, without the folder that wraps it. A folder that its own code names, such as src, stays. */
export function projectOf(raw: RawFile[]): ImportedProject {
  const folder = commonFolder(raw);
  const files = filesOf(raw);
  const named = new RegExp(`@static_\\w+\\(\\s*"${folder?.replace(/\W/g, "\\$&")}/`);
  const stays =
    !folder || Object.entries(files).some(([path, text]) => isSource(path) && named.test(composed(String(text))));
  const entries = Object.entries(files).map(([path, content]) => [
    stays ? path : path.slice(folder.length + 1),
    content,
  ]);
  return withSettings(Object.fromEntries(entries));
}

/** A settings file that cannot be read stays among the files, so that nothing is lost. */
function withSettings(files: Project["files"]): ImportedProject {
  const { [SETTINGS_FILE]: content, ...others } = files;
  if (content === undefined) return { project: { files } };
  const reading = readSettingsFile(bytesOf(content));
  return "settings" in reading
    ? { project: { files: others, ...reading.settings } }
    : { project: { files }, ...reading };
}
