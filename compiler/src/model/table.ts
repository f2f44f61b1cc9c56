/** What one phase found out about the project, on top of what it found out about the library. */
export interface Table<Key, Value> {
  /** The project's entries alone. */
  readonly own: ReadonlyMap<Key, Value>;
  get(key: Key): Value | undefined;
  /** For a key that is sure to have an entry. */
  of(key: Key): Value;
}

/** Only the phase that fills a table holds it as this. The library's entries are shared, and never written. */
export class WritableTable<Key, Value> implements Table<Key, Value> {
  readonly own = new Map<Key, Value>();
  private readonly library: ReadonlyMap<Key, Value> | undefined;

  constructor(library?: ReadonlyMap<Key, Value>) {
    this.library = library;
  }

  get(key: Key): Value | undefined {
    return this.own.get(key) ?? this.library?.get(key);
  }

  of(key: Key): Value {
    const value = this.get(key);
    if (value === undefined) throw new Error("A table lacks an entry that its phase should have made.");
    return value;
  }

  set(key: Key, value: Value): void {
    this.own.set(key, value);
  }
}
