import type { ComponentType, ReactNode } from "react";
import { countErrors, eventsOf } from "../run/run-state.ts";
import type { ProjectRun } from "../run/use-project-run.ts";
import { Boundary } from "../ui/Boundary.tsx";
import type { Tab } from "../ui/Tabs.tsx";
import { CallsPanel } from "./CallsPanel.tsx";
import { ConsolePanel } from "./ConsolePanel.tsx";
import { DatabasePanel } from "./DatabasePanel.tsx";
import { JavaScriptPanel } from "./JavaScriptPanel.tsx";
import { LibraryPanel } from "./LibraryPanel.tsx";
import { MailPanel } from "./MailPanel.tsx";
import { ProblemsPanel, type ProblemsPanelProps } from "./ProblemsPanel.tsx";

/** All that any panel may ask for. */
export interface PanelProps extends ProblemsPanelProps {
  /** Opens a path in the preview. */
  onNavigate(path: string): void;
}

type Badge = Pick<Tab<string>, "count" | "tone">;

interface PanelKind {
  Body: ComponentType<PanelProps>;
  badge?(running: ProjectRun): Badge;
}

function consoleBadge({ events, run }: ProjectRun): Badge {
  const failures = Math.max(eventsOf(events, "error").length, run?.error ? 1 : 0);
  if (failures > 0) return { count: failures, tone: "error" };
  return { count: eventsOf(events, "log").length + (run?.output.match(/\n|.$/g)?.length ?? 0) };
}

const panels = {
  Problems: {
    Body: ProblemsPanel,
    badge: ({ diagnostics }) => ({
      count: diagnostics.length,
      tone: countErrors(diagnostics) > 0 ? "error" : "warning",
    }),
  },
  Console: { Body: ConsolePanel, badge: consoleBadge },
  Database: { Body: DatabasePanel },
  Calls: { Body: CallsPanel, badge: ({ events }) => ({ count: eventsOf(events, "call").length }) },
  Mail: { Body: MailPanel, badge: ({ events }) => ({ count: eventsOf(events, "mail").length }) },
  JavaScript: { Body: JavaScriptPanel },
  Library: { Body: LibraryPanel },
} satisfies Record<string, PanelKind>;

export type PanelName = keyof typeof panels;

export const panelNames = Object.keys(panels) as PanelName[];

export function tabOf(name: PanelName, running: ProjectRun): Tab<PanelName> {
  const { badge }: PanelKind = panels[name];
  return { id: name, label: name, ...badge?.(running) };
}

export function Panel({ name, ...props }: PanelProps & { name: PanelName }): ReactNode {
  const { Body }: PanelKind = panels[name];
  return (
    <Boundary key={name}>
      <Body {...props} />
    </Boundary>
  );
}
