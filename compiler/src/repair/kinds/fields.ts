// A record that lacks a field is a good value on its own, and even in a list. The error comes where it is used.
import { fieldNeverGiven, recordLacksFields } from "../../diagnostics/messages/slips.ts";
import type { Expression, Name, TypeExpression } from "../../model/ast.ts";
import { anyValueProbe } from "../probe.ts";
import { COST, repairOf, type Repair } from "../repair.ts";
import type { Scene } from "../scene.ts";
import { contains } from "../text.ts";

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

/** A function that reads a field which its records lack is fine on its own. The error comes at its call. */
export function* unknownFields(scene: Scene): Generator<Repair> {
  const pairs = scene.symptoms.flatMap(({ conflict }) =>
    conflict
      ? [
          [conflict.innerExpected, conflict.innerActual],
          [conflict.innerActual, conflict.innerExpected],
        ]
      : [],
  );
  const has = (type: string, name: string): boolean => type.split(/\W+/).includes(name);
  for (const suspect of pairs.length > 0 ? scene.expressions("field") : []) {
    const { node, file } = suspect;
    const { text } = node.name;
    const given = pairs.find(
      ([read, other]) =>
        read.endsWith("...}") && has(read, text) && /^\{[^{}]*[^.]\}$/.test(other) && !has(other, text),
    )?.[1];
    if (!given || scene.symptomsIn(file, node).length > 0) continue;
    const repair = repairOf(suspect, node.name, fieldNeverGiven(text, given), COST.possible + 0.8);
    yield { ...repair, probe: anyValueProbe(file, node, () => repair.diagnostic) };
  }
}
