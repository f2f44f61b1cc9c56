// `File` works on a copy of the project's files, in the program's own memory. Nothing here touches a disk.
import { bytesOfBase64 } from "../core/base64.ts";
import { binaryOfBytes, binaryOfEither, binaryOfString, type OpaBinary } from "../core/binary.ts";
import { fail, listOf, NONE, type List, type Option } from "../core/values.ts";
import type { ProjectFile } from "../program.ts";
import { running } from "./start.ts";

const MAX_WRITTEN_BYTES = 16 * 1024 * 1024;
const MAX_NEW_ENTRIES = 5000;
const MAX_PATH_LENGTH = 1024;

/** The project is the root, so `..` leads nowhere from its top. */
function normalized(path: string): string {
  const segments: string[] = [];
  for (const segment of path.split("/")) {
    if (segment === "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return segments.join("/");
}

function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

export class FileSystem {
  readonly files = new Map<string, ProjectFile | Uint8Array>();
  readonly folders = new Set([""]);
  writtenBytes = 0;
  newEntries = 0;

  constructor(files: [path: string, content: ProjectFile][]) {
    for (const [path, content] of files) {
      this.files.set(path, content);
      for (let folder = parentOf(path); folder !== ""; folder = parentOf(folder)) this.folders.add(folder);
    }
  }
}

let copy: FileSystem | undefined;

/** The compiler puts the project's files in the script of a program that reaches this function. */
export function fileSystem(): FileSystem {
  return (copy ??= new FileSystem(running.program.projectFiles ?? []));
}

export function fileExists({ files, folders }: FileSystem, path: string): boolean {
  return files.has(normalized(path)) || folders.has(normalized(path));
}

export function fileIsFolder({ folders }: FileSystem, path: string): boolean {
  return folders.has(normalized(path));
}

export function fileRead({ files }: FileSystem, path: string): Option<OpaBinary> {
  const content = files.get(normalized(path));
  if (content === undefined) return NONE;
  if (typeof content === "string") return { some: binaryOfString(content) };
  return { some: binaryOfBytes(content instanceof Uint8Array ? content.slice() : bytesOfBase64(content.base64)) };
}

function countNewEntry(system: FileSystem, path: string): void {
  if (path.length > MAX_PATH_LENGTH) fail(`A path may have at most ${MAX_PATH_LENGTH} characters.`);
  if (system.newEntries >= MAX_NEW_ENTRIES) fail(`A program may make at most ${MAX_NEW_ENTRIES} files and folders.`);
  system.newEntries++;
}

export function fileWrite(system: FileSystem, written: string, content: string | OpaBinary): void {
  const path = normalized(written);
  if (system.folders.has(path)) fail(`${written} is a folder, so it cannot be written.`);
  if (!system.folders.has(parentOf(path))) fail(`${written} cannot be written: there is no folder ${parentOf(path)}.`);
  const { bytes } = binaryOfEither(content);
  const before = system.files.get(path);
  const total = system.writtenBytes + bytes.length - (before instanceof Uint8Array ? before.length : 0);
  if (total > MAX_WRITTEN_BYTES) {
    fail(`${written} cannot be written: a program's own files may take ${MAX_WRITTEN_BYTES / 1024 / 1024} MB in all.`);
  }
  if (before === undefined) countNewEntry(system, path);
  system.writtenBytes = total;
  system.files.set(path, bytes.slice());
}

export function fileMakeFolder(system: FileSystem, written: string): boolean {
  const path = normalized(written);
  if (fileExists(system, path) || !system.folders.has(parentOf(path))) return false;
  countNewEntry(system, path);
  system.folders.add(path);
  return true;
}

export function fileNamesIn({ files, folders }: FileSystem, written: string): List<string> {
  const folder = normalized(written);
  const paths = [...files.keys(), ...folders].filter((path) => path !== "" && parentOf(path) === folder);
  return listOf(paths.map((path) => path.slice(path.lastIndexOf("/") + 1)).sort());
}
