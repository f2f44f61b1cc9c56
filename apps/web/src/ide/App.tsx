import { useEffect, useState, type ReactNode } from "react";
import { Waiting } from "../ui/Feedback.tsx";
import { Ide } from "./Ide.tsx";
import { openAddress, type Opening } from "./opening.ts";

/** Opens what the address stands for, and follows the browser's history. */
export function App(): ReactNode {
  const [opening, setOpening] = useState<Opening | null>(null);

  useEffect(() => {
    const listening = new AbortController();
    let latest: Promise<Opening>;
    async function follow(): Promise<void> {
      const loading = (latest = openAddress());
      const opened = await loading;
      if (loading === latest) setOpening(opened);
    }
    void follow();
    addEventListener("popstate", follow, listening);
    return () => listening.abort();
  }, []);

  function open(next: Opening, address = "/"): void {
    history.pushState(null, "", address);
    setOpening(next);
  }

  return opening ? <Ide key={opening.key} opening={opening} onOpen={open} /> : <Waiting>Opening the project…</Waiting>;
}
