import { Link2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { messageOf, RequestError } from "../api/client.ts";
import { Button } from "../ui/Button.tsx";
import { EmptyState, Notice } from "../ui/Feedback.tsx";
import { formatDate } from "../ui/text.ts";
import { forget, myLinks, withdraw, type MyLink } from "./my-links.ts";
import "../drafts/drafts.css";

const nameOf = ({ title }: MyLink): string => title || "Untitled";

/** The short links that this browser has published. `onGone` is told of each that leaves the list. */
export function MyLinks({ onGone }: { onGone(id: string): void }): ReactNode {
  const [links, setLinks] = useState(myLinks);
  const [outcome, setOutcome] = useState<{ tone: "info" | "warning" | "error"; text: string } | null>(null);

  async function takeBack(link: MyLink): Promise<void> {
    try {
      const stays = `The link to ${nameOf(link)} stays open, because someone else has shared the same project too. It is no longer yours, and ends if they withdraw it.`;
      const isWithdrawn = await withdraw(link);
      setOutcome(
        isWithdrawn
          ? { tone: "info", text: `The link to ${nameOf(link)} is withdrawn.` }
          : { tone: "warning", text: stays },
      );
    } catch (error) {
      const isUnknown = error instanceof RequestError && error.status === 404;
      if (!isUnknown) return setOutcome({ tone: "error", text: `The link was not withdrawn. ${messageOf(error)}` });
      forget(link);
      setOutcome({ tone: "info", text: `The playground no longer has the link to ${nameOf(link)}.` });
    }
    setLinks(myLinks());
    onGone(link.id);
  }

  return (
    <>
      {outcome && <Notice tone={outcome.tone}>{outcome.text}</Notice>}
      {links.length === 0 ? (
        <EmptyState icon={Link2} title="No published links">
          The short links that you publish in this browser are listed here, and you can withdraw them.
        </EmptyState>
      ) : (
        <ul className="drafts">
          {links.map((link) => (
            <LinkRow key={link.id} link={link} onWithdraw={() => takeBack(link)} />
          ))}
        </ul>
      )}
    </>
  );
}

function LinkRow({ link, onWithdraw }: { link: MyLink; onWithdraw(): void }): ReactNode {
  const [asks, setAsks] = useState(false);
  return (
    <li>
      <div className="draft-row">
        <div className="draft-name">
          <strong>{nameOf(link)}</strong>
          <span className="quiet">
            {formatDate(link.sharedAt)} ·{" "}
            <a href={link.url} target="_blank" rel="noopener">
              /s/{link.id}
            </a>
          </span>
        </div>
        {asks ? (
          <>
            <Button onClick={onWithdraw}>Withdraw link and embeds</Button>
            <Button autoFocus onClick={() => setAsks(false)}>
              Keep
            </Button>
          </>
        ) : (
          <Button aria-label={`Withdraw ${nameOf(link)}`} onClick={() => setAsks(true)}>
            Withdraw
          </Button>
        )}
      </div>
    </li>
  );
}
