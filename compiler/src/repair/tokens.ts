// Code as a reader would cut it up. The parser has no tokens, since what a character means depends on its rule.
import type { Span } from "../source/source-file.ts";

export interface Token extends Span {
  text: string;
  /** The indentation of its line. */
  indent: number;
  startsLine: boolean;
}

const CODE = /\s+|\/\/.*|\/\*[^]*?\*\/|(\d+\.\d*|\w+|<\/[\w:-]*>|\/>|[-=<>!:+|&](?!<)[-=>!:+|&]?|[^])/y;
/** Up to the quote that ends a string, or the brace that starts an insert. */
const TEXT = /(?:[^"\\{\n]|\\.)*"?/y;

/** The text of a string is one token, and the code of its inserts is cut up too. */
export function tokensOf(text: string, { start, end }: Span): Token[] {
  const tokens: Token[] = [];
  const bracesAreInserts: boolean[] = [];
  let [at, indent, startsLine, isInString] = [start, 0, true, false];
  while (at < end) {
    CODE.lastIndex = at;
    const [whole, code] = CODE.exec(text)!;
    let next = at + whole.length;
    if (code === undefined) {
      if (whole.includes("\n") || at === start) [indent, startsLine] = [/[ \t]*$/.exec(whole)![0].length, true];
      at = next;
      continue;
    }
    if (code === "{") bracesAreInserts.push(isInString);
    const resumes = code === "}" && bracesAreInserts.pop() === true;
    if (resumes) tokens.push({ start: at, end: (at = next), text: code, indent, startsLine });
    isInString = code === '"' || resumes;
    if (isInString) {
      TEXT.lastIndex = next;
      const piece = TEXT.exec(text)![0];
      next += piece.length;
      isInString = !piece.endsWith('"');
    }
    const written = code === '"' || resumes ? `"${text.slice(at, next).replace(/^"/, "")}` : code;
    if (next > at) tokens.push({ start: at, end: next, text: written, indent, startsLine });
    [at, startsLine] = [next, false];
  }
  return tokens;
}

export const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);
export const OPENERS = new Map(CLOSERS.entries().map(([opener, closer]) => [closer, opener]));

export const endsValue = ({ text }: Token): boolean => /^["\w)\]}]|^<\/|^\/>/.test(text);
export const startsValue = ({ text }: Token): boolean => /^["\w([{#~@]|^[/<]$/.test(text);
