// A rename is tried out first: the edited project is analysed, and must mean what it meant before.
import type { Analysis } from "../analysis.ts";
import type { Position, TextEdit } from "../api.ts";
import * as refusals from "../diagnostics/messages/rename.ts";
import type { ProjectFile } from "../model/project.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import type { TypeDefinition } from "../model/type.ts";
import { isScript } from "../source/file-kinds.ts";
import { offsetAt, rangeOf } from "../source/source-file.ts";
import { classicKeywords, jsLikeKeywords } from "../syntax/names.ts";
import { preprocess } from "../syntax/preprocess.ts";
import { withTexts, type Document, type Site, type Workspace } from "./document.ts";
import { sitesOf } from "./navigation.ts";
import type { EditorAnswers } from "./protocol.ts";
import { shorthandsOf, type Replacement } from "./shorthands.ts";
import { targetAt, type Target } from "./target.ts";

type Renamed = ValueSymbol | TypeDefinition;

export function rename(
  workspace: Workspace,
  document: Document | null,
  position: Position,
  newName: string,
): EditorAnswers["rename"] {
  const target = document && targetAt(document, offsetAt(document.file.source, position));
  if (!target || target.kind === "built-in") return { refusal: refusals.NO_NAME };
  if (target.kind === "field") return { refusal: refusals.FIELD };
  if (target.kind === "path") return { refusal: refusals.DATABASE_PATH };

  const { analysis } = document;
  const renamed = target.kind === "value" ? target.symbol : target.definition;
  if (!analysis.files.some(({ source }) => source === renamed.file)) {
    const refuse = isScript(renamed.file.path) ? refusals.inPlugin : refusals.inLibrary;
    return { refusal: refuse(renamed.name) };
  }
  if (newName === renamed.name) return { edits: [] };
  const replacements = replacementsFor(analysis, target, renamed, newName);
  const refusal =
    checkSpelling(target, newName, [...replacements.keys()]) ??
    checkLeftOutCode(workspace, analysis, renamed) ??
    checkMeaning(workspace, analysis, replacements, newName);
  if (refusal) return { refusal };
  const edits = [...replacements].flatMap(([{ source }, own]) =>
    own.map(({ span, text }): TextEdit => ({ path: source.path, range: rangeOf(source, span), text })),
  );
  return { edits };
}

function replacementsFor(
  analysis: Analysis,
  target: Target,
  renamed: Renamed,
  newName: string,
): Map<ProjectFile, Replacement[]> {
  const sites = Map.groupBy(sitesOf(analysis, target), ({ file }) => file);
  const replacements = new Map<ProjectFile, Replacement[]>();
  for (const file of analysis.files) {
    const own = sites.get(file.source);
    if (!own) continue;
    const shorthands = shorthandsOf(analysis, file);
    const replace = ({ span }: Site): Replacement => {
      const isDeclaration = file.source === renamed.file && span.start === renamed.span.start;
      return shorthands.get(span.start)?.(newName, isDeclaration) ?? { span, text: newName };
    };
    replacements.set(file, own.map(replace));
  }
  return replacements;
}

function checkSpelling(target: Target, newName: string, files: ProjectFile[]): string | null {
  const shape = target.kind === "type" ? /^[A-Za-z_]\w*(\.[A-Za-z_]\w*)*$/ : /^[A-Za-z_]\w*$/;
  if (!shape.test(newName)) return refusals.MALFORMED_NAME;
  const isKeyword = files.some(({ syntax }) => (syntax === "classic" ? classicKeywords : jsLikeKeywords).has(newName));
  return isKeyword ? refusals.keyword(newName) : null;
}

/** The branches of `#<Ifstatic>` that are turned off are not analysed, so their uses cannot be found. */
function checkLeftOutCode(
  { project }: Workspace,
  { files }: Analysis,
  { name, file, ...rest }: Renamed,
): string | null {
  const isLocal = "kind" in rest && rest.kind === "local";
  for (const { source } of files.filter((one) => !isLocal || one.source === file)) {
    const kept = preprocess(source.text, project.env ?? {}).text;
    if (kept === source.text) continue;
    for (const { 0: word, index } of source.text.matchAll(/(?<![\w<:])[\w.]+/g)) {
      if (kept[index] === " " && `.${word}.`.includes(`.${name}.`)) {
        return refusals.inLeftOutCode(name, source.path);
      }
    }
  }
  return null;
}

/** For each use of a name, which declaration it means. The numbers do not depend on any spelling. */
function meaningOf({ resolution, typing }: Analysis): string {
  const declarations: Renamed[] = [
    ...resolution.declared,
    ...resolution.locals.map(({ symbol }) => symbol),
    ...typing.declaredTypes,
  ];
  const numbers = new Map(declarations.map((declaration, index) => [declaration, index]));
  const used = [
    ...resolution.occurrences.map(({ symbol }) => symbol),
    ...typing.typeOccurrences.map(({ definition }) => definition),
  ];
  return used.map((declaration) => numbers.get(declaration) ?? declaration.name).join(" ");
}

function checkMeaning(
  workspace: Workspace,
  before: Analysis,
  replacements: Map<ProjectFile, Replacement[]>,
  newName: string,
): string | null {
  const texts = Object.fromEntries(
    [...replacements].map(([{ source }, own]) => [source.path, applied(source.text, own)]),
  );
  const after = withTexts(workspace, texts).analysis();
  const count = ({ diagnostics }: Analysis, code: string): number =>
    diagnostics.filter((one) => one.code === code).length;
  const codes = new Set(
    after.diagnostics
      .filter(({ severity, code }) => severity === "error" || code === "defined-twice")
      .map(({ code }) => code),
  );
  const added = [...codes].find((code) => count(after, code) > count(before, code));
  if (added === "defined-twice" || added === "bound-twice" || meaningOf(after) !== meaningOf(before)) {
    return refusals.nameInUse(newName);
  }
  const mistake = after.diagnostics.find(({ code }) => code === added);
  return mistake ? refusals.wouldBreak(mistake) : null;
}

function applied(text: string, replacements: Replacement[]): string {
  let result = "";
  let from = 0;
  for (const { span, text: added } of replacements) {
    result += text.slice(from, span.start) + added;
    from = span.end;
  }
  return result + text.slice(from);
}
