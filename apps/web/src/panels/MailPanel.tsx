import { Mail as MailIcon } from "lucide-react";
import { createElement, useMemo, type ReactNode } from "react";
import type { Mail } from "../../../../compiler/runtime/host-protocol.ts";
import { pathInApp, urlOf } from "../preview/address.ts";
import { eventsOf } from "../run/run-state.ts";
import type { ProjectRun } from "../run/use-project-run.ts";
import { EmptyState } from "../ui/Feedback.tsx";
import { formatClock } from "../ui/text.ts";

const KEPT_ELEMENTS = new Set("b blockquote br code div em hr i li ol p pre span strong u ul".split(" "));
const BLOCK_ELEMENTS = /^(h[1-6]|tr|section|article|header|footer)$/;
const HIDDEN_ELEMENTS = new Set(["script", "style", "template", "title"]);
const LINK = /(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)])/;

type RenderLink = (address: string, content: ReactNode, key: number) => ReactNode;

interface MailPanelProps {
  running: ProjectRun;
  onNavigate(path: string): void;
}

export function MailPanel({ running: { events, visitors }, onNavigate }: MailPanelProps): ReactNode {
  const mails = eventsOf(events, "mail").toReversed();
  if (mails.length === 0) {
    return (
      <EmptyState icon={MailIcon} title="No mail yet">
        Mail that the program sends lands here and goes nowhere else. Its links open in the preview.
      </EmptyState>
    );
  }

  const renderLink: RenderLink = (address, content, key) => {
    const path = pathInApp(address, visitors);
    if (path === null && !/^https?:\/\//i.test(address)) return content;
    const openInPreview = (event: { preventDefault(): void }): void => {
      if (path === null) return;
      event.preventDefault();
      onNavigate(path);
    };
    const href = path === null ? address : visitors[0] && urlOf(visitors[0], path);
    return (
      <a key={key} href={href} target="_blank" rel="noopener noreferrer" onClick={openInPreview}>
        {content}
      </a>
    );
  };

  return (
    <div className="mails" role="group" aria-label="Mail" tabIndex={0}>
      {mails.map(({ id, time, mail }) => (
        <article key={id} className="mail">
          <h2>{mail.subject || "(no subject)"}</h2>
          <p className="quiet">
            From {mail.from} to {mail.to}, at {formatClock(time)}
          </p>
          <MailBody mail={mail} renderLink={renderLink} />
        </article>
      ))}
    </div>
  );
}

/** A mail's markup is rebuilt from a short list of elements, with no attributes, so nothing in it can act. */
function MailBody({ mail: { html, text }, renderLink }: { mail: Mail; renderLink: RenderLink }): ReactNode {
  const body = useMemo(() => html && new DOMParser().parseFromString(html, "text/html").body, [html]);
  const linkify = (plain: string): ReactNode[] =>
    plain.split(LINK).map((part, index) => (index % 2 === 1 ? renderLink(part, part, index) : part));

  function rebuild(node: Node, key: number): ReactNode {
    if (node instanceof Text) return linkify(node.data);
    if (!(node instanceof Element) || HIDDEN_ELEMENTS.has(node.localName)) return null;
    const name = node.localName;
    if (name === "a") return renderLink(node.getAttribute("href") ?? "", node.textContent, key);
    const kept = KEPT_ELEMENTS.has(name) ? name : BLOCK_ELEMENTS.test(name) ? "div" : "span";
    return createElement(kept, { key }, node.hasChildNodes() ? [...node.childNodes].map(rebuild) : undefined);
  }

  return body ? <div>{[...body.childNodes].map(rebuild)}</div> : <div className="mail-text">{linkify(text)}</div>;
}
