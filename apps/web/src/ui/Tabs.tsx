import { useEffect, useRef, type KeyboardEvent, type ReactNode } from "react";
import { flushSync } from "react-dom";
import "./tabs.css";

export interface Tab<Id extends string> {
  id: Id;
  label: ReactNode;
  count?: number;
  tone?: "error" | "warning";
}

interface TabsProps<Id extends string> {
  label: string;
  tabs: Tab<Id>[];
  selected: Id;
  onSelect(id: Id): void;
  /** Called for the selected tab when Delete is pressed. */
  onClose?(id: Id): void;
}

export function Tabs<Id extends string>({ label, tabs, selected, onSelect, onClose }: TabsProps<Id>): ReactNode {
  const list = useRef<HTMLDivElement>(null);

  // Unlike scrollIntoView, this never scrolls the page around an embed.
  useEffect(() => {
    const tab = list.current?.querySelector<HTMLElement>('[aria-selected="true"]');
    if (list.current && tab)
      list.current.scrollLeft = tab.offsetLeft - (list.current.clientWidth - tab.offsetWidth) / 2;
  }, [selected, tabs.length]);

  function move(event: KeyboardEvent<HTMLElement>): void {
    if (event.key === "Delete" && onClose) {
      flushSync(() => onClose(selected));
      list.current?.querySelector<HTMLElement>('[aria-selected="true"]')?.focus();
    }
    const current = tabs.findIndex(({ id }) => id === selected);
    const target = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const index = (target + tabs.length) % tabs.length;
    onSelect(tabs[index].id);
    event.currentTarget.querySelectorAll("button")[index].focus();
  }

  return (
    <div ref={list} className="tabs" role="tablist" aria-label={label} onKeyDown={move}>
      {tabs.map(({ id, label, count, tone }) => (
        <button
          key={id}
          type="button"
          role="tab"
          aria-selected={id === selected}
          tabIndex={id === selected ? 0 : -1}
          onClick={() => onSelect(id)}
        >
          {label}
          {count ? <span className={`count count-${tone ?? "plain"}`}>{count > 99 ? "99+" : count}</span> : null}
        </button>
      ))}
    </div>
  );
}
