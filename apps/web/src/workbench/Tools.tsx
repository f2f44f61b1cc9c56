import { ChevronDown, ChevronUp, RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { Panel, panelNames, tabOf, type PanelName } from "../panels/Panel.tsx";
import { Button, IconButton } from "../ui/Button.tsx";
import { Tabs } from "../ui/Tabs.tsx";
import type { Workbench } from "./use-workbench.ts";

/** The panels, under their tabs. */
export function Tools({ bench, names = panelNames }: { bench: Workbench; names?: PanelName[] }): ReactNode {
  const { panel, tool, isFolded } = bench;
  const { running } = panel;
  return (
    <section className="pane tools" aria-label="Panels" data-folded={isFolded}>
      <div className="bar">
        <Tabs
          label="Panels"
          tabs={names.map((name) => tabOf(name, running))}
          selected={tool}
          onSelect={bench.showTool}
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
        {!bench.isNarrow && (
          <IconButton
            icon={isFolded ? ChevronUp : ChevronDown}
            label={isFolded ? "Show the panel" : "Hide the panel"}
            onClick={() => bench.fold(!isFolded)}
          />
        )}
      </div>
      <div className="pane-body" role="tabpanel" aria-label={tool} hidden={isFolded}>
        <Panel name={tool} {...panel} />
      </div>
    </section>
  );
}
