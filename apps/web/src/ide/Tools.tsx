import { ChevronDown, ChevronUp, RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { CallsPanel } from "../panels/CallsPanel.tsx";
import { ConsolePanel } from "../panels/ConsolePanel.tsx";
import { DatabasePanel } from "../panels/DatabasePanel.tsx";
import { JavaScriptPanel } from "../panels/JavaScriptPanel.tsx";
import { LibraryPanel } from "../panels/LibraryPanel.tsx";
import { MailPanel } from "../panels/MailPanel.tsx";
import { ProblemsPanel, type ProblemsPanelProps } from "../panels/ProblemsPanel.tsx";
import { countErrors, eventsOf } from "../run/run-state.ts";
import type { ProjectRun } from "../run/use-project-run.ts";
import { Boundary } from "../ui/Boundary.tsx";
import { Button, IconButton } from "../ui/Button.tsx";
import { Tabs, type Tab } from "../ui/Tabs.tsx";

export type ToolName = "Problems" | "Console" | "Database" | "Calls" | "Mail" | "JavaScript" | "Library";

interface ToolsProps extends ProblemsPanelProps {
  tool: ToolName;
  /** The tabs to show; by default, all. */
  only?: ToolName[];
  onTool(tool: ToolName): void;
  onNavigate(path: string): void;
  isCollapsed: boolean;
  /** Absent where the panels cannot be folded away. */
  onCollapse?(isCollapsed: boolean): void;
}

function tabsOf({ diagnostics, events, run }: ProjectRun): Tab<ToolName>[] {
  const failures = Math.max(eventsOf(events, "error").length, run?.error ? 1 : 0);
  const lines = eventsOf(events, "log").length + (run?.output.match(/\n|.$/g)?.length ?? 0);
  const tabs: Omit<Tab<ToolName>, "label">[] = [
    { id: "Problems", count: diagnostics.length, tone: countErrors(diagnostics) > 0 ? "error" : "warning" },
    failures > 0 ? { id: "Console", count: failures, tone: "error" } : { id: "Console", count: lines },
    { id: "Database" },
    { id: "Calls", count: eventsOf(events, "call").length },
    { id: "Mail", count: eventsOf(events, "mail").length },
    { id: "JavaScript" },
    { id: "Library" },
  ];
  return tabs.map((tab) => ({ ...tab, label: tab.id }));
}

export function Tools({ tool, only, onTool, onNavigate, isCollapsed, onCollapse, ...shared }: ToolsProps): ReactNode {
  const { running, onReveal } = shared;
  const panels: Record<ToolName, ReactNode> = {
    Problems: <ProblemsPanel {...shared} />,
    Console: <ConsolePanel running={running} onReveal={onReveal} />,
    Database: <DatabasePanel running={running} />,
    Calls: <CallsPanel running={running} />,
    Mail: <MailPanel running={running} onNavigate={onNavigate} />,
    JavaScript: <JavaScriptPanel running={running} />,
    Library: <LibraryPanel onReveal={onReveal} />,
  };
  return (
    <section className="pane tools" aria-label="Panels">
      <div className="bar">
        <Tabs
          label="Panels"
          tabs={tabsOf(running).filter(({ id }) => only?.includes(id) ?? true)}
          selected={tool}
          onSelect={onTool}
        />
        <span className="spacer" />
        <Button
          variant="quiet"
          className="reset-button"
          icon={RotateCcw}
          title="Start the program again with an empty database"
          disabled={!running.run}
          onClick={running.reset}
        >
          Reset
        </Button>
        {onCollapse && (
          <IconButton
            icon={isCollapsed ? ChevronUp : ChevronDown}
            label={isCollapsed ? "Show the panel" : "Hide the panel"}
            onClick={() => onCollapse(!isCollapsed)}
          />
        )}
      </div>
      <div className="pane-body" role="tabpanel" aria-label={tool} hidden={isCollapsed}>
        <Boundary key={tool}>{panels[tool]}</Boundary>
      </div>
    </section>
  );
}
