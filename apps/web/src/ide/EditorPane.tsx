import { ArrowLeft, CircleCheck, CircleX, CloudOff, File, FilePlus2, PanelLeft, TriangleAlert } from "lucide-react";
import { useState, type ReactNode } from "react";
import { CodeEditor } from "../editor/CodeEditor.tsx";
import { extensionOf, isLibraryPath, sizeOf, withFiles } from "../project/files.ts";
import { countErrors } from "../run/run-state.ts";
import type { ProjectRun } from "../run/use-project-run.ts";
import { Button, IconButton } from "../ui/Button.tsx";
import { EmptyState } from "../ui/Feedback.tsx";
import { formatSize, plural } from "../ui/text.ts";
import type { Workbench } from "../workbench/use-workbench.ts";
import type { OpenDocument } from "./use-document.ts";
import type { Preference } from "./use-preference.ts";

const imageTypes: Record<string, string> = {
  png: "png",
  jpg: "jpeg",
  jpeg: "jpeg",
  gif: "gif",
  webp: "webp",
  ico: "x-icon",
};

interface EditorPaneProps {
  open: OpenDocument;
  bench: Workbench;
  signatures: boolean;
  sidebar: Preference;
}

export function EditorPane({ open, bench, signatures, sidebar }: EditorPaneProps): ReactNode {
  const { project, path, edit, openFile } = open;
  const isLibrary = isLibraryPath(path);
  const [lastOwnPath, setLastOwnPath] = useState("");
  if (!isLibrary && path !== lastOwnPath) setLastOwnPath(path);
  const content = project.files[path];
  const isText = isLibrary || typeof content === "string";

  return (
    <section className="pane" aria-label="Editor">
      <div className="bar">
        {!bench.isNarrow && (
          <IconButton
            icon={PanelLeft}
            label="Files and outline"
            aria-expanded={sidebar[0]}
            onClick={() => sidebar[1](!sidebar[0])}
          />
        )}
        {isLibrary && <IconButton icon={ArrowLeft} label="Back to your code" onClick={() => openFile(lastOwnPath)} />}
        <h2 className="open-path">{path.replace(/^stdlib:/, "")}</h2>
        {isLibrary && <span className="side">library, read-only</span>}
        <span className="spacer" />
        <CheckStatus running={bench.panel.running} onClick={() => bench.showTool("Problems")} />
      </div>
      <div className="pane-body editor-body" hidden={!isText}>
        <CodeEditor
          {...bench.editor}
          path={path}
          signatures={signatures}
          autoFocus={!bench.isNarrow}
          onChange={(changed, text) => edit((current) => withFiles(current, { [changed]: text }))}
          onOpen={openFile}
          onRun={bench.run}
        />
      </div>
      {typeof content === "object" && <BinaryFile path={path} base64={content.base64} />}
      {!isText && content === undefined && (
        <div className="pane-body">
          <EmptyState
            icon={FilePlus2}
            title="The project has no files"
            action={
              <Button onClick={() => edit((current) => withFiles(current, { "main.opa": "" }))}>Create main.opa</Button>
            }
          />
        </div>
      )}
    </section>
  );
}

function BinaryFile({ path, base64 }: { path: string; base64: string }): ReactNode {
  const type = imageTypes[extensionOf(path)];
  return (
    <div className="pane-body binary-file">
      <EmptyState
        icon={File}
        title={`${formatSize(sizeOf({ base64 }))}, not text`}
        action={type && <img src={`data:image/${type};base64,${base64}`} alt={path} />}
      >
        Serve it with <code>@static_resource("{path}")</code>. To change it, upload a file of the same name.
      </EmptyState>
    </div>
  );
}

function CheckStatus({
  running: { checked, diagnostics, fault },
  onClick,
}: {
  running: ProjectRun;
  onClick(): void;
}): ReactNode {
  const errors = countErrors(diagnostics);
  const status = (tone: string, icon: typeof CircleX | undefined, text: string): ReactNode => (
    <Button variant="quiet" className={`check-status check-status-${tone}`} icon={icon} onClick={onClick}>
      <span aria-live="polite">{text}</span>
    </Button>
  );
  if (fault)
    return status(
      "warning",
      fault.retrying ? CloudOff : TriangleAlert,
      fault.retrying ? "Server unavailable" : "Refused",
    );
  if (!checked) return status("quiet", undefined, "Checking…");
  if (errors > 0) return status("error", CircleX, plural(errors, "error"));
  if (diagnostics.length > 0) return status("warning", TriangleAlert, plural(diagnostics.length, "warning"));
  return status("success", CircleCheck, "Checked");
}
