import { useCallback, useEffect, useState, useSyncExternalStore } from "react";
import type { Exercise, LearnerView } from "../../../../api/src/classes/contract.ts";
import { requestAs } from "../../api/client.ts";
import { useSecret } from "../passes.ts";
import { PATIENCE_MS, usePoll, type Poll } from "../use-poll.ts";
import { LocalWorkStore } from "./local-work.ts";
import { WorkSync } from "./work-sync.ts";

/** How soon a learner hears of a correction, a released solution or their own work in another browser. */
const POLL_MS = 3000;

export interface Membership {
  secret: string;
  poll: Poll<LearnerView>;
  sync: WorkSync;
  readExercise(exerciseId: string, signal: AbortSignal): Promise<Exercise>;
}

/** A learner's place in a class. The component renders again whenever `sync` changes. */
export function useMembership(id: string): Membership {
  const secret = useSecret("learner", id);
  const [{ sync, readView, readExercise }] = useState(() => connect(id, secret));
  const poll = usePoll(readView, POLL_MS);
  useSyncExternalStore(sync.subscribe, sync.countChanges);

  const guardUnload = useCallback(
    (event: Event) => {
      if (sync.local.exerciseIds().some((each) => !sync.isSaved(each) && !sync.local.isStored(each)))
        event.preventDefault();
    },
    [sync],
  );

  useEffect(() => {
    const listening = new AbortController();
    addEventListener("storage", sync.notify, listening);
    addEventListener("online", sync.send, listening);
    addEventListener("beforeunload", guardUnload, listening);
    document.addEventListener("visibilitychange", sync.send, listening);
    void sync.send();
    return () => listening.abort();
  }, [sync, guardUnload]);

  return { secret, poll, sync, readExercise };
}

function connect(
  id: string,
  secret: string,
): Pick<Membership, "sync" | "readExercise"> & { readView(signal: AbortSignal): Promise<LearnerView> } {
  const ask = <T>(
    method: string,
    path: string,
    body?: unknown,
    signal = AbortSignal.timeout(PATIENCE_MS),
  ): Promise<T> => requestAs(secret, method, `/api/classes/${id}/me${path}`, body, signal);
  const sync = new WorkSync(new LocalWorkStore(id, secret.split(".")[0]), {
    read: (exerciseId) => ask("GET", `/work/${exerciseId}`),
    save: (exerciseId, change) => ask("PATCH", `/work/${exerciseId}`, change),
  });
  return {
    sync,
    readExercise: (exerciseId, signal) => ask("GET", `/exercises/${exerciseId}`, undefined, signal),
    async readView(signal) {
      const view = await ask<LearnerView>("GET", "", undefined, signal);
      sync.hear(view.cells);
      return view;
    },
  };
}
