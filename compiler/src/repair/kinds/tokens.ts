// A syntax error that nothing else explains: one token is missing, extra, wrong or out of order, near where the parser stops.
import type { Message } from "../../diagnostics/diagnostic.ts";
import * as messages from "../../diagnostics/messages/tokens.ts";
import type { Span } from "../../source/source-file.ts";
import type { Excerpt } from "../excerpt.ts";
import { COST, isVague, repairAt, type Repair } from "../repair.ts";
import type { Scene } from "../scene.ts";
import { contains, endOfCode } from "../text.ts";
import { CLOSERS, endsValue, OPENERS, startsValue, type Token } from "../tokens.ts";

type Guess = [cost: number, span: Span, message: Message];

const SIGNS = {
  "js-like": [",", ":", "=", "+", "or", "<-", "with"],
  classic: [",", "=", "->", "then", ";", ":", "^", "/", "<-", "with"],
};
const FIRST_WORDS = {
  "js-like": ["case", "function", "module", "type", "if", "match"],
  classic: ["|", "type", "if", "match"],
};

/** Each row has what was written, then what it can stand for. */
const CONFUSED = new Map(
  [
    "= : == <- ->",
    ": = ; -> , |",
    "== =",
    "=> -> : >=",
    "-> <- : . =",
    "<- = ->",
    "<= <-",
    "; , :",
    ", ; . | or",
    ". ,",
    ":: . :",
    "| or / case",
    "|| or |",
    "or /",
    "/ or",
    "when case",
    "of with",
    "else default",
    "namespace module",
    "object module",
    "db database",
    "switch match",
    "do then",
  ].map((row) => [row.split(" ")[0], row.split(" ").slice(1)]),
);
const KEYWORDS =
  /^(function|if|then|else|match|with|case|type|module|do|end|client|server|exposed|protected|private|recursive|database|import|package)$/;
const isBracket = ({ text }: Token): boolean => CLOSERS.has(text) || OPENERS.has(text);

function* guessesAt({ tokens, file }: Excerpt, index: number): Generator<Guess> {
  const [before, token] = [tokens[index - 1], tokens[index]] as (Token | undefined)[];
  const fits = (sign: string): boolean =>
    // A definition that nothing uses would make any word at the start of a line compile.
    sign === "=" && before?.startsLine
      ? file.source.text.split(before.text).length > 2
      : sign === "or" || sign === "/"
        ? tokens[0].text === "type"
        : sign !== ";" || file.syntax === "classic";
  if (
    before &&
    endsValue(before) &&
    !KEYWORDS.test(before.text) &&
    (!token || startsValue(token) || token.text === "|")
  ) {
    for (const [rank, sign] of SIGNS[file.syntax].filter(fits).entries())
      yield [0.1 + rank / 50, before, messages.signMissing(sign, before, token)];
    if (/^\w/.test(before.text) && token?.text === "{") yield [0, before, messages.parametersMissing(before)];
  }
  if (!token) return;
  const { text } = token;
  // A longer sign would join what touches it, as in `id->`.
  const isApart = before?.end !== token.start || text.length > 1;
  for (const meant of CONFUSED.get(text)?.filter(fits) ?? [])
    if (isApart || meant.length === 1 || meant === "or") yield [0, token, messages.wrongToken(token, meant)];
  if (token.startsLine || text === "(")
    for (const word of text === "(" ? ["function", "if"] : FIRST_WORDS[file.syntax])
      yield [0.3, token, messages.wordMissing(word, token)];
  const opened = text.startsWith("</") && tokens.findLast((_, at) => at < index && tokens[at - 1]?.text === "<");
  if (opened) yield [0, token, messages.wrongToken(token, `</${opened.text}>`)];
  if (text === "{" && before?.text === "}") yield [0, token, messages.wordMissing("else", token)];
  if (/^[a-z]/.test(text) && before && before.end < token.start) yield [0.3, token, messages.slashBefore(token)];
  if (
    before &&
    !token.startsLine &&
    /^(<=|>=|==|!=|<-|->|&&|\|\||\+\+|[-+]=|=\+|\|>)$/.test(before.text + text) &&
    before.end < token.start
  )
    yield [-0.1, { start: before.start, end: token.end }, messages.splitSign(before, token)];
  if (
    text === "-" &&
    before?.end === token.start &&
    /^\w-[A-Za-z]/.test(file.source.text.slice(token.start - 1, token.end + 1))
  )
    yield [0, token, messages.hyphenInName(token)];
  if (before && (isBracket(before) ? isBracket(token) : [before, token].every((one) => /^[a-z]/.test(one.text))))
    yield [0.2, { start: before.start, end: token.end }, messages.tokensSwapped(before, token)];
  if (before?.text === text && (!/^["\w]/.test(text) || KEYWORDS.test(text)))
    yield [-0.1, token, messages.doubledToken(token, before)];
  // An operator that ends its line more likely lacks what follows it.
  else if (
    !isBracket(token) &&
    text !== "++" &&
    text !== "--" &&
    !(/^[-+*/=<>&|^]+$/.test(text) && (tokens[index + 1]?.startsLine ?? true)) &&
    (!/^["\w]/.test(text) || KEYWORDS.test(text))
  )
    yield [
      text === "," ? 0.05 : text.startsWith("</") && token.startsLine ? 3 : 0.5,
      token,
      messages.extraToken(token),
    ];
}

/** The brackets around the stop may both be of the wrong kind, or a record may lack both of its own. */
function* pairGuesses({ tokens, stop, file: { source } }: Excerpt): Generator<Guess> {
  const open: Token[] = [];
  for (const token of tokens.slice(0, stop + 1)) {
    if (CLOSERS.has(token.text)) open.push(token);
    else if (OPENERS.has(token.text) && token !== tokens[stop] && token !== tokens[stop - 1]) open.pop();
  }
  const endFrom = (start: number): number => endOfCode(source.text, start, "");
  for (const opener of open.slice(-2).reverse()) {
    const closer = tokens.find(({ start }) => start >= endFrom(opener.end));
    const isInsert = opener.text === "{" && /^(".*[^"]|"|>)$/.test(tokens[tokens.indexOf(opener) - 1]?.text ?? "");
    if (isInsert || !closer || closer.text !== CLOSERS.get(opener.text)) continue;
    for (const [left, right] of CLOSERS)
      if (left !== opener.text)
        yield [left === "(" ? 0.25 : 0.2, opener, messages.otherPair(opener, closer, left, right)];
  }
  for (const name of open.length > 0 ? tokens.slice(Math.max(stop - 1, 0), stop + 1) : []) {
    const fields = { start: name.start, end: endFrom(name.start) };
    if (/^[a-z]/.test(name.text)) yield [0.3, fields, messages.bracesMissing(fields)];
  }
}

/** Errors that name a cause, which one wrong token can also bring about. */
const MISREADINGS = /^(unclosed-(string|tag)|tag-|misplaced-|javascript-function|type-after|bad-number)/;
/** How many tokens before the stop are looked at. The parser reads on for a while after some slips, but never stops early. */
const REACH = 30;
const MAX_REPAIRS = 4;

export function* tokenSlips(scene: Scene): Generator<Repair> {
  for (const excerpt of scene.excerpts) {
    const { stop, symptom, file } = excerpt;
    // Then a bracket or a quote was missing, which no other token makes up for.
    if (excerpt.hasMend) continue;
    if (!isVague(symptom.diagnostic) && !MISREADINGS.test(symptom.diagnostic.code) && !symptom.written.startsWith("["))
      continue;
    // A wrong guess can make code parse, so it must also clear what may have followed from the error.
    const mustClear = scene.symptoms.filter(
      (one) =>
        (one.file === file && contains(excerpt.span, one.span)) ||
        (one.diagnostic.code.startsWith("unknown-") && one.diagnostic.fixes.length === 0),
    ).length;
    const guesses = [...pairGuesses(excerpt)];
    for (let index = Math.max(0, stop - REACH); index <= stop + 1; index++)
      for (const [cost, ...found] of guessesAt(excerpt, index))
        guesses.push([cost + Math.abs(index - stop) / 15, ...found]);
    yield* guesses
      .sort(([a], [b]) => a - b)
      .values()
      .filter(([, , message]) => excerpt.isMendedBy(message.fixes![0].edits))
      .take(MAX_REPAIRS)
      .map(([, span, message], rank) => repairAt(file, span, message, COST.ownFix + 0.6 + rank / 20, { mustClear }));
  }
}
