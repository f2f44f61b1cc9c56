import { useEffect, useEffectEvent } from "react";

/** Ctrl+Enter or ⌘+Enter, with or without Shift. It is heard before the editor, which has uses of its own for both. */
export function useEnterShortcut({ shift }: { shift: boolean }, action: () => void): void {
  const handle = useEffectEvent((event: KeyboardEvent) => {
    if (!(event.ctrlKey || event.metaKey) || event.shiftKey !== shift || event.key !== "Enter") return;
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
