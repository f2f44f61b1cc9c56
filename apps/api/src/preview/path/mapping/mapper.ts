import { isUtf8 } from "node:buffer";
import { Piscina } from "piscina";
import { formatDuration, KB, MINUTE, SECOND } from "../../../../../../sandbox/src/units.ts";
import { installation } from "../../../installation.ts";
import type { Place } from "./addresses.ts";
import mapText, { type MappingTask } from "./worker.ts";

/** Parsers take long on some texts, and a stranger's must not hold up the thread that serves everyone. */
const MAX_CHARACTERS_ON_THIS_THREAD = 8 * KB;
const DEADLINE = 20 * SECOND;

/** The body is beyond what the parsers manage. */
export class MappingError extends Error {}

/** Maps the addresses in HTML, CSS and scripts. `owner` stands for the app that a text comes from. */
export class Mapper {
  /** An app's texts go one at a time, so that it cannot take every thread. */
  readonly #lastOf = new WeakMap<object, Promise<void>>();
  #pool: Piscina<MappingTask, string> | undefined;

  async mapText(task: MappingTask, owner: object): Promise<string> {
    try {
      return await (task.text.length <= MAX_CHARACTERS_ON_THIS_THREAD ? mapText(task) : this.#enqueue(task, owner));
    } catch (cause) {
      const within = `within ${formatDuration(DEADLINE)}`;
      throw new MappingError(`This file is too large or too deeply nested to map its addresses ${within}.`, { cause });
    }
  }

  async mapBody(kind: MappingTask["kind"], body: Uint8Array, place: Place, owner: object): Promise<Uint8Array> {
    // Latin-1 gives back every byte as it came, whatever the real encoding is.
    const encoding = isUtf8(body) ? "utf8" : "latin1";
    const text = Buffer.from(body.buffer, body.byteOffset, body.length).toString(encoding);
    return Buffer.from(await this.mapText({ kind, text, place }, owner), encoding);
  }

  async close(): Promise<void> {
    await this.#pool?.destroy();
  }

  #enqueue(task: MappingTask, owner: object): Promise<string> {
    const pool = (this.#pool ??= new Piscina({
      filename: installation.mappingWorker,
      minThreads: 0,
      maxThreads: 2,
      idleTimeout: 5 * MINUTE,
      resourceLimits: { maxOldGenerationSizeMb: 512 },
      // A thread's failure also rejects its task, which is where it is reported.
    }).on("error", () => {}));
    const signal = AbortSignal.timeout(DEADLINE);
    const mapped = Promise.resolve(this.#lastOf.get(owner)).then(() => pool.run(task, { signal }));
    this.#lastOf.set(
      owner,
      Promise.allSettled([mapped]).then(() => {}),
    );
    return mapped;
  }
}
