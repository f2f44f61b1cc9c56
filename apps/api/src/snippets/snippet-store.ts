import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import type { Project } from "../../../../compiler/src/api.ts";
import { ApiError } from "../http/api-error.ts";

/** Version 1 is the project's canonical JSON, gzipped. */
const FORMAT = 1;
/** 72 bits of the digest. */
const SHORTEST_ID = 14;
const DIGEST_LENGTH = 50;
const ID = new RegExp(`^[0-9a-z]{${SHORTEST_ID},${DIGEST_LENGTH}}$`);

export interface SnippetRecord {
  format: number;
  /** Of the content. The id is the start of it. */
  digest: string;
  data: Uint8Array;
}

export interface SnippetRecords {
  /** Resolves only when the record would survive a crash. False when the id is taken; that record stays as it is. */
  insert(id: string, record: SnippetRecord): Promise<boolean>;
  digestOf(id: string): Promise<string | undefined>;
  read(id: string): Promise<SnippetRecord | undefined>;
  close(): Promise<void>;
}

/** Projects by a hash of their content. Nothing is ever changed or removed. */
export class SnippetStore {
  readonly #records: SnippetRecords;

  constructor(records: SnippetRecords) {
    this.#records = records;
  }

  async save(project: Project): Promise<{ id: string; isNew: boolean }> {
    const json = canonicalJson(project);
    const record = { format: FORMAT, digest: digestOf(json), data: await promisify(gzip)(json) };
    // Should another project have the same short id, this one gets a longer one.
    for (let length = SHORTEST_ID; ; length++) {
      const id = record.digest.slice(0, length);
      if (await this.#records.insert(id, record)) return { id, isNew: true };
      if ((await this.#records.digestOf(id)) === record.digest) return { id, isNew: false };
      if (length === DIGEST_LENGTH) throw new Error(`The stored link ${id} does not have its own digest.`);
    }
  }

  async has(id: string): Promise<boolean> {
    return ID.test(id) && (await this.#records.digestOf(id)) !== undefined;
  }

  /** The project as JSON text. */
  async load(id: string): Promise<Buffer | undefined> {
    const record = ID.test(id) ? await this.#records.read(id) : undefined;
    if (record === undefined) return undefined;
    if (record.format !== FORMAT) {
      throw new ApiError(503, "newer-link", "This link was made by a newer version of the playground than this one.");
    }
    return promisify(gunzip)(record.data);
  }

  close(): Promise<void> {
    return this.#records.close();
  }
}

/** The same text for the same project, whatever the order of its keys. */
function canonicalJson({ files, env = {}, args = [] }: Project): string {
  const sorted = (record: object): object =>
    Object.fromEntries(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)));
  return JSON.stringify({
    files: sorted(files),
    ...(Object.keys(env).length > 0 && { env: sorted(env) }),
    ...(args.length > 0 && { args }),
  });
}

/** SHA-256 in letters and digits, which survive any program that turns text into links. The low digits come first. */
function digestOf(json: string): string {
  const digits = BigInt(`0x${createHash("sha256").update(json).digest("hex")}`).toString(36);
  return [...digits.padStart(DIGEST_LENGTH, "0")].reverse().join("");
}
