import type { ReactNode } from "react";
import { Dialog } from "../../ui/Dialog.tsx";
import { commandKey } from "../../ui/text.ts";

const shortcuts = [
  ["Run", `${commandKey}+Enter`],
  ["Format", "Shift+Alt+F"],
  ["Complete a name", "Ctrl+Space"],
  ["Fix the problem at the cursor", `${commandKey}+.`],
  ["Go to the next problem", "F8"],
  ["Show the type at the cursor", `${commandKey}+K, ${commandKey}+I`],
  ["Go to the definition", `F12 or ${commandKey}+click`],
  ["Find references", "Shift+F12"],
  ["Rename", "F2"],
  ["Go to a declaration", `${commandKey}+Shift+O`],
  ["Toggle a comment", `${commandKey}+/`],
  ["Find", `${commandKey}+F`],
  ["All editor commands", "F1"],
  ["Leave the editor", "Escape, Tab"],
];

export function ShortcutsDialog({ onClose }: { onClose(): void }): ReactNode {
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose}>
      <dl className="shortcuts">
        {shortcuts.map(([action, keys]) => (
          <div key={action}>
            <dt>{action}</dt>
            <dd>
              <kbd>{keys}</kbd>
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
