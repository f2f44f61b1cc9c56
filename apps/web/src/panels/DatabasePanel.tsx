import { Database } from "lucide-react";
import { useCallback, type ReactNode } from "react";
import type { DatabaseContents } from "../../../api/src/contract.ts";
import { getDatabase } from "../api/client.ts";
import { eventsOf, type EventOf } from "../run/run-state.ts";
import type { ProjectRun } from "../run/use-project-run.ts";
import { EmptyState } from "../ui/Feedback.tsx";
import { Loaded, useLoad } from "../ui/Loaded.tsx";
import { formatDuration, plural } from "../ui/text.ts";
import { useThrottled } from "../ui/use-throttled.ts";
import { JavaScriptCode, OpaCode } from "./Code.tsx";
import { Log } from "./Log.tsx";
import { printCommand, printDocument } from "./mongo-shell.ts";

const REFRESH_MS = 300;

const engineNames: Record<DatabaseContents["engine"], string> = {
  mongodb: "MongoDB",
  "mongodb-memory-server": "MongoDB (mongodb-memory-server)",
  mingo: "mingo, in memory",
};

export function DatabasePanel({ running: { run, events, ended } }: { running: ProjectRun }): ReactNode {
  if (!run || ended) {
    return (
      <EmptyState icon={Database} title="No database is open">
        Run the program to see what it stores.
      </EmptyState>
    );
  }
  return <LiveDatabase runId={run.id} commands={eventsOf(events, "database")} />;
}

function LiveDatabase({ runId, commands }: { runId: string; commands: EventOf<"database">[] }): ReactNode {
  const lastWrite = useThrottled(commands.findLast(({ command }) => command.operation !== "find")?.id, REFRESH_MS);
  const contents = useLoad(
    useCallback(() => getDatabase(runId), [runId]),
    lastWrite,
  );
  return (
    <Loaded load={contents} what="the database">
      {({ engine, paths }) =>
        paths.length === 0 ? (
          <EmptyState icon={Database} title="This program has no database">
            Declare one, as in <OpaCode text="database shop { int /visits }" />, and its contents appear here. Engine:{" "}
            {engineNames[engine]}.
          </EmptyState>
        ) : (
          <div className="halves">
            <div className="pane">
              <div className="panel-bar">
                <h2>Contents</h2>
                <span className="quiet">on {engineNames[engine]}</span>
              </div>
              <div className="log" role="group" aria-label="Database contents" tabIndex={0}>
                {paths.map((path) => (
                  <StoredPath key={path.path} {...path} />
                ))}
              </div>
            </div>
            <div className="pane">
              <div className="panel-bar">
                <h2>MongoDB commands</h2>
              </div>
              <Commands commands={commands} />
            </div>
          </div>
        )
      }
    </Loaded>
  );
}

function StoredPath({ path, type, documents, truncated }: DatabaseContents["paths"][number]): ReactNode {
  return (
    <div className="stored-path">
      <div className="stored-path-name">
        <OpaCode text={`${path} : ${type}`} />
        {documents.length > 1 && (
          <span className="quiet">
            {truncated && "the first "}
            {plural(documents.length, "document")}
          </span>
        )}
      </div>
      {documents.length === 0 && <span className="quiet">Nothing is stored yet, so a read gives the default.</span>}
      {documents.map((document, index) => (
        <JavaScriptCode key={index} className="log-text" text={printDocument(document)} />
      ))}
    </div>
  );
}

function Commands({ commands }: { commands: EventOf<"database">[] }): ReactNode {
  return (
    <Log label="MongoDB commands">
      {commands.length === 0 && <div className="log-line quiet">Each read and write of a path appears here.</div>}
      {commands.map(({ id, command, milliseconds, error }) => (
        <div key={id} className={error ? "log-line log-error" : "log-line"}>
          <span className="log-text">
            <JavaScriptCode text={printCommand(command)} />
            {error && `\n${error}`}
          </span>
          <span className="log-note">{formatDuration(milliseconds)}</span>
        </div>
      ))}
    </Log>
  );
}
