import type { ReactNode } from "react";
import { CodeEditor } from "../editor/CodeEditor.tsx";
import type { EditorProps } from "../editor/editor-props.ts";
import { CheckStatus } from "./CheckStatus.tsx";
import { useAppearance } from "./use-appearance.ts";
import type { Workbench } from "./use-workbench.ts";
import { ViewOptions } from "./ViewOptions.tsx";
import "./workbench.css";

interface CodePaneProps extends Pick<EditorProps, "path" | "onChange" | "onOpen" | "autoFocus"> {
  bench: Workbench;
  /** The start of the bar: the tabs of the files. */
  tabs: ReactNode;
  /** Stands in for the editor, when there is no text to edit. */
  substitute?: ReactNode;
}

/** The editor under its bar, in the IDE and in a lesson. */
export function CodePane({ bench, tabs, substitute, ...editor }: CodePaneProps): ReactNode {
  const appearance = useAppearance(bench.isNarrow);
  return (
    <section className="pane" aria-label="Editor">
      <div className="bar code-bar">
        {tabs}
        <span className="spacer" />
        <CheckStatus running={bench.panel.running} onClick={() => bench.showTool("Problems")} />
        <ViewOptions isNarrow={bench.isNarrow} />
      </div>
      <div className="pane-body editor-body" hidden={Boolean(substitute)}>
        <CodeEditor {...bench.editor} {...appearance} {...editor} onRun={bench.run} />
      </div>
      {substitute}
    </section>
  );
}
