// The engine that needs no server: collections in this process's memory, queried by mingo.
import type { DatabaseCommand, Document, WriteResult } from "../../../compiler/runtime/database-protocol.ts";
import { checkCommand } from "./check-command.ts";
import type { Collections, Engine, RunDatabase, WorkMeter } from "./engine.ts";
import { MemoryCollection, type Space } from "./memory/collection.ts";
import { runSteps, type Steps } from "./memory/steps.ts";

export function createMemoryEngine(): Engine {
  return { open: (_name, { maxBytes }) => new MemoryDatabase(maxBytes) };
}

class MemoryDatabase implements RunDatabase {
  readonly #collections = new Map<string, MemoryCollection>();
  readonly #space: Space;
  #last: Promise<unknown> = Promise.resolve();

  constructor(maxBytes: number) {
    this.#space = { bytes: 0, maxBytes };
  }

  execute(command: DatabaseCommand, meter?: WorkMeter): Promise<Document[] | WriteResult> {
    return this.#inTurn(this.#execute(command), meter);
  }

  dump(maxDocumentsEach?: number): Promise<Collections> {
    return this.#inTurn(this.#dump(maxDocumentsEach));
  }

  async restore(collections: Collections): Promise<void> {
    for (const [name, documents] of Object.entries(collections)) {
      await this.#inTurn(this.#collection(name).replaceMany({}, documents));
    }
  }

  /** Work that pauses is still atomic, since the next waits for it. */
  #inTurn<T>(steps: Steps<T>, meter?: WorkMeter): Promise<T> {
    const result = this.#last.then(() => runSteps(steps, meter));
    // The caller hears of a failure, and the queue need not keep a result alive.
    const forget = (): void => {};
    this.#last = result.then(forget, forget);
    return result;
  }

  *#execute(command: DatabaseCommand): Steps<Document[] | WriteResult> {
    checkCommand(command);
    yield;
    const { filter } = command;
    const collection = this.#collection(command.collection);
    switch (command.operation) {
      case "find":
        return yield* collection.find(filter, command);
      case "updateOne":
      case "updateMany": {
        const options = { many: command.operation === "updateMany", upsert: command.upsert };
        return { matched: yield* collection.update(filter, command.update, options) };
      }
      case "replaceOne":
        return { matched: yield* collection.replace(filter, command.replacement, command.upsert) };
      case "replaceMany":
        yield* collection.replaceMany(filter, command.documents);
        return { matched: 0 };
      case "deleteMany":
        return { matched: yield* collection.delete(filter) };
    }
  }

  *#dump(limit: number | undefined): Steps<Collections> {
    const contents: [string, Document[]][] = [];
    for (const [name, collection] of this.#collections) {
      contents.push([name, yield* collection.find({}, { sort: [["_id", 1]], limit })]);
    }
    return Object.fromEntries(contents.filter(([, documents]) => documents.length > 0));
  }

  #collection(name: string): MemoryCollection {
    let collection = this.#collections.get(name);
    if (collection === undefined) {
      this.#space.bytes += name.length;
      this.#collections.set(name, (collection = new MemoryCollection(this.#space)));
    }
    return collection;
  }
}
