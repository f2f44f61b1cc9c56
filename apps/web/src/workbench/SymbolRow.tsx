import type { ReactNode } from "react";
import type { EditorKey } from "../editor/editor-props.ts";
import type { Workbench } from "./use-workbench.ts";

/** What Opa needs and a phone's keyboard hides, the most used first. */
const SYMBOLS = [...'(){}"=<>/#_,:.[]+-*|~@;!?&'];

const KEYS: [label: string, sign: string, key: EditorKey][] = [
  ["Indent", "⇥", "tab"],
  ["Cursor left", "←", "cursorLeft"],
  ["Cursor right", "→", "cursorRight"],
  ["Undo", "↶", "undo"],
];

export function SymbolRow({ bench }: { bench: Workbench }): ReactNode {
  return (
    // The focus stays in the editor, so that the keyboard stays open.
    <div
      className="symbol-row"
      role="group"
      aria-label="Symbols"
      translate="no"
      onMouseDown={(event) => event.preventDefault()}
    >
      {SYMBOLS.map((symbol) => (
        <button key={symbol} type="button" onClick={() => bench.editorInView()?.type(symbol)}>
          {symbol}
        </button>
      ))}
      {KEYS.map(([label, sign, key]) => (
        <button key={key} type="button" aria-label={label} onClick={() => bench.editorInView()?.press(key)}>
          {sign}
        </button>
      ))}
    </div>
  );
}
