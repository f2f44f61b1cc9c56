import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type ReactNode } from "react";
import type { PreviewMessage } from "../../../api/src/contract.ts";
import { Waiting } from "../ui/Feedback.tsx";
import { originOf, sandboxOf } from "./address.ts";
import { PageArrival } from "./page-arrival.ts";
import type { ScrollKeeper } from "./scroll-keeper.ts";

/** The bridge's words may come this long after the frame's `load` event. */
const MAX_LATE_MS = 200;
/** The bridge speaks once a second. */
const MAX_SILENT_SECONDS = 3;

/** One load of a page. A new key loads it afresh. */
export interface PageLoad {
  key: string;
  url: string;
}

/** `blocked`: an earlier page is stuck in a loop, and keeps this one from loading on the same host. */
export type PageHealth = "well" | "stuck" | "blocked";

export interface PreviewFramesProps {
  title: string;
  load: PageLoad;
  scroll: ScrollKeeper;
  /** A rerun is under way, and cuts short what the run before was asked. */
  isReplacing?: boolean;
  onLocation(path: string, title: string): void;
  onHealth?(health: PageHealth): void;
  /** A page has loaded without a word from its bridge: it is no HTML, or the browser's own error page. */
  onSilentLoad(): void;
}

/** Loads each page behind the one before it, so that a rerun does not flash, and listens to its bridge. */
export function PreviewFrames(props: PreviewFramesProps): ReactNode {
  const { title, load, scroll, isReplacing, onLocation, onHealth, onSilentLoad } = props;
  const [shown, setShown] = useState<PageLoad | null>(null);
  const frames = useRef(new Map<string, HTMLIFrameElement>());
  /** `speaker` is null while the page has no bridge, as with JSON or an image. */
  const pulse = useRef({ speaker: null as string | null, silentSeconds: 0, spokeSinceLoad: false });
  const locatedKey = useRef<string>(null);
  const arrival = useRef<PageArrival>(null);

  useLayoutEffect(() => {
    arrival.current = new PageArrival(() => setShown(load));
    return () => arrival.current?.cancel();
  }, [load]);

  const hear = useEffectEvent(({ source, origin, data }: MessageEvent<PreviewMessage | null>) => {
    const speaker = [...frames.current].find(([, frame]) => frame.contentWindow === source)?.[0];
    if (!speaker || origin !== originOf(load.url) || data?.opaPreview !== 1) return;
    const isCurrent = speaker === load.key;
    const spokeSinceLoad = isCurrent && (data.kind === "location" || pulse.current.spokeSinceLoad);
    if (isCurrent || pulse.current.speaker !== load.key) pulse.current = { speaker, silentSeconds: 0, spokeSinceLoad };
    onHealth?.("well");
    if (isCurrent) arrival.current?.heard();
    // A page that has yet to be scrolled to the old one's place would be seen to jump.
    if (isCurrent && data.kind === (scroll.isRestoring ? "scroll" : "drawn")) arrival.current?.drawn();
    if (data.kind === "scroll" && (isCurrent || speaker === locatedKey.current)) scroll.scrolled(data);
    if (!isCurrent || data.kind !== "location" || typeof data.path !== "string") return;
    scroll.located(data.path, locatedKey.current === speaker ? null : (source as Window));
    locatedKey.current = speaker;
    onLocation(data.path, String(data.title));
  });

  const tick = useEffectEvent(() => {
    const { speaker, silentSeconds } = pulse.current;
    // A hidden tab's timers are slowed down.
    pulse.current.silentSeconds = speaker === null || document.hidden ? 0 : silentSeconds + 1;
    if (silentSeconds >= MAX_SILENT_SECONDS) onHealth?.(speaker === load.key ? "stuck" : "blocked");
  });

  useEffect(() => {
    const listening = new AbortController();
    addEventListener("message", (event) => hear(event), listening);
    const timer = setInterval(() => tick(), 1000);
    return () => {
      listening.abort();
      clearInterval(timer);
    };
  }, []);

  function handleLoad(page: PageLoad): void {
    if (page !== load) return;
    // The reply to a request that was cut short is not worth showing: the next page is about to come.
    if (isReplacing && page !== shown && !pulse.current.spokeSinceLoad) return;
    arrival.current?.loaded();
    if (!pulse.current.spokeSinceLoad) setTimeout(() => pulse.current.spokeSinceLoad || onSilentLoad(), MAX_LATE_MS);
    pulse.current = {
      speaker: pulse.current.spokeSinceLoad ? page.key : null,
      silentSeconds: 0,
      spokeSinceLoad: false,
    };
    onHealth?.("well");
  }

  const pages = shown && shown.key !== load.key ? [load, shown] : [load];
  return (
    <>
      {!shown && <Waiting>Loading the page…</Waiting>}
      {pages.map((page) => (
        <iframe
          key={page.key}
          ref={(frame) => {
            if (frame) frames.current.set(page.key, frame);
            return () => void frames.current.delete(page.key);
          }}
          className={page.key === shown?.key ? "preview-frame" : "preview-frame-loading"}
          title={page.key === shown?.key ? title : "Loading page"}
          // A page that is being replaced would take a click and lose it.
          inert={pages.length > 1 || !shown}
          src={page.url}
          sandbox={sandboxOf(page.url, "allow-modals allow-popups allow-downloads")}
          onLoad={() => handleLoad(page)}
        />
      ))}
    </>
  );
}
