import type { FileContent, Project } from "../api.ts";
import { decodeSource } from "../source/decode.ts";
import { composed } from "../source/file-kinds.ts";

function bytesOf(base64: string): Uint8Array {
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}

export function textOf(content: FileContent): string {
  return typeof content === "string" ? content : decodeSource(bytesOf(content.base64));
}

/** `./a/../b/` is `b`. Null when the path leaves the project. */
export function normalizePath(path: string): string | null {
  if (path.startsWith("/")) return null;
  const segments: string[] = [];
  for (const segment of path.split(/[\\/]/)) {
    if (segment === ".." && segments.pop() === undefined) return null;
    if (segment !== ".." && segment !== "." && segment !== "") segments.push(segment);
  }
  return segments.join("/");
}

export function hasFile({ files }: Project, path: string): boolean {
  return Object.hasOwn(files, path);
}

/** The file that a path in the code stands for, however either spells its accents. */
export function findFile(project: Project, written: string): string | undefined {
  const path = normalizePath(written);
  if (path === null) return undefined;
  return hasFile(project, path) ? path : Object.keys(project.files).find((other) => composed(other) === composed(path));
}

/** The paths under a folder, sorted. The project's root is `""`. */
export function filesUnder({ files }: Project, folder: string): string[] {
  return Object.keys(files)
    .filter((path) => folder === "" || composed(path).startsWith(`${composed(folder)}/`))
    .sort();
}

export function foldersOf({ files }: Project): Set<string> {
  const folders = new Set<string>();
  for (const path of Object.keys(files)) {
    for (let at = path.indexOf("/"); at >= 0; at = path.indexOf("/", at + 1)) folders.add(path.slice(0, at));
  }
  return folders;
}
