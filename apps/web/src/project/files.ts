// Questions about a project's files, and changes to them. Projects are never changed in place.
import type { FileContent, Project } from "../../../../compiler/src/api.ts";
import { composed, isListing, isScript, isSource } from "../../../../compiler/src/source/file-kinds.ts";

const MAX_PATH_LENGTH = 255;

export { isSource };
export const isLibraryPath = (path: string): boolean => path.startsWith("stdlib:");
export const baseName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));
export const extensionOf = (path: string): string => /\.([^./]+)$/.exec(path)?.[1].toLowerCase() ?? "";
export const hasFile = (project: Project, path: string): boolean => Object.hasOwn(project.files, path);

/** Whether `path` is the file or folder `entry`, or lies inside it. */
export const isWithin = (path: string, entry: string): boolean => path === entry || path.startsWith(`${entry}/`);

export function sizeOf(content: FileContent): number {
  return typeof content === "string" ? content.length : Math.floor((content.base64.replace(/=+$/, "").length * 3) / 4);
}

/** A check reads only the names of resources. A script may be a plugin, so it is read. */
export function withoutResources(project: Project): Project {
  const isRead = (path: string): boolean => isSource(path) || isListing(path) || isScript(path);
  const entries = Object.entries(project.files).map(([path, content]) => [path, isRead(path) ? content : ""]);
  return { ...project, files: Object.fromEntries(entries) };
}

/** The file to show first. */
export function mainPath({ files }: Project): string {
  const paths = Object.keys(files).sort();
  const sources = paths.filter(isSource);
  const startsServer = (path: string): boolean => /Server\.start|^server\s*=/m.test(String(files[path]));
  return (
    sources.find((path) => baseName(path).toLowerCase() === "main.opa") ??
    sources.find(startsServer) ??
    sources[0] ??
    paths[0] ??
    ""
  );
}

export function withFiles(project: Project, files: Project["files"]): Project {
  return { ...project, files: { ...project.files, ...files } };
}

export function withoutEntry(project: Project, entry: string): Project {
  const kept = Object.entries(project.files).filter(([path]) => !isWithin(path, entry));
  return { ...project, files: Object.fromEntries(kept) };
}

/** Where `path` is once the file or folder `from` is called `to`. */
export function movedPath(path: string, from: string, to: string): string {
  return isWithin(path, from) ? to + path.slice(from.length) : path;
}

export function withEntryRenamed(project: Project, from: string, to: string): Project {
  const moved = Object.entries(project.files).map(([path, content]) => [movedPath(path, from, to), content]);
  return { ...project, files: Object.fromEntries(moved) };
}

/** Why `path` cannot name a new file or folder beside `existing`, if it cannot. */
export function pathRefusal(path: string, existing: string[]): string | undefined {
  if (path === "") return "Type a name, such as view.opa or src/view.opa.";
  if (path.length > MAX_PATH_LENGTH) return `A path has at most ${MAX_PATH_LENGTH} characters.`;
  if (/[\\\p{Cc}]/u.test(path)) return "A path cannot hold a backslash or a control character. Use / between folders.";
  if (/^(\/|[A-Za-z]:\/|stdlib:)/.test(path)) return "A path is relative to the project, such as src/view.opa.";
  const part = path.split("/").find((name) => ["", ".", "..", "__proto__"].includes(name));
  if (part !== undefined) return part ? `A file or folder cannot be called ${part}.` : "A name is missing after a /.";
  if (existing.some((other) => isWithin(composed(other), composed(path)))) return `The project already has ${path}.`;
  const file = existing.find((other) => isWithin(composed(path), composed(other)));
  return file && `${file} is a file, so it cannot hold others.`;
}
