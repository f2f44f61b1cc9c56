import { buildApp, messageOf, RequestError } from "../api/client.ts";
import { zipProject } from "../project/archive.ts";
import { download, fileNameOf } from "../project/download.ts";
import { hasFile, isSource, isWithin, pathRefusal, withFiles, withoutEntry } from "../project/files.ts";
import { pickedFiles, readImport, type PickedFile } from "../project/import-files.ts";
import { plural } from "../ui/text.ts";
import type { Project } from "../../../../compiler/src/api.ts";
import { openingOf, type Opening } from "./opening.ts";
import type { ToastMessage } from "./Toast.tsx";
import type { OpenDocument } from "./use-document.ts";

export interface FileActions {
  remove(entry: string): void;
  upload(what: "files" | "folder"): void;
  importFiles(picked: Promise<PickedFile[]> | PickedFile[]): Promise<void>;
  downloadZip(): void;
  downloadApp(): Promise<void>;
}

export function fileActions(
  { title, project, edit, openFile }: OpenDocument,
  onOpen: (opening: Opening) => void,
  say: (message: ToastMessage) => void,
): FileActions {
  const filesWhere = (test: (path: string) => boolean): Project["files"] =>
    Object.fromEntries(Object.entries(project.files).filter(([path]) => test(path)));

  function remove(entry: string): void {
    const removed = filesWhere((path) => isWithin(path, entry));
    if (Object.keys(removed).length === 0) return;
    edit((current) => withoutEntry(current, entry));
    say({
      text: `Deleted ${entry}.`,
      undo: () => edit((current) => withFiles(current, { ...removed, ...current.files })),
    });
  }

  function addFiles(files: Project["files"]): void {
    const paths = Object.keys(files);
    const refusal = paths
      .map((path) => !hasFile(project, path) && pathRefusal(path, Object.keys(project.files)))
      .find(Boolean);
    if (refusal) throw new Error(refusal);
    const replaced = filesWhere((path) => Object.hasOwn(files, path));
    const count = Object.keys(replaced).length;
    edit((current) => withFiles(current, files));
    openFile(paths.find(isSource) ?? paths[0]);
    say({
      text: `Added ${paths.length === 1 ? paths[0] : plural(paths.length, "file")}${count ? `, replacing ${plural(count, "file")}` : ""}.`,
      undo: () => edit((current) => withFiles(paths.reduce(withoutEntry, current), replaced)),
    });
  }

  async function importFiles(picked: Promise<PickedFile[]> | PickedFile[]): Promise<void> {
    try {
      const imported = await readImport(await picked);
      if (imported.kind === "files") addFiles(imported.files);
      else onOpen({ ...openingOf(imported.title, imported.project), isImported: true, failure: imported.problem });
    } catch (error) {
      say({ tone: "error", text: `Nothing was imported. ${messageOf(error)}` });
    }
  }

  function upload(what: "files" | "folder"): void {
    const input = document.createElement("input");
    Object.assign(input, { type: "file", multiple: true, webkitdirectory: what === "folder" });
    input.onchange = () => input.files && importFiles(pickedFiles(input.files));
    input.click();
  }

  async function downloadApp(): Promise<void> {
    const name = `${fileNameOf(title)}.mjs`;
    say({ text: "Building the app…", lasts: true });
    try {
      download(name, await buildApp(project));
      say({ text: `Built ${name}. Start it with: node ${name}`, lasts: true });
    } catch (error) {
      const isBroken = error instanceof RequestError && error.diagnostics.length > 0;
      say({
        tone: "error",
        text: `The app was not built. ${isBroken ? "Mend the errors under Problems first." : messageOf(error)}`,
      });
    }
  }

  const downloadZip = (): void => download(`${fileNameOf(title)}.zip`, zipProject(project));
  return { remove, upload, importFiles, downloadZip, downloadApp };
}
