import { useSyncExternalStore } from "react";
import { readLocal, writeLocal } from "./local-storage.ts";

export type Preference<Value = boolean> = [value: Value, set: (value: Value) => void];

const defaults = {
  autorun: true,
  signatures: true,
  sidebar: true,
  /** The sidebar where room is short: beside a lesson, and in a presentation. */
  "sidebar-beside-lesson": false,
  "word-wrap": false,
  /** On a phone, and in a presentation. */
  "word-wrap-when-tight": true,
  vim: false,
  presenting: false,
  welcome: true,
  "font-size": 13,
  "presenting-font-size": 20,
};

type Values = typeof defaults;

/** They hold for this page even where the browser stores nothing. */
const values = new Map<string, unknown>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function readStored(name: keyof Values): boolean | number {
  const stored = readLocal(name);
  const usual = defaults[name];
  if (stored === null) return usual;
  return typeof usual === "number" ? Number(stored) || usual : stored === "true";
}

/** A choice that is remembered in this browser, and shared by all that use it. */
export function usePreference<Name extends keyof Values>(name: Name): Preference<Values[Name]> {
  const value = useSyncExternalStore(subscribe, () => {
    if (!values.has(name)) values.set(name, readStored(name));
    return values.get(name) as Values[Name];
  });
  function set(next: Values[Name]): void {
    writeLocal(name, String(next));
    values.set(name, next);
    listeners.forEach((listener) => listener());
  }
  return [value, set];
}
