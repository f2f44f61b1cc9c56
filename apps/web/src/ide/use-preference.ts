import { useState } from "react";
import { readLocal, writeLocal } from "../ui/local-storage.ts";

export type Preference = [value: boolean, set: (value: boolean) => void];

const defaults = { autorun: true, signatures: true, sidebar: true, "sidebar-beside-lesson": false };

/** A switch that is remembered in this browser. */
export function usePreference(name: keyof typeof defaults): Preference {
  const [value, setValue] = useState(() => (readLocal(name) ?? String(defaults[name])) === "true");
  function set(next: boolean): void {
    writeLocal(name, String(next));
    setValue(next);
  }
  return [value, set];
}
