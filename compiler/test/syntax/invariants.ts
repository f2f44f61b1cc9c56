// What must hold for any input at all. Each check throws when it does not.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Diagnostic } from "../../src/model/diagnostic.ts";
import { createSourceFile } from "../../src/source/source-file.ts";
import type { Syntax } from "../../src/model/ast.ts";
import { parseOpaConf } from "../../src/syntax/opa-conf.ts";
import { parseFile } from "../../src/lower/index.ts";

const samples = join(import.meta.dirname, "samples");

export function readSamples(suffix: string): string[] {
  const names = readdirSync(samples).filter((name) => name.endsWith(suffix));
  return names.map((name) => readFileSync(join(samples, name), "utf8"));
}

function checkSpans(node: unknown, length: number): void {
  if (typeof node !== "object" || node === null) return;
  const { start, end, kind } = node as { start?: number; end: number; kind?: string };
  if (start !== undefined && !(start >= 0 && start <= end && end <= length)) {
    throw new Error(`A ${kind ?? "name"} has the span ${start}..${end} in a text of ${length}.`);
  }
  for (const child of Object.values(node)) checkSpans(child, length);
}

function checkDiagnostics(diagnostics: Diagnostic[]): void {
  for (const { message, range } of diagnostics) {
    const { start, end } = range;
    const ordered = start.line < end.line || (start.line === end.line && start.column <= end.column);
    if (!ordered || start.column < 1 || message === "")
      throw new Error(`Bad diagnostic: ${JSON.stringify(range)} ${message}`);
  }
}

export function checkParse(text: string, syntax?: Syntax): void {
  const source = createSourceFile("main.opa", text);
  const { declarations, diagnostics } = parseFile(source, { syntax });
  checkSpans(declarations, source.text.length);
  checkDiagnostics(diagnostics);
  if (diagnostics.length === 0 && JSON.stringify(declarations).includes('"kind":"invalid"')) {
    throw new Error("An invalid node has no diagnostic.");
  }
}

export function checkConf(text: string): void {
  const source = createSourceFile("opa.conf", text);
  const { packages, diagnostics } = parseOpaConf(source);
  checkSpans(packages, source.text.length);
  checkDiagnostics(diagnostics);
}
