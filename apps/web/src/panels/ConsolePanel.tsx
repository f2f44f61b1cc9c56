import { SquareTerminal } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import type { Location } from "../../../../compiler/src/ide/protocol.ts";
import type { ProjectRun } from "../run/use-project-run.ts";
import { EmptyState } from "../ui/Feedback.tsx";
import { consoleLines } from "./console-lines.ts";
import { Log } from "./Log.tsx";
import { RunErrorText } from "./RunErrorText.tsx";

export interface ConsolePanelProps {
  running: ProjectRun;
  onReveal?(location: Location): void;
}

export function ConsolePanel({ running: { events, run }, onReveal }: ConsolePanelProps): ReactNode {
  const lines = useMemo(() => consoleLines(events, run?.error), [events, run?.error]);
  if (lines.length === 0) {
    return (
      <EmptyState icon={SquareTerminal} title="Nothing printed yet">
        What <code>println</code> and <code>Log</code> write, on the server or in the browser, appears here with any
        errors.
      </EmptyState>
    );
  }
  return (
    <Log label="Console">
      {lines.map(({ id, side, level, text, error }) => (
        <div key={id} className={`log-line log-${level}`}>
          <span className={`side side-${side}`}>{side === "client" ? "browser" : "server"}</span>
          <span className="log-text">{error ? <RunErrorText error={error} onReveal={onReveal} /> : text}</span>
        </div>
      ))}
    </Log>
  );
}
