import type { Span } from "../source/source-file.ts";
import type { Message } from "./diagnostic.ts";

/** Edits between two words, where swapping two neighbouring letters is one. Infinity once they must exceed `limit`. */
function distance(a: string, b: string, limit = Infinity): number {
  let beforeLast: number[] = [];
  let last: number[] = [];
  for (let j = 0; j <= b.length; j++) last.push(j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    let least = i;
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
      least = Math.min(least, row[j]);
    }
    if (least > limit) return Infinity;
    beforeLast = last;
    last = row;
  }
  return last[b.length];
}

const LONGEST_WORD = 100;

/** Whether a slip of one finger turns one word into the other. Long words may differ by two. */
export function isTypoOf(a: string, b: string): boolean {
  const limit = Math.min(a.length, b.length) >= 9 ? 2 : 1;
  if (a === b || Math.abs(a.length - b.length) > limit || a.length > LONGEST_WORD) return false;
  return distance(a.toLowerCase(), b.toLowerCase(), limit) <= limit;
}

const isCapitalized = (word: string): boolean => /^[A-Z]/.test(word);

/** The candidate nearest to a misspelt name, within a third of its length. The first wins a tie. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_WORD) return undefined;
  // Case and underscores weigh little, so that `toLower` finds `to_lower`.
  const plain = (word: string): string => word.toLowerCase().replaceAll("_", "");
  const wanted = plain(name);
  const allowed = name.length < 3 ? 0 : Math.floor(name.length / 3);
  let best: string | undefined;
  let bestScore = Infinity;
  for (const candidate of candidates) {
    if (candidate === name || candidate.startsWith("$")) continue;
    const other = plain(candidate);
    if (Math.abs(other.length - wanted.length) > allowed) continue;
    const edits = distance(wanted, other, allowed);
    // A capital marks a module, so `next` is no misspelling of `Text`.
    if (edits > (isCapitalized(name) === isCapitalized(candidate) ? allowed : 0)) continue;
    const score = edits + distance(name, candidate) / LONGEST_WORD;
    if (score < bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}

export interface Suggestion {
  name: string;
  /** Its type, shown beside it. */
  type?: string;
}

/** The hint and the fix for a misspelling at `span`; nothing without a suggestion. */
export function didYouMean(span: Span, suggestion: Suggestion | string | undefined): Pick<Message, "hints" | "fixes"> {
  if (suggestion === undefined) return {};
  const { name, type } = typeof suggestion === "string" ? { name: suggestion, type: undefined } : suggestion;
  return {
    hints: [`Did you mean ${name}?${type ? `   ${name} : ${type}` : ""}`],
    fixes: [{ title: `Change to ${name}`, edits: [{ span, text: name }] }],
  };
}
