// Which visitor this browser is, for each of the latest invitations that it has opened.
import { readLocal, writeLocal } from "../ui/local-storage.ts";

const KEY = "guest-visitors";
const MAX_REMEMBERED = 20;

type Entry = [invitation: string, visitor: string];

/** The tab's history entry holds the guest's place, and the visitor too, since storage may be blocked. */
interface GuestState {
  visitor?: string;
  path?: string;
}

const tabState = (): GuestState => history.state ?? {};

function readEntries(): Entry[] {
  try {
    const { version, entries } = JSON.parse(readLocal(KEY) ?? "{}");
    return version === 1 ? entries : [];
  } catch {
    return [];
  }
}

export function recallVisitor(invitation: string): string | undefined {
  return tabState().visitor ?? readEntries().find(([id]) => id === invitation)?.[1];
}

export function rememberVisitor(invitation: string, visitor: string): void {
  const entries = [[invitation, visitor], ...readEntries().filter(([id]) => id !== invitation)];
  writeLocal(KEY, JSON.stringify({ version: 1, entries: entries.slice(0, MAX_REMEMBERED) }));
  history.replaceState({ ...tabState(), visitor }, "");
}

export function recallPath(): string {
  return tabState().path ?? "/";
}

export function rememberPath(path: string): void {
  if (path !== recallPath()) history.replaceState({ ...tabState(), path }, "");
}
