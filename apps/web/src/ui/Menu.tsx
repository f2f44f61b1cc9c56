import type { LucideIcon } from "lucide-react";
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { IconButton } from "./Button.tsx";
import "./menu.css";

export interface MenuItem {
  label: string;
  icon: LucideIcon;
  run(): void;
}

interface MenuProps {
  label: string;
  icon: LucideIcon;
  /** A line is drawn between groups. */
  groups: MenuItem[][];
}

export function Menu({ label, icon, groups }: MenuProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const trigger = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (isOpen) list.current?.querySelector("button")?.focus();
  }, [isOpen]);

  function close(): void {
    trigger.current?.focus();
    setIsOpen(false);
  }

  function move(event: KeyboardEvent<HTMLElement>): void {
    if (event.key === "Escape" || event.key === "Tab") return close();
    const items = [...event.currentTarget.querySelectorAll("button")];
    const current = items.findIndex((item) => item === document.activeElement);
    const target = { ArrowUp: current - 1, ArrowDown: current + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    items.at(target % items.length)?.focus();
  }

  return (
    <div
      className="menu-anchor"
      onBlur={(event) => event.currentTarget.contains(event.relatedTarget) || setIsOpen(false)}
    >
      <IconButton
        ref={trigger}
        icon={icon}
        label={label}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onClick={() => setIsOpen(!isOpen)}
      />
      {isOpen && (
        // Safari gives no focus to a clicked button, so the menu would lose it and close before the click.
        <div
          ref={list}
          className="menu"
          role="menu"
          aria-label={label}
          onKeyDown={move}
          onMouseDown={(event) => event.preventDefault()}
        >
          {groups.map((items, index) => (
            <div key={index} role="group">
              {items.map(({ label: text, icon: Icon, run }) => (
                <button
                  key={text}
                  type="button"
                  role="menuitem"
                  tabIndex={-1}
                  onClick={() => {
                    close();
                    run();
                  }}
                >
                  <Icon aria-hidden />
                  {text}
                </button>
              ))}
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
