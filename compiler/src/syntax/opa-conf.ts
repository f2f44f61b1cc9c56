// opa.conf lists packages, each with its imports and its files.
import { createDiagnostic, type Message } from "../diagnostics/diagnostic.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import * as messages from "../diagnostics/messages/syntax-conf.ts";
import { isScript, isSource } from "../source/file-kinds.ts";
import type { SourceFile, Span } from "../source/source-file.ts";
import type { Name } from "../model/ast.ts";
import { readImportList } from "./imports.ts";

interface ConfiguredPackage {
  name: Name;
  imports: Name[];
  files: Name[];
}

export interface OpaConf {
  packages: ConfiguredPackage[];
  diagnostics: Diagnostic[];
}

const maxDiagnostics = 100;

export function parseOpaConf(source: SourceFile): OpaConf {
  const conf: OpaConf = { packages: [], diagnostics: [] };
  const report = (span: Span, message: Message): void => {
    if (conf.diagnostics.length < maxDiagnostics) conf.diagnostics.push(createDiagnostic(source, span, message));
  };
  let reportedOrphan = false;
  for (const line of meaningfulLines(source)) {
    const header = /^([\w.-]+)\s*:$/.exec(line.text);
    const current = conf.packages.at(-1);
    if (header) {
      const name = { text: header[1], start: line.start, end: line.start + header[1].length };
      conf.packages.push({ name, imports: [], files: [] });
    } else if (line.text.endsWith(":")) {
      report(line, messages.badPackageName());
      reportedOrphan = true;
    } else if (!current) {
      if (!reportedOrphan) report(line, messages.outsidePackage());
      reportedOrphan = true;
    } else if (/^import-plugin\b/.test(line.text)) {
      // A plugin is found by the keys that name it, so this adds nothing.
    } else if (/^import(\s|$)/.test(line.text)) {
      const list = readImportList(line.text, line.text.length - line.text.slice("import".length).trimStart().length);
      for (const { text, start, end } of list.patterns) {
        current.imports.push({ text, start: line.start + start, end: line.start + end });
      }
      if (!list.complete || list.end < line.text.length) report(line, messages.badImport());
    } else current.files.push(line);
  }
  return conf;
}

/** An `.opack` holds the original compiler's arguments. Only the sources and plugins among them matter here. */
export function parseOpack(source: SourceFile): OpaConf {
  const files = [...meaningfulLines(source)].flatMap((line) =>
    [...line.text.matchAll(/"([^"]*)"|\S+/g)].flatMap(({ 0: word, 1: quoted, index }) => {
      const start = line.start + index;
      return isSource(quoted ?? word) || isScript(quoted ?? word)
        ? [{ text: quoted ?? word, start, end: start + word.length }]
        : [];
    }),
  );
  return { packages: [{ name: { text: "", start: 0, end: 0 }, imports: [], files }], diagnostics: [] };
}

/** Each line without its comment and its margins, unless that leaves nothing. */
function* meaningfulLines({ text, lineStarts }: SourceFile): Generator<Name> {
  for (const [index, lineStart] of lineStarts.entries()) {
    const line = text.slice(lineStart, lineStarts[index + 1]).split(/#|(?<!\S)\/\//)[0];
    const start = lineStart + line.length - line.trimStart().length;
    const content = line.trim();
    if (content !== "") yield { text: content, start, end: start + content.length };
  }
}
