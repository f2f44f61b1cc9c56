import type { CheckResult } from "../../../../compiler/src/api.ts";
import { readSettings } from "../settings.ts";
import { loadProject, printDiagnostics, withCompiler, type ProjectOptions } from "./compile-paths.ts";

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Returns the exit code. */
export async function check(paths: string[], options: ProjectOptions & { json?: boolean }): Promise<number> {
  const source = loadProject(paths, options);
  const json = await withCompiler(readSettings(process.env), (compiler) => compiler.checkAsJson(source.project), true);
  const result = JSON.parse(json) as CheckResult;
  if (options.json) {
    console.log(JSON.stringify(result, null, 2));
  } else {
    printDiagnostics(result, source, process.stdout);
    const errors = result.diagnostics.filter(({ severity }) => severity === "error").length;
    const warnings = result.diagnostics.length - errors;
    console.log(
      `${errors > 0 ? counted(errors, "error") : "No errors"}${warnings > 0 ? `, ${counted(warnings, "warning")}` : ""}.`,
    );
  }
  return result.ok ? 0 : 1;
}
