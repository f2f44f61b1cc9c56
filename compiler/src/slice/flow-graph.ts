// A graph along which secrecy and functions spread. flow.ts builds it from a program.
import type { CoreLambda } from "../model/core.ts";
import type { Origin } from "../model/handlers.ts";

/** Every visitor may see it. */
const PUBLIC = 0;
/** It comes from what all visitors share, such as a top-level cell, so it may be another visitor's. */
export const SHARED = 1;
export const SECRET = 2;
export type Secrecy = number;

/** Something of the library's that can be called or changed: a cell, a session, a function that it made. */
export interface LibraryObject {
  kind: "object";
  /** What is put into it, or passed to it. */
  input: Place;
  output: Place;
}

export type Callable = CoreLambda | LibraryObject;

/** Stands for all the values that a variable or an expression can have, with all their parts. */
export class Place {
  secrecy: Secrecy = PUBLIC;
  origin: Origin | null = null;
  readonly callables = new Set<Callable>();
  readonly next = new Set<Place>();
  readonly watchers: ((callable: Callable) => void)[] = [];
  /** Its type rules out functions and cells, so only secrecy gets in. */
  readonly isPlain: boolean;

  constructor(isPlain = false) {
    this.isPlain = isPlain;
  }
}

/** The work can grow with the cube of a program's size. Past this much, nothing counts as public. */
const MAX_STEPS = 3_000_000;

export class FlowGraph {
  private readonly pending: (() => void)[] = [];
  private steps = 0;

  /** Whatever reaches `from` also reaches `to`. */
  connect(from: Place, to: Place): void {
    this.steps++;
    if (from === to || from.next.has(to)) return;
    from.next.add(to);
    if (from.origin) this.raise(to, from.secrecy, from.origin);
    if (!to.isPlain) for (const callable of from.callables) this.add(to, callable);
  }

  raise(place: Place, secrecy: Secrecy, origin: Origin): void {
    if (place.secrecy >= secrecy) return;
    Object.assign(place, { secrecy, origin });
    this.pending.push(() => place.next.forEach((next) => this.raise(next, secrecy, origin)));
  }

  add(place: Place, callable: Callable): void {
    this.steps++;
    if (place.isPlain || place.callables.has(callable)) return;
    place.callables.add(callable);
    const watchers = place.watchers.slice();
    this.pending.push(() => {
      for (const next of place.next) this.add(next, callable);
      for (const watcher of watchers) watcher(callable);
    });
  }

  /** Calls `watcher` once for each function or object that reaches the place. */
  watch(place: Place, watcher: (callable: Callable) => void): void {
    place.watchers.push(watcher);
    for (const callable of place.callables) this.pending.push(() => watcher(callable));
  }

  /** False when it gave up. */
  settle(): boolean {
    while (this.pending.length > 0 && this.steps < MAX_STEPS) this.pending.pop()!();
    return this.pending.length === 0;
  }
}
