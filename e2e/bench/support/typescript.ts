// The baselines of a check.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { timed } from "./timing.ts";

export const TYPESCRIPT = `TypeScript ${ts.versionMajorMinor}`;

const MAIN = "/main.ts";
const options: ts.CompilerOptions = { strict: true, noEmit: true, lib: ["lib.es2020.d.ts"], types: [] };
const host = ts.createCompilerHost(options);
const library = new Map<string, ts.SourceFile | undefined>();
let previous: ts.Program | undefined;

/** It keeps its parsed library from one check to the next, as in an editor. */
export function checkTypeScript(source: string): void {
  const getSourceFile: ts.CompilerHost["getSourceFile"] = (name, version) => {
    if (name === MAIN) return ts.createSourceFile(name, source, version);
    if (!library.has(name)) library.set(name, host.getSourceFile(name, version));
    return library.get(name);
  };
  const program = (previous = ts.createProgram([MAIN], options, { ...host, getSourceFile }, previous));
  const file = program.getSourceFile(MAIN);
  const [mistake] = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  if (mistake) assert.fail(ts.flattenDiagnosticMessageText(mistake.messageText, "\n"));
}

/** The time of TypeScript 7's native `tsc` as a whole process, without the Node script that usually starts it. */
export async function timeNativeTypeScript(source: string): Promise<number> {
  const manifest = import.meta.resolve(`@typescript/typescript-${process.platform}-${process.arch}/package.json`);
  const tsc = fileURLToPath(new URL("lib/tsc", manifest));
  const folder = mkdtempSync(join(tmpdir(), "opa-bench-"));
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, lib: ["es2020"], types: [] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  writeFileSync(join(folder, "main.ts"), source);
  try {
    return await timed(() => {
      const { status, stdout, error } = spawnSync(tsc, ["--project", folder], { encoding: "utf8" });
      assert.equal(status, 0, error ?? stdout);
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
