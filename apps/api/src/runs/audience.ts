import { VisitorStore, type SharedUsage } from "../preview/path/visitor-store.ts";

/** Who uses an app. A rerun takes it over from the run that it replaces. */
export class Audience {
  /** The visitors' tokens, in order of arrival. There is at least one. */
  readonly tokens: string[];
  /** The secret that lets anyone become a visitor, once it has been asked for. */
  invitation: string | undefined;
  /** The tokens of the visitors who came by it. */
  readonly guests = new Set<string>();
  readonly #stores = new Map<string, VisitorStore>();
  readonly #usage: SharedUsage = { characters: 0 };

  constructor(firstToken: string) {
    this.tokens = [firstToken];
  }

  storeOf(token: string): VisitorStore {
    const store = this.#stores.get(token) ?? new VisitorStore(this.#usage);
    this.#stores.set(token, store);
    return store;
  }
}
