import { ArrowLeft, File, FilePlus2, PanelLeft } from "lucide-react";
import { useState, type ReactNode } from "react";
import { extensionOf, isLibraryPath, sizeOf, withFiles } from "../project/files.ts";
import { Button, IconButton } from "../ui/Button.tsx";
import { EmptyState } from "../ui/Feedback.tsx";
import { formatSize } from "../ui/text.ts";
import { CodePane } from "../workbench/CodePane.tsx";
import type { Workbench } from "../workbench/use-workbench.ts";
import { FileTabs } from "./FileTabs.tsx";
import type { OpenDocument } from "./use-document.ts";
import type { Preference } from "../ui/use-preference.ts";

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
  sidebar: Preference;
}

export function EditorPane({ open, bench, sidebar }: EditorPaneProps): ReactNode {
  const { project, path, edit, openFile } = open;
  const isLibrary = isLibraryPath(path);
  const [lastOwnPath, setLastOwnPath] = useState("");
  if (!isLibrary && path !== lastOwnPath) setLastOwnPath(path);
  const content = project.files[path];

  const tabs = (
    <>
      {!bench.isNarrow && (
        <IconButton
          icon={PanelLeft}
          label="Files and outline"
          aria-expanded={sidebar[0]}
          onClick={() => sidebar[1](!sidebar[0])}
        />
      )}
      {isLibrary && <IconButton icon={ArrowLeft} label="Back to your code" onClick={() => openFile(lastOwnPath)} />}
      <h2 className="visually-hidden">{path.replace(/^stdlib:/, "")}</h2>
      <FileTabs open={open} running={bench.panel.running} />
      {isLibrary && <span className="side">library, read-only</span>}
    </>
  );
  const substitute =
    typeof content === "object" ? (
      <BinaryFile path={path} base64={content.base64} />
    ) : (
      content === undefined &&
      !isLibrary && <NoFiles onCreate={() => edit((current) => withFiles(current, { "main.opa": "" }))} />
    );

  return (
    <CodePane
      bench={bench}
      tabs={tabs}
      substitute={substitute}
      canConvert
      path={path}
      autoFocus={!bench.isNarrow}
      onChange={(changed, text) => edit((current) => withFiles(current, { [changed]: text }))}
      onOpen={openFile}
    />
  );
}

function NoFiles({ onCreate }: { onCreate(): void }): ReactNode {
  return (
    <div className="pane-body">
      <EmptyState
        icon={FilePlus2}
        title="The project has no files"
        action={<Button onClick={onCreate}>Create main.opa</Button>}
      />
    </div>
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
