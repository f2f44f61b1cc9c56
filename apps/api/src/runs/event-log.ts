import { batcher } from "../../../../sandbox/src/batcher.ts";
import { KB } from "../../../../sandbox/src/units.ts";
import type { RunEventBody } from "../contract.ts";

interface Entry {
  order: number;
  json: string;
}

export interface EventSubscriber {
  /** `frame` is a JSON array of events. */
  send(frame: string): void;
  close(): void;
}

/** Each kind has this much room in the replay, so that a flood of one does not push out the others. */
const REPLAY_EVENTS = 1000;
const REPLAY_CHARACTERS = 256 * KB;
/** These are bounded by the run's output limit, and are worth more room. */
const REPLAY_OUTPUT_CHARACTERS = 1200 * KB;

/** JSON has no NaN or Infinity, which a stored float can be. */
export const keepNonFinite = (_key: string, value: unknown): unknown =>
  typeof value === "number" && !Number.isFinite(value) ? String(value) : value;

const frameOf = (entries: Entry[]): string => `[${entries.map(({ json }) => json).join(",")}]`;

/** A run's events: sent live to subscribers, and the latest of each kind kept for those who come later. */
export class EventLog {
  readonly #recent = new Map<RunEventBody["kind"], { entries: Entry[]; characters: number }>();
  /** Each subscriber, with the last event that its replay held. */
  readonly #subscribers = new Map<EventSubscriber, number>();
  readonly #broadcast = batcher<Entry>((entries) => this.#send(entries));
  #count = 0;
  #isClosed = false;

  get subscriberCount(): number {
    return this.#subscribers.size;
  }

  add(event: RunEventBody): void {
    const entry = { order: ++this.#count, json: JSON.stringify({ time: Date.now(), ...event }, keepNonFinite) };
    const recent = this.#recent.get(event.kind) ?? { entries: [], characters: 0 };
    this.#recent.set(event.kind, recent);
    const room = event.kind === "output" || event.kind === "mail" ? REPLAY_OUTPUT_CHARACTERS : REPLAY_CHARACTERS;
    recent.entries.push(entry);
    recent.characters += entry.json.length;
    while (recent.entries.length > REPLAY_EVENTS || (recent.characters > room && recent.entries.length > 1)) {
      recent.characters -= recent.entries.shift()?.json.length ?? 0;
    }
    if (this.#subscribers.size > 0) this.#broadcast(entry);
  }

  /** Sends the replay at once. Returns a function that ends the subscription. */
  subscribe(subscriber: EventSubscriber): () => void {
    const replay = [...this.#recent.values()].flatMap(({ entries }) => entries);
    subscriber.send(frameOf(replay.sort((a, b) => a.order - b.order)));
    if (this.#isClosed) subscriber.close();
    else this.#subscribers.set(subscriber, this.#count);
    return () => void this.#subscribers.delete(subscriber);
  }

  /** Adds the last event. Subscribers are closed once they have it. */
  close(reason: string, shutdown?: true): void {
    this.#isClosed = true;
    this.add({ kind: "ended", reason, shutdown });
  }

  #send(entries: Entry[]): void {
    for (const [subscriber, replayed] of this.#subscribers) {
      const unseen = entries.filter(({ order }) => order > replayed);
      if (unseen.length > 0) subscriber.send(frameOf(unseen));
      if (this.#isClosed) subscriber.close();
    }
  }
}
