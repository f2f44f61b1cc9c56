import { useState } from "react";
import { messageOf } from "../api/client.ts";

export interface Action {
  isBusy: boolean;
  /** Why the last one failed. */
  error: string | null;
  /** Resolves to whether it succeeded. */
  run(task: () => Promise<unknown>): Promise<boolean>;
  dismissError(): void;
}

/** The state of a request that a button or a form sends. */
export function useAction(): Action {
  const [state, setState] = useState<Pick<Action, "isBusy" | "error">>({ isBusy: false, error: null });
  async function run(task: () => Promise<unknown>): Promise<boolean> {
    setState({ isBusy: true, error: null });
    const error = await task().then(() => null, messageOf);
    setState({ isBusy: false, error });
    return error === null;
  }
  return { ...state, run, dismissError: () => setState({ ...state, error: null }) };
}
