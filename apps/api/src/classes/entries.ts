// Classes are stored as JSON under keys, so that SQLite and MongoDB need offer only this. `class-data.ts` has the keys.

export interface EntryHead {
  key: string;
  format: number;
  /** 1 for a new entry, and one more with each write. */
  revision: number;
  changedAt: number;
  /** Small, and read by `list`. */
  head: string;
}

export interface Entry extends EntryHead {
  body: string;
}

/** Each write resolves only when it would survive a crash. */
export interface Entries {
  read(key: string): Promise<Entry | undefined>;
  /** The entries whose key starts with `prefix`, and that changed at `since` or later. */
  list(prefix: string, since: number): Promise<EntryHead[]>;
  /** False unless the stored revision is the one before, or there is none and this is the first. */
  write(entry: Entry): Promise<boolean>;
  /** Removes the entries whose key starts with any of these. */
  remove(prefixes: string[]): Promise<void>;
  close(): Promise<void>;
}

/** Keys are in ASCII, and this sorts after every sign of theirs. */
export const endOf = (prefix: string): string => `${prefix}~`;
