import { Ellipsis, KeyRound, LogOut } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { LearnerView } from "../../../../api/src/classes/contract.ts";
import { Dialog } from "../../ui/Dialog.tsx";
import { Notice } from "../../ui/Feedback.tsx";
import { Menu } from "../../ui/Menu.tsx";
import { ConfirmDialog } from "../ConfirmDialog.tsx";
import { go } from "../navigation.tsx";
import { forgetPass } from "../passes.ts";
import { SecretLink } from "../SecretLink.tsx";
import type { Membership } from "./use-membership.ts";
import { WhatIsSeen } from "./WhatIsSeen.tsx";

export function LearnerMenu({ member: { secret, sync }, view }: { member: Membership; view: LearnerView }): ReactNode {
  const [dialog, setDialog] = useState<"link" | "leave" | null>(null);
  const close = (): void => setDialog(null);
  const link = (
    <SecretLink role="learner" id={view.id} secret={secret}>
      It opens your work in any browser, so keep it to yourself. Your teacher can give it to you again.
    </SecretLink>
  );

  async function leave(): Promise<void> {
    forgetPass("learner", view.id);
    sync.local.clear();
    go("/join");
  }

  const items = [
    { label: "Personal link…", icon: KeyRound, run: () => setDialog("link") },
    { label: "Sign out of this browser…", icon: LogOut, run: () => setDialog("leave") },
  ];
  return (
    <>
      <Menu label="More" icon={Ellipsis} groups={[items]} />
      {dialog === "link" && (
        <Dialog title={`You are ${view.nickname}`} onClose={close}>
          <div className="class-stack">
            {link}
            <WhatIsSeen idleDays={view.idleDays} />
          </div>
        </Dialog>
      )}
      {dialog === "leave" && (
        <ConfirmDialog title="Sign out of this browser?" verb="Sign out" onConfirm={leave} onClose={close}>
          <p>Do this on a shared computer. Your work stays in the class, and your personal link opens it again.</p>
          {link}
          {view.exercises.some(({ id }) => !sync.isSaved(id)) && (
            <Notice tone="error">Some of your edits have not reached the server. Signing out now loses them.</Notice>
          )}
        </ConfirmDialog>
      )}
    </>
  );
}
