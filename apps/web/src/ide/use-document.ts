import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, useSyncExternalStore } from "react";
import type { Project } from "../../../../compiler/src/api.ts";
import { DraftSaver, type SaveState } from "../drafts/draft-saver.ts";
import type { DraftContent } from "../drafts/draft.ts";
import { rememberEdits } from "../drafts/link-edits.ts";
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
export function useDocument({ content: opened, draft, isImported, origin, failure }: Opening): OpenDocument {
  const [saver] = useState(() => new DraftSaver(draft));
  const [address] = useState(() => location.href.slice(-200));
  const [{ title, project, path }, setContent] = useState(opened);
  const latest = useRef(opened);
  const [isChanged, setIsChanged] = useState(false);
  const saving = useSyncExternalStore(saver.subscribe, saver.getState);

  function show(change: Partial<DraftContent>): void {
    latest.current = { ...latest.current, ...change };
    setContent(latest.current);
  }

  /** The saver hears of it at once: the page may be gone before React's next render. */
  function save(change: Partial<DraftContent>): void {
    show(change);
    setIsChanged(true);
    saver.save(latest.current);
  }

  useLayoutEffect(() => {
    if (isImported) saver.save(latest.current);
  }, [saver, isImported]);

  // A second tab's changes have sent these to a new draft, which must be told from the first.
  const markAsCopy = useEffectEvent(() => save({ title: `${latest.current.title} (copy)` }));
  useEffect(() => {
    let knownId = saver.getState().id;
    return saver.subscribe(() => {
      const { id, forked } = saver.getState();
      const isNewCopy = forked && id !== knownId;
      knownId = id;
      if (isNewCopy) markAsCopy();
    });
  }, [saver]);

  useEffect(() => {
    if (!origin) return;
    return saver.subscribe(() => {
      const { id } = saver.getState();
      if (id) rememberEdits(origin.link, id);
    });
  }, [saver, origin]);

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
    edit: (change) => save({ project: change(latest.current.project) }),
    rename: (next) => save({ title: next }),
    openFile: (next) => (isChanged || isImported ? save : show)({ path: next }),
  };
}
