import type { CSSProperties, ReactNode } from "react";
import { Panel } from "../../panels/Panel.tsx";
import { Preview } from "../../preview/Preview.tsx";
import { RunOutcome } from "../../preview/RunOutcome.tsx";
import { countErrors, eventsOf } from "../../run/run-state.ts";
import type { ProjectRun } from "../../run/use-project-run.ts";
import type { EmbedPane } from "../../share/embed-options.ts";
import { Tabs, type Tab } from "../../ui/Tabs.tsx";
import type { Wiring } from "../../workbench/use-wiring.ts";
import { usePageHeight } from "./use-page-height.ts";
import "./result-pane.css";

export type ViewName = "Preview" | "Console" | "Mail" | "Problems";

interface ResultPaneProps {
  wiring: Wiring;
  panes: EmbedPane[];
  /** Null for the first one. */
  view: ViewName | null;
  onView(view: ViewName): void;
}

/** The author's panes, and those without which the reader could not go on: errors, and mail with a link to follow. */
function tabsOf(panes: EmbedPane[], { diagnostics, events, run }: ProjectRun): Tab<ViewName>[] {
  const errors = countErrors(diagnostics);
  const mails = eventsOf(events, "mail").length;
  const hasPreview = panes.includes("preview");
  const failures = eventsOf(events, "error").length;
  const tabs: (Omit<Tab<ViewName>, "label"> | false)[] = [
    hasPreview && { id: "Preview" },
    (panes.includes("console") || !hasPreview || failures > 0) && { id: "Console", count: failures, tone: "error" },
    mails > 0 && { id: "Mail", count: mails },
    errors > 0 && { id: "Problems", count: errors, tone: "error" },
  ];
  return tabs
    .filter((tab) => tab !== false)
    .map((tab) => ({ ...tab, label: tab.id === "Preview" && run?.status === "finished" ? "Output" : tab.id }));
}

export function ResultPane({ panes, view, onView, wiring }: ResultPaneProps): ReactNode {
  const { running } = wiring.panel;
  const tabs = tabsOf(panes, running);
  const pageHeight = usePageHeight();
  const hasPreview = panes.includes("preview");
  const shown = (tabs.find(({ id }) => id === view) ?? tabs[0]).id;

  return (
    <div className="pane result" style={{ "--page-height": `${pageHeight}px` } as CSSProperties}>
      <div className="pane-body" {...(tabs.length > 1 && { role: "tabpanel", "aria-label": shown })}>
        {/* It stays loaded behind the other views, so that the app keeps its state. */}
        <div className="result-preview" hidden={shown !== "Preview"}>
          {hasPreview && <Preview {...wiring.preview} compact />}
        </div>
        {shown === "Console" && !running.run ? (
          <RunOutcome running={running} />
        ) : (
          shown !== "Preview" && <Panel name={shown} {...wiring.panel} />
        )}
      </div>
      {tabs.length > 1 && (
        <div className="bar result-tabs">
          <Tabs label="Result" tabs={tabs} selected={shown} onSelect={onView} />
        </div>
      )}
    </div>
  );
}
