import type { ReactNode } from "react";
import type { Preference } from "./use-preference.ts";

interface SwitchProps {
  preference: Preference;
  children: ReactNode;
}

export function Switch({ preference: [value, set], children }: SwitchProps): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" checked={value} onChange={({ target }) => set(target.checked)} />
      {children}
    </label>
  );
}
