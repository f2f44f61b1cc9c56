// Waiting. A function that can wait is a generator; a fiber drives one, and is parked at each `yield`.
// Nothing else runs between two waits, so `currentContext` always belongs to the running code.
import { fail } from "./values.ts";

/** Starts the thing waited for, and calls one of the two callbacks, once. */
export type Wait = (resume: (value: unknown) => void, abort: (error: unknown) => void) => void;
export type Waiting<T> = Generator<Wait, T, unknown>;

/** Returns its result, or a generator that will. Call one through `finish`, `spawn` or `callNow`. */
export type OpaFunction<Args extends unknown[] = unknown[], T = unknown> = (...args: Args) => T | Waiting<T>;

/** What a fiber works for (a request, a page), and where its failure goes. Each side extends it. */
export interface FiberContext {
  onError(error: unknown): void;
  /** Only when it works for a page: says that code will outlive the request, and asks to hear of the page's end. */
  keep?: (onEnd?: () => void) => void;
}

const generatorPrototype: object = Object.getPrototypeOf(function* (): Waiting<void> {}.prototype) as object;
let running: FiberContext | undefined;

const deferred: (() => void)[] = [];
let isDraining = false;

/** Runs a task once the fibers that can run now have all ended or are waiting. */
export function defer(task: () => void): void {
  deferred.push(task);
}

function runDeferred(): void {
  isDraining = true;
  while (deferred.length > 0) for (const task of deferred.splice(0)) task();
  isDraining = false;
}

export function currentContext(): FiberContext {
  return running ?? fail("No Opa code is running.");
}

export function isWaiting<T>(result: T | Waiting<T>): result is Waiting<T> {
  return typeof result === "object" && Object.prototype.isPrototypeOf.call(generatorPrototype, result as object);
}

/** `yield* finish(f(x))` gives the result of a function that may or may not wait. */
export function* finish<T>(result: T | Waiting<T>): Waiting<T> {
  return isWaiting(result) ? yield* result : result;
}

export function* wait<T>(start: (resume: (value: T) => void, abort: (error: unknown) => void) => void): Waiting<T> {
  // The stack at the time of a failure is the host's, so the place of the wait is added when it arrives.
  try {
    return (yield start) as T;
  } catch (error) {
    if (error instanceof Error) error.stack = new Error(error.message).stack;
    throw error;
  }
}

/** Runs `task` at once, as far as its first wait, and the rest when that is over. `failed` precedes `onError`. */
export function spawn<T>(
  context: FiberContext,
  task: () => T | Waiting<T>,
  done?: (value: T) => void,
  failed?: (error: unknown) => void,
): void {
  const fiber = (function* (): Waiting<void> {
    const value = yield* finish(task());
    done?.(value);
  })();
  let stepping = false;
  let next: (() => IteratorResult<Wait>) | undefined;

  // A wait that ends at once is picked up by the loop, so that many in a row use no stack.
  function step(advance: () => IteratorResult<Wait>): void {
    next = advance;
    if (stepping) return;
    stepping = true;
    const outer = running;
    running = context;
    try {
      while (next) {
        const current = next;
        next = undefined;
        const state = current();
        if (!state.done) state.value(resume, abort);
      }
    } catch (error) {
      failed?.(error);
      context.onError(error);
    } finally {
      running = outer;
      stepping = false;
    }
    if (!outer && !isDraining) runDeferred();
  }
  const resume = (value: unknown): void => step(() => fiber.next(value));
  const abort = (error: unknown): void => step(() => fiber.throw(error));
  resume(undefined);
}

/** The result of a call made from a place that cannot wait. */
export function callNow<T>(result: T | Waiting<T>, what: string): T {
  if (!isWaiting(result)) return result;
  const state = result.next();
  return state.done ? state.value : fail(`${what} cannot wait for the database or for the other side.`);
}

/** Goes on with a result that may have to be waited for. Nothing waits unless it does. */
export function andThen<T, R>(result: T | Waiting<T>, next: (value: T) => R | Waiting<R>): R | Waiting<R> {
  if (!isWaiting(result)) return next(result);
  return (function* (): Waiting<R> {
    return yield* finish(next(yield* result));
  })();
}

/** `map`, for a function that may wait. Nothing waits unless it does. */
export function mapInTurn<T, R>(items: readonly T[], convert: (item: T) => R | Waiting<R>): R[] | Waiting<R[]> {
  const results: R[] = [];
  for (const item of items) {
    const result = convert(item);
    if (!isWaiting(result)) results.push(result);
    else
      return (function* (): Waiting<R[]> {
        results.push(yield* result);
        for (const later of items.slice(results.length)) results.push(yield* finish(convert(later)));
        return results;
      })();
  }
  return results;
}
