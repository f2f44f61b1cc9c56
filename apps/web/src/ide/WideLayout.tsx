import { useEffect, type ReactNode } from "react";
import { Group, Panel, Separator, useDefaultLayout, usePanelRef } from "react-resizable-panels";
import { readLocal, writeLocal } from "../ui/local-storage.ts";
import type { Workbench } from "../workbench/use-workbench.ts";
import { sizeStorage as storage, type Views } from "../workbench/views.ts";

/** Resizable panes, whose sizes are remembered. The app has the full height. */
export function WideLayout({ views, bench }: { views: Views; bench: Workbench }): ReactNode {
  const panelIds = [...(views.Lesson ? ["lesson"] : []), ...(views.Files ? ["files"] : []), "work"];
  const outer = useDefaultLayout({ id: "outer", panelIds, storage, onlySaveAfterUserInteractions: true });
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
        <Group defaultLayout={columns.defaultLayout} onLayoutChanged={columns.onLayoutChanged}>
          <Panel id="code" defaultSize="58%" minSize={200}>
            <CodeAndPanels views={views} bench={bench} />
          </Panel>
          <Separator className="separator" aria-label="Resize the editor and the preview" />
          <Panel id="preview" minSize={200}>
            {views.Preview}
          </Panel>
        </Group>
      </Panel>
    </Group>
  );
}

/** As `--bar-height`: folded away, the panels keep their tabs. */
const BAR_HEIGHT = 38;
const USUAL_PERCENTAGE = 36;

function CodeAndPanels({ views, bench: { isFolded, fold } }: { views: Views; bench: Workbench }): ReactNode {
  const tools = usePanelRef();

  useEffect(() => {
    const panel = tools.current;
    if (!panel || panel.isCollapsed() === isFolded) return;
    if (isFolded) panel.collapse();
    else panel.resize(`${Number(readLocal("panels-height")) || USUAL_PERCENTAGE}%`);
  }, [tools, isFolded]);

  function followDrag(percentage: number): void {
    const isCollapsed = tools.current?.isCollapsed() ?? true;
    if (!isCollapsed) writeLocal("panels-height", String(percentage));
    fold(isCollapsed);
  }

  return (
    <Group
      orientation="vertical"
      onLayoutChanged={(layout, { isUserInteraction }) => isUserInteraction && followDrag(layout.tools)}
    >
      <Panel id="editor" minSize={120}>
        {views.Code}
      </Panel>
      <Separator className="separator" aria-label="Resize the panels" />
      <Panel
        id="tools"
        panelRef={tools}
        defaultSize={BAR_HEIGHT}
        minSize={130}
        collapsible
        collapsedSize={BAR_HEIGHT}
        groupResizeBehavior="preserve-pixel-size"
      >
        {views.Panels}
      </Panel>
    </Group>
  );
}
