import { useEffect, useState } from "react";
import type { PreviewMessage } from "../../../../api/src/contract.ts";

const MIN_PIXELS = 220;
const MAX_PIXELS = 720;

/** The height at which the app's page needs no scrolling, up to a limit. It never shrinks, so that nothing jumps back. */
export function usePageHeight(): number {
  const [height, setHeight] = useState(MIN_PIXELS);
  useEffect(() => {
    const overflows = new WeakMap<object, number>();
    function hear({ source, data }: MessageEvent<PreviewMessage | null>): void {
      if (!source || data?.opaPreview !== 1 || data.kind !== "alive" || !Array.isArray(data.heights)) return;
      const [page, view] = data.heights.map(Number);
      // A page that is always a margin taller than its window would grow for ever.
      const isNew = page - view !== overflows.get(source);
      overflows.set(source, page - view);
      if (isNew && view > 0 && page > view) setHeight((current) => Math.max(current, Math.min(page + 1, MAX_PIXELS)));
    }
    addEventListener("message", hear);
    return () => removeEventListener("message", hear);
  }, []);
  return height;
}
