import { useCallback, useEffect, useRef, useState } from "react";
import { messageOf, RequestError } from "../api/client.ts";

const RETRY_MS = 2000;
/** On a network that has dropped, a request can hang for minutes. */
export const PATIENCE_MS = 15_000;

export interface Poll<T> {
  /** The latest that came. It stays while requests fail. */
  value?: T;
  /** `isFinal` when the service has refused, so that asking again is no use. */
  failure?: { message: string; isFinal: boolean };
  refresh(): void;
}

/**
 * Calls `load` whenever it changes, again after each fault of the service, and every `everyMs` while the page is in
 * view. Asking, rather than being told, needs no state on the server: it works across nodes and through restarts.
 */
export function usePoll<T>(load: (signal: AbortSignal) => Promise<T>, everyMs?: number, trigger?: unknown): Poll<T> {
  const [outcome, setOutcome] = useState<Omit<Poll<T>, "refresh">>({});
  const askNow = useRef(() => {});

  useEffect(() => {
    const mounted = new AbortController();
    let asking: AbortController | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;

    async function ask(): Promise<void> {
      clearTimeout(timer);
      asking?.abort();
      const current = (asking = new AbortController());
      const signal = AbortSignal.any([mounted.signal, current.signal]);
      let wait = everyMs;
      try {
        const value = await load(AbortSignal.any([signal, AbortSignal.timeout(PATIENCE_MS)]));
        if (signal.aborted) return;
        setOutcome({ value });
      } catch (error) {
        if (signal.aborted) return;
        const isFinal = !(error instanceof RequestError && error.isServiceFault);
        setOutcome(({ value }) => ({ value, failure: { message: messageOf(error), isFinal } }));
        wait = isFinal ? undefined : RETRY_MS;
      }
      if (wait !== undefined) timer = setTimeout(() => document.hidden || ask(), wait);
    }

    askNow.current = ask;
    document.addEventListener("visibilitychange", () => document.hidden || ask(), mounted);
    void ask();
    return () => {
      mounted.abort();
      clearTimeout(timer);
    };
  }, [load, everyMs, trigger]);

  return { ...outcome, refresh: useCallback(() => void askNow.current(), []) };
}
