// The entry point of a compiler thread.
import { readFileSync } from "node:fs";
import { deserialize } from "node:v8";
import { workerData } from "node:worker_threads";
import { answerIn, libraryReference, librarySource } from "../../../../compiler/src/ide/index.ts";
import { buildIn, checkIn, type Library } from "../../../../compiler/src/index.ts";
import { installation } from "../installation.ts";
import { RecentWorkspace } from "./recent-workspace.ts";
import type { CompilerTask, TaskResults, WorkerSetup } from "./tasks.ts";
import { serveTasks } from "./thread-protocol.ts";
import { warmUp } from "./warm-up.ts";

type Awaitable<T> = T | Promise<T>;

const { libraryFile, options, warmUpRounds } = workerData as WorkerSetup;
const library = deserialize(readFileSync(libraryFile)) as Library;
const recent = new RecentWorkspace(library, options);

function perform(task: CompilerTask): Awaitable<TaskResults[keyof TaskResults]> {
  switch (task.kind) {
    case "check":
      return JSON.stringify(checkIn(recent.of(task.project)));
    case "compile":
      return buildIn(recent.of(task.project), task.emit);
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

serveTasks(perform, warmUp(perform, installation.warmUpSamples, warmUpRounds));
