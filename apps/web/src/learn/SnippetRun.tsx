import { useState, type ReactNode } from "react";
import { consoleLines } from "../panels/console-lines.ts";
import { Preview } from "../preview/Preview.tsx";
import { RunOutcome } from "../preview/RunOutcome.tsx";
import { useProjectRun } from "../run/use-project-run.ts";
import { Notice } from "../ui/Feedback.tsx";
import type { TextFiles } from "./format/lesson.ts";

/** What a snippet of a lesson's text does: its page, its output and log, or why it does not compile. */
export default function SnippetRun({ files }: { files: TextFiles }): ReactNode {
  const [project] = useState({ files });
  const running = useProjectRun(project, { autorun: true });
  const error = running.diagnostics.find(({ severity }) => severity === "error");
  const lines = running.run?.error ? [] : consoleLines(running.events);

  function outcome(): ReactNode {
    if (error) return <Notice tone="error">{error.message}</Notice>;
    if (running.run?.previewUrl) return <Preview running={running} compact />;
    if (lines.length === 0) return <RunOutcome running={running} />;
    return (
      <pre className="run-output" role="log" tabIndex={0}>
        {lines.map(({ text }) => text).join("\n")}
      </pre>
    );
  }

  return (
    <div className="snippet-run" role="group" aria-label="The example's result">
      {outcome()}
    </div>
  );
}
