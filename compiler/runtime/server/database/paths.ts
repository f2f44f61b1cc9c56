// What declarations and paths compile to, and the primitives of the `Db` module.
import type { Descriptor } from "../../core/descriptors.ts";
import type { Waiting } from "../../core/fibers.ts";
import { NONE, type Option } from "../../core/values.ts";
import { ElementPlace } from "./element-place.ts";
import { GroupPlace, type Place, type Updatable } from "./place.ts";
import type { Change, DeclaredDefault, Layout, QueryPlan, View } from "./plan.ts";
import { QueryPlace } from "./query-place.ts";
import type { Reading } from "./reading.ts";
import { Store, VALUE } from "./store.ts";

export function declarePath(layout: Layout, type: Descriptor, defaults: DeclaredDefault[]): Store {
  return new Store(layout, type, defaults);
}

export function pathToValue(store: Store, view: View = { at: [] }): ElementPlace {
  return new ElementPlace(store, VALUE, view);
}

export function pathToElement(store: Store, key: unknown, view: View = { at: [] }): ElementPlace {
  return new ElementPlace(store, store.idOf(key), view);
}

export function pathToElements(store: Store, query: QueryPlan, view: View = { at: [] }): QueryPlace {
  return new QueryPlace(store, query, view);
}

export function pathToGroup(members: [name: string, place: Place][]): Place {
  return new GroupPlace(members);
}

type Readable = Place | Snapshot;

/** The value of `!/path`. */
class Snapshot {
  readonly reading: Reading;

  constructor(reading: Reading) {
    this.reading = reading;
  }
}

export function* readPath(place: Readable): Waiting<unknown> {
  return (place instanceof Snapshot ? place.reading : yield* place.read()).value;
}

export function* readPathOption(place: Place): Waiting<Option<unknown>> {
  const { value, stored } = yield* place.read();
  return stored ? { some: value } : NONE;
}

export function* snapshotPath(place: Place): Waiting<Snapshot> {
  return new Snapshot(yield* place.read());
}

export function* pathExists(place: Readable): Waiting<boolean> {
  return place instanceof Snapshot ? place.reading.stored : yield* place.exists();
}

export function* writePath(place: Place, value: unknown): Waiting<void> {
  yield* place.write(value);
}

export function* updatePath(place: Updatable, changes: Change[], create = true): Waiting<void> {
  yield* place.update(changes, create);
}

/** `/path[?] <- value` */
export function* insertAtFreshKey(map: ElementPlace | QueryPlace, value: unknown): Waiting<void> {
  yield* map.insert(value);
}

export function* removePath(place: Place): Waiting<void> {
  yield* place.remove();
}

export function* freshKeyOfPath(place: Place): Waiting<number> {
  return yield* place.freshKey();
}
