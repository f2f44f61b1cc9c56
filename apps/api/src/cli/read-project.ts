import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { FileContent, Project } from "../../../../compiler/src/api.ts";
import { composed, isClutter, isListing, isScript, isSource } from "../../../../compiler/src/source/file-kinds.ts";
import { defaultProjectLimits } from "../http/project-schema.ts";
import { readSettingsFile, SETTINGS_FILE } from "../settings-file.ts";
import { UserError } from "../user-error.ts";

export interface ProjectOnDisk {
  /** The folder that the project's paths are relative to. */
  root: string;
  project: Project;
  /** Why the settings file was not applied. */
  problem?: string;
}

const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** A folder, or some `.opa` files with the resources that they name, as a project. */
export function readProject(...paths: string[]): Project {
  return readProjectOnDisk(paths).project;
}

export function readProjectOnDisk(paths: string[]): ProjectOnDisk {
  const folders = paths.filter(isFolder).map((path) => resolve(path));
  const named = paths.filter((path) => !isFolder(path)).map((path) => resolve(path));
  const chosen = [...folders.flatMap(filesUnder), ...named];
  if (!chosen.some(isSource)) throw new UserError(`There is no .opa file in ${paths.join(", ")}.`);

  const quoted = quotedPaths(chosen.filter(isSource));
  const nearest = commonFolder([...folders, ...named.map((path) => dirname(path))]);
  // `run src/main.opa` finds `resources/` in the working folder, as it would beside the file.
  const roots = folders.length === 0 && contains(process.cwd(), nearest) ? [nearest, process.cwd()] : [nearest];
  const root = roots.find((folder) => resourcesIn(folder, quoted).length > 0) ?? nearest;

  const files = new Set([...chosen.filter(isCompiled), ...resourcesIn(root, quoted), ...pluginsFor(root, chosen)]);
  if (chosen.length <= defaultProjectLimits.files) chosen.filter(isSmall).forEach((path) => files.add(path));
  const entries = [...files].map((path) => [relative(root, path).split(sep).join("/"), readContent(path)]);
  const project = { files: Object.fromEntries(entries) as Project["files"] };
  const settingsFile = join(root, SETTINGS_FILE);
  if (!existsSync(settingsFile) || isFolder(settingsFile)) return { root, project };
  const reading = readSettingsFile(readFileSync(settingsFile));
  return "settings" in reading ? { root, project: { ...project, ...reading.settings } } : { root, project, ...reading };
}

/** The `.opa` files among `paths`, and under those that are folders. */
export function sourcesAt(paths: string[]): string[] {
  const stranger = paths.find((path) => !isFolder(path) && !isSource(path));
  if (stranger !== undefined) throw new UserError(`${stranger} is not an .opa file.`);
  const sources = paths.flatMap((path) => (isFolder(path) ? filesUnder(path).filter(isSource) : join(path)));
  if (sources.length === 0) throw new UserError(`There is no .opa file in ${paths.join(", ")}.`);
  return [...new Set(sources)];
}

const isCompiled = (path: string): boolean => isSource(path) || isListing(path);
const isSmall = (path: string): boolean => statSync(path).size < 256 * 1024;

function isFolder(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`There is no file or folder ${path}.`);
  return stats.isDirectory();
}

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !isClutter(entry.isDirectory() ? `${entry.name}/` : entry.name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesUnder(path);
      return statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
    });
}

/** The arguments of the `@static_…` directives. Only these are read from outside the given paths. */
function quotedPaths(sources: string[]): string[] {
  return sources.flatMap((path) => {
    const text = readFileSync(path, "utf8").replaceAll("\0", "");
    return [...text.matchAll(/@static_\w+\(\s*"([^"\n]*)"/g)].map((match) => match[1]);
  });
}

/** For code that names a plugin: the scripts that were given, and those in the root or its `plugins` folder. */
function pluginsFor(root: string, chosen: string[]): string[] {
  if (!chosen.some((path) => isSource(path) && /%%|import-plugin/.test(readFileSync(path, "utf8")))) return [];
  const folder = join(root, "plugins");
  const near = [
    ...readdirSync(root, { withFileTypes: true }).flatMap((entry) => (entry.isFile() ? join(root, entry.name) : [])),
    ...(existsSync(folder) && isFolder(folder) ? filesUnder(folder) : []),
  ];
  return [...chosen, ...near].filter(isScript);
}

function resourcesIn(root: string, quoted: string[]): string[] {
  return quoted.flatMap((name) => {
    const spellings = [name, composed(name), name.normalize("NFD")].map((spelling) => resolve(root, spelling));
    const path = spellings.find(existsSync) ?? spellings[0];
    const stats = contains(root, path) ? statSync(path, { throwIfNoEntry: false }) : undefined;
    if (!stats) return [];
    return (stats.isDirectory() ? filesUnder(path) : [path]).filter((file) => !isSource(file));
  });
}

function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

function commonFolder(folders: string[]): string {
  let common = folders[0];
  while (!folders.every((folder) => contains(common, folder)) && dirname(common) !== common) common = dirname(common);
  return common;
}

/** What is not UTF-8 travels as bytes; the compiler decodes UTF-16 and Latin-1 sources. */
function readContent(path: string): FileContent {
  const bytes = readFileSync(path);
  try {
    if (!bytes.includes(0)) return strictUtf8.decode(bytes);
  } catch {
    // Not UTF-8.
  }
  return { base64: bytes.toString("base64") };
}
