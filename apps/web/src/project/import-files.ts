// What the user uploads or drops.
import type { Project } from "../../../../compiler/src/api.ts";
import { isClutter } from "../../../../compiler/src/source/file-kinds.ts";
import { Allowance } from "./allowance.ts";
import { commonFolder, filesOf, projectOf, type ImportedProject, type RawFile } from "./archive.ts";
import { extensionOf, isSource } from "./files.ts";

export interface PickedFile {
  path: string;
  file: File;
}

/** A zip or a folder with Opa source is a project of its own; anything else joins the open one. */
export type Import =
  ({ kind: "project"; title: string } & ImportedProject) | { kind: "files"; files: Project["files"] };

export function pickedFiles(list: FileList): PickedFile[] {
  return [...list].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

/** Must be called during the drop event, after which the items are gone. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<PickedFile[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (entries.length === 0) return pickedFiles(files);
  const allowance = new Allowance();
  const picked: PickedFile[] = [];
  for (const entry of entries) {
    const path = entry.fullPath.slice(1);
    if (isClutter(entry.isDirectory ? `${path}/` : path)) continue;
    if (entry.isDirectory) {
      entries.push(...(await childrenOf(entry as FileSystemDirectoryEntry)));
    } else {
      const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
      allowance.take(file.size);
      picked.push({ path, file });
    }
  }
  return picked;
}

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return children;
    children.push(...batch);
  }
}

export async function readImport(picked: PickedFile[]): Promise<Import> {
  const wanted = picked.filter(({ path }) => !isClutter(path));
  const allowance = new Allowance();
  wanted.forEach(({ file }) => allowance.take(file.size));
  const read = await Promise.all(
    wanted.map(async ({ path, file }) => ({ path, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  const zip = read.length === 1 && extensionOf(read[0].path) === "zip" ? read[0] : null;
  const raw: RawFile[] = zip ? await (await import("./unzip.ts")).unzip(zip.path, zip.bytes) : read;
  if (raw.length === 0) throw new Error("There are no files in it, apart from hidden ones.");
  if (!raw.some(({ path }) => isSource(path) && (zip || path.includes("/"))))
    return { kind: "files", files: filesOf(raw) };
  const title = zip?.path.replace(/\.zip$/i, "") ?? commonFolder(raw) ?? "Imported project";
  return { kind: "project", title, ...projectOf(raw) };
}
