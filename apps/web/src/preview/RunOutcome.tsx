import { CircleAlert, CircleCheck, CirclePause, CloudOff, Play, Snowflake } from "lucide-react";
import type { ReactNode } from "react";
import type { Run } from "../../../api/src/contract.ts";
import type { Location } from "../../../../compiler/src/ide/protocol.ts";
import { RunErrorText } from "../panels/RunErrorText.tsx";
import { countErrors } from "../run/run-state.ts";
import { valuesOf } from "../run/run-values.ts";
import type { ProjectRun } from "../run/use-project-run.ts";
import { Button } from "../ui/Button.tsx";
import { EmptyState, Notice, Waiting } from "../ui/Feedback.tsx";
import { commandKey, plural } from "../ui/text.ts";
import { ValueList } from "./ValueList.tsx";

/** More than this makes the page slow. */
const MAX_SHOWN_OUTPUT = 100_000;

interface RunOutcomeProps {
  running: ProjectRun;
  onReveal?(location: Location): void;
}

/** What the preview shows when there is no page. */
export function RunOutcome({ running, onReveal }: RunOutcomeProps): ReactNode {
  const { run, ended, start } = running;
  if (!run) return <BeforeRun running={running} />;
  const runAgain = <Button onClick={start}>Run again</Button>;
  const values = valuesOf(running);
  const result =
    values.length === 0 ? (
      <Output run={run} />
    ) : (
      <div className="run-result" role="group" aria-label="Result" tabIndex={0}>
        <Output run={run} />
        <ValueList values={values} onReveal={onReveal} />
      </div>
    );
  if (run.error) {
    return (
      <div className="run-outcome">
        <Notice tone={run.error.kind === "internal" ? "warning" : "error"} action={runAgain}>
          <RunErrorText error={run.error} onReveal={onReveal} />
        </Notice>
        {result}
      </div>
    );
  }
  if (ended && run.status !== "finished") {
    return (
      <EmptyState icon={CirclePause} title="The run has ended" action={runAgain}>
        {ended}
      </EmptyState>
    );
  }
  if (run.output !== "" || values.length > 0) return result;
  if (run.status !== "finished")
    return <Waiting>The program is running. It has not printed anything or started a server yet.</Waiting>;
  return (
    <EmptyState icon={CircleCheck} title="The program has finished">
      It printed nothing. Write an expression, such as <code>1 + 2</code>, on a line of its own to see its value here,
      or call <code>Server.start</code> to serve a page.
    </EmptyState>
  );
}

function BeforeRun({ running }: { running: ProjectRun }): ReactNode {
  const { fault, heldBack, starting, checked, diagnostics, start } = running;
  const errors = countErrors(diagnostics);
  if (fault) {
    return (
      <EmptyState icon={fault.retrying ? CloudOff : CircleAlert} title="The program cannot run for now">
        {fault.message} {fault.retrying && "This is not a mistake in your code. Trying again…"}
      </EmptyState>
    );
  }
  if (heldBack) {
    return (
      <EmptyState icon={Snowflake} title="The preview is paused" action={<Button onClick={start}>Run anyway</Button>}>
        This program was running when the tab froze or crashed. Look for a loop in the code that runs in the browser.
      </EmptyState>
    );
  }
  if (errors > 0) {
    return (
      <EmptyState icon={CircleAlert} title={`The code has ${plural(errors, "error")}`}>
        The app appears here once the problems are mended.
      </EmptyState>
    );
  }
  if (starting || !checked) return <Waiting>Starting the program…</Waiting>;
  return (
    <EmptyState icon={Play} title="Ready to run" action={<Button onClick={start}>Run it</Button>}>
      Press <kbd>{commandKey}+Enter</kbd> to see the program here.
    </EmptyState>
  );
}

function Output({ run: { output } }: { run: Run }): ReactNode {
  if (output === "") return null;
  return (
    <pre className="run-output" role="log" aria-label="Output" tabIndex={0}>
      {output.length > MAX_SHOWN_OUTPUT && <span className="quiet">Only the end of the output is shown.{"\n"}</span>}
      {output.slice(-MAX_SHOWN_OUTPUT)}
    </pre>
  );
}
