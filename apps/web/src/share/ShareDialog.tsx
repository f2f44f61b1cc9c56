import { Link2 } from "lucide-react";
import { useCallback, useState, type ReactNode } from "react";
import { messageOf } from "../api/client.ts";
import { handOutOrigin, worksOnlyHere } from "../api/hand-out.ts";
import type { DraftContent } from "../drafts/draft.ts";
import { Button } from "../ui/Button.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { Notice } from "../ui/Feedback.tsx";
import { useLoad, type Load } from "../ui/Loaded.tsx";
import { Tabs } from "../ui/Tabs.tsx";
import { CopyField } from "./CopyField.tsx";
import { EmbedBuilder } from "./EmbedBuilder.tsx";
import { fragmentOf } from "./fragment-link.ts";
import { publish, type PublishedLink } from "./my-links.ts";
import { MyLinks } from "./MyLinks.tsx";
import { ScriptTag } from "./ScriptTag.tsx";
import { sharedProjectOf, type SharedProject } from "./shared-project.ts";
import "./share.css";

const TABS = (["Link", "Embed", "Script tag", "My links"] as const).map((id) => ({ id, label: id }));

/** Chat and mail programs tend to cut links that are longer. */
const SAFE_LINK_LENGTH = 2000;

/** Nothing is stored until the user presses Publish. */
export function ShareDialog({ content, onClose }: { content: DraftContent; onClose(): void }): ReactNode {
  const [project] = useState(() => sharedProjectOf(content));
  const [tab, setTab] = useState(TABS[0].id);
  const [published, setPublished] = useState<PublishedLink | null>(null);
  const link = useLoad(useCallback(async () => `${await handOutOrigin()}/${await fragmentOf(project)}`, [project]));

  return (
    <Dialog title="Share" wide={tab === "Embed" && published !== null} onClose={onClose}>
      <div className="share">
        <Tabs label="Ways to share" tabs={TABS} selected={tab} onSelect={(id) => setTab(id)} />
        <div role="tabpanel" aria-label={tab}>
          {tab === "My links" ? (
            <MyLinks onGone={(id) => id === published?.id && setPublished(null)} />
          ) : tab === "Script tag" ? (
            <ScriptTag project={project} />
          ) : published === null ? (
            <Publisher project={project} isForEmbed={tab === "Embed"} onPublished={setPublished} />
          ) : tab === "Embed" ? (
            <EmbedBuilder project={project} snippet={published} />
          ) : (
            <ShortLink link={published} />
          )}
          {tab === "Link" && <SelfContainedLink load={link} />}
          {tab === "Link" && link.value && worksOnlyHere(link.value) && (
            <p className="quiet">
              These links work only on this computer. For others on your network, start the playground with{" "}
              <code>--lan</code>.
            </p>
          )}
        </div>
      </div>
    </Dialog>
  );
}

interface PublisherProps {
  project: SharedProject;
  isForEmbed: boolean;
  onPublished(link: PublishedLink): void;
}

function Publisher({ project, isForEmbed, onPublished }: PublisherProps): ReactNode {
  const [{ isBusy, error }, setState] = useState<{ isBusy?: true; error?: string }>({});

  async function send(): Promise<void> {
    if (isBusy) return;
    setState({ isBusy: true });
    await publish(project).then(onPublished, (failure) => setState({ error: messageOf(failure) }));
  }

  return (
    <div className="publisher">
      <Button variant="primary" icon={Link2} aria-busy={isBusy} onClick={send}>
        {isBusy ? "Publishing…" : "Publish a short link"}
      </Button>
      <p className="quiet">
        {isForEmbed && "An embed shows a published project. "}
        Publishing stores this version of the project on the server, with its name and settings, for anyone who has the
        link. You can withdraw it under My links.
      </p>
      {error && <Notice tone="error">The project was not published. {error}</Notice>}
    </div>
  );
}

function ShortLink({ link: { url, isListed } }: { link: PublishedLink }): ReactNode {
  return (
    <CopyField label="Short link" value={url} primary autoFocus>
      Anyone with the link can open this version of the project. It does not expire, and your later edits do not change
      it. {!isListed && "This browser's storage is full or blocked, so you will not be able to withdraw it."}
    </CopyField>
  );
}

function SelfContainedLink({ load: { value: link, error } }: { load: Load<string> }): ReactNode {
  if (link === undefined) return error && <p className="quiet">{error}</p>;
  return (
    <CopyField label="Self-contained link" value={link}>
      The project is inside this link, so nothing is stored, and there is nothing to withdraw.
      {link.length > SAFE_LINK_LENGTH &&
        ` It has ${link.length.toLocaleString("en")} characters, and some chat and mail programs cut long links.`}
    </CopyField>
  );
}
