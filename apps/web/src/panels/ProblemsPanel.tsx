import { CircleAlert, CircleCheck, CircleX, CloudOff, TriangleAlert, Wrench } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Diagnostic, Project, TextEdit } from "../../../../compiler/src/api.ts";
import type { Location } from "../../../../compiler/src/ide/protocol.ts";
import type { ProjectRun } from "../run/use-project-run.ts";
import { errorAddress } from "../../../manual/shared/addresses.ts";
import { Button } from "../ui/Button.tsx";
import { EmptyState, Waiting } from "../ui/Feedback.tsx";
import { codeFrame } from "./code-frame.ts";
import { ManualLink } from "../ui/ManualLink.tsx";
import { ExplanationDialog } from "./ExplanationDialog.tsx";
import { PlaceLink } from "./RunErrorText.tsx";
import "./panels.css";
import "./problems.css";

const MAX_SHOWN = 100;

export interface ProblemsPanelProps {
  project: Project;
  running: ProjectRun;
  onReveal(location: Location): void;
  onFix(edits: TextEdit[]): void;
}

export function ProblemsPanel({ project, running, onReveal, onFix }: ProblemsPanelProps): ReactNode {
  const { diagnostics, checked, checking, fault } = running;
  if (fault && checking) {
    return (
      <EmptyState icon={fault.retrying ? CloudOff : CircleAlert} title="The code could not be checked">
        {fault.message} {fault.retrying && "You can go on editing: it is checked as soon as the server is back."}
      </EmptyState>
    );
  }
  if (!checked) return <Waiting>Checking the code…</Waiting>;
  if (diagnostics.length === 0) {
    return (
      <EmptyState icon={CircleCheck} title="No problems">
        The code is checked as you type, and mistakes appear here.
      </EmptyState>
    );
  }
  const errorsFirst = diagnostics.toSorted((a, b) => a.severity.localeCompare(b.severity));
  return (
    <ul className="problems" aria-label="Problems">
      {errorsFirst.slice(0, MAX_SHOWN).map((diagnostic, index) => (
        <Problem
          key={index}
          diagnostic={diagnostic}
          project={checked}
          onReveal={onReveal}
          // A fix's positions hold only for the text that was checked.
          onFix={checked === project ? onFix : undefined}
        />
      ))}
      {diagnostics.length > MAX_SHOWN && (
        <li className="problem quiet">Mend these to see {diagnostics.length - MAX_SHOWN} more.</li>
      )}
    </ul>
  );
}

interface ProblemProps {
  diagnostic: Diagnostic;
  project: Project;
  onReveal(location: Location): void;
  onFix?(edits: TextEdit[]): void;
}

function Problem({ diagnostic, project, onReveal, onFix }: ProblemProps): ReactNode {
  const { severity, code, message, hints, related, fixes } = diagnostic;
  const [explains, setExplains] = useState(false);
  const Icon = severity === "error" ? CircleX : TriangleAlert;
  return (
    <li className={`problem problem-${severity}`}>
      <Icon role="img" aria-label={severity} />
      <div className="problem-body">
        <div className="problem-heading">
          <span className="problem-message">{message}</span>
          <PlaceLink location={diagnostic} onReveal={onReveal} />
        </div>
        <CodeFrame project={project} location={diagnostic} />
        {related.map((other, index) => (
          <div key={index} className="problem-related">
            <div className="problem-heading">
              <span>{other.message}</span>
              <PlaceLink location={other} onReveal={onReveal} />
            </div>
            <CodeFrame project={project} location={other} />
          </div>
        ))}
        {hints.map((hint, index) => (
          <p key={index}>{hint}</p>
        ))}
        <div className="problem-actions">
          {fixes.map(({ title, edits }, index) => (
            <Button key={index} icon={Wrench} aria-disabled={!onFix} onClick={() => onFix?.(edits)}>
              {title}
            </Button>
          ))}
          <Button variant="link" onClick={() => setExplains(true)}>
            Explain {code}
          </Button>
          <ManualLink address={errorAddress(code)}>Manual</ManualLink>
        </div>
      </div>
      {explains && <ExplanationDialog code={code} onClose={() => setExplains(false)} />}
    </li>
  );
}

function CodeFrame({ project, location: { path, range } }: { project: Project; location: Location }): ReactNode {
  const text = project.files[path];
  const frame = typeof text === "string" ? codeFrame(text, range) : null;
  if (!frame) return null;
  return (
    <pre className="code-frame">
      <span className="quiet">{range.start.line} │ </span>
      {frame.before}
      <mark>{frame.marked}</mark>
      {frame.after}
    </pre>
  );
}
