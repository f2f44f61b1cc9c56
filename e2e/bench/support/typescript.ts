// The baseline of a check. TypeScript keeps its parsed library from one check to the next, as in an editor.
import assert from "node:assert/strict";
import ts from "typescript";

export const TYPESCRIPT = `TypeScript ${ts.versionMajorMinor}`;

const MAIN = "/main.ts";
const options: ts.CompilerOptions = { strict: true, noEmit: true, lib: ["lib.es2020.d.ts"], types: [] };
const host = ts.createCompilerHost(options);
const library = new Map<string, ts.SourceFile | undefined>();
let previous: ts.Program | undefined;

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
