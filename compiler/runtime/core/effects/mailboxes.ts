// Sessions: each handles its messages one at a time, in the order of their arrival.
import { currentContext, defer, spawn, wait, type FiberContext, type OpaFunction, type Waiting } from "../fibers.ts";
import { VOID, type Void } from "../values.ts";

/** For the function that delivers to a session, how to hear of that session's end. */
export const endWatchers = new WeakMap<object, (callback: () => void) => void>();
const ownMailboxes = new WeakSet<object>();
const endedMailboxes = new WeakSet<object>();

/**
 * Returns the function that delivers a message. `handle` says whether the session goes on.
 * It works for the page that made the session, or else for the sender's. With `endsWithPage`, it goes with that page.
 */
export function openMailbox(
  handle: OpaFunction<[unknown], boolean>,
  forSender: boolean,
  endsWithPage: boolean,
): OpaFunction {
  const maker = currentContext();
  const queue = new Set<[unknown, FiberContext]>();
  let watchers: (() => void)[] | null = [];

  function end(): void {
    const callbacks = watchers ?? [];
    watchers = null;
    queue.clear();
    endedMailboxes.add(deliver);
    callbacks.forEach(defer);
  }

  function handleNext(): void {
    const [next] = queue;
    if (!next) return;
    const [message, context] = next;
    const finished = (goesOn: boolean): void => {
      queue.delete(next);
      if (!goesOn) end();
      else if (queue.size > 0) defer(handleNext);
    };
    spawn(
      context,
      () => handle(message),
      finished,
      () => finished(true),
    );
  }

  const deliver: OpaFunction = (message) => {
    if (watchers && queue.add([message, forSender || !maker.keep ? currentContext() : maker]).size === 1)
      defer(handleNext);
    return VOID;
  };
  if (!forSender) maker.keep?.(endsWithPage ? end : undefined);
  endWatchers.set(deliver, (callback) => (watchers ? watchers.push(callback) : defer(callback)));
  ownMailboxes.add(deliver);
  return deliver;
}

export function watchMailbox(deliver: OpaFunction, callback: OpaFunction): void {
  const context = currentContext();
  endWatchers.get(deliver)?.(() => spawn(context, callback));
}

export function isOwnMailbox(deliver: OpaFunction): boolean {
  return ownMailboxes.has(deliver);
}

export function isMailboxEnded(deliver: OpaFunction): boolean {
  return endedMailboxes.has(deliver);
}

/** Starts a task, and goes on as soon as it waits. */
export function inBackground(task: OpaFunction): void {
  spawn(currentContext(), task);
}

/** Waits until `start` calls the function that it is given. */
export function* waitForCallback(start: OpaFunction): Waiting<unknown> {
  const context = currentContext();
  return yield* wait((resume, abort) => {
    let isOver = false;
    const settle = (act: () => void): Void => {
      if (!isOver) defer(act);
      isOver = true;
      return VOID;
    };
    const onError = (error: unknown): void => void settle(() => abort(error));
    spawn({ ...context, onError }, () => start((value: unknown) => settle(() => resume(value))));
  });
}

/** Tells channels apart, also those of different pages. */
export function channelId(): string {
  return Math.random().toString(36).slice(2);
}
