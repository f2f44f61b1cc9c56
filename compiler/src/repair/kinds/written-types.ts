// A type that is written wrongly gives an error at every value that is right.
import { wrongWrittenType } from "../../diagnostics/messages/odd-uses.ts";
import { COST, repairAt, type Repair } from "../repair.ts";
import type { Scene } from "../scene.ts";
import { textAt } from "../text.ts";

/** A plain type with the name that it is for: `int age`, `int /visits`, or `age : int`. */
const TYPED_NAME = /\b(int|float|string|bool) \/?(\w+)|(\w+)\)? *: (int|float|string|bool)\b/dg;
const MAX_REPAIRS = 3;

function* guesses(scene: Scene): Generator<Repair> {
  const { symptoms, analysis, suspects } = scene;
  const words = new Set(
    symptoms.flatMap(({ file, line, diagnostic }) => `${textAt(file, line)} ${diagnostic.message}`.match(/\w+/g) ?? []),
  );
  const places = [
    ...suspects.filter(({ parent }) => parent === null),
    ...analysis.files.flatMap((file) =>
      file.declarations.flatMap((node) => (node.kind === "type" || node.kind === "database" ? { file, node } : [])),
    ),
  ];
  for (const { file, node } of places) {
    for (const found of textAt(file, node).matchAll(TYPED_NAME)) {
      const [written, name] = [found[1] ?? found[4], found[2] ?? found[3]];
      const others = symptoms.flatMap(({ conflict: one }) =>
        one?.innerExpected === written ? one.innerActual : one?.innerActual === written ? one.innerExpected : [],
      );
      if (others.length < 2 || !words.has(name)) continue;
      const [start, end] = (found.indices![1] ?? found.indices![4]!).map((at) => node.start + at);
      const meant = others[0].replace(/^list\('\w+\)$/, `list(${written})`);
      if (/^[\w().]+$/.test(meant))
        yield repairAt(
          file,
          { start, end },
          wrongWrittenType({ start, end }, name, written, meant),
          COST.likely + 0.7,
          { mustClear: 2 },
        );
    }
  }
}

export function writtenTypes(scene: Scene): Iterable<Repair> {
  return scene.symptoms.filter(({ conflict }) => conflict).length < 2 ? [] : guesses(scene).take(MAX_REPAIRS);
}
