// Code that parses, but names something unknown because a sign or a word beside the name is missing.
import * as messages from "../../diagnostics/messages/bare-names.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { storesIn } from "../../model/schema.ts";
import { amended, COST, repairAt, type Repair } from "../repair.ts";
import type { Scene } from "../scene.ts";
import { endOfCode } from "../text.ts";

const MAX_SYMPTOMS = 4;

export function* nearNames(scene: Scene): Generator<Repair> {
  const { files, resolution, typing } = scene.analysis;
  const paths = storesIn(typing.schema.root).map(({ path }) => path);
  for (const symptom of scene.symptoms.slice(0, MAX_SYMPTOMS)) {
    const { diagnostic, written: name, file, span, line } = symptom;
    const { code } = diagnostic;
    const after = file.source.text.slice(span.end, line.end);
    if (!/^\w{1,40}$/.test(name)) continue;

    if (code === "missing-result" && files.some(({ source }) => new RegExp(`\\bid=[#"]${name}\\b`).test(source.text)))
      yield repairAt(file, span, messages.elementWithoutHash(span, name), COST.likely);

    if (code === "unknown-type") {
      const value = resolution.declared.find((symbol) => symbol.fullName === name);
      const home = files.find(({ source }) => source === value?.file);
      if (value && home) yield repairAt(home, value.span, messages.typeWordMissing(value.span, name), COST.likely);
      const [, next] = /^ (\w+)/.exec(after) ?? [];
      const both = { start: span.start, end: span.end + 1 + (next?.length ?? 0) };
      if (next)
        yield repairAt(file, both, messages.spaceInName(both, `${name}_${next}`), COST.possible, { mustClear: 2 });
    }

    if (!/^unknown-(name|module)$/.test(code)) continue;
    const isKnown = (word: string): boolean =>
      scene.library.values.has(word) || resolution.locals.some(({ symbol }) => symbol.name === word);
    const cuts =
      diagnostic.fixes.length > 0
        ? []
        : Array.from(name, (_, at) => at).filter((at) => at > 1 && at < name.length - 1 && isKnown(name.slice(0, at)));
    for (const at of cuts.slice(-2))
      yield amended(symptom, didYouMean(span, `${name.slice(0, at)}.${name.slice(at)}`), COST.possible);
    const field = name.toLowerCase();
    if (
      after.startsWith("(") &&
      files.some(({ source }) => new RegExp(`\\{ *(\\S+ ${field} *\\}|${field} *:)`).test(source.text))
    ) {
      const call = { start: span.start, end: span.end + endOfCode(after, 1, "") + 1 };
      yield amended(
        symptom,
        messages.caseWithValue(call, field, after.slice(1, call.end - span.end - 1), file.syntax),
        COST.likely,
      );
    }
    const [steps, member] = /^(?:[./](\w+))+/.exec(after) ?? [];
    if (!steps || !member) continue;
    const whole = { start: span.start, end: span.end + steps.length };
    const path = `/${name}${steps.replaceAll(".", "/")}`;
    if (paths.some((one) => one === path || path.startsWith(`${one}/`))) {
      const explains = scene.symptomsIn(file, whole);
      yield repairAt(file, whole, messages.pathWithoutSlashes(whole, path), COST.evident, { explains });
    }
    const isType = files.some(({ declarations }) =>
      declarations.some((one) => one.kind === "type" && one.name.text.toLowerCase() === name.toLowerCase()),
    );
    if (isType) yield amended(symptom, messages.caseOfSum(whole, member), COST.likely);
  }
}
