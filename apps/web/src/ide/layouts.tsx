import type { ReactNode, Ref } from "react";
import { Group, Panel, Separator, useDefaultLayout, type PanelImperativeHandle } from "react-resizable-panels";
import { readLocal, writeLocal } from "../ui/local-storage.ts";
import { Tabs, type Tab } from "../ui/Tabs.tsx";

export type ViewName = "Lesson" | "Files" | "Code" | "Preview" | "Panels";
export type Views = Record<ViewName, ReactNode>;

/** As `--bar-height`: folded away, the panels keep their tabs. */
const BAR_HEIGHT = 38;

const storage = { getItem: readLocal, setItem: (key: string, value: string): void => void writeLocal(key, value) };

interface WideLayoutProps {
  views: Views;
  toolsRef: Ref<PanelImperativeHandle | null>;
  onToolsCollapsed(isCollapsed: boolean): void;
}

/** Resizable panes, whose sizes are remembered. */
export function WideLayout({ views, toolsRef, onToolsCollapsed }: WideLayoutProps): ReactNode {
  const panelIds = [...(views.Lesson ? ["lesson"] : []), ...(views.Files ? ["files"] : []), "work"];
  const outer = useDefaultLayout({ id: "outer", panelIds, storage, onlySaveAfterUserInteractions: true });
  const rows = useDefaultLayout({ id: "rows", storage });
  const columns = useDefaultLayout({ id: "columns", storage });
  return (
    <Group defaultLayout={outer.defaultLayout} onLayoutChanged={outer.onLayoutChanged}>
      {views.Lesson && (
        <>
          <Panel id="lesson" defaultSize={340} minSize={220} maxSize="45%">
            {views.Lesson}
          </Panel>
          <Separator className="separator" aria-label="Resize the lesson" />
        </>
      )}
      {views.Files && (
        <>
          <Panel id="files" defaultSize={208} minSize={160} maxSize="35%" groupResizeBehavior="preserve-pixel-size">
            {views.Files}
          </Panel>
          <Separator className="separator" aria-label="Resize the files" />
        </>
      )}
      <Panel id="work">
        <Group orientation="vertical" defaultLayout={rows.defaultLayout} onLayoutChanged={rows.onLayoutChanged}>
          <Panel id="stage" minSize={120}>
            <Group defaultLayout={columns.defaultLayout} onLayoutChanged={columns.onLayoutChanged}>
              <Panel id="code" defaultSize="56%" minSize={200}>
                {views.Code}
              </Panel>
              <Separator className="separator" aria-label="Resize the editor and the preview" />
              <Panel id="preview" minSize={200}>
                {views.Preview}
              </Panel>
            </Group>
          </Panel>
          <Separator className="separator" aria-label="Resize the panels" />
          <Panel
            id="tools"
            panelRef={toolsRef}
            defaultSize="29%"
            minSize={130}
            collapsible
            collapsedSize={BAR_HEIGHT}
            onResize={({ inPixels }) => onToolsCollapsed(inPixels < 2 * BAR_HEIGHT)}
          >
            {views.Panels}
          </Panel>
        </Group>
      </Panel>
    </Group>
  );
}

interface NarrowLayoutProps {
  views: Views;
  view: ViewName;
  errors: number;
  onView(view: ViewName): void;
}

/** One view at a time. The others stay laid out behind it, so that the editor and the app keep their state. */
export function NarrowLayout({ views, view, errors, onView }: NarrowLayoutProps): ReactNode {
  const names = (Object.keys(views) as ViewName[]).filter((name) => views[name]);
  const tabs = names.map((id): Tab<ViewName> => ({
    id,
    label: id,
    count: id === "Panels" ? errors : 0,
    tone: "error",
  }));
  return (
    <div className="pane narrow">
      <div className="narrow-views">
        {names.map((name) => (
          <div key={name} className="narrow-view" inert={name !== view}>
            {views[name]}
          </div>
        ))}
      </div>
      <Tabs label="Views" tabs={tabs} selected={view} onSelect={onView} />
    </div>
  );
}
