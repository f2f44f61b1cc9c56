// The phrases of other languages that need no more than a row of a table, at the errors that they cause.
import { foreignPhrase, PHRASES } from "../../diagnostics/messages/foreign-phrases.ts";
import { COST, repairAt, type Repair } from "../repair.ts";
import type { Scene } from "../scene.ts";
import { lineOf, withoutProse } from "../text.ts";

const MAX_LINES = 6;
/** An error can be on the token beside its cause. */
const MARGIN = 2;

export function* foreignPhrases(scene: Scene): Generator<Repair> {
  const lines = Map.groupBy(scene.symptoms, ({ file, line }) => `${line.start} ${file.source.path}`)
    .values()
    .take(MAX_LINES);
  // The first line of a definition can derail the parser on a later one.
  const places = [
    ...lines.map((symptoms) => ({ symptoms, at: symptoms[0].span.start })),
    ...scene.excerpts.flatMap(({ symptom, span }) =>
      symptom.line.start > span.start ? { symptoms: [symptom], at: span.start } : [],
    ),
    // And code seems to end before a line that cannot be read at all.
    ...scene.excerpts.flatMap(({ symptom, tokens, stop }) =>
      tokens[stop]?.start > symptom.line.end ? { symptoms: [symptom], at: tokens[stop].start } : [],
    ),
  ];
  for (const { symptoms, at } of places) {
    const [{ file }] = symptoms;
    const line = lineOf(file.source, at);
    const code = withoutProse(line.text);
    for (const phrase of PHRASES) {
      const found = (phrase.only ?? file.syntax) === file.syntax && phrase.pattern.exec(code);
      if (!found) continue;
      const span = { start: line.start + found.index, end: line.start + found.index + found[0].length };
      const explains = symptoms.filter(
        (one) =>
          found.index === 0 ||
          symptoms[0].line.start > line.end ||
          line.text.startsWith("type ") ||
          (one.span.start <= span.end + MARGIN && one.span.end >= span.start - MARGIN),
      );
      const parts = found.indices!.map((indices) => (indices ? line.text.slice(...indices) : ""));
      // A program may have a function of its own with a foreign name.
      if (explains.some(({ isSyntax, diagnostic }) => isSyntax || /^unknown-|^missing-import/.test(diagnostic.code)))
        yield repairAt(file, span, foreignPhrase(phrase, span, parts), COST.evident, { explains });
    }
  }
}
