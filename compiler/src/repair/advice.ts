// What can be added to any error that got no fix, from the look of its line or from the names in it.
import { formOf } from "../diagnostics/messages/forms.ts";
import * as hints from "../diagnostics/messages/general-hints.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import { storesIn } from "../model/schema.ts";
import { targetOf } from "../model/symbols.ts";
import { blockAt, blocksOf } from "./layout.ts";
import { isVague } from "./repair.ts";
import { definitionOf } from "./record-types.ts";
import type { Scene, Symptom } from "./scene.ts";
import { lineOf, linesFrom } from "./text.ts";

function membersOf({ analysis, library }: Scene, module: string): string[] {
  const symbol =
    analysis.resolution.declared.find(({ fullName }) => fullName === module) ?? library.values.get(module)?.[0];
  const members = symbol && targetOf(symbol).members;
  return [...(members?.values() ?? [])]
    .filter(({ declaration }) => declaration?.visibility === "public")
    .map(({ name }) => name);
}

function adviceFor(scene: Scene, symptom: Symptom): string | undefined {
  const { diagnostic, file, span, written, conflict } = symptom;
  const before = symptom.before.trimStart();
  if (isVague(diagnostic)) {
    const head = lineOf(file.source, blockAt(blocksOf(file.source), span.start)?.start ?? span.start).text;
    if (diagnostic.code === "missing-comma" && written === '"') return hints.TEXT_AND_VALUE;
    if (written === "=" && /\w\.\w+ *$/.test(before)) return hints.fieldAssigned(file.syntax);
    const isProse =
      /^[A-Z]\w*[ ,]/.test(before) && linesFrom(file.source, span.start, -1).next().value?.text.endsWith(">");
    return isProse ? hints.TEXT_BETWEEN_ELEMENTS : formOf(head.startsWith("database") ? head : before, file.syntax);
  }
  if (diagnostic.code === "unknown-type" && /^type .*= *$/.test(before)) return formOf(before, file.syntax);
  if (diagnostic.code === "argument-count" && written.startsWith("Server.start("))
    return hints.serverStart(file.syntax);
  if (
    (conflict?.reason.kind === "handler" && conflict.innerExpected === "Dom.event") ||
    conflict?.innerActual === "Dom.event"
  )
    return hints.HANDLER_WITH_ARGUMENT;
  if (diagnostic.hints.length > 0) return undefined;
  if (diagnostic.code === "unknown-path")
    return hints.pathsOfProgram(storesIn(scene.analysis.typing.schema.root).map(({ path }) => path));
  const module =
    diagnostic.code === "unknown-member"
      ? /([\w.]+)\.$/.exec(before)?.[1]
      : diagnostic.code === "not-a-function" && written;
  if (module) return hints.membersOfModule(module, membersOf(scene, module), written);
  if (!conflict) return diagnostic.code === "unknown-field" ? hints.forFieldOf(diagnostic.message) : undefined;
  const definition = definitionOf(scene, conflict.expected);
  return (
    (conflict.reason.kind === "pattern" ? undefined : hints.forTypes(conflict.actual, conflict.expected)) ??
    (definition && hints.typeIs(conflict.expected, definition))
  );
}

export function withAdvice(error: Diagnostic, scene: Scene): Diagnostic {
  const symptom = scene.symptoms.find(
    ({ diagnostic }) => diagnostic.range === error.range && diagnostic.code === error.code,
  );
  const hint = symptom && error.fixes.length === 0 && adviceFor(scene, { ...symptom, diagnostic: error });
  return hint ? { ...error, hints: [...error.hints, hint] } : error;
}
