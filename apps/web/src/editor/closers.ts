// Which closer to add after a key, and which added closers a key has made needless.
import { nestingAfter, tokenizeLine, type Nesting } from "../highlight/tokenize.ts";

/** A closer that the editor added, and the user has not typed. */
export interface AddedCloser {
  /** What it closes, as `(` or `<ul>`. */
  opener: string;
  /** The offset after the opener. */
  inside: number;
  start: number;
  end: number;
}

export interface Pair {
  opener: string;
  closer: string;
}

/** What is open at the end of a text: brackets, strings, comments and elements. */
export type Scanner = (text: string) => Nesting;

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}", '"': '"' };

export const scanOpa: Scanner = nestingAfter;

const SCRIPT_TOKEN = /\/\*[^]*?(?:(\*\/)|$)|(?<!:)\/\/.*(\n)?|\\.|(["'`])(?:(?!\3)[^\\\n]|\\.?)*(\3|\n)?|[()[\]{}]/g;

/** For CSS, JavaScript and JSON. */
export const scanScript: Scanner = (text) => {
  const open: string[] = [];
  for (const [token, blockEnd, lineEnd, quote, quoteEnd] of text.matchAll(SCRIPT_TOKEN)) {
    if (quote || token[0] === "/") {
      if (!(blockEnd ?? lineEnd ?? quoteEnd)) open.push(quote ?? "*");
    } else if (token in CLOSERS) open.push(token);
    else {
      const index = open.findLastIndex((opener) => CLOSERS[opener] === token);
      if (index >= 0) open.length = index;
    }
  }
  return open;
};

/** The pair that the last character of `before` opens, if its closer should be added at the cursor. */
export function pairToClose(before: string, after: string, scan: Scanner): Pair | null {
  const key = before.slice(-1);
  if (key === ">") return scan === scanOpa ? elementToClose(before, after) : null;
  // After a quote, the key may be a character literal.
  if (!(key in CLOSERS) || before.at(-2) === "'" || /^[^\s;:.,=}\])><"]/.test(after)) return null;
  const nesting = scan(before);
  const opens = nesting.at(-1) === key && nesting.length > scan(before.slice(0, -1)).length;
  return opens ? { opener: key, closer: CLOSERS[key] } : null;
}

/**
 * The added closers that the last key has typed again. They stand right after the cursor, on its line or further down.
 * `added` is in the order of the text.
 */
export function closersTypedOver(text: string, cursor: number, added: AddedCloser[], scan: Scanner): AddedCloser[] {
  if (!/[)\]}">]/.test(text[cursor - 1])) return [];
  const following: AddedCloser[] = [];
  for (const closer of added.filter(({ inside, start }) => inside < cursor && cursor <= start)) {
    if (text.slice(following.at(-1)?.end ?? cursor, closer.start).trim() !== "") break;
    following.push(closer);
  }
  const isClosed = ({ opener, inside }: AddedCloser): boolean => scan(opener + text.slice(inside, cursor)).length === 0;
  return following.slice(0, following.findLastIndex(isClosed) + 1);
}

function elementToClose(before: string, after: string): Pair | null {
  // Without its `>`, a fragment needs a name to be read as a tag.
  const inTag = scanOpa(before.slice(0, -1).replace(/<$/, "<a"));
  const inContent = scanOpa(before);
  const open = inContent.at(-1);
  if (!inTag.at(-1)?.startsWith("<") || !open?.startsWith(">") || inContent.length !== inTag.length) return null;
  const name = open.slice(1);
  if (isClosedIn(after, inContent)) return null;
  return { opener: `<${name}>`, closer: `</${name}>` };
}

/** Whether every open element finds its closing tag before the enclosing code ends, as when a `>` is typed again. */
function isClosedIn(after: string, nesting: Nesting): boolean {
  const outside = nesting.findLastIndex((mode) => !mode.startsWith(">")) + 1;
  let current = nesting;
  for (const piece of after.split(/\r\n?|\n|(?<=[>}])/)) {
    current = tokenizeLine(piece, current).after;
    if (current.length <= outside) return current.length === outside;
  }
  return false;
}
