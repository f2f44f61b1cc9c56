import { QrCode, UserPlus, X } from "lucide-react";
import { lazy, useState, type ReactNode, type Ref } from "react";
import type { Location } from "../../../../compiler/src/ide/protocol.ts";
import { countErrors } from "../run/run-state.ts";
import type { ProjectRun } from "../run/use-project-run.ts";
import { Boundary } from "../ui/Boundary.tsx";
import { Button, IconButton } from "../ui/Button.tsx";
import { Notice } from "../ui/Feedback.tsx";
import { plural } from "../ui/text.ts";
import { RunOutcome } from "./RunOutcome.tsx";
import { VisitorPane, type PreviewHandle } from "./VisitorPane.tsx";
import "./preview.css";

export type { PreviewHandle };

const InviteDialog = lazy(() => import("../invite/InviteDialog.tsx"));

const MAX_VISITORS = 4;

export interface PreviewProps {
  ref?: Ref<PreviewHandle>;
  running: ProjectRun;
  /** Leaves out "Add visitor" and "Invite". */
  compact?: boolean;
  onReveal?(location: Location): void;
}

export function Preview({ ref, running, compact = false, onReveal }: PreviewProps): ReactNode {
  const { run, visitors, stale, ended } = running;
  // The page of the run before stays while the new one has yet to start its server.
  const [servedId, setServedId] = useState<string | null>(null);
  if (run?.status === "serving" && run.id !== servedId) setServedId(run.id);
  const [isInviting, setIsInviting] = useState(false);
  const hasPage = run?.status === "serving" && !ended;
  const outcome = <RunOutcome running={running} onReveal={onReveal} />;
  const hasVisitors = run !== null && servedId !== null && visitors.length > 0 && run.status !== "finished";

  return (
    <section className="pane preview" aria-label="Preview" data-stale={Boolean(stale)}>
      {hasVisitors ? (
        <div className="visitors" data-count={visitors.length}>
          {visitors.map((visitor, index) => (
            <VisitorPane
              key={index === 0 ? "first" : visitor}
              ref={index === 0 ? ref : undefined}
              number={visitors.length > 1 ? index + 1 : undefined}
              visitor={visitor}
              runId={servedId}
              isReplacing={running.replacing}
              dimmed={Boolean(stale)}
              onRenew={() => running.addVisitor(visitor)}
              actions={
                index > 0 ? (
                  <IconButton
                    icon={X}
                    label={`Remove visitor ${index + 1}`}
                    onClick={() => running.removeVisitor(visitor)}
                  />
                ) : (
                  !compact && (
                    <>
                      <AddVisitor running={running} disabled={!hasPage} />
                      <Button
                        variant="quiet"
                        className="visitor-action"
                        icon={QrCode}
                        aria-label="Invite"
                        title="Invite other people to the running app"
                        disabled={!hasPage}
                        onClick={() => setIsInviting(true)}
                      >
                        <span>Invite</span>
                      </Button>
                    </>
                  )
                )
              }
            >
              {hasPage ? undefined : index === 0 && outcome}
            </VisitorPane>
          ))}
        </div>
      ) : (
        <>
          <div className="bar preview-title">{run ? "Output" : "Preview"}</div>
          <div className={stale ? "pane-body preview-dimmed" : "pane-body"}>{outcome}</div>
        </>
      )}
      <PreviewNotices running={running} onReveal={onReveal} />
      {isInviting && (
        <Boundary>
          <InviteDialog
            runId={run && !ended ? run.id : null}
            onInvited={running.noteInvitation}
            onClose={() => setIsInviting(false)}
          />
        </Boundary>
      )}
    </section>
  );
}

function AddVisitor({ running, disabled }: { running: ProjectRun; disabled: boolean }): ReactNode {
  return (
    <Button
      variant="quiet"
      className="visitor-action"
      icon={UserPlus}
      aria-label="Add visitor"
      title="Add a visitor, to see the app as two users at once"
      disabled={disabled || running.visitors.length >= MAX_VISITORS}
      onClick={() => running.addVisitor()}
    >
      <span>Add visitor</span>
    </Button>
  );
}

/** These lie over the page, so that it does not jump as they come and go. */
function PreviewNotices({ running, onReveal }: Pick<PreviewProps, "running" | "onReveal">): ReactNode {
  const { run, fault, stale, diagnostics, notice } = running;
  const firstError = diagnostics.find(({ severity }) => severity === "error");
  return (
    <div className="preview-overlay preview-notices">
      {notice && (
        <Notice action={<IconButton icon={X} label="Dismiss" onClick={running.dismissNotice} />}>{notice}</Notice>
      )}
      {fault && run && (
        <Notice tone={fault.retrying ? "warning" : "error"}>
          {fault.message} {fault.retrying && "This is not a mistake in your code. Trying again…"}
        </Notice>
      )}
      {!fault && stale === "broken" && (
        <Notice
          tone="warning"
          action={onReveal && firstError && <Button onClick={() => onReveal(firstError)}>Show</Button>}
        >
          <strong>Stale.</strong> This is the last good run: the code has {plural(countErrors(diagnostics), "error")}.
        </Notice>
      )}
      {!fault && stale === "edited" && (
        <Notice action={<Button onClick={running.start}>Run it</Button>}>
          <strong>Stale.</strong> The code has changed since this run.
        </Notice>
      )}
    </div>
  );
}
