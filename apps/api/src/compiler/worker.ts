// The entry point of a compiler thread.
import { readFileSync } from "node:fs";
import { deserialize } from "node:v8";
import { parentPort } from "node:worker_threads";
import { workerData } from "piscina";
import { answerIn, libraryReference, librarySource } from "../../../../compiler/src/ide/index.ts";
import { check, compile, type Library } from "../../../../compiler/src/index.ts";
import { RecentWorkspace } from "./recent-workspace.ts";
import type { TaskEnvelope, TaskResults, WorkerSetup } from "./tasks.ts";

type Awaitable<T> = T | Promise<T>;

const { libraryFile, options, warmUp } = workerData as WorkerSetup;
const library = deserialize(readFileSync(libraryFile)) as Library;
const recent = new RecentWorkspace(library, options);

const SAMPLE = `database sample { int /count = 0 }
type mood = {calm} or {string reason}
function describe(mood m) { match (m) { case {calm}: "calm"; case ~{reason}: reason } }
function more(_) { /sample/count++; #count = /sample/count }
function page() { <p id=#count onclick={more}>{List.map(describe, [{calm}])}</p> }
Server.start(Server.http, {title: "Sample", ~page})`;

// A thread takes tasks only once this module has loaded, so no request pays for V8's first look at the compiler.
try {
  if (warmUp) compile({ files: { "main.opa": SAMPLE } }, library, options);
} catch {
  // The same fault will be reported with the first request that meets it.
}

export default function perform({ id, task }: TaskEnvelope): Awaitable<TaskResults[keyof TaskResults]> {
  parentPort?.postMessage({ began: id });
  switch (task.kind) {
    case "check":
      return check(task.project, library, options);
    case "compile":
      return compile(task.project, library, { ...options, ...task.emit });
    case "query":
      return answerIn(recent.of(task.project), task.query);
    case "format":
      // Loaded when it is wanted, so that a thread starts no later for it.
      return import("../../../../compiler/src/formatter.ts").then(({ formatProject }) =>
        formatProject(task.project, task.request, library, options),
      );
    case "reference":
      return libraryReference(library);
    case "source":
      return librarySource(library, task.path);
  }
}
