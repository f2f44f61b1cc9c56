import { Braces } from "lucide-react";
import { useCallback, useState, type ReactNode } from "react";
import type { EmittedJavaScript } from "../../../api/src/contract.ts";
import { getJavaScript } from "../api/client.ts";
import type { ProjectRun } from "../run/use-project-run.ts";
import { EmptyState } from "../ui/Feedback.tsx";
import { Loaded, useLoad } from "../ui/Loaded.tsx";
import { formatSize } from "../ui/text.ts";
import { JavaScriptCode } from "./Code.tsx";

/** Longer code is shown without colours, to keep the page light. */
const MAX_HIGHLIGHTED = 150_000;

export function JavaScriptPanel({ running: { run, ended } }: { running: ProjectRun }): ReactNode {
  if (!run || ended) {
    return (
      <EmptyState icon={Braces} title="Nothing is compiled">
        Run the program to see the JavaScript that it becomes.
      </EmptyState>
    );
  }
  return <BothSides runId={run.id} />;
}

function BothSides({ runId }: { runId: string }): ReactNode {
  const scripts = useLoad(useCallback(() => getJavaScript(runId), [runId]));
  return (
    <Loaded load={scripts} what="the JavaScript">
      {({ server, client }) => (
        <div className="halves">
          <Side title="Server" script={server} />
          <Side title="Browser" script={client} />
        </div>
      )}
    </Loaded>
  );
}

function Side({ title, script }: { title: string; script: EmittedJavaScript["client"] }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const own = script?.code.split("\n").slice(script.ownLines.first - 1, script.ownLines.last);
  // The calls that show values beside their lines are the playground's, and a built app has none.
  const text = (showsAll ? script?.code : own?.filter((line) => !/^\s*\$showValue\(/.test(line)).join("\n"))?.trim();
  return (
    <div className="pane">
      <div className="panel-bar">
        <h2>{title}</h2>
        {script && (
          <>
            <span className="quiet spacer">{formatSize(script.code.length)} in all</span>
            <label className="check">
              <input type="checkbox" checked={showsAll} onChange={({ target }) => setShowsAll(target.checked)} />
              With the library
            </label>
          </>
        )}
      </div>
      <pre className="log emitted" role="group" aria-label={`${title} JavaScript`} tabIndex={0}>
        {!text && <span className="quiet">None of your code runs on this side.</span>}
        {text && (text.length > MAX_HIGHLIGHTED ? text : <JavaScriptCode text={text} />)}
      </pre>
    </div>
  );
}
