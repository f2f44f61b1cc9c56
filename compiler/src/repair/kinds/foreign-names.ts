// What other languages call the things that Opa has.
import { foundElsewhere, typeAsValue } from "../../diagnostics/messages/foreign-habits.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { targetOf, type ValueSymbol } from "../../model/symbols.ts";
import { amended, COST, type Repair } from "../repair.ts";
import type { Scene } from "../scene.ts";

/** Each row has Opa's name, then the others'. They are compared without case and underscores. */
function table(...rows: string[]): (foreign: string) => string[] {
  const entries = rows.map((row) => row.split(" "));
  return (foreign) => {
    const plain = foreign.toLowerCase().replaceAll("_", "");
    return entries.filter(([, ...others]) => others.includes(plain)).map(([name]) => name);
  };
}

const types = table(
  "bool boolean",
  "int integer number long",
  "float double real number decimal",
  "string str text char",
  "list array arraylist",
  "option maybe optional",
  "void unit",
  "xhtml html",
);

const values = table(
  "List.length len length size",
  "String.length len length strlen",
  "Int.to_string str string tostring",
  "Float.to_string str string tostring",
  "Int.of_string int parseint number",
  "Float.to_int int",
  "Float.of_int float",
  "Float.of_string float parsefloat number",
  "Math.sqrt_f sqrt",
  "Math.round round",
  "List.map map",
  "List.filter filter",
  "List.fold fold",
  "List.rev reverse reversed",
  "List.sort sort sorted",
  "println puts printf echo log writeln writeline printline",
  "none null nil nothing",
  "List array arrays",
  "Int integer",
  "Float double",
);

const members = table(
  "length size len count",
  "iter foreach each",
  "fold foldleft reduce",
  "rev reverse",
  "mem contains includes",
  "contains includes",
  "exists some any",
  "for_all every all",
  "remove delete del erase",
  "start run listen serve",
  "head hd first",
  "tail tl rest",
  "get nth at lookup",
  "add put set insert",
  "to_upper touppercase upper upcase",
  "to_lower tolowercase lower downcase",
  "has_prefix startswith",
  "has_suffix endswith",
  "explode split",
  "concat join",
  "of_string parse parseint fromstring",
  "of_int fromint",
  "get_value value val",
  "pow_f pow",
  "pow_i pow",
  "sqrt_i sqrt",
  "int randint nextint",
);

/** The members of a library module that have this name here or elsewhere. */
export function membersLike({ library }: Scene, module: string, name: string): ValueSymbol[] {
  const owner = library.values.get(module)?.[0];
  const own = owner && targetOf(owner).members;
  return [
    ...new Set([name, name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`), ...members(name)]),
  ].flatMap((one) => own?.get(one) ?? []);
}

/** `Date` for `Date.date`, and `Mutable` for `Mutable.t` */
function typesOfModule({ library }: Scene, written: string): string[] {
  const module = written[0].toUpperCase() + written.slice(1);
  return [`${module}.t`, `${module}.${written.toLowerCase()}`].filter((name) => library.types.has(name));
}

/** `account("Kim", 10)` */
function* constructors({ symptoms, analysis }: Scene): Generator<Repair> {
  for (const symptom of symptoms) {
    const { diagnostic, written, span, file } = symptom;
    if (!/^unknown-(name|module)$/.test(diagnostic.code) || file.source.text[span.end] !== "(") continue;
    if (diagnostic.fixes.length > 0) continue;
    const declarations = analysis.files.flatMap(({ declarations }) => declarations);
    const type = declarations.find(
      (one) => one.kind === "type" && one.name.text.toLowerCase() === written.toLowerCase(),
    );
    if (type?.kind === "type")
      yield { ...amended(symptom, typeAsValue(type.name.text), COST.lastResort), explains: [symptom] };
  }
}

export function* foreignNames(scene: Scene): Generator<Repair> {
  yield* constructors(scene);
  for (const symptom of scene.symptoms) {
    const { diagnostic, written, span, file, before } = symptom;
    const module = /(\w+)\.$/.exec(before)?.[1] ?? "";
    const isCalled = /[(.]/.test(file.source.text[span.end] ?? "");
    const isPassed = before.endsWith("(") && file.source.text[span.end] === ",";
    const names =
      diagnostic.code === "unknown-type"
        ? [...types(written), ...typesOfModule(scene, written)]
        : diagnostic.code === "unknown-member"
          ? membersLike(scene, module, written).map(({ name }) => name)
          : /^unknown-(name|module)$/.test(diagnostic.code)
            ? values(written).filter((name) => (name === "none" ? !isCalled : isCalled || isPassed))
            : [];
    for (const name of names) {
      const advice = didYouMean(span, name);
      const hints = name === "none" ? diagnostic.hints.filter((hint) => !hint.startsWith("Did you")) : [];
      const repair = amended(symptom, { ...advice, hints: [...hints, ...advice.hints!] }, COST.ownFix - 0.1);
      yield repair;
    }
  }
}

const MAX_PLACES = 3;
export const COMMON_MODULES = ["String", "List", "Dom", "Int", "Float", "Option", "Map", "StringMap", "IntMap", "Math"];

/** `abs(n)` and `Math.max(list)` name a function that the library has, in another place. */
export function* membersElsewhere(scene: Scene): Generator<Repair> {
  for (const symptom of scene.symptoms) {
    const { diagnostic, written, span, file, before } = symptom;
    if (!/^unknown-(name|member)$/.test(diagnostic.code) || file.source.text[span.end] !== "(") continue;
    const whole = {
      start: span.start - /[\w.]*$/.exec(before)![0].length,
      end: span.end,
    };
    const names = COMMON_MODULES.flatMap((module) =>
      membersLike(scene, module, written).map(({ name }) => `${module}.${name}`),
    );
    if (whole.start < span.start && scene.library.values.has(written)) names.unshift(written);
    for (const name of names.slice(0, MAX_PLACES)) yield amended(symptom, didYouMean(whole, name), COST.likely + 0.6);
    if (names.length > 0 && diagnostic.hints.length === 0)
      yield {
        ...amended(symptom, foundElsewhere(names.slice(0, MAX_PLACES)), COST.lastResort + 1),
        explains: [symptom],
      };
  }
}
