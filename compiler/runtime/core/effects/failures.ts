// Running a task that may fail.
import { currentContext, finish, spawn, type OpaFunction, type Waiting } from "../fibers.ts";
import { OpaError } from "../values.ts";

export function* catchFailure(task: OpaFunction): Waiting<{ success: unknown } | { failure: string }> {
  try {
    return { success: yield* finish(task()) };
  } catch (error) {
    if (error instanceof OpaError) return { failure: error.message };
    throw error;
  }
}

export function* withCleanUp(task: OpaFunction, cleanUp: OpaFunction): Waiting<unknown> {
  try {
    return yield* finish(task());
  } finally {
    spawn(currentContext(), cleanUp);
  }
}
