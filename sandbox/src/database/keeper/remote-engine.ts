import { deserialize, serialize } from "node:v8";
import { Allowance } from "../../allowance.ts";
import { charging } from "../../thread-cpu.ts";
import {
  DatabaseUnavailableError,
  DataLimitError,
  RefusedCommandError,
  type Collections,
  type Engine,
  type RunDatabase,
  type WorkMeter,
} from "../engine.ts";
import type { Answer, Question } from "./protocol.ts";

type Post = (run: string, id: number, bytes: Uint8Array) => void;

/**
 * Even the quickest command costs the service, the keeper and MongoDB more than can be measured and charged. Past
 * this rate, a run's commands wait.
 */
export const COMMANDS_PER_MINUTE = 20_000;
const PAUSE_MILLISECONDS = 10;

/** A runner's way to MongoDB, of which it knows no address: it asks the keeper, through the service. */
export class RemoteEngine implements Engine {
  readonly #post: Post;
  readonly #waiting = new Map<number, (bytes: Uint8Array | undefined) => void>();
  #lastId = 0;

  constructor(post: Post) {
    this.#post = post;
  }

  open(run: string, { maxBytes }: { maxBytes: number }): RunDatabase {
    const ask = async (question: Question, meter?: WorkMeter): Promise<unknown> => {
      const { value, error } = await this.#ask(run, question, meter?.charge ?? (() => {}));
      if (!error) return value;
      if (error.kind === "data-limit") throw new DataLimitError(maxBytes);
      throw new (error.kind === "unavailable" ? DatabaseUnavailableError : RefusedCommandError)(error.message);
    };
    const commands = new Allowance(COMMANDS_PER_MINUTE);
    return {
      async execute(command, meter) {
        while (!commands.take()) await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
        return ask({ kind: "execute", command, millisecondsLeft: meter?.left() ?? Infinity }, meter);
      },
      dump: (maxDocumentsEach) => ask({ kind: "dump", maxDocumentsEach }) as Promise<Collections>,
      restore: async (collections) => void (await ask({ kind: "restore", collections })),
    };
  }

  receive(id: number, bytes: Uint8Array | undefined): void {
    this.#waiting.get(id)?.(bytes);
    this.#waiting.delete(id);
  }

  async #ask(run: string, question: Question, charge: WorkMeter["charge"]): Promise<Answer> {
    const id = ++this.#lastId;
    const answered = new Promise<Uint8Array | undefined>((resolve) => this.#waiting.set(id, resolve));
    charging(charge, () => this.#post(run, id, serialize(question)));
    const bytes = await answered;
    if (!bytes) throw new DatabaseUnavailableError("MongoDB is not available at the moment. Try again shortly.");
    const answer = charging(charge, () => deserialize(bytes) as Answer);
    charge(answer.milliseconds);
    return answer;
  }
}
