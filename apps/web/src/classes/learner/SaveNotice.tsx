import { useState, type ReactNode } from "react";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { Notice } from "../../ui/Feedback.tsx";
import { formatDate } from "../../ui/text.ts";
import { FileListing } from "../FileListing.tsx";
import type { WorkSync } from "./work-sync.ts";

export function saveLabelOf(sync: WorkSync, exerciseId: string): string {
  if (sync.isSaved(exerciseId)) return "Saved";
  return sync.fault || sync.obstacleOf(exerciseId) ? "Not sent yet" : "Saving…";
}

/** Says why the work has not reached the server, where it is meanwhile, and what to do. */
export function SaveNotice({ sync, exerciseId }: { sync: WorkSync; exerciseId: string }): ReactNode {
  const [isComparing, setIsComparing] = useState(false);
  const obstacle = sync.obstacleOf(exerciseId);
  const whereItIs = sync.local.isStored(exerciseId)
    ? "Your work is kept in this browser"
    : "This browser is not storing your work either, so keep this tab open. It is kept here";

  if (obstacle?.kind === "refused") {
    return (
      <Notice tone="error">
        Your latest edits were not saved to the class. {obstacle.message} {whereItIs}.
      </Notice>
    );
  }
  if (!obstacle) {
    return (
      sync.fault && (
        <Notice tone="warning">
          {sync.fault} {whereItIs}, and is sent as soon as that is possible.
        </Notice>
      )
    );
  }

  function choose(choice: "mine" | "theirs"): void {
    setIsComparing(false);
    sync.resolve(exerciseId, choice);
  }

  return (
    <>
      <Notice tone="warning" action={<Button onClick={() => setIsComparing(true)}>Compare and choose</Button>}>
        You also changed this exercise in another browser. Both versions are kept until you choose one.
      </Notice>
      {isComparing && (
        <Dialog title="Which version do you want to go on with?" wide onClose={() => setIsComparing(false)}>
          <p>The other one is erased, so first copy from it anything that you want to keep.</p>
          <div className="class-versions">
            <section className="class-stack" aria-label="This browser">
              <strong>This browser</strong>
              <FileListing files={sync.local.read(exerciseId)?.files ?? {}} />
              <Button onClick={() => choose("mine")}>Keep this browser's</Button>
            </section>
            <section className="class-stack" aria-label="The other browser">
              <strong>The other browser, {formatDate(obstacle.theirs.cell.activeAt)}</strong>
              <FileListing files={obstacle.theirs.files} />
              <Button onClick={() => choose("theirs")}>Take the other browser's</Button>
            </section>
          </div>
        </Dialog>
      )}
    </>
  );
}
