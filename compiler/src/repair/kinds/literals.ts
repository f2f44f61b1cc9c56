// A literal of the wrong type settles the type of all that it touches, and the error shows up far from it.
import { createDiagnostic } from "../../diagnostics/diagnostic.ts";
import { inQuotes } from "../../diagnostics/messages/misread.ts";
import * as messages from "../../diagnostics/messages/slips.ts";
import type { Expression } from "../../model/ast.ts";
import type { Diagnostic } from "../../model/diagnostic.ts";
import { anyValueProbe } from "../probe.ts";
import { amended, COST, repairAt, repairOf, type Repair } from "../repair.ts";
import { ancestorsOf, is, type Scene, type Suspect, type SuspectOf } from "../scene.ts";
import { isSameSpan, textAt } from "../text.ts";

/** The literal as one of another type, if it can be written as one. */
function respelt(written: string, from: string, to: string): string | null {
  if (from === "int" && !/^-?\d+$/.test(written)) return null;
  if (from === "int") return to === "float" ? `${written}.` : to === "string" ? `"${written}"` : null;
  if (from === "float") return to === "int" ? (/^(-?\d+)\.0*$/.exec(written)?.[1] ?? null) : null;
  const content = written.slice(1, -1);
  if (to === "xhtml") return /^"[^<&\\]*"$/.test(written) ? `<>${content}</>` : null;
  if (/^-?\d+$/.test(content)) return /^int( or float)?$/.test(to) ? content : to === "float" ? `${content}.` : null;
  if (to === "bool") return /^(true|false)$/.test(content) ? content : null;
  return /^-?\d+\.\d*$/.test(content) && to.endsWith("float") ? content : null;
}

function isResult({ node, parent }: Suspect): boolean {
  if (is(parent, "lambda")) return parent.node.body === node;
  if (is(parent, "block")) return parent.node.result === node && isResult(parent);
  return isBranch({ node, parent }) && isResult(parent!);
}

function isBranch({ node, parent }: Pick<Suspect, "node" | "parent">): boolean {
  if (is(parent, "block")) return parent.node.result === node && isBranch(parent);
  return (is(parent, "if") && parent.node.condition !== node) || (is(parent, "match") && parent.node.subject !== node);
}

export function* wrongLiterals(scene: Scene): Generator<Repair> {
  const sides = scene.symptoms.flatMap(({ conflict }) =>
    conflict ? [[conflict.innerActual, conflict.innerExpected]] : [],
  );
  if (sides.length === 0) return;
  const others = (type: string): Set<string> =>
    new Set(sides.flatMap(([a, b]) => (a === type ? [b] : b === type ? [a] : [])));
  const intsIn = new Map<Suspect["owner"], SuspectOf<"int" | "float" | "string">[]>();

  for (const suspect of scene.expressions("int", "float", "string")) {
    const { node, file, owner } = suspect;
    const written = textAt(file, node);
    for (const type of others(node.kind)) {
      const text = respelt(written, node.kind, type);
      if (text === null || (type === "xhtml" && !isResult(suspect))) continue;
      const message = messages.wrongLiteral(node, written, node.kind, type, text);
      const symptom = scene.symptomsIn(file, node).find(({ span }) => isSameSpan(span, node));
      // A dot or quotes are more often forgotten than added, and a number is seldom meant as text.
      const cost = type === "string" ? COST.lastResort : COST.possible + (node.kind === "float" ? 0.5 : 0);
      if (symptom && type === "string" && symptom.conflict?.reason.kind === "operand") continue;
      if (symptom) yield amended(symptom, { fixes: message.fixes }, node.kind === "string" ? COST.likely : cost);
      else
        yield repairOf(suspect, node, message, cost, { mustClear: type === "string" || node.kind === "float" ? 2 : 1 });
      if (type === "float" && node.kind === "int") intsIn.set(owner, [...(intsIn.get(owner) ?? []), suspect]);
    }
  }

  // Someone who forgets one dot often forgets them all.
  for (const ints of intsIn.values()) {
    const values = ints.map(({ file, node }) => textAt(file, node));
    const isCounting = values.includes("1") && values.every((value) => value === "0" || value === "1");
    if (ints.length < 2 || isCounting) continue;
    const [first, ...rest] = ints.sort((a, b) => a.node.start - b.node.start);
    const message = messages.intsForFloats(textAt(first.file, first.node), [
      first.node,
      ...rest.map(({ node }) => node),
    ]);
    yield repairOf(first, first.node, message, COST.possible + 0.3);
  }
}

/** The literals that can stand alone as a base case, or as the start of a fold, by their types. */
const NEUTRAL: [type: RegExp, literal: string][] = [
  [/^int$/, "0"],
  [/^float$/, "0."],
  [/^string$/, '""'],
  [/^list\(/, "[]"],
  [/^xhtml$/, "<></>"],
  [/^option\(/, "none"],
];

function typeOfLiteral(node: Expression): string | null {
  if (node.kind === "int" || node.kind === "float" || node.kind === "string") return node.kind;
  if (node.kind === "list") return node.items.length === 0 ? "list" : null;
  if (node.kind !== "variable") return null;
  return /^(true|false)$/.test(node.name.text)
    ? "bool"
    : node.name.text === "none"
      ? "option"
      : node.name.text === "void"
        ? "void"
        : null;
}

function isRecursive(suspect: Suspect, scene: Scene): boolean {
  const { owner } = suspect;
  if (owner.uses.includes(owner)) return true;
  const local = ancestorsOf(suspect).find(({ node }) => node.kind === "recursive");
  return local !== undefined && scene.symptomsIn(suspect.file, local.node).length > 0;
}

function roleOf(suspect: Suspect, scene: Scene): messages.OddRole | null {
  const { node, parent, file } = suspect;
  if (is(parent, "call") && /\.fold\w*$/.test(textAt(file, parent.node.callee)) && parent.node.args.at(-1) === node)
    return "start";
  if (is(parent, "record")) return "field";
  if (isBranch(suspect)) return isResult(suspect) && isRecursive(suspect, scene) ? "base" : "branch";
  return is(parent, "list") && parent.node.items[0] === node && parent.node.items.length > 2 ? "item" : null;
}

/** `println(hello)` */
export function* unquotedWords(scene: Scene): Generator<Repair> {
  for (const symptom of scene.symptoms) {
    const { diagnostic, file, span, written } = symptom;
    const isPlain = /^unknown-(name|module)$/.test(diagnostic.code) && diagnostic.hints.length === 0;
    const isAlone = scene.symptoms.filter((other) => other.written === written).length === 1;
    if (!isPlain || !isAlone || !/^[A-Za-z]+$/.test(written) || /[.(]/.test(file.source.text[span.end] ?? "")) continue;
    const repair = amended(symptom, inQuotes(span), COST.lastResort);
    // Where any type would do, only a capital tells a word from a name that is not defined yet.
    const isText = (needed: string | null): boolean =>
      needed === "string" || (needed === null && /^[A-Z]/.test(written));
    yield { ...repair, probe: anyValueProbe(file, span, (needed) => (isText(needed) ? repair.diagnostic : null)) };
  }
}

/** A literal that comes first among branches or items settles their type, so the others get the errors. */
export function* oddBranches(scene: Scene): Generator<Repair> {
  const conflicts = scene.symptoms.flatMap(({ conflict }) => conflict ?? []);
  if (conflicts.length === 0) return;
  const types = new Set(
    conflicts
      .flatMap(({ innerActual, innerExpected }) => [innerActual, innerExpected])
      .map((type) => type.replace(/\(.*/, "")),
  );
  for (const suspect of scene.expressions("int", "float", "string", "list", "variable")) {
    const { node, file, parent } = suspect;
    const type = typeOfLiteral(node);
    const role = type !== null && types.has(type) ? roleOf(suspect, scene) : null;
    if (!role || scene.symptomsIn(file, node).length > 0) continue;
    const written = textAt(file, node);
    const around = ancestorsOf(suspect).find((one) => !is(one, "block"))!;
    const isOutvoted =
      is(parent, "list") ||
      (is(around, "match") && around.node.cases.length > 2) ||
      (is(around, "if") && around.node.otherwise?.kind === "if");
    const isLikely = role === "base" || role === "start";
    const repair = repairOf(
      suspect,
      node,
      messages.oddValue(node, written, type!, role, "", null),
      isLikely ? COST.possible + 0.4 : COST.possible + 1,
      { mustClear: isLikely || isOutvoted ? 1 : 2 },
    );
    const report = (asked: string | null): Diagnostic | null => {
      // A function that takes any type leaves it to its callers, whose type is the other one in the conflict.
      const sides = conflicts.flatMap(({ innerActual, innerExpected }) =>
        innerActual === type ? [innerExpected] : innerExpected === type ? [innerActual] : [],
      );
      const needed = (asked === type ? null : asked) ?? (isLikely || role === "field" ? (sides.at(0) ?? null) : null);
      if (needed === null && role !== "branch") return null;
      const literal = isLikely ? (NEUTRAL.find(([pattern]) => pattern.test(needed!))?.[1] ?? null) : null;
      return createDiagnostic(file.source, node, messages.oddValue(node, written, type!, role, needed, literal));
    };
    yield { ...repair, probe: anyValueProbe(file, node, report) };
  }
}

/** `'a'` is an int. */
export function* characters(scene: Scene): Generator<Repair> {
  if (!scene.symptoms.some(({ conflict }) => conflict)) return;
  const literals = scene.expressions("int").filter(({ file, node }) => file.source.text[node.start] === "'");
  for (const [file, found] of Map.groupBy(literals, ({ file }) => file)) {
    const nodes = found.map(({ node }) => node).sort((a, b) => a.start - b.start);
    yield repairAt(file, nodes[0], messages.charactersForStrings(textAt(file, nodes[0]), nodes), COST.evident + 0.8);
  }
}
