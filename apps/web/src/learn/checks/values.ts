// The `value` step: both expressions are computed after the learner's code, which prints them as JSON.
import type { Project } from "../../../../../compiler/src/api.ts";
import { endRun, RequestError } from "../../api/client.ts";
import { mainPath, withFiles } from "../../project/files.ts";
import type { StepOf } from "../format/lesson.ts";
import { Mismatch, runError, sighting } from "./failure.ts";
import { settledRun } from "./settled-run.ts";

const MARK = "[lesson value]";

/** Valid in both syntaxes. */
function withProbe(project: Project, { expression, expected }: StepOf<"value">): Project {
  const path = mainPath(project);
  const lines = [expression, expected].map(
    (code, index) =>
      `lesson_value_${index} = (${code})\n_ = @toplevel.println("${MARK}{OpaSerialize.serialize(lesson_value_${index})}")`,
  );
  return withFiles(project, { [path]: [project.files[path], ...lines, ""].join("\n") });
}

/** Writes a serialised value as a learner would. */
function opaNotation(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(opaNotation).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const fields = Object.entries(value).sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }));
  if (fields.length === 0) return "void";
  const parts = fields.map(([, field]) => opaNotation(field));
  if (fields.length > 1 && fields.every(([name], index) => name === `f${index + 1}`)) return `(${parts.join(", ")})`;
  return `{${fields.map(([name], index) => (parts[index] === "void" ? name : `${name}: ${parts[index]}`)).join(", ")}}`;
}

export async function judgeValue(step: StepOf<"value">, project: Project, signal: AbortSignal): Promise<void> {
  const wanted = { says: `${step.expression} is`, code: step.expected };
  const run = await settledRun(withProbe(project, step), signal).catch((error: unknown) => {
    const problem = error instanceof RequestError && error.diagnostics.find(({ severity }) => severity === "error");
    throw problem ? new Mismatch(wanted, { says: "It does not compile with your code", code: problem.message }) : error;
  });
  endRun(run.id);
  if (run.error) throw new Mismatch(wanted, runError(run.error));
  const printed = run.output.split(MARK).slice(1).slice(-2);
  if (printed.length < 2) throw new Mismatch(wanted, { says: "The program did not get to its end" });
  const [actual, expected] = printed.map((text) => opaNotation(JSON.parse(text.split("\n", 1)[0])));
  if (actual !== expected) throw new Mismatch(wanted, sighting(actual));
}
