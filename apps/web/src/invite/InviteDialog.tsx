import { useCallback, type ReactNode } from "react";
import type { Invitation } from "../../../api/src/contract.ts";
import { request } from "../api/client.ts";
import { handOutOrigin, worksOnlyHere } from "../api/hand-out.ts";
import { CopyField } from "../share/CopyField.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { Notice } from "../ui/Feedback.tsx";
import { Loaded, useLoad } from "../ui/Loaded.tsx";
import { QrCode } from "../ui/QrCode.tsx";
import "../share/share.css";
import "./invite.css";

interface InviteDialogProps {
  /** Null while there is no run. */
  runId: string | null;
  onInvited(): void;
  onClose(): void;
}

async function invitationLink(runId: string | null, onInvited: () => void): Promise<string> {
  if (runId === null) throw new Error("The run has ended, and its invitation with it. Run the program again.");
  const inviting = request<Invitation>("POST", `/api/runs/${runId}/invitation`);
  const [{ id }, origin] = await Promise.all([inviting, handOutOrigin()]);
  onInvited();
  return `${origin}/invite/${id}`;
}

export default function InviteDialog({ runId, onInvited, onClose }: InviteDialogProps): ReactNode {
  const load = useLoad(useCallback(() => invitationLink(runId, onInvited), [runId, onInvited]));
  return (
    <Dialog title="Invite people to your app" onClose={onClose}>
      <Loaded load={load} what="the invitation">
        {(link) => (
          <div className="invite">
            {worksOnlyHere(link) && (
              <Notice tone="warning">
                This link works only on this computer. For other devices, start the playground with <code>--lan</code>.
              </Notice>
            )}
            <QrCode text={link} size={280} />
            <CopyField label="Invitation link" value={link} primary>
              Each person who opens it is a new visitor. They cannot change your code or stop the app, and their pages
              follow your edits. The link ends with the run, soon after you close this project.
            </CopyField>
          </div>
        )}
      </Loaded>
    </Dialog>
  );
}
