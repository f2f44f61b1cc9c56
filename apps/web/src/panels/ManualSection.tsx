import { useCallback, type ReactNode } from "react";
import { labelOf, type SearchEntry } from "../../../manual/shared/search.ts";
import { Loaded, useLoad } from "../ui/Loaded.tsx";
import { ManualLink } from "../ui/ManualLink.tsx";
import "../ui/markdown.css";

/** The HTML under a heading of one of the manual's pages, up to the next heading. */
async function fetchSection(address: string): Promise<string> {
  const [path, anchor] = address.split("#");
  const reply = await fetch(path).catch(() => null);
  if (!reply?.ok) throw new Error("Check your connection.");
  const page = new DOMParser().parseFromString(await reply.text(), "text/html");
  for (const link of page.querySelectorAll("a")) {
    const href = new URL(link.getAttribute("href") ?? "", location.origin + path).href;
    Object.assign(link, { href, target: "_blank", rel: "noopener" });
  }
  let html = "";
  let part = (anchor ? page.getElementById(anchor) : page.querySelector("h1"))?.nextElementSibling;
  for (; part && !part.matches("h2, h3, nav"); part = part.nextElementSibling) html += part.outerHTML;
  return html;
}

export function ManualSection({ entry }: { entry: SearchEntry }): ReactNode {
  const section = useLoad(useCallback(() => fetchSection(entry.address), [entry.address]));
  return (
    <article className="library-entry" aria-label={entry.title} tabIndex={0}>
      <h2>{entry.title}</h2>
      <ManualLink address={entry.address}>Read it in the manual: {labelOf(entry)}</ManualLink>
      <Loaded load={section} what="the text">
        {(html) => <div className="markdown" dangerouslySetInnerHTML={{ __html: html }} />}
      </Loaded>
    </article>
  );
}
