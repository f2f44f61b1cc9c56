import { CloudOff } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { messageOf } from "../api/client.ts";
import { Button } from "./Button.tsx";
import { EmptyState, Waiting } from "./Feedback.tsx";

export interface Load<T> {
  value?: T;
  error?: string;
  reload(): void;
}

/** Calls `load` whenever it or `trigger` changes. The last value stays until the next has come. */
export function useLoad<T>(load: () => Promise<T>, trigger?: unknown): Load<T> {
  const [outcome, setOutcome] = useState<Omit<Load<T>, "reload">>({});
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    let isCurrent = true;
    load().then(
      (value) => isCurrent && setOutcome({ value }),
      (error) => isCurrent && setOutcome({ error: messageOf(error) }),
    );
    return () => {
      isCurrent = false;
    };
  }, [load, trigger, attempt]);
  return { ...outcome, reload: () => setAttempt((count) => count + 1) };
}

interface LoadedProps<T> {
  load: Load<T>;
  /** Completes "Loading …" and "Could not load …". */
  what: string;
  children(value: T): ReactNode;
}

export function Loaded<T>({ load: { value, error, reload }, what, children }: LoadedProps<T>): ReactNode {
  if (value !== undefined) return children(value);
  if (error === undefined) return <Waiting>Loading {what}…</Waiting>;
  return (
    <EmptyState icon={CloudOff} title={`Could not load ${what}`} action={<Button onClick={reload}>Try again</Button>}>
      {error}
    </EmptyState>
  );
}
