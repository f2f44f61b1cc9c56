import type { ReactNode } from "react";
import { Group, Panel, Separator, useDefaultLayout } from "react-resizable-panels";
import { sizeStorage as storage, type Views } from "../workbench/views.ts";

/** Gives the text more room than the IDE's layout does. An open panel stands beside the app. */
export function ReadingLayout({ views }: { views: Views }): ReactNode {
  const outer = useDefaultLayout({ id: "lesson-outer", storage });
  const rows = useDefaultLayout({ id: "lesson-rows", storage });
  return (
    <Group defaultLayout={outer.defaultLayout} onLayoutChanged={outer.onLayoutChanged}>
      <Panel id="lesson" defaultSize="35%" minSize={280}>
        {views.Lesson}
      </Panel>
      <Separator className="separator" aria-label="Resize the lesson" />
      <Panel id="work" minSize={400}>
        <Group orientation="vertical" defaultLayout={rows.defaultLayout} onLayoutChanged={rows.onLayoutChanged}>
          <Panel id="code" defaultSize="54%" minSize={120}>
            {views.Code}
          </Panel>
          <Separator className="separator" aria-label="Resize the editor" />
          <Panel id="results" minSize={120}>
            <div className="results">
              {views.Preview}
              {views.Panels}
            </div>
          </Panel>
        </Group>
      </Panel>
    </Group>
  );
}
