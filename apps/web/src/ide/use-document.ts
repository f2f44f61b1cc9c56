import { useEffect, useLayoutEffect, useState, useSyncExternalStore } from "react";
import type { Project } from "../../../../compiler/src/api.ts";
import { DraftSaver, type SaveState } from "../drafts/draft-saver.ts";
import type { DraftContent } from "../drafts/draft.ts";
import { hasFile, isLibraryPath, mainPath } from "../project/files.ts";
import { rememberDraft, type Opening } from "./opening.ts";

export interface OpenDocument extends DraftContent {
  saving: SaveState;
  /** Names it across reloads. */
  identity: string;
  edit(change: (project: Project) => Project): void;
  rename(title: string): void;
  openFile(path: string): void;
}

/** The project being edited. Every change goes to its draft, which the first change makes. */
export function useDocument({ content: opened, draft, isImported, failure }: Opening): OpenDocument {
  const [saver] = useState(() => new DraftSaver(draft));
  const [address] = useState(() => location.href.slice(-200));
  const [{ title, project, path, isChanged }, setContent] = useState({ ...opened, isChanged: false });
  const saving = useSyncExternalStore(saver.subscribe, saver.getState);

  useLayoutEffect(() => {
    if (isChanged || isImported) saver.save({ title, project, path });
  }, [saver, isChanged, isImported, title, project, path]);

  // A second tab's changes have sent these to a new draft, which must be told from the first.
  const [copyId, setCopyId] = useState<string | null>(null);
  if (saving.forked && saving.id !== copyId) {
    setCopyId(saving.id);
    setContent((content) => ({ ...content, title: `${content.title} (copy)` }));
  }

  // The address of a link that failed stays until the first edit, so that a reload tries it again.
  const rememberedId = failure && !isChanged ? null : saving.id;
  useLayoutEffect(() => {
    if (rememberedId) rememberDraft(rememberedId);
  }, [rememberedId]);

  useEffect(() => {
    const listening = new AbortController();
    addEventListener("beforeunload", (event) => saver.stash() || event.preventDefault(), listening);
    addEventListener("pagehide", () => saver.stash(), listening);
    return () => listening.abort();
  }, [saver]);

  useEffect(() => {
    document.title = `${title || "Untitled"} · Opa Playground`;
  }, [title]);

  return {
    title,
    project,
    path: hasFile(project, path) || isLibraryPath(path) ? path : mainPath(project),
    saving,
    identity: saving.id ?? address,
    edit: (change) => setContent((content) => ({ ...content, project: change(content.project), isChanged: true })),
    rename: (next) => setContent((content) => ({ ...content, title: next, isChanged: true })),
    openFile: (next) => setContent((content) => ({ ...content, path: next })),
  };
}
