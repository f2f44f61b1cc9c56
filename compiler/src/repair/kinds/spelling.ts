// A name that is misspelt where it is defined, or in one record, gives errors wherever it is spelt rightly.
import { misspelling } from "../../diagnostics/messages/slips.ts";
import { isTypoOf } from "../../diagnostics/suggest.ts";
import type { Library } from "../../model/library.ts";
import type { ProjectFile } from "../../model/project.ts";
import type { Span } from "../../source/source-file.ts";
import { COST, repairAt, type Repair } from "../repair.ts";
import type { Scene, Symptom } from "../scene.ts";
import { contains } from "../text.ts";

interface Word extends Span {
  file: ProjectFile;
}

const WORD = /[A-Za-z_]\w{1,40}/g;
/** A slip is made once, but a shorthand or a copied line can repeat it. */
const MAX_OCCURRENCES = 3;
const MAX_CLUES = 30;
const RUN = 4;

/** The runs of four letters in the words of a name, with their ends marked. */
function runsOf(name: string): string[] {
  const words = name.match(/[A-Z]?[a-z]+/g) ?? [];
  return words.flatMap((word) => {
    const marked = ` ${word.toLowerCase()} `;
    return Array.from({ length: marked.length - RUN + 1 }, (_, at) => marked.slice(at, at + RUN));
  });
}

const knownRuns = new WeakMap<Library, Set<string>>();

/** How unlike English a name is. The library's names and comments serve as the dictionary. */
function oddness(name: string, library: Library): number {
  if (!knownRuns.has(library)) {
    const words = new Set([...library.sources.values()].flatMap(({ text }) => text.match(/[A-Z]?[a-z]{2,}/g) ?? []));
    knownRuns.set(library, new Set([...words].flatMap(runsOf)));
  }
  return runsOf(name).filter((run) => !knownRuns.get(library)!.has(run)).length;
}

function wordsOf({ analysis }: Scene): Map<string, Word[]> {
  const words = new Map<string, Word[]>();
  for (const file of analysis.files) {
    for (const { 0: word, index } of file.source.text.matchAll(WORD)) {
      if (!words.has(word)) words.set(word, []);
      words.get(word)!.push({ file, start: index, end: index + word.length });
    }
  }
  return words;
}

/** The names that an error is about. */
function cluesOf({ diagnostic: { code, message }, conflict, written }: Symptom): string[] {
  if (conflict)
    return (
      `${conflict.innerActual} ${conflict.innerExpected} ${/^\w+$/.test(written) ? written : ""}`.match(WORD) ?? []
    );
  if (code === "missing-case" || code === "missing-field")
    return message.replace(/.*? (for|fields?) /, "").match(WORD) ?? [];
  return /^unknown-|^field-of-sum/.test(code) ? (written.match(WORD) ?? []) : [];
}

export function* misspellings(scene: Scene): Generator<Repair> {
  const clues = [...new Set(scene.symptoms.filter(({ isSyntax }) => !isSyntax).flatMap(cluesOf))].slice(0, MAX_CLUES);
  if (clues.length === 0) return;
  const words = wordsOf(scene);
  const count = (word: string): number => words.get(word)?.length ?? 0;
  const pairs = [...words.keys()].flatMap((word) =>
    clues
      .filter((clue) => clue.length + word.length > 4 && clue[0] < "a" === word[0] < "a" && isTypoOf(clue, word))
      .flatMap((clue) => [
        [word, clue],
        [clue, word],
      ]),
  );
  // The checker pairs the fields of two records more loosely, as it has few to choose from.
  for (const hint of scene.symptoms.flatMap(({ diagnostic }) => diagnostic.hints)) {
    const [, meant, written] = /^Did you mean (\w+) instead of (\w+)\?/.exec(hint) ?? [];
    if (meant && !isTypoOf(meant, written)) pairs.push([written, meant]);
  }
  for (const [written, meant] of pairs) {
    if (count(written) > MAX_OCCURRENCES) continue;
    const isPlural = written === `${meant}s`;
    const odder = isPlural ? 0 : oddness(written, scene.library) - oddness(meant, scene.library);
    const evidence = odder + 1.5 * Math.max(-1, Math.min(count(meant) - count(written), MAX_OCCURRENCES));
    // A rare word can look odder than its misspelling, so the commoner one is still tried when no error has a fix.
    const isLastHope =
      count(meant) > count(written) && scene.symptoms.every(({ diagnostic }) => diagnostic.fixes.length === 0);
    if (evidence < 0 && !isLastHope) continue;
    const cost =
      evidence <= 0
        ? COST.possible
        : odder > 0 || (count(written) === 1 && !(isPlural && scene.symptoms.length === 1))
          ? COST.evident + 1 / (2 + evidence)
          : COST.likely;
    for (const word of words.get(written) ?? []) {
      const hasOwnFix = ({ file, span, diagnostic }: Symptom): boolean =>
        file === word.file && contains(span, word) && diagnostic.fixes.at(0)?.edits[0].text.endsWith(meant) === true;
      if (scene.symptoms.some(hasOwnFix)) continue;
      yield repairAt(word.file, word, misspelling(word, written, meant), cost, {
        mustClear: evidence === 0 && !isLastHope ? 2 : 1,
      });
    }
  }
}
