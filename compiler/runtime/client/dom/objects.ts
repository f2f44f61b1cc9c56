// Thin access to the browser's own objects, for library modules that only forward to them.

export function browserWindow(): Window {
  return window;
}

export function callMethod(target: object, name: string, ...args: unknown[]): unknown {
  return (Reflect.get(target, name) as (...args: unknown[]) => unknown).apply(target, args);
}

/** For a method whose result, if it has one, is not an Opa value. */
export function runMethod(target: object, name: string, ...args: unknown[]): void {
  callMethod(target, name, ...args);
}

export function readMember(target: object, name: string): unknown {
  return Reflect.get(target, name);
}

export function writeMember(target: object, name: string, value: unknown): void {
  Reflect.set(target, name, value);
}
