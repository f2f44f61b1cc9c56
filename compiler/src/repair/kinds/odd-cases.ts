// The cases of a match or of a sum, and a value that is none of them.
import { filterForFind, oddSubject, strayCase, textAsPath, withoutOpt } from "../../diagnostics/messages/odd-uses.ts";
import { targetOf } from "../../model/symbols.ts";
import { anyValueProbe } from "../probe.ts";
import { definitionOf } from "../record-types.ts";
import { COST, repairOf, type Repair } from "../repair.ts";
import type { Scene } from "../scene.ts";
import { contains, isSameSpan, textAt } from "../text.ts";

/** When no pattern of a match fits, the slip is in the value that is matched. */
export function* oddSubjects(scene: Scene): Generator<Repair> {
  const misfits = scene.symptoms.filter(({ conflict }) => conflict?.reason.kind === "pattern");
  for (const suspect of misfits.length > 0 ? scene.expressions("match") : []) {
    const { file } = suspect;
    const { subject, cases } = suspect.node;
    const shaped = cases.filter(({ pattern }) => pattern.kind !== "variable" && pattern.kind !== "wildcard");
    const own = misfits.filter(
      (one) => one.file === file && shaped.some(({ pattern }) => isSameSpan(pattern, one.span)),
    );
    // Of the patterns of one type only the first is reported, but the cases of a sum each have their own.
    if (own.length === 0 || !isSameSpan(own[0].span, shaped[0].pattern)) continue;
    if (own.length < shaped.length && /^~?\{/.test(own[0].written)) continue;
    const { expected: type } = own[0].conflict!;
    const asOption = own.every(({ written }) => /^~?\{ *~?(some|none)\b/.test(written));
    const callee = subject.kind === "call" && subject.callee.kind === "field" ? subject.callee : null;
    const owner = callee && scene.analysis.resolution.symbols.get(callee.record);
    if (asOption && owner && targetOf(owner).members?.has(`${callee.name.text}_opt`))
      yield repairOf(suspect, callee, withoutOpt(callee, textAt(file, callee), type), COST.likely);
    if (shaped.length < 2) continue;
    const repair = repairOf(
      suspect,
      subject,
      oddSubject(type, asOption ? null : own[0].written),
      COST.lastResort - 0.6,
    );
    yield { ...repair, probe: anyValueProbe(file, subject, () => repair.diagnostic) };
  }
}

/** `List.filter`, where the rest of the program is written for the option that `List.find` gives. */
export function* filtersForFinds(scene: Scene): Generator<Repair> {
  const hasList = scene.symptoms.some(
    ({ conflict }) => conflict && /^list\(/m.test(`${conflict.actual}\n${conflict.expected}`),
  );
  if (!hasList || !(scene.mentions("some") || scene.mentions("option"))) return;
  for (const suspect of scene.expressions("field"))
    if (textAt(suspect.file, suspect.node) === "List.filter")
      yield repairOf(suspect, suspect.node, filterForFind(suspect.node), COST.possible);
}

/** `case "/"` before `case ["about"]`: the first pattern makes a route's path a string. */
export function* textsAsPaths(scene: Scene): Generator<Repair> {
  if (!scene.mentions("list") || !scene.mentions("string")) return;
  for (const suspect of scene.expressions("match")) {
    const { node, file } = suspect;
    const texts = node.cases.flatMap(({ pattern }) => {
      const text = textAt(file, pattern);
      return /^"\/[^"]*"$/.test(text) ? { start: pattern.start, end: pattern.end, text: text.slice(1, -1) } : [];
    });
    if (texts.length > 0) yield repairOf(suspect, texts[0], textAsPath(texts), COST.likely);
  }
}

/** `{yellow}`, where the type that it ends up in has no such case. */
export function* strayCases(scene: Scene): Generator<Repair> {
  for (const { conflict } of scene.symptoms) {
    const definition = conflict && definitionOf(scene, conflict.innerExpected);
    if (!conflict || !definition) continue;
    // As a branch, `{yellow}` is read as a block with a name in it.
    for (const suspect of scene.expressions("record", "variable")) {
      const { node, file } = suspect;
      const name = textAt(file, node).replace(/^\{ *| *\}$/g, "");
      if (!conflict.innerActual.includes(`{${name}}`) || definition.split(/\W+/).includes(name)) continue;
      if (scene.symptoms.some((one) => one.file === file && contains(one.span, node))) continue;
      const repair = repairOf(suspect, node, strayCase(name, conflict.innerExpected, definition), COST.possible + 0.5);
      yield { ...repair, probe: anyValueProbe(file, node, () => repair.diagnostic) };
    }
  }
}
