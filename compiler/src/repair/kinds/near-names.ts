// Code that parses, but names something unknown because a sign or a word beside the name is missing.
import * as messages from "../../diagnostics/messages/bare-names.ts";
import { unusedNameMeant } from "../../diagnostics/messages/conversions.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { storesIn } from "../../model/schema.ts";
import { isInvented } from "../../model/symbols.ts";
import { amended, COST, repairAt, type Repair } from "../repair.ts";
import type { Scene, Symptom } from "../scene.ts";
import { contains, endOfCode, spanOf, textAt } from "../text.ts";
import { holdsValue } from "./bare-names.ts";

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
    if (after.startsWith("(") && holdsValue(scene, field)) {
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

/** The names that the definition around an error, or its file, defines and never uses. */
function unusedAround(scene: Scene, { file, span }: Symptom, withGlobals: boolean): string[] {
  const { diagnostics, resolution } = scene.analysis;
  const home = scene.suspects.find((one) => one.file === file && contains(one.node, span));
  const locals = diagnostics
    .filter(({ code, path }) => code === "unused-name" && path === file.source.path)
    .map(({ range }) => spanOf(file.source, range))
    .filter((unused) => home && contains(home.node, unused) && unused.end < span.start);
  const used = new Set(withGlobals ? resolution.occurrences.map(({ symbol }) => symbol) : []);
  const globals = resolution.declared.filter(
    (symbol) =>
      withGlobals && !used.has(symbol) && !symbol.members && !isInvented(symbol) && symbol !== home?.owner.symbol,
  );
  // Among several, that one is unused says little.
  return [...locals.map((unused) => textAt(file, unused)), ...(globals.length === 1 ? [globals[0].fullName] : [])];
}

/** `case [first | rest]: first + sum(first)`, and a name that was changed in one place only. */
export function* unusedNames(scene: Scene): Generator<Repair> {
  for (const symptom of scene.symptoms.slice(0, MAX_SYMPTOMS)) {
    const { diagnostic, conflict, written, span } = symptom;
    if (!/^[a-z]\w*$/.test(written) || (!conflict && diagnostic.code !== "unknown-name")) continue;
    const isFunction = !conflict && /^(\(|\}\))/.test(symptom.file.source.text.slice(span.end, span.end + 2));
    for (const name of unusedAround(scene, symptom, isFunction))
      yield amended(symptom, unusedNameMeant(span, name), COST.lastResort + 0.1);
  }
}

/** `List.filter(item.price < 5, items)` */
export function* bodiesForFunctions(scene: Scene): Generator<Repair> {
  for (const { diagnostic, written: name, file, span } of scene.symptoms.slice(0, MAX_SYMPTOMS)) {
    if (diagnostic.code !== "unknown-name") continue;
    const call = scene
      .expressions("call")
      .findLast(
        ({ node, file: home }) =>
          home === file &&
          node.args.length === 2 &&
          contains(node.args[0], span) &&
          /^List\./.test(textAt(file, node.callee)),
      );
    const body = call?.node.args[0];
    if (body && body.kind !== "lambda" && body.kind !== "variable")
      yield repairAt(
        file,
        body,
        messages.bodyForFunction(body, textAt(file, call.node.callee), name, file.syntax),
        COST.likely + 0.2,
      );
  }
}
