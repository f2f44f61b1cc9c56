// What can be added to any error that got no fix, from the look of its line or from the names in it.
import { formOf } from "../diagnostics/messages/forms.ts";
import * as hints from "../diagnostics/messages/general-hints.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import { storesIn } from "../model/schema.ts";
import { targetOf } from "../model/symbols.ts";
import { positionAt } from "../source/source-file.ts";
import { blockAt, blocksOf } from "./layout.ts";
import { isVague } from "./repair.ts";
import { definitionOf, fieldsOf } from "./record-types.ts";
import type { Scene, Symptom } from "./scene.ts";
import { isSameSpan, lineOf, linesFrom, textAt } from "./text.ts";

function membersOf({ analysis, library }: Scene, module: string): string[] {
  const symbol =
    analysis.resolution.declared.find(({ fullName }) => fullName === module) ?? library.values.get(module)?.[0];
  const members = symbol && targetOf(symbol).members;
  return [...(members?.values() ?? [])]
    .filter(({ declaration }) => declaration?.visibility === "public")
    .map(({ name }) => name);
}

function spelledOut(scene: Scene, type = ""): string | undefined {
  const definition = definitionOf(scene, type);
  return definition && hints.typeIs(type, definition);
}

/** A function's type does not say what its parameters are for, but their names do. */
function parametersOf({ analysis }: Scene, callee: string): string | undefined {
  if (analysis.resolution.locals.some(({ symbol }) => symbol.name === callee)) return undefined;
  const [member, other] = analysis.resolution.groups.flat().filter(({ symbol }) => symbol.fullName === callee);
  if (!member || other || member.binding.value.kind !== "lambda") return undefined;
  return hints.parametersOf(
    callee,
    member.binding.value.parameters.map((one) => textAt(member.file, one)),
  );
}

/** A field is read of a plain value, so the slip may be in what gave that value. */
function originOf(scene: Scene, { file, span, before }: Symptom): string | undefined {
  const name = /(?<![\w.])(\w+)\.$/.exec(before)?.[1];
  if (!name || file.source.text[span.end] === "(") return undefined;
  const use = scene.analysis.resolution.occurrences.find(
    (one) => one.file === file.source && one.span.end === span.start - 1,
  );
  const origin = scene.suspects.find(
    ({ node, file: home }) =>
      node.kind === "binding" && home.source === use?.symbol.file && isSameSpan(node.pattern, use.symbol.span),
  );
  if (origin?.node.kind !== "binding" || origin.file !== file || origin.node.value.kind !== "call") return undefined;
  return hints.valueComesFrom(name, positionAt(file.source, origin.node.start).line, textAt(file, origin.node.value));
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
  if (diagnostic.code === "argument-count") return parametersOf(scene, /^[\w.]*/.exec(written)![0]);
  if (diagnostic.code === "unknown-field" && /^This has type (string|int|float|bool),/.test(diagnostic.message))
    return originOf(scene, symptom);
  if (diagnostic.hints.length > 0) return undefined;
  if (diagnostic.code === "unknown-path")
    return hints.pathsOfProgram(storesIn(scene.analysis.typing.schema.root).map(({ path }) => path));
  const module =
    diagnostic.code === "unknown-member"
      ? /([\w.]+)\.$/.exec(before)?.[1]
      : diagnostic.code === "not-a-function" && written;
  if (module) return hints.membersOfModule(module, membersOf(scene, module), written);
  if (diagnostic.code === "unknown-field" && !conflict)
    return hints.forFieldOf(diagnostic.message) ?? spelledOut(scene, /type is (\w+)\.$/.exec(diagnostic.message)?.[1]);
  if (!conflict) return undefined;
  const [, set] = /the key of (\S+) is/.exec(diagnostic.message) ?? [];
  const [field] = fieldsOf(scene, conflict.actual).keys();
  if (set && field) return hints.queryByField(set, field);
  return (
    (conflict.reason.kind === "pattern" ? undefined : hints.forTypes(conflict.actual, conflict.expected)) ??
    spelledOut(scene, conflict.expected)
  );
}

export function withAdvice(error: Diagnostic, scene: Scene): Diagnostic {
  const symptom = scene.symptoms.find(
    ({ diagnostic }) => diagnostic.range === error.range && diagnostic.code === error.code,
  );
  const hint = symptom && error.fixes.length === 0 && adviceFor(scene, { ...symptom, diagnostic: error });
  return hint ? { ...error, hints: [...error.hints, hint] } : error;
}
