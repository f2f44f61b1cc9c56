import { useEffect, useEffectEvent } from "react";
import { isShortcut, type Shortcut } from "./shortcut.ts";

/** A shortcut of the whole page. It is heard before the editor, which may have a use of its own for it. */
export function useShortcut(shortcut: Shortcut, action: () => void): void {
  const handle = useEffectEvent((event: KeyboardEvent) => {
    if (!isShortcut(event, shortcut)) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  });

  useEffect(() => {
    const listening = new AbortController();
    addEventListener("keydown", (event) => handle(event), { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
}
