import type { ReactNode } from "react";
import { formatCode } from "../../../../api/src/classes/join-code.ts";
import { handOutOrigin, worksOnlyHere } from "../../api/hand-out.ts";
import { CopyField } from "../../share/CopyField.tsx";
import { Notice } from "../../ui/Feedback.tsx";
import { useLoad } from "../../ui/Loaded.tsx";
import { QrCode } from "../../ui/QrCode.tsx";
import type { Board } from "./class-feed.ts";

/** The code, link and QR code, large enough for a projector. */
export function Invitation({ board: { code, isOpen } }: { board: Board }): ReactNode {
  const origin = useLoad(handOutOrigin).value;
  if (!origin) return null;
  const link = `${origin}/join/${formatCode(code)}`;
  return (
    <div className="class-stack">
      <div className="class-invitation">
        <div>
          <p>
            Go to <strong>{origin.replace(/^https:\/\//, "")}/join</strong> and type
          </p>
          <p className="class-code">{formatCode(code)}</p>
          <CopyField label="Link for learners" value={link} />
        </div>
        <QrCode text={link} size={240} />
      </div>
      {!isOpen && <Notice tone="warning">Joining is closed, so the code lets nobody new in.</Notice>}
      {worksOnlyHere(link) && (
        <Notice tone="warning">
          This address works only on this computer. For learners on your network, start the playground with{" "}
          <code>--lan</code>.
        </Notice>
      )}
    </div>
  );
}
