// The stored format of a draft. docs/ide.md describes it.
import type { Project } from "../../../../compiler/src/api.ts";
import { sizeOf } from "../project/files.ts";

export const DRAFT_VERSION = 1;

export interface DraftContent {
  title: string;
  project: Project;
  /** The open file. */
  path: string;
}

export interface Draft extends DraftContent {
  version: typeof DRAFT_VERSION;
  id: string;
  savedAt: number;
  /** One more than the revision that it was made from. */
  revision: number;
  /** Names the editing session that wrote it. */
  writer: string;
}

const KEEP_EVERY_MS = 5 * 60_000;
const NOTABLE_LOSS = 200;
const MAX_EARLIER_VERSIONS = 20;
const MAX_EARLIER_SIZE = 32 * 2 ** 20;

/** `crypto.randomUUID` is missing on plain HTTP. */
export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join("");
}

/** A record of another version is left alone. */
export function isDraft(value: unknown): value is Draft {
  const draft = value as Partial<Draft> | null | undefined;
  return draft?.version === DRAFT_VERSION && typeof draft.id === "string" && Boolean(draft.project?.files);
}

/** Whether writing `next` would wipe out what another tab has saved. */
export function conflicts(stored: Draft, next: Draft): boolean {
  return stored.writer !== next.writer && stored.revision !== next.revision - 1;
}

/** A version is kept at the start of a session, every few minutes, and before much of a file is lost. */
export function deservesKeeping(stored: Draft, next: Draft): boolean {
  const period = ({ savedAt }: Draft): number => Math.floor(savedAt / KEEP_EVERY_MS);
  const losesContent = Object.entries(stored.project.files).some(([path, content]) => {
    const remaining = next.project.files[path];
    return remaining === undefined || sizeOf(content) - sizeOf(remaining) >= NOTABLE_LOSS;
  });
  return stored.writer !== next.writer || period(stored) !== period(next) || losesContent;
}

/** Newest first, within the bounds on their number and size. */
export function withEarlierVersion(versions: Draft[], version: Draft): Draft[] {
  let total = 0;
  return [version, ...versions].slice(0, MAX_EARLIER_VERSIONS).filter(({ project }) => {
    total += Object.values(project.files).reduce((sum, content) => sum + sizeOf(content), 0);
    return total <= MAX_EARLIER_SIZE;
  });
}
