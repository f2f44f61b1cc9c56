// The entry point of a compiler thread.
import { readFileSync } from "node:fs";
import { deserialize } from "node:v8";
import { parentPort } from "node:worker_threads";
import { workerData } from "piscina";
import { answerQuery, libraryReference, librarySource } from "../../../../compiler/src/ide/index.ts";
import { check, compile, type Library } from "../../../../compiler/src/index.ts";
import type { TaskEnvelope, TaskResults, WorkerSetup } from "./tasks.ts";

const { libraryFile, options } = workerData as WorkerSetup;
const library = deserialize(readFileSync(libraryFile)) as Library;

export default function perform({ id, task }: TaskEnvelope): TaskResults[keyof TaskResults] {
  parentPort?.postMessage({ began: id });
  switch (task.kind) {
    case "check":
      return check(task.project, library, options);
    case "compile":
      return compile(task.project, library, options);
    case "query":
      return answerQuery(task.project, library, task.query, options);
    case "reference":
      return libraryReference(library);
    case "source":
      return librarySource(library, task.path);
  }
}
