import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import type { SharedProject } from "../../../web/src/share/shared-project.ts";
import { ApiError } from "../http/api-error.ts";
import type { SnippetHead, SnippetRecords } from "./snippet-records.ts";
import { readStanding, refuseEnded, withoutSharer, withSharer, type Standing } from "./standing.ts";

/** The data is the project's canonical JSON, gzipped. Version 1 had no title, open file or standing. */
const FORMAT = 2;
/** 72 bits of the digest. */
const SHORTEST_ID = 14;
const DIGEST_LENGTH = 50;
const ID = new RegExp(`^[0-9a-z]{${SHORTEST_ID},${DIGEST_LENGTH}}$`);

/** Projects by a hash of their content. A link's project never changes, but the link can end. */
export class SnippetStore {
  readonly #records: SnippetRecords;

  constructor(records: SnippetRecords) {
    this.#records = records;
  }

  /** Whoever knows `key` can withdraw the link later. Sharing a withdrawn project brings its link back. */
  async save(project: SharedProject, key?: string): Promise<{ id: string; isNew: boolean }> {
    const json = canonicalJson(project);
    const [digest, data] = [digestOf(json), await promisify(gzip)(json)];
    // A write fails when another came between, and is then tried again.
    for (let length = SHORTEST_ID; length <= DIGEST_LENGTH;) {
      const id = digest.slice(0, length);
      const head = await this.#records.head(id);
      if (head === undefined) {
        const standing = JSON.stringify(withSharer([], key));
        if (await this.#records.insert(id, { format: FORMAT, digest, standing, data })) return { id, isNew: true };
      } else if (head.digest !== digest) {
        // Another project has the same short id, so this one gets a longer one.
        length++;
      } else {
        const before = standingOf(head);
        if (before.ended === "removed") refuseEnded(before);
        const isNew = before.ended !== undefined;
        if (await this.#write(id, head, withSharer(before.sharers, key), isNew ? data : undefined))
          return { id, isNew };
      }
    }
    throw new Error(`The stored link ${digest} does not have its own digest.`);
  }

  /** Throws a 410 for a link that has ended, as `load` does. */
  async has(id: string): Promise<boolean> {
    const head = await this.#head(id);
    if (head) refuseEnded(standingOf(head));
    return head !== undefined;
  }

  /** The project as JSON text. */
  async load(id: string): Promise<Buffer | undefined> {
    const record = ID.test(id) ? await this.#records.read(id) : undefined;
    if (record === undefined) return undefined;
    refuseEnded(standingOf(record));
    return promisify(gunzip)(record.data);
  }

  /** Takes back what was shared with `key`. The link ends when nobody else has shared it. */
  withdraw(id: string, key: string): Promise<Standing | undefined> {
    return this.#change(id, (standing) => withoutSharer(standing, key));
  }

  /** Ends a link for good, whoever shared it. False when there is none. */
  async remove(id: string): Promise<boolean> {
    return (await this.#change(id, () => ({ sharers: [], ended: "removed" }))) !== undefined;
  }

  close(): Promise<void> {
    return this.#records.close();
  }

  async #head(id: string): Promise<SnippetHead | undefined> {
    return ID.test(id) ? this.#records.head(id) : undefined;
  }

  async #change(id: string, change: (standing: Standing) => Standing): Promise<Standing | undefined> {
    for (let head; (head = await this.#head(id));) {
      const standing = change(standingOf(head));
      if (await this.#write(id, head, standing, standing.ended && Buffer.alloc(0))) return standing;
    }
    return undefined;
  }

  async #write(id: string, head: SnippetHead, next: Standing, data?: Uint8Array): Promise<boolean> {
    const standing = JSON.stringify(next);
    if (standing === JSON.stringify(standingOf(head))) return true;
    return this.#records.update(id, head.standing, { format: FORMAT, standing, data });
  }
}

function standingOf({ format, standing }: SnippetHead): Standing {
  if (format > FORMAT) {
    throw new ApiError(503, "newer-link", "This link was made by a newer version of the playground than this one.");
  }
  return readStanding(standing);
}

/** The same text for the same project, whatever the order of its keys. What is empty is left out. */
function canonicalJson({ files, env = {}, args = [], title, path }: SharedProject): string {
  const sorted = (record: object): object =>
    Object.fromEntries(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)));
  return JSON.stringify({
    files: sorted(files),
    ...(Object.keys(env).length > 0 && { env: sorted(env) }),
    ...(args.length > 0 && { args }),
    ...(title && { title }),
    ...(path && { path }),
  });
}

/** SHA-256 in letters and digits, which survive any program that turns text into links. The low digits come first. */
function digestOf(json: string): string {
  const digits = BigInt(`0x${createHash("sha256").update(json).digest("hex")}`).toString(36);
  return [...digits.padStart(DIGEST_LENGTH, "0")].reverse().join("");
}
