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

/** A table that every check fills and few read. It only lists its entries, and indexes them at the first question. */
export class LazyTable<Key, Value> {
  private readonly keys: Key[] = [];
  private readonly values: Value[] = [];
  private index: Map<Key, Value> | undefined;

  set(key: Key, value: Value): void {
    this.keys.push(key);
    this.values.push(value);
    this.index = undefined;
  }

  get(key: Key): Value | undefined {
    return this.indexed().get(key);
  }

  entries(): MapIterator<[Key, Value]> {
    return this.indexed().entries();
  }

  private indexed(): Map<Key, Value> {
    return (this.index ??= new Map(this.keys.map((key, at) => [key, this.values[at]])));
  }
}
