// Where a browser keeps the preview in the IDE's own process, a loop in the page freezes the whole tab.
// A tab leaves a mark while it shows a preview and takes it back when it is hidden or closed, which a frozen tab
// cannot do. So a mark that no living tab answers for means a freeze.
import { readLocal, writeLocal } from "../ui/local-storage.ts";

const ANSWER_MS = 400;
const markOf = (key: string): string => `previewing:${key}`;

/** Returns the function that takes the mark back. */
export function markPreviewing(key: string): () => void {
  const mark = markOf(key);
  const channel = new BroadcastChannel(mark);
  const listening = new AbortController();
  const update = (): unknown => writeLocal(mark, document.hidden ? null : "1");
  const remove = (): unknown => writeLocal(mark, null);
  channel.onmessage = ({ data }) => data === "anyone?" && channel.postMessage("here");
  document.addEventListener("visibilitychange", update, listening);
  addEventListener("pagehide", remove, listening);
  update();
  return () => {
    listening.abort();
    channel.close();
    remove();
  };
}

export async function frozeLastTime(key: string): Promise<boolean> {
  const mark = markOf(key);
  if (readLocal(mark) === null) return false;
  const channel = new BroadcastChannel(mark);
  const answered = await new Promise<boolean>((resolve) => {
    channel.onmessage = ({ data }) => data === "here" && resolve(true);
    channel.postMessage("anyone?");
    setTimeout(resolve, ANSWER_MS, false);
  });
  channel.close();
  return !answered;
}
