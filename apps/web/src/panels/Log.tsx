import { useLayoutEffect, useRef, type ReactNode } from "react";
import "./panels.css";

/** A scrolling list that follows its end, unless the reader has scrolled up. */
export function Log({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const follows = useRef(true);

  useLayoutEffect(() => {
    if (follows.current) element.current?.scrollTo({ top: element.current.scrollHeight });
  }, [children]);

  return (
    <div
      ref={element}
      className="log"
      role="log"
      aria-label={label}
      aria-live="off"
      tabIndex={0}
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        follows.current = scrollHeight - scrollTop - clientHeight < 8;
      }}
    >
      {children}
    </div>
  );
}
