// A record that lacks a field is a good value on its own, and even in a list. The error comes where it is used.
import { valueAsText } from "../../diagnostics/messages/conversions.ts";
import { fieldMisused, fieldRenamed, patternWithoutRest } from "../../diagnostics/messages/odd-uses.ts";
import { fieldNeverGiven, recordLacksFields } from "../../diagnostics/messages/slips.ts";
import type { Expression, Name, TypeExpression } from "../../model/ast.ts";
import { anyValueProbe } from "../probe.ts";
import { fieldsOf } from "../record-types.ts";
import { COST, repairOf, type Repair } from "../repair.ts";
import type { Scene } from "../scene.ts";
import { contains, textAt } from "../text.ts";

/** The fields of a record or a record type, each with a value to start from. */
type Shape = Map<string, string>;

const EMPTY_VALUES: Record<string, string> = { int: "0", float: "0.", string: '""', list: "[]", bool: "false" };
const MAX_MISSING = 2;
const MAX_SHAPES = 30;

function emptyValue(like: Expression | TypeExpression): string {
  const name = like.kind === "named" ? like.name.text : like.kind;
  return Object.hasOwn(EMPTY_VALUES, name) ? EMPTY_VALUES[name] : "@todo";
}

function shapesIn(scene: Scene): Shape[] {
  const shapeOf = (fields: ({ name: Name } & ({ value: Expression } | { type: TypeExpression }))[]): Shape =>
    new Map(fields.map((field) => [field.name.text, emptyValue("value" in field ? field.value : field.type)]));
  const declared = scene.analysis.files
    .flatMap(({ declarations }) => declarations)
    .flatMap((one) => (one.kind !== "type" || !one.body ? [] : one.body.kind === "sum" ? one.body.cases : [one.body]))
    .flatMap((type) => (type.kind === "record" ? [shapeOf(type.fields)] : []));
  const written = scene.expressions("record").map(({ node }) => shapeOf(node.fields));
  const distinct = new Map([...written, ...declared].map((shape) => [[...shape.keys()].sort().join(), shape]));
  const isInQuestion = (shape: Shape): boolean => shape.keys().some((name) => scene.mentions(name));
  return distinct.values().filter(isInQuestion).take(MAX_SHAPES).toArray();
}

export function* missingFields(scene: Scene): Generator<Repair> {
  if (!scene.symptoms.some(({ conflict, diagnostic }) => conflict || /field|missing-case/.test(diagnostic.code)))
    return;
  const shapes = shapesIn(scene);
  for (const suspect of scene.expressions("record")) {
    const { node, file } = suspect;
    const own = node.fields.map(({ name }) => name.text);
    const isReported = scene.symptomsIn(file, node).some(({ span }) => contains(span, node));
    if (own.length === 0 || isReported || file.source.text[node.end - 1] !== "}") continue;
    for (const shape of shapes) {
      const gap = shape.size - own.length;
      if (gap < 1 || gap > MAX_MISSING || !own.every((name) => shape.has(name))) continue;
      const missing = [...shape].filter(([name]) => !own.includes(name));
      let end = node.end - 1;
      while (/[\s,;]/.test(file.source.text[end - 1])) end--;
      yield repairOf(suspect, node, recordLacksFields(missing, end, file.syntax), COST.likely + 0.5);
    }
  }
}

/** `qty` in one record, where the others have `quantity`: too unlike it to pass for a misspelling. */
export function* renamedFields(scene: Scene): Generator<Repair> {
  if (!scene.symptoms.some(({ conflict }) => conflict)) return;
  const shapes = shapesIn(scene);
  const uses = (name: string): number =>
    scene.analysis.files.reduce(
      (sum, { source }) => sum + source.text.split(/\W+/).filter((word) => word === name).length,
      0,
    );
  for (const suspect of scene.expressions("record")) {
    const { node, file } = suspect;
    const own = node.fields.map(({ name }) => name);
    if (own.length < 2 || scene.symptomsIn(file, node).length > 0) continue;
    for (const shape of shapes.filter(({ size }) => size === own.length)) {
      const odd = own.filter(({ text }) => !shape.has(text));
      if (odd.length !== 1 || !scene.mentions(odd[0].text)) continue;
      const meant = shape.keys().find((name) => own.every(({ text }) => text !== name));
      if (meant && uses(meant) > uses(odd[0].text))
        yield repairOf(suspect, odd[0], fieldRenamed(odd[0], meant), COST.possible);
    }
  }
}

/** A function that reads a field which its records lack, or as another type, is fine on its own. The error comes at its call. */
export function* misreadFields(scene: Scene): Generator<Repair> {
  const recordIn = (type: string): string => /^(?:list|option)\((.*)\)$/.exec(type)?.[1] ?? type;
  const pairs = scene.symptoms
    .flatMap(({ conflict: one }) =>
      one ? [[one.innerExpected, one.innerActual], [one.expected, one.actual].map(recordIn)] : [],
    )
    .flatMap((pair) => [pair, pair.toReversed()])
    .filter(([read, given]) => read.endsWith("...}") && !given.endsWith("...}"))
    .map(([read, given]) => ({ read: fieldsOf(scene, read), given: fieldsOf(scene, given), name: given }));
  for (const suspect of pairs.length > 0 ? scene.expressions("field") : []) {
    const { node, file } = suspect;
    const { text } = node.name;
    const pair = pairs.find(({ read, given }) => read.has(text) && given.size > 0);
    if (!pair || scene.symptomsIn(file, node).length > 0) continue;
    const [type, needed, written] = [pair.given.get(text), pair.read.get(text)!, textAt(file, node)];
    if (type === needed || (type && /['{]/.test(type + needed))) continue;
    const message = type
      ? fieldMisused(written, type, needed)
      : fieldNeverGiven(text, pair.name, [...pair.given.keys()]);
    if (type && needed === "string")
      yield repairOf(suspect, node, { ...message, ...valueAsText(node, written) }, COST.possible + 0.7);
    const repair = repairOf(suspect, type ? node : node.name, message, COST.possible + 0.8);
    yield { ...repair, probe: anyValueProbe(file, node, () => repair.diagnostic) };
  }
}

/** `{path: []}` for `{path: [], ...}` */
export function* closedPatterns(scene: Scene): Generator<Repair> {
  if (
    !scene.symptoms.some(({ diagnostic }) => diagnostic.hints.some((hint) => /^It (should not have|lacks)/.test(hint)))
  )
    return;
  const patterns = scene.suspects.filter(
    ({ role, node, file }) =>
      role === "pattern" &&
      node.kind === "record" &&
      /^~?\{.*[^.] *\}$/.test(textAt(file, node)) &&
      node.fields.every(({ name }) => scene.mentions(name.text)),
  );
  // The cases of one match are most often all written in the same way.
  for (const [first, ...others] of Map.groupBy(patterns, ({ parent }) => parent).values()) {
    const ends = [first, ...others].map(({ node }) => node.end - 1);
    yield repairOf(first, first.node, patternWithoutRest(ends, first.file.syntax), COST.possible);
  }
}
