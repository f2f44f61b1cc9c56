import type { ReactNode } from "react";
import type { Project } from "../../../../compiler/src/api.ts";
import { MANUAL } from "../../../manual/shared/addresses.ts";
import { handOutOrigin } from "../api/hand-out.ts";
import { Loaded, useLoad } from "../ui/Loaded.tsx";
import { ManualLink } from "../ui/ManualLink.tsx";
import { blockHtml } from "./block-html.ts";
import { CopyField } from "./CopyField.tsx";
import { escapeAttribute } from "./embed-options.ts";

/** For a tutorial, where the code stays in the author's page and nothing is stored. */
export function ScriptTag({ project }: { project: Project }): ReactNode {
  const origin = useLoad(handOutOrigin);
  const html = blockHtml(project);
  return (
    <Loaded load={origin} what="the playground's address">
      {(address) => (
        <>
          <CopyField
            label="Script tag"
            value={`<script src="${escapeAttribute(address)}/embed.js" defer></script>`}
            primary
          >
            Add it to your blog, manual or slides once. Every code block marked <code>opa</code> then becomes an example
            that readers can edit and run.
          </CopyField>
          {html === null ? (
            <p className="quiet">
              Code blocks cannot hold this project's settings, binary files or names with spaces. Use Embed for it.
            </p>
          ) : (
            <CopyField label="This project as a code block" value={html}>
              For a page in HTML. In Markdown, paste the code into a fence marked <code>opa</code>.
            </CopyField>
          )}
          <p>
            <ManualLink address={`${MANUAL}/guide/authors`}>The guide for authors</ManualLink> covers site generators,
            blocks that build on each other, and exercises.
          </p>
        </>
      )}
    </Loaded>
  );
}
