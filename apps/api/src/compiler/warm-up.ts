// V8 optimises code only once it has run often, and until then a check takes several times as long.
import { readFileSync } from "node:fs";
import type { Project } from "../../../../compiler/src/api.ts";
import type { CompilerTask } from "./tasks.ts";

/** A class checks far more often than it runs. */
const CHECKS_FOR_EACH_RUN = 9;

/** Does one task a step, on the projects in `samplesFile`. */
export function* warmUp(perform: (task: CompilerTask) => unknown, samplesFile: string, rounds: number): Iterator<void> {
  const samples = rounds > 0 ? (JSON.parse(readFileSync(samplesFile, "utf8")) as Project[]) : [];
  for (let round = 0; round < rounds; round++) {
    for (const project of samples) {
      const isRun = round % (CHECKS_FOR_EACH_RUN + 1) === 0;
      try {
        perform(isRun ? { kind: "compile", project, emit: { showValues: true } } : { kind: "check", project });
      } catch {
        // The same fault will be reported with the first request that meets it.
      }
      yield;
    }
  }
}
