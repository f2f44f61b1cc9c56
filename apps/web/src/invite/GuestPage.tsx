import { CirclePause, CloudOff } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import type { Guest, InvitedApp } from "../../../api/src/contract.ts";
import { messageOf, request, RequestError } from "../api/client.ts";
import { ScrollKeeper } from "../preview/scroll-keeper.ts";
import { VisitorPage } from "../preview/VisitorPage.tsx";
import { EmptyState, Notice, Waiting } from "../ui/Feedback.tsx";
import { recallPath, recallVisitor, rememberPath, rememberVisitor } from "./guest-memory.ts";
import "./invite.css";

const POLL_MS = 1000;

interface GuestView {
  visitor?: string;
  version?: number;
  hasEnded?: boolean;
  fault?: string;
}

/** Joins the app, then follows its reruns until the invitation ends or `signal` is aborted. */
async function follow(id: string, signal: AbortSignal, show: (view: GuestView) => void): Promise<void> {
  const address = `/api/invitations/${id}`;
  let view: GuestView = {};
  while (!signal.aborted && !view.hasEnded) {
    try {
      if (!view.visitor) {
        const guest = await request<Guest>("POST", `${address}/visitors`, { visitor: recallVisitor(id) });
        rememberVisitor(id, guest.visitor);
        view = { visitor: guest.previewUrl };
      }
      const { version, status } = await request<InvitedApp>("GET", address);
      // The page of the run before stays while the new one has yet to start its server.
      view = { visitor: view.visitor, version: status === "running" ? view.version : version };
    } catch (error) {
      view =
        error instanceof RequestError && error.status === 404
          ? { hasEnded: true }
          : { ...view, fault: messageOf(error) };
    }
    show(view);
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

/** What an invitation opens. The app is in a frame, so the address that a guest may pass on stays the invitation. */
export default function GuestPage(): ReactNode {
  const [{ visitor, version, hasEnded, fault }, setView] = useState<GuestView>({});
  const [path, setPath] = useState(recallPath);
  const [scroll] = useState(() => new ScrollKeeper());

  useEffect(() => {
    const mounted = new AbortController();
    void follow(location.pathname.split("/")[2], mounted.signal, setView);
    return () => mounted.abort();
  }, []);

  function noteLocation(next: string, title: string): void {
    setPath(next);
    rememberPath(next);
    document.title = title || "An Opa app";
  }

  return (
    <main className="guest">
      {hasEnded ? (
        <EmptyState icon={CirclePause} title="This invitation has ended">
          The app is no longer running. Ask whoever invited you for a new link.
        </EmptyState>
      ) : visitor && version ? (
        <>
          <VisitorPage
            title="The app"
            visitor={visitor}
            path={path}
            loadKey={String(version)}
            scroll={scroll}
            onLocation={noteLocation}
          />
          {fault && (
            <div className="preview-overlay preview-notices">
              <Notice tone="warning">{fault} Trying again…</Notice>
            </div>
          )}
        </>
      ) : fault ? (
        <EmptyState icon={CloudOff} title="The app cannot be opened for now">
          {fault} Trying again…
        </EmptyState>
      ) : (
        <Waiting>Opening the app…</Waiting>
      )}
    </main>
  );
}
