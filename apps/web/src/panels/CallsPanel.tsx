import { ArrowLeftRight } from "lucide-react";
import type { ReactNode } from "react";
import { eventsOf } from "../run/run-state.ts";
import type { ProjectRun } from "../run/use-project-run.ts";
import { EmptyState } from "../ui/Feedback.tsx";
import { formatClock, formatDuration } from "../ui/text.ts";
import { OpaCode } from "./Code.tsx";
import { Log } from "./Log.tsx";

export function CallsPanel({ running }: { running: ProjectRun }): ReactNode {
  const calls = eventsOf(running.events, "call");
  if (calls.length === 0) {
    return (
      <EmptyState icon={ArrowLeftRight} title="No remote calls yet">
        Use the app. Each time the browser calls the server, or the server a browser, the call appears here.
      </EmptyState>
    );
  }
  return (
    <Log label="Remote calls">
      {calls.map(({ id, time, call: { to, name, args, result, error, milliseconds } }) => (
        <div key={id} className={error ? "log-line log-error" : "log-line"}>
          <span className={`side side-${to}`}>{to === "server" ? "browser → server" : "server → browser"}</span>
          <span className="log-text">
            <OpaCode text={`${name}(${args.join(", ")})`} />
            {result !== undefined && <OpaCode text={` → ${result}`} />}
            {error && `\n${error}`}
          </span>
          <span className="log-note">
            {formatDuration(milliseconds)} · {formatClock(time)}
          </span>
        </div>
      ))}
    </Log>
  );
}
