import { Check, Hand, Minus, Pencil, TriangleAlert, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { Status } from "../../../../api/src/classes/cell-status.ts";

const icons: Record<Status, LucideIcon> = {
  "not begun": Minus,
  working: Pencil,
  stuck: TriangleAlert,
  "asking for help": Hand,
  done: Check,
};

/** Each status has a shape as well as a colour, since projectors and eyes differ. */
export function StatusMark({ status, children }: { status: Status; children?: ReactNode }): ReactNode {
  const Icon = icons[status];
  return (
    <span className="class-mark" data-status={status}>
      <Icon aria-hidden />
      {children}
    </span>
  );
}
