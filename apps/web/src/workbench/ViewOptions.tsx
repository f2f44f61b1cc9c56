import { ALargeSmall, Minus, Plus } from "lucide-react";
import { useId, useRef, type ReactNode } from "react";
import { Button, IconButton } from "../ui/Button.tsx";
import { Switch } from "../ui/Switch.tsx";
import { usePreference } from "../ui/use-preference.ts";
import { MAX_FONT_SIZE, MIN_FONT_SIZE, useFontSize, useWordWrap } from "./use-appearance.ts";

/** How the code is shown and typed. Each choice holds at once. */
export function ViewOptions({ isNarrow }: { isNarrow: boolean }): ReactNode {
  const id = useId();
  const popover = useRef<HTMLDivElement>(null);
  const [size, setSize] = useFontSize();
  const presenting = usePreference("presenting");

  function placeUnder(button: HTMLElement): void {
    const { bottom, right } = button.getBoundingClientRect();
    popover.current?.style.setProperty("inset", `${bottom + 4}px ${innerWidth - right}px auto auto`);
  }

  return (
    <>
      {presenting[0] && <Button onClick={() => presenting[1](false)}>Stop presenting</Button>}
      <IconButton
        icon={ALargeSmall}
        label="View options"
        popoverTarget={id}
        onClick={({ currentTarget }) => placeUnder(currentTarget)}
      />
      <div ref={popover} id={id} popover="auto" className="view-options" role="group" aria-label="View options">
        <div className="font-size">
          <span className="spacer">Font size</span>
          <IconButton icon={Minus} label="Smaller" disabled={size <= MIN_FONT_SIZE} onClick={() => setSize(size - 1)} />
          <output aria-label="Font size">{size}</output>
          <IconButton icon={Plus} label="Larger" disabled={size >= MAX_FONT_SIZE} onClick={() => setSize(size + 1)} />
        </div>
        <Switch preference={useWordWrap(isNarrow)}>Word wrap</Switch>
        <Switch preference={usePreference("signatures")}>Inferred types</Switch>
        <Switch preference={usePreference("vim")}>Vim keys</Switch>
        <Switch preference={presenting}>Presentation mode</Switch>
      </div>
    </>
  );
}
