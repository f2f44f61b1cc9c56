import { dropStash, stashDraft, writeDraft } from "./draft-store.ts";
import { DRAFT_VERSION, newId, type Draft, type DraftContent } from "./draft.ts";

/** Between two writes, so that typing in a big project stays light. */
const REST_MS = 150;

export interface SaveState {
  /** Null until the first edit makes a draft. */
  id: string | null;
  status: "untouched" | "saving" | "saved" | "failed";
  /** The edits went to a copy, because another tab had changed the draft. */
  forked: boolean;
}

/** Saves one editing session's changes as they come. */
export class DraftSaver {
  #writer = newId();
  #revision: number;
  #state: SaveState;
  #unsaved: DraftContent | null = null;
  #isWriting = false;
  #listeners = new Set<() => void>();

  constructor(draft?: Draft) {
    this.#revision = draft?.revision ?? 0;
    this.#state = { id: draft?.id ?? null, status: draft ? "saved" : "untouched", forked: false };
  }

  getState = (): SaveState => this.#state;

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  save(content: DraftContent): void {
    this.#unsaved = content;
    this.#set({ id: this.#state.id ?? newId(), status: this.#state.status === "failed" ? "failed" : "saving" });
    if (!this.#isWriting) void this.#writeAll();
  }

  /** For a page that is about to go. Returns whether everything is safe. */
  stash(): boolean {
    return !this.#unsaved || (stashDraft(this.#draftOf(this.#unsaved)) && this.#state.status !== "failed");
  }

  async #writeAll(): Promise<void> {
    this.#isWriting = true;
    try {
      while (this.#unsaved) {
        const content = this.#unsaved;
        const { id, revision } = await writeDraft(this.#draftOf(content));
        this.#revision = revision;
        if (id !== this.#state.id) this.#set({ id, forked: true });
        if (content === this.#unsaved) {
          this.#unsaved = null;
          dropStash(this.#writer);
          this.#set({ status: "saved" });
        }
        await new Promise((resolve) => setTimeout(resolve, REST_MS));
      }
    } catch {
      this.#set({ status: "failed" });
    } finally {
      this.#isWriting = false;
    }
  }

  #draftOf({ title, project, path }: DraftContent): Draft {
    const stamp = { savedAt: Date.now(), revision: this.#revision + 1, writer: this.#writer };
    return { version: DRAFT_VERSION, id: this.#state.id ?? newId(), title, project, path, ...stamp };
  }

  #set(change: Partial<SaveState>): void {
    this.#state = { ...this.#state, ...change };
    this.#listeners.forEach((listener) => listener());
  }
}
