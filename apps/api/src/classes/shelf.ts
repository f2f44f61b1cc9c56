import { ApiError } from "../http/api-error.ts";
import type { Entries, EntryHead } from "./entries.ts";

const FORMAT = 1;

export interface Item<Head, Body> {
  head: Head;
  body: Body;
}

/** One kind of entry, with its types. A path is the key's parts after the kind, and the start of one names many. */
export class Shelf<Head, Body = null> {
  readonly #entries: Entries;
  readonly #kind: string;

  constructor(entries: Entries, kind: string) {
    this.#entries = entries;
    this.#kind = kind;
  }

  async read(path: string[]): Promise<Item<Head, Body> | undefined> {
    return (await this.#read(path)).item;
  }

  async list(path: string[], since = 0): Promise<Head[]> {
    return (await this.#entries.list(this.#keyOf(path), since)).map((entry) => headOf<Head>(entry));
  }

  /** False when there is one already. */
  add(path: string[], item: Item<Head, Body>): Promise<boolean> {
    return this.#write(path, item, 1);
  }

  /**
   * Stores what `change` makes of the item. It is called again if another request or node wrote in between.
   * It may throw, or return the item as it is, to write nothing.
   */
  async update(
    path: string[],
    change: (item: Item<Head, Body> | undefined) => Item<Head, Body>,
  ): Promise<Item<Head, Body>> {
    for (;;) {
      const { item, revision } = await this.#read(path);
      const changed = change(item);
      if (changed === item || (await this.#write(path, changed, revision + 1))) return changed;
    }
  }

  async remove(...paths: string[][]): Promise<void> {
    if (paths.length > 0) await this.#entries.remove(paths.map((path) => this.#keyOf(path)));
  }

  async #read(path: string[]): Promise<{ item?: Item<Head, Body>; revision: number }> {
    const entry = await this.#entries.read(this.#keyOf(path));
    if (!entry) return { revision: 0 };
    return { item: { head: headOf<Head>(entry), body: JSON.parse(entry.body) }, revision: entry.revision };
  }

  #write(path: string[], { head, body }: Item<Head, Body>, revision: number): Promise<boolean> {
    const stamp = { key: this.#keyOf(path), format: FORMAT, revision, changedAt: Date.now() };
    return this.#entries.write({ ...stamp, head: JSON.stringify(head), body: JSON.stringify(body) });
  }

  /** Every part ends in a slash and is escaped, so no path can reach into another. */
  #keyOf(path: string[]): string {
    return [this.#kind, ...path].map((part) => `${part.replace(/[^A-Za-z0-9]/g, "_")}/`).join("");
  }
}

function headOf<Head>({ format, head }: EntryHead): Head {
  if (format === FORMAT) return JSON.parse(head);
  throw new ApiError(503, "newer-class", "This class was stored by a newer version of the playground than this one.");
}
