import type { ReactNode } from "react";
import { isSource } from "../../../../compiler/src/source/file-kinds.ts";
import { CodeEditor } from "../editor/CodeEditor.tsx";
import type { EditorProps } from "../editor/editor-props.ts";
import { isLibraryPath } from "../project/files.ts";
import { CheckStatus } from "./CheckStatus.tsx";
import { FormatButtons } from "./FormatButtons.tsx";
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
  canConvert?: boolean;
}

/** The editor under its bar, in the IDE and in a lesson. */
export function CodePane({ bench, tabs, substitute, canConvert = false, ...editor }: CodePaneProps): ReactNode {
  const appearance = useAppearance(bench.isNarrow);
  const canFormat = isSource(editor.path) && !isLibraryPath(editor.path) && !substitute;
  return (
    <section className="pane" aria-label="Editor">
      <div className="bar code-bar">
        {tabs}
        <span className="spacer" />
        <CheckStatus running={bench.panel.running} onClick={() => bench.showTool("Problems")} />
        {canFormat && <FormatButtons bench={bench} canConvert={canConvert} />}
        <ViewOptions isNarrow={bench.isNarrow} />
      </div>
      <div className="pane-body editor-body" hidden={Boolean(substitute)}>
        <CodeEditor {...bench.editor} {...appearance} {...editor} onRun={bench.run} />
      </div>
      {substitute}
    </section>
  );
}
