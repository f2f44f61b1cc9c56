import { finish, wait, type OpaFunction, type Waiting } from "../../core/fibers.ts";

/** Who waits for the running transaction to end; null when none is running. */
let queue: (() => void)[] | null = null;
/** True while the code of the running transaction, and not of another fiber, is being run. */
let inside = false;

/** Runs `action` once the transactions before it have ended. One inside another is part of it. */
export function* runTransaction(action: OpaFunction<[]>): Waiting<unknown> {
  if (inside) return yield* finish(action());
  if (queue === null) queue = [];
  else yield* wait<void>((resume) => queue!.push(resume));
  try {
    return yield* markingInside(action);
  } finally {
    const next = queue.shift();
    if (next === undefined) queue = null;
    else next();
  }
}

function* markingInside(action: OpaFunction<[]>): Waiting<unknown> {
  const steps = (function* (): Waiting<unknown> {
    return yield* finish(action());
  })();
  let advance = (): ReturnType<typeof steps.next> => steps.next();
  for (;;) {
    let state;
    inside = true;
    try {
      state = advance();
    } finally {
      inside = false;
    }
    if (state.done) return state.value;
    try {
      const result = yield state.value;
      advance = () => steps.next(result);
    } catch (error) {
      advance = () => steps.throw(error);
    }
  }
}
