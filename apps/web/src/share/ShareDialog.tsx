import { useCallback, useState, type ReactNode } from "react";
import type { Project } from "../../../../compiler/src/api.ts";
import type { SavedSnippet } from "../../../api/src/contract.ts";
import { handOutOrigin } from "../api/hand-out.ts";
import { Button } from "../ui/Button.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { Notice } from "../ui/Feedback.tsx";
import { useLoad, type Load } from "../ui/Loaded.tsx";
import { Tabs, type Tab } from "../ui/Tabs.tsx";
import { CopyField } from "./CopyField.tsx";
import { EmbedBuilder } from "./EmbedBuilder.tsx";
import { fragmentOf } from "./fragment-link.ts";
import { saveSnippet } from "./open-link.ts";
import "./share.css";

const TABS: Tab<"link" | "embed">[] = [
  { id: "link", label: "Link" },
  { id: "embed", label: "Embed" },
];

/** Chat and mail programs tend to cut links that are longer. */
const SAFE_LINK_LENGTH = 2000;

/** Opening it saves the project, so that the link is there after one click. */
export function ShareDialog({ project, onClose }: { project: Project; onClose(): void }): ReactNode {
  const [tab, setTab] = useState<"link" | "embed">("link");
  const snippet = useLoad(useCallback(() => saveSnippet(project), [project]));
  const link = useLoad(useCallback(async () => `${await handOutOrigin()}/${await fragmentOf(project)}`, [project]));

  return (
    <Dialog title="Share" wide={tab === "embed"} onClose={onClose}>
      <div className="share">
        <Tabs label="Ways to share" tabs={TABS} selected={tab} onSelect={(id) => setTab(id)} />
        <div role="tabpanel" aria-label={tab === "link" ? "Link" : "Embed"}>
          {snippet.value === undefined ? (
            <Saving snippet={snippet} />
          ) : tab === "embed" ? (
            <EmbedBuilder project={project} snippet={snippet.value} />
          ) : (
            <CopyField label="Short link" value={snippet.value.url} primary>
              Anyone with the link can open this version of the project, with its settings. It does not expire, and your
              later edits do not change it.
            </CopyField>
          )}
          {tab === "link" && <SelfContainedLink load={link} />}
        </div>
      </div>
    </Dialog>
  );
}

function Saving({ snippet: { error, reload } }: { snippet: Load<SavedSnippet> }): ReactNode {
  if (error === undefined) return <Notice>Saving the project…</Notice>;
  return (
    <Notice tone="error" action={<Button onClick={reload}>Try again</Button>}>
      The project could not be saved for a short link. {error}
    </Notice>
  );
}

function SelfContainedLink({ load: { value: link, error } }: { load: Load<string> }): ReactNode {
  if (link === undefined) return error && <p className="quiet">{error}</p>;
  return (
    <CopyField label="Self-contained link" value={link}>
      The project is inside this link, so it needs nothing to be stored.
      {link.length > SAFE_LINK_LENGTH &&
        ` It has ${link.length.toLocaleString("en")} characters, and some chat and mail programs cut long links.`}
    </CopyField>
  );
}
