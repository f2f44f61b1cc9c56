import type { ReactNode } from "react";

/** It opens a new tab, so that the run and an embed's edits stay. */
export function ManualLink({ address, children }: { address: string; children: ReactNode }): ReactNode {
  return (
    <a href={address} target="_blank" rel="noopener">
      {children}
    </a>
  );
}
