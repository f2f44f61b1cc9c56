// A good value in a place that takes another type. Opa converts nothing by itself, so the fix does.
import type { Advice } from "../../diagnostics/diagnostic.ts";
import * as advice from "../../diagnostics/messages/conversions.ts";
import type { Expression } from "../../model/ast.ts";
import type { PrintedConflict } from "../../model/mismatch.ts";
import { amended, COST, repairOf, type Repair } from "../repair.ts";
import { fieldsOf } from "../record-types.ts";
import { is, isSwap, type Scene, type SuspectOf, type Symptom } from "../scene.ts";
import { textAt } from "../text.ts";

const isNumber = (type: string): boolean => /^(int|float)\b/.test(type);

const FALLBACKS = new Map([
  ["int", "0"],
  ["float", "0."],
  ["string", '""'],
  ["bool", "false"],
]);

function* convert(scene: Scene, symptom: Symptom, { actual, expected, reason }: PrintedConflict): Generator<Repair> {
  const { span, written, file } = symptom;
  // Of two branches or items, either may be the one to change.
  const isAmongOthers = reason.kind === "pattern" || reason.kind === "branch" || reason.kind === "listItem";
  const evident = (given: Advice): Repair =>
    isSwap(symptom) ? last(given) : { ...amended(symptom, given, COST.evident), explains: [symptom] };
  const fields = [...fieldsOf(scene, expected)];
  const onlyField = fields.length === 1 ? fields[0] : null;
  const last = (given: Advice): Repair => amended(symptom, given, COST.lastResort);

  if (actual.startsWith("dbset(") && /^(list|iter)\(/.test(expected))
    yield evident(advice.setAsList(span, expected.startsWith("list")));
  else if (expected.startsWith("Db.ref_path") && written.startsWith("/")) yield evident(advice.pathAsReference(span));
  else if (expected === `list(${actual})` && /\/.*<- *$/.test(symptom.before))
    yield amended(symptom, advice.writeAsAppend(span.start - /<- *$/.exec(symptom.before)![0].length), COST.likely);
  else if (actual === "string" && expected === "dom") yield evident(advice.stringAsElement(span, written));
  else if (actual === "dom" && /^#[\w-]+$/.test(written) && expected.includes("string"))
    yield evident(advice.elementAsText(span, written));
  else if (actual.startsWith("Mutable.t(") && !expected.startsWith("Mutable"))
    yield evident(advice.cellAsContent(span, written));
  else if (reason.kind === "handler" && actual === "void")
    yield evident(advice.callAsHandler(span, written, file.syntax));
  else if (actual === "string" && isNumber(expected) && !isAmongOthers && !written.startsWith('"'))
    yield last(advice.textAsNumber(span, expected === "float"));
  else if (actual === "int" && expected === "float" && reason.kind !== "pattern") yield last(advice.intAsFloat(span));
  else if (actual === "float" && expected === "int" && reason.kind === "argument" && !/^[\d-]/.test(written))
    yield last(advice.floatAsInt(span));
  else if (onlyField?.[1] === actual) yield last(advice.valueAsField(span, onlyField[0], written, file.syntax));
  else if (expected === `option(${actual})` && !isAmongOthers) yield last(advice.valueAsOption(span));
  else if (actual === `option(${expected})` && FALLBACKS.has(expected) && !isAmongOthers)
    yield last(advice.optionAsValue(span, FALLBACKS.get(expected)!));
  else if (/^list\(/.test(expected) && /^\(.*,.*\)$/.test(actual) && written.startsWith("("))
    yield amended(symptom, advice.tupleAsList(span), COST.likely);
  else if (/^(string|int)?map\(/.test(expected) && /^(\{ *\}|\[ *\])$/.test(written))
    yield evident(
      advice.emptyMap(span, expected.startsWith("s") ? "StringMap" : expected.startsWith("i") ? "IntMap" : "Map"),
    );
  else if (actual === "string" && expected === "xhtml") yield last(advice.textAsXhtml(span));
  else if (
    expected === "string" &&
    !/->|^(void|xhtml|dom)$|^option\(/.test(actual) &&
    !isAmongOthers &&
    !(written.startsWith("[") && reason.kind !== "argument")
  ) {
    const isPrinted = reason.kind === "argument" && /^print(ln)?$/.test(reason.site.name ?? "");
    yield amended(symptom, advice.valueAsText(span, written), isPrinted ? COST.likely : COST.lastResort);
  }

  if (reason.kind === "argument" && reason.site.name === "++" && expected === `list(${actual})`)
    yield last(advice.itemAsList(span));
  if (reason.kind === "branch" && expected.startsWith("option(") && !actual.startsWith("option("))
    yield last(advice.valueAsOption(span));
  if (reason.kind === "branch" && expected === "string" && isNumber(actual) && !/^[\d-]/.test(written))
    yield last(advice.valueAsText(span, written));

  if (reason.kind === "operand" && reason.other) {
    const left = textAt(file, reason.other);
    const isTyped = left.startsWith("Dom.get_value(") || file.source.text.includes(`${left} = Dom.get_value(`);
    if (expected === "string" && isNumber(actual) && isTyped)
      yield amended(symptom, advice.typedAsNumber(reason.other, left, actual === "float"), COST.likely);
    const measure = /^(?:String|List)\.length(?=\()/.exec(left)?.[0];
    if (measure && /^[<>=!]/.test(reason.operator))
      yield amended(symptom, advice.measuredAlike(span, measure), COST.likely);
    if (expected === "int" && actual === "float")
      yield amended(symptom, advice.intAsFloat(reason.other), COST.possible + 0.4);
    if (isNumber(expected) && actual === "string" && reason.operator === "+" && written.startsWith('"'))
      yield amended(symptom, advice.valueAsText(reason.other, left), COST.lastResort - 0.1);
  }
}

/** `name = #name`, which is then used as text. */
function* elementsAsText(scene: Scene): Generator<Repair> {
  if (!scene.symptoms.some(({ conflict }) => conflict?.innerActual === "dom" || conflict?.innerExpected === "dom"))
    return;
  for (const suspect of scene.expressions("call")) {
    const { node, parent, file } = suspect;
    const written = textAt(file, node);
    if (/^(binding|record)$/.test(parent?.node.kind ?? "") && /^#[\w-]+$/.test(written))
      yield repairOf(suspect, node, advice.elementForText(node, written), COST.likely);
  }
}

/** `age = Dom.get_value(#age)`, which is then used as a number. */
function* typedNumbers(scene: Scene): Generator<Repair> {
  const sides = scene.symptoms.flatMap(({ conflict }) =>
    conflict ? [conflict.innerActual, conflict.innerExpected] : [],
  );
  if (!sides.includes("string") || !sides.some(isNumber)) return;
  for (const suspect of scene.expressions("call")) {
    const { node, parent, file } = suspect;
    const written = textAt(file, node);
    if (/^(binding|record)$/.test(parent?.node.kind ?? "") && written.startsWith("Dom.get_value("))
      yield repairOf(suspect, node, advice.typedForNumber(node, written, sides.includes("float")), COST.likely - 0.3);
  }
}

/** `age = Int.of_string_opt(text)`, which is then used as a number in several places. */
function* unopenedOptions(scene: Scene): Generator<Repair> {
  const asContent = scene.symptoms.filter(({ conflict }) => conflict?.actual.startsWith("option("));
  if (asContent.length < 2) return;
  const [{ written: name, conflict }] = asContent;
  const content = conflict!.actual.slice("option(".length, -1);
  const fallback = FALLBACKS.get(content);
  for (const suspect of fallback ? scene.expressions("call", "pathRead") : []) {
    const { node, parent, file } = suspect;
    if (parent?.node.kind === "binding" && textAt(file, parent.node.pattern) === name)
      yield repairOf(suspect, node, advice.optionForValue(node, name, content, fallback!), COST.likely, {
        mustClear: 2,
      });
  }
}

/** `item.price * item.count` makes both fields floats, and the error comes where the records are passed. */
function* intFields(scene: Scene): Generator<Repair> {
  const inRecords = scene.symptoms.flatMap(({ conflict }) =>
    conflict && isNumber(conflict.innerActual) && isNumber(conflict.innerExpected) ? conflict.actual : [],
  );
  if (inRecords.length === 0) return;
  for (const suspect of scene.expressions("field")) {
    const { node, parent, file } = suspect;
    const name = node.name.text;
    const isInt = inRecords.some((type) => type.includes(`int ${name}`) || type.includes(`${name}: int`));
    if (isInt && is(parent, "operation") && /^[-+*/]$/.test(parent.node.operator.name.text))
      yield repairOf(suspect, node, advice.intAmongFloats(node, textAt(file, node)), COST.possible + 0.6);
  }
}

function resultsOf({ node }: SuspectOf<"match" | "if">): Expression[] {
  const branches =
    node.kind === "match" ? node.cases.map(({ body }) => body) : [node.then, node.otherwise ?? node.then];
  return branches.map((one) => (one.kind === "block" ? one.result : one));
}

/** `case 0: "none"`, and then `default: n`, which makes `n` a string until the function is given a number. */
function* numberBranches(scene: Scene): Generator<Repair> {
  if (!scene.symptoms.some(({ conflict }) => conflict?.innerExpected === "string" && isNumber(conflict.innerActual)))
    return;
  for (const suspect of scene.expressions("match", "if")) {
    const { file } = suspect;
    const results = resultsOf(suspect);
    if (!results.some(({ kind }) => kind === "string")) continue;
    for (const one of results.filter(({ kind }) => kind === "variable" || kind === "field"))
      if (scene.symptomsIn(file, one).length === 0)
        yield repairOf(suspect, one, advice.branchAmongTexts(one, textAt(file, one)), COST.possible + 0.5);
  }
}

/** `case []: none`, and then a branch that gives its value bare. */
function* bareBranches(scene: Scene): Generator<Repair> {
  if (!scene.mentions("none") && !scene.mentions("option")) return;
  for (const suspect of scene.expressions("match", "if")) {
    const { file } = suspect;
    const results = resultsOf(suspect);
    if (!results.some((one) => /^\{? *none *\}?$/.test(textAt(file, one)))) continue;
    for (const one of results.filter((one) => /^(variable|field)$/.test(one.kind) && textAt(file, one) !== "none"))
      yield repairOf(suspect, one, advice.branchWithoutSome(one), COST.possible, {
        mustClear: scene.symptomsIn(file, one).length + 1,
      });
  }
}

export function* conversions(scene: Scene): Generator<Repair> {
  yield* intFields(scene);
  yield* bareBranches(scene);
  yield* numberBranches(scene);
  yield* elementsAsText(scene);
  yield* typedNumbers(scene);
  yield* unopenedOptions(scene);
  for (const symptom of scene.symptoms) {
    if (!symptom.conflict) continue;
    yield* convert(scene, symptom, symptom.conflict);
  }
}
