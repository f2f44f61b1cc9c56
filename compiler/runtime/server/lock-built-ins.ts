// A plugin shares JavaScript's built-in objects with the runtime. If it could change one, such as `Object.entries`,
// the runtime would hand it its own objects, and the messages to the host among them.

/** The built-ins that no global leads to. */
function hiddenBuiltIns(): unknown[] {
  const iterators = [[].values(), new Map().values(), new Set().values(), ""[Symbol.iterator](), "".matchAll(/./g)];
  const helpers =
    "Iterator" in globalThis ? [[].values().drop(0), Iterator.from({ next: () => ({ done: true, value: 0 }) })] : [];
  const functions = [function* (): Generator {}, async (): Promise<void> => {}, async function* (): AsyncGenerator {}];
  return [...iterators, ...helpers, ...functions].map((value): unknown => Object.getPrototypeOf(value));
}

/** Freezing a prototype would also forbid `own.toString = …` on what inherits from it. A setter allows that again. */
function keepOverridable(prototype: object): unknown[] {
  return Object.entries(Object.getOwnPropertyDescriptors(prototype)).map(([key, { value, writable, configurable }]) => {
    if (!writable || !configurable) return undefined;
    Object.defineProperty(prototype, key, {
      get: (): unknown => value,
      set(this: object, own: unknown) {
        Object.defineProperty(this, key, { value: own, writable: true, enumerable: true, configurable: true });
      },
    });
    return value as unknown;
  });
}

export function lockBuiltIns(): void {
  const errors = [Error, TypeError, RangeError, SyntaxError].map(({ prototype }) => prototype);
  const reached = new Set<unknown>([
    ...hiddenBuiltIns(),
    ...[Object.prototype, Function.prototype, ...errors].flatMap(keepOverridable),
  ]);
  for (const name of Object.getOwnPropertyNames(globalThis)) {
    const value: unknown = Reflect.get(globalThis, name);
    Reflect.defineProperty(globalThis, name, { value, writable: false, configurable: false });
    reached.add(value);
  }
  // The global object itself stays open, for a plugin's own globals.
  for (const value of reached) {
    if (Object(value) !== value || value === globalThis) continue;
    Object.freeze(value);
    reached.add(Object.getPrototypeOf(value));
    for (const key of Reflect.ownKeys(value as object)) {
      const property = Object.getOwnPropertyDescriptor(value, key)!;
      reached.add(property.value).add(property.get).add(property.set);
    }
  }
}
