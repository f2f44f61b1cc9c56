// The engine that needs no server: collections in this process's memory, queried by mingo.
import type { DatabaseCommand, Document, WriteResult } from "../../../compiler/runtime/database-protocol.ts";
import { checkCommand } from "./check-command.ts";
import { DataLimitError, type Collections, type Engine, type RunDatabase } from "./engine.ts";
import { MemoryCollection } from "./memory/collection.ts";

export function createMemoryEngine(): Engine {
  return { open: (_name, { maxBytes }) => new MemoryDatabase(maxBytes), close: async () => {} };
}

class MemoryDatabase implements RunDatabase {
  readonly #collections = new Map<string, MemoryCollection>();
  readonly #maxBytes: number;
  #bytes = 0;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  async execute(command: DatabaseCommand): Promise<Document[] | WriteResult> {
    checkCommand(command);
    const { filter } = command;
    if (command.operation === "find") return this.#collections.get(command.collection)?.find(filter, command) ?? [];
    const collection = this.#collection(command.collection);
    switch (command.operation) {
      case "updateOne":
      case "updateMany": {
        const options = { many: command.operation === "updateMany", upsert: command.upsert };
        return { matched: collection.update(filter, command.update, options).matched };
      }
      case "replaceOne":
        return { matched: collection.replace(filter, command.replacement, command.upsert).matched };
      case "replaceMany":
        collection.replaceMany(filter, command.documents);
        return { matched: 0 };
      case "deleteMany":
        return { matched: collection.delete(filter) };
    }
  }

  async dump(maxDocumentsEach?: number): Promise<Collections> {
    const contents = [...this.#collections].map(
      ([name, collection]) => [name, collection.find({}, { sort: [["_id", 1]], limit: maxDocumentsEach })] as const,
    );
    return Object.fromEntries(contents.filter(([, documents]) => documents.length > 0));
  }

  async restore(collections: Collections): Promise<void> {
    for (const [name, documents] of Object.entries(collections)) this.#collection(name).replaceMany({}, documents);
  }

  async drop(): Promise<void> {
    this.#collections.clear();
    this.#bytes = 0;
  }

  #collection(name: string): MemoryCollection {
    let collection = this.#collections.get(name);
    if (collection === undefined) {
      this.#grow(name.length);
      collection = new MemoryCollection((growth) => this.#grow(growth));
      this.#collections.set(name, collection);
    }
    return collection;
  }

  #grow(growth: number): void {
    if (growth > 0 && this.#bytes + growth > this.#maxBytes) throw new DataLimitError(this.#maxBytes);
    this.#bytes += growth;
  }
}
