// Where this page is, and the tools for wrapping the browser's functions.
import { mapAddress, unmap, type Place } from "../mapping/addresses.ts";
import { prefixOf, splitTarget } from "../prefix.ts";

export const prefix = prefixOf(splitTarget(location.pathname)?.token ?? "");

export const here: Place = {
  prefix,
  hosts: [location.host],
  get base() {
    return unmap(document.baseURI, prefix);
  },
};

export const toBrowser = (address: unknown): string => mapAddress(String(address), here);
export const toProgram = <T>(value: T): T | string => (typeof value === "string" ? unmap(value, prefix) : value);

type Native = (...args: unknown[]) => unknown;

/** Replaces a method, if this browser has it. */
export function wrapMethod<Self extends object>(
  owner: Self,
  name: string,
  call: (native: Native, args: unknown[], self: Self) => unknown,
): void {
  const original = Reflect.get(owner, name) as Native | undefined;
  if (!original) return;
  const apply = (_: Native, self: Self, args: unknown[]): unknown =>
    call((...given) => Reflect.apply(original, self, given), args, self);
  Reflect.set(owner, name, new Proxy(original, { apply }));
}

/** Maps the argument at `index`, when it is given. */
export function wrapArgument(owner: object, name: string, index: number, map = toBrowser): void {
  wrapMethod(owner, name, (native, args) => {
    if (args[index] !== undefined && args[index] !== null) args[index] = map(args[index]);
    return native(...args);
  });
}

/** Reading the property hides the prefix. Writing it goes through `write`. */
export function wrapProperty<Self extends object>(
  owner: Self,
  name: string,
  write?: (native: (value: unknown) => void, value: unknown, self: Self) => void,
): void {
  const { get, set } = Object.getOwnPropertyDescriptor(owner, name) ?? {};
  if (!get) return;
  Object.defineProperty(owner, name, {
    get() {
      return toProgram(get.call(this));
    },
    set:
      set && write
        ? function (this: Self, value: unknown): void {
            write((given) => set.call(this, given), value, this);
          }
        : set,
  });
}
