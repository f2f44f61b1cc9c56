import type { ReactNode } from "react";
import { Group, Panel, Separator, useDefaultLayout } from "react-resizable-panels";
import type { Views } from "../ide/layouts.tsx";
import { readLocal, writeLocal } from "../ui/local-storage.ts";

const storage = { getItem: readLocal, setItem: (key: string, value: string): void => void writeLocal(key, value) };

/** Gives the text more room than the IDE's layout does. */
export function ReadingLayout({ views }: { views: Views }): ReactNode {
  const outer = useDefaultLayout({ id: "lesson-outer", storage });
  const rows = useDefaultLayout({ id: "lesson-rows", storage });
  const results = useDefaultLayout({ id: "lesson-results", storage });
  return (
    <Group defaultLayout={outer.defaultLayout} onLayoutChanged={outer.onLayoutChanged}>
      <Panel id="lesson" defaultSize="35%" minSize={280}>
        {views.Lesson}
      </Panel>
      <Separator className="separator" aria-label="Resize the lesson" />
      <Panel id="work" minSize={400}>
        <Group orientation="vertical" defaultLayout={rows.defaultLayout} onLayoutChanged={rows.onLayoutChanged}>
          <Panel id="code" defaultSize="58%" minSize={120}>
            {views.Code}
          </Panel>
          <Separator className="separator" aria-label="Resize the editor" />
          <Panel id="results" minSize={120}>
            <Group defaultLayout={results.defaultLayout} onLayoutChanged={results.onLayoutChanged}>
              <Panel id="preview" defaultSize="46%" minSize={180}>
                {views.Preview}
              </Panel>
              <Separator className="separator" aria-label="Resize the preview and the panels" />
              <Panel id="tools" minSize={180}>
                {views.Panels}
              </Panel>
            </Group>
          </Panel>
        </Group>
      </Panel>
    </Group>
  );
}
