/** A key that is pressed with Ctrl or ⌘. */
export interface Shortcut {
  /** A small letter, or a name such as "Enter". */
  key: string;
  shift?: boolean;
}

type KeyPress = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "shiftKey" | "altKey">;

/** The Latin letter on the key, whatever Caps Lock says. In another alphabet, the one at its place on a US keyboard. */
function keyOf({ key, code }: KeyPress): string {
  if (/^[a-z]$/i.test(key)) return key.toLowerCase();
  return /^[^ -~]+$/.test(key) && code.startsWith("Key") ? code.slice(3).toLowerCase() : key;
}

export function isShortcut(press: KeyPress, { key, shift = false }: Shortcut): boolean {
  // Windows reports AltGr, which types letters such as ś, as Ctrl with Alt.
  return (press.ctrlKey || press.metaKey) && !press.altKey && press.shiftKey === shift && keyOf(press) === key;
}
