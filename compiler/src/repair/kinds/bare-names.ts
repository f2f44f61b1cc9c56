// A name that is known, but not on its own: it is a field, a case, an id or a module's member.
import * as messages from "../../diagnostics/messages/bare-names.ts";
import type { Name } from "../../model/ast.ts";
import type { ValueSymbol } from "../../model/symbols.ts";
import { find } from "../../model/type.ts";
import { viewFrom } from "../../model/typing.ts";
import type { Span } from "../../source/source-file.ts";
import { amended, COST, repairOf, type Repair } from "../repair.ts";
import { ancestorsOf, is, type Scene, type Suspect, type Symptom } from "../scene.ts";
import { contains } from "../text.ts";

const MAX_OWNERS = 2;

function recordsWith({ analysis: { resolution, typing } }: Scene, { file, span, written }: Symptom): ValueSymbol[] {
  const locals = resolution.locals.filter(
    ({ symbol, visibleIn }) => symbol.file === file.source && contains(visibleIn, span),
  );
  const globals = resolution.declared.filter(
    (symbol) => symbol.file === file.source && symbol.name === symbol.fullName,
  );
  return [...locals.map(({ symbol }) => symbol).reverse(), ...globals].filter((symbol) => {
    const type = typing.types.get(symbol);
    const view = type && viewFrom(file, type);
    return view?.kind === "sum" && view.cases.length === 1 && find(view.cases[0]).fields.has(written);
  });
}

export function* bareNames(scene: Scene): Generator<Repair> {
  const { resolution, files } = scene.analysis;
  for (const symptom of scene.symptoms) {
    const { diagnostic, written: name, span, file } = symptom;
    if (diagnostic.code !== "unknown-name" || !/^\w+$/.test(name)) continue;
    const isWritten = (pattern: string): boolean => files.some(({ source }) => new RegExp(pattern).test(source.text));
    const members = resolution.declared.filter((symbol) => symbol.name === name && symbol.fullName !== name);
    const advice = [
      ...members.slice(0, MAX_OWNERS).map(({ fullName }) => messages.memberOfModule(span, name, fullName)),
      ...recordsWith(scene, symptom)
        .slice(0, MAX_OWNERS)
        .map((record) => messages.fieldOfRecord(span, name, record.name)),
      ...(isWritten(`\\bid=[#"]${name}\\b`) ? [messages.idOfElement(span, name)] : []),
      ...(isWritten(`(=|\\bor|/)\\s*\\{\\s*${name}\\s*\\}\\s*(or\\b|/|\\n)`) ? [messages.caseOfSum(span, name)] : []),
    ];
    for (const one of advice) yield amended(symptom, one, COST.ownFix + 0.2);

    const home = scene.suspects.find((one) => one.file === file && one.parent === null && contains(one.node, span));
    const local =
      home &&
      resolution.locals.find(
        ({ symbol }) => symbol.name === name && symbol.file === file.source && contains(home.node, symbol.span),
      );
    if (local && diagnostic.hints.length === 0) {
      const repair = amended(symptom, messages.outOfSight(name, local.symbol.span.start > span.start), COST.lastResort);
      yield { ...repair, explains: [symptom] };
    }
  }
}

/** The fields of a record or its pattern that are written as a name alone, with no `~`. */
function loneFields({ node, file: { source } }: Suspect): Name[] {
  if (node.kind !== "record" || source.text[node.start] !== "{" || source.text[node.start - 1] === "~") return [];
  const isLone = ({ start, end }: Span): boolean =>
    /[{,;]\s*$/.test(source.text.slice(Math.max(node.start, start - 40), start)) &&
    /^\s*[,;}]/.test(source.text.slice(end, end + 40));
  return node.fields.map(({ name }) => name).filter(isLone);
}

/** `{name}` is a field that holds nothing. JavaScript's shorthand is `~{name}`. */
export function* missingTildes(scene: Scene): Generator<Repair> {
  const { symptoms, analysis } = scene;
  const isVoidInQuestion = symptoms.some(
    ({ conflict }) => conflict?.innerActual === "void" || conflict?.innerExpected === "void",
  );
  const unknown = symptoms.filter(({ diagnostic }) => diagnostic.code === "unknown-name");
  if (!isVoidInQuestion && unknown.length === 0) return;
  const byMatch = new Map<Suspect, { first: Suspect; names: Name[] }>();
  for (const suspect of scene.suspects) {
    const { role, file } = suspect;
    const isUsed = ({ text }: Name): boolean => unknown.some((one) => one.file === file && one.written === text);
    const isInSight = (name: Name): boolean =>
      analysis.resolution.locals.some(
        ({ symbol, visibleIn }) =>
          symbol.name === name.text && symbol.file === file.source && contains(visibleIn, name),
      ) || analysis.resolution.topLevel.has(name.text);
    if (role === "type" || (role === "expression" && !isVoidInQuestion)) continue;
    const names = loneFields(suspect).filter(role === "pattern" ? isUsed : isInSight);
    if (names.length === 0) continue;
    // The cases of one match are most often all written in the same way.
    const group = (role === "pattern" && ancestorsOf(suspect).find((one) => is(one, "match"))) || suspect;
    byMatch.set(group, {
      first: byMatch.get(group)?.first ?? suspect,
      names: [...(byMatch.get(group)?.names ?? []), ...names],
    });
  }
  for (const { first, names } of byMatch.values())
    yield repairOf(first, names[0], messages.missingTilde(names, first.role === "pattern"), COST.evident + 0.3);
}

/** Whether the project has a case or a field of this name, with a value. */
export function holdsValue({ analysis }: Scene, name: string): boolean {
  const field = new RegExp(`\\{ *(\\S{1,40} ${name} *\\}|${name} *:)`);
  return analysis.files.some(({ source }) => field.test(source.text));
}

/** `{correct}`, where the case is `{int correct}` */
export function* casesWithoutValues(scene: Scene): Generator<Repair> {
  const isVoidInQuestion = scene.symptoms.some(({ conflict }) => conflict?.innerActual === "void");
  const unknown = scene.symptoms.find(({ diagnostic }) => diagnostic.code === "unknown-name");
  for (const suspect of isVoidInQuestion || unknown ? scene.suspects : []) {
    const { role, node, file, parent } = suspect;
    const name = loneFields(suspect).at(0);
    if (!name || !/^\w+$/.test(name.text)) continue;
    const isMeant =
      role === "pattern"
        ? is(parent, "match") &&
          parent.node.cases.some(
            (one) => one.pattern === node && unknown?.file === file && contains(one.body, unknown.span),
          )
        : isVoidInQuestion && scene.mentions(name.text);
    if (!isMeant || !(name.text === "some" || holdsValue(scene, name.text))) continue;
    yield repairOf(
      suspect,
      name,
      messages.caseLacksValue(name, role === "pattern" ? unknown!.written : null, file.syntax),
      COST.likely + 0.4,
    );
  }
}
