import { createRef } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { LiveEmbed, type LiveEmbedProps, type LiveHandle } from "./LiveEmbed.tsx";

export function mount(host: HTMLElement, props: LiveEmbedProps): LiveHandle {
  const live = createRef<LiveHandle>();
  flushSync(() => createRoot(host).render(<LiveEmbed ref={live} {...props} />));
  return {
    run: () => live.current!.run(),
    format: () => live.current!.format(),
    assist: (wish) => live.current!.assist(wish),
  };
}
