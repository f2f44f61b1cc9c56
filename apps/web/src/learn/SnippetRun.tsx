import { useState, type ReactNode } from "react";
import { Preview } from "../preview/Preview.tsx";
import { RunOutcome } from "../preview/RunOutcome.tsx";
import { eventsOf } from "../run/run-state.ts";
import { useProjectRun } from "../run/use-project-run.ts";
import { Notice } from "../ui/Feedback.tsx";
import type { TextFiles } from "./format/lesson.ts";

/** What a snippet of a lesson's text does: its page, its output, values or log, or why it does not compile. */
export default function SnippetRun({ files }: { files: TextFiles }): ReactNode {
  const [project] = useState({ files });
  const running = useProjectRun(project, { autorun: true });
  const error = running.diagnostics.find(({ severity }) => severity === "error");
  const logged = running.run?.error ? [] : eventsOf(running.events, "log");

  function outcome(): ReactNode {
    if (error) return <Notice tone="error">{error.message}</Notice>;
    if (running.run?.previewUrl) return <Preview running={running} compact />;
    if (logged.length === 0) return <RunOutcome running={running} />;
    return (
      <pre className="run-output" role="log" tabIndex={0}>
        {running.run?.output}
        {logged.map(({ text }) => text).join("\n")}
      </pre>
    );
  }

  return (
    <div className="snippet-run" role="group" aria-label="The example's result">
      {outcome()}
    </div>
  );
}
