import { useState, type ReactNode } from "react";
import { countErrors } from "../run/run-state.ts";
import { Tabs, type Tab } from "../ui/Tabs.tsx";
import { SlotBesideCode } from "./BesideCode.tsx";
import { ResultLine } from "./ResultLine.tsx";
import { SymbolRow } from "./SymbolRow.tsx";
import type { Workbench } from "./use-workbench.ts";
import type { ViewName, Views } from "./views.ts";

/** One view at a time. The others stay laid out behind it, so that the editor and the app keep their state. */
export function NarrowLayout({ views, bench }: { views: Views; bench: Workbench }): ReactNode {
  const [slot, setSlot] = useState<HTMLElement | null>(null);
  const names = (Object.keys(views) as ViewName[]).filter((name) => views[name]);
  const tabs = names.map((id): Tab<ViewName> => ({
    id,
    label: id,
    count: id === "Panels" ? countErrors(bench.panel.running.diagnostics) : 0,
    tone: "error",
  }));
  return (
    <div className="pane narrow">
      <div className="narrow-views">
        {names.map((name) => (
          <div key={name} className="narrow-view" inert={name !== bench.view}>
            <SlotBesideCode value={slot}>{views[name]}</SlotBesideCode>
          </div>
        ))}
      </div>
      {bench.view === "Code" && (
        <>
          <div className="under-code">
            <ResultLine bench={bench} />
            <div ref={setSlot} />
          </div>
          <SymbolRow bench={bench} />
        </>
      )}
      <Tabs label="Views" tabs={tabs} selected={bench.view} onSelect={bench.showView} />
    </div>
  );
}
