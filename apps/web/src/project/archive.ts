// Projects to and from zips and loose files.
import { unzipSync, zipSync } from "fflate";
import type { Project } from "../../../../compiler/src/api.ts";
import { formatSize } from "../ui/text.ts";
import { bytesOf, contentOf } from "./bytes.ts";
import { isSource, pathRefusal } from "./files.ts";

/** Carries `env` and `args` in a zip. */
const SETTINGS_FILE = "playground.json";
const SETTINGS_VERSION = 1;
const MAX_FILES = 500;
const MAX_BYTES = 16 * 2 ** 20;

export interface RawFile {
  path: string;
  bytes: Uint8Array;
}

/** Hidden files, and what tools leave behind. */
export function isClutter(path: string): boolean {
  return path.split("/").some((part) => /^(\.(?!\.?$)|(__MACOSX|node_modules|_build|_tracks|Thumbs\.db)$)/.test(part));
}

/** Counts files before they are read, so that a huge folder or a zip bomb is refused early. */
export class Allowance {
  #files = 0;
  #bytes = 0;

  take(size: number): void {
    this.#bytes += size;
    if (++this.#files > MAX_FILES) throw new Error(`A project can have at most ${MAX_FILES} files.`);
    if (this.#bytes > MAX_BYTES) throw new Error(`A project can take at most ${formatSize(MAX_BYTES)}.`);
  }
}

export function zipProject({ files, env = {}, args = [] }: Project): Uint8Array<ArrayBuffer> {
  const hasSettings = Object.keys(env).length > 0 || args.length > 0;
  const settings = hasSettings && {
    [SETTINGS_FILE]: JSON.stringify({ version: SETTINGS_VERSION, env, args }, null, 2),
  };
  const entries = Object.entries({ ...settings, ...files }).map(([path, content]) => [path, bytesOf(content)]);
  return zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>;
}

export function unzip(name: string, archive: Uint8Array): RawFile[] {
  const allowance = new Allowance();
  const slashed = (path: string): string => path.replaceAll("\\", "/").replace(/^\.\//, "");
  try {
    const entries = unzipSync(archive, {
      filter({ name: path, originalSize, size }) {
        if (slashed(path).endsWith("/") || isClutter(slashed(path))) return false;
        allowance.take(Math.max(originalSize, size));
        return true;
      },
    });
    return Object.entries(entries).map(([path, bytes]) => ({ path: slashed(path), bytes }));
  } catch (error) {
    // Only fflate's own errors have a code.
    const isOurs = error instanceof Error && error.name === "Error" && !("code" in error);
    throw isOurs ? error : new Error(`${name} is not a zip file, or it is damaged.`);
  }
}

/** The one folder that holds all the files, if there is one. */
export function commonFolder(files: RawFile[]): string | null {
  const [folder] = files[0]?.path.split("/") ?? [];
  return folder !== undefined && files.every(({ path }) => path.startsWith(`${folder}/`)) ? folder : null;
}

export function filesOf(raw: RawFile[]): Project["files"] {
  for (const { path } of raw) {
    const refusal = pathRefusal(path, []);
    if (refusal) throw new Error(`${path} cannot be imported. ${refusal}`);
  }
  return Object.fromEntries(raw.map(({ path, bytes }) => [path, contentOf(path, bytes)]));
}

/** A whole project, without the folder that wraps it. A folder that its own code names, such as src, stays. */
export function projectOf(raw: RawFile[]): Project {
  const folder = commonFolder(raw);
  const files = filesOf(raw);
  const named = new RegExp(`@static_\\w+\\(\\s*"${folder?.replace(/\W/g, "\\$&")}/`);
  const stays = !folder || Object.entries(files).some(([path, text]) => isSource(path) && named.test(String(text)));
  const entries = Object.entries(files).map(([path, content]) => [
    stays ? path : path.slice(folder.length + 1),
    content,
  ]);
  const unwrapped: Project["files"] = Object.fromEntries(entries);
  const { [SETTINGS_FILE]: settingsText, ...others } = unwrapped;
  const settings = settingsOf(settingsText);
  return settings ? { files: others, ...settings } : { files: unwrapped };
}

function settingsOf(text: unknown): Pick<Project, "env" | "args"> | null {
  try {
    const { version, env, args } = JSON.parse(String(text));
    const areStrings = [...Object.values(env), ...args].every((value) => typeof value === "string");
    return version === SETTINGS_VERSION && Array.isArray(args) && areStrings ? { env: { ...env }, args } : null;
  } catch {
    return null;
  }
}
