import { CircleCheck, CircleX, CloudOff, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { countErrors } from "../run/run-state.ts";
import type { ProjectRun } from "../run/use-project-run.ts";
import { Button } from "../ui/Button.tsx";
import { plural } from "../ui/text.ts";

export function CheckStatus({
  running: { checked, diagnostics, fault },
  onClick,
}: {
  running: ProjectRun;
  onClick(): void;
}): ReactNode {
  const errors = countErrors(diagnostics);
  const status = (tone: string, icon: typeof CircleX | undefined, text: string): ReactNode => (
    <Button variant="quiet" className={`check-status check-status-${tone}`} icon={icon} onClick={onClick}>
      <span aria-live="polite">{text}</span>
    </Button>
  );
  if (fault)
    return status(
      "warning",
      fault.retrying ? CloudOff : TriangleAlert,
      fault.retrying ? "Server unavailable" : "Refused",
    );
  if (!checked) return status("quiet", undefined, "Checking…");
  if (errors > 0) return status("error", CircleX, plural(errors, "error"));
  if (diagnostics.length > 0) return status("warning", TriangleAlert, plural(diagnostics.length, "warning"));
  return status("success", CircleCheck, "Checked");
}
