import { createContext, use, type ReactNode } from "react";
import { createPortal } from "react-dom";

export const SlotBesideCode = createContext<HTMLElement | null>(null);

/** On a narrow screen, puts a control of another view under the code. A wide screen shows both views anyway. */
export function BesideCode({ children }: { children: ReactNode }): ReactNode {
  const slot = use(SlotBesideCode);
  return slot && createPortal(children, slot);
}
