// A bracket that is missing, extra or of the wrong kind. Of the edits that pair them all up, indentation picks the one.
import type { Message } from "../../diagnostics/diagnostic.ts";
import * as messages from "../../diagnostics/messages/tokens.ts";
import type { Span } from "../../source/source-file.ts";
import type { Excerpt } from "../excerpt.ts";
import { COST, isVague, repairAt, type Repair } from "../repair.ts";
import type { Scene } from "../scene.ts";
import { CLOSERS, endsValue, OPENERS, startsValue, type Token } from "../tokens.ts";

interface Pairing {
  partners: Map<Token, Token>;
  /** How many lines are indented against it. */
  misfits: number;
}

/** Null unless every bracket has a partner of its kind. */
function pairUp(tokens: Token[]): Pairing | null {
  const partners = new Map<Token, Token>();
  const open: Token[] = [];
  let misfits = 0;
  for (const token of tokens) {
    const opener = open.at(-1);
    if (OPENERS.has(token.text)) {
      if (opener?.text !== OPENERS.get(token.text)) return null;
      if (token.startsLine && token.indent !== opener!.indent) misfits++;
      partners.set(token, open.pop()!).set(opener!, token);
    } else if (token.startsLine && (opener ? token.indent <= opener.indent : token.indent > tokens[0].indent))
      misfits += opener ? 1 : 0.01;
    if (CLOSERS.has(token.text)) open.push(token);
  }
  return open.length === 0 ? { partners, misfits } : null;
}

interface Guess {
  /** The token at `index` gives way to `put`, or with `isAdded` moves up for it. */
  index: number;
  put?: Token;
  isAdded?: boolean;
  cost: number;
  describe: (partner: Token) => [Span, Message];
}

function* closersAdded({ tokens }: Excerpt, closer: string): Generator<Guess> {
  for (const [index, before] of tokens.entries()) {
    if (!endsValue(before) && !CLOSERS.has(before.text) && !/^[,;>]$/.test(before.text)) continue;
    const next = tokens.at(index + 1);
    const endsLine = next?.startsLine ?? true;
    const put = { ...before, text: closer, startsLine: false };
    const describe: Guess["describe"] = (opener) => {
      const isBlock = tokens[tokens.indexOf(opener) + 1]?.startsLine && endsLine;
      const isPadded = closer === "}" && tokens[tokens.indexOf(opener) + 1]?.start > opener.end;
      const space = isBlock ? `\n${" ".repeat(opener.indent)}` : isPadded ? " " : "";
      return [opener, messages.closerMissing(opener.text, closer, before, space)];
    };
    // As late as the layout allows, but before the comma or semicolon that ends a line.
    const cost = (/^[,;]$/.test(before.text) ? 0.2 : 0) + (0.1 * (tokens.length - index)) / tokens.length;
    yield { index: index + 1, put, isAdded: true, cost, describe };
  }
}

/** A module of the classic syntax has two braces at each end. */
const comesInTwos = ({ file }: Excerpt, bracket: string): boolean =>
  file.syntax === "classic" && "{}".includes(bracket);

function* openersAdded(excerpt: Excerpt, opener: string): Generator<Guess> {
  const { tokens } = excerpt;
  for (const [index, next] of tokens.entries()) {
    const before = tokens[index - 1];
    if (
      !before ||
      (before.text === opener && !comesInTwos(excerpt, opener)) ||
      (!startsValue(next) && next.text !== CLOSERS.get(opener))
    )
      continue;
    const opensBlock = next.startsLine && next.indent > before.indent;
    const touchesBefore = opensBlock || (opener === "(" && /^\w/.test(before.text));
    const put = { ...(touchesBefore ? before : next), text: opener, startsLine: false };
    const describe: Guess["describe"] = (closer) => [
      touchesBefore ? before : next,
      messages.openerMissing(opener, closer, before, next, touchesBefore),
    ];
    // A parenthesis that only groups fits almost anywhere, so it comes after removing its closer.
    const isGroup = opener === "(" && (!/^\w/.test(before.text) || (next.text === "(" && before.end === next.start));
    const cost = (isGroup ? 0.5 : opensBlock ? 0 : endsValue(before) ? 0.1 : 0.2) + (0.05 * index) / tokens.length;
    yield { index, put, isAdded: true, cost, describe };
  }
}

function* removed(excerpt: Excerpt, bracket: string): Generator<Guess> {
  const { tokens, symptom } = excerpt;
  // A brace in a text may well be meant to show.
  const isText = symptom.diagnostic.code === "brace-in-text";
  for (const [index, token] of tokens.entries()) {
    if (token.text !== bracket) continue;
    const before = tokens[index - 1];
    const isDoubled = before?.text === bracket && (!token.startsLine || before.indent === token.indent);
    const cost =
      (isDoubled && !comesInTwos(excerpt, bracket) ? -0.1 : 0.3) + (0.01 * (tokens.length - index)) / tokens.length;
    if (isDoubled || !isText)
      yield { index, cost, describe: () => [token, messages.extraBracket(token, CLOSERS.has(bracket), isDoubled)] };
  }
}

function* replaced({ tokens }: Excerpt, written: string, meant: string): Generator<Guess> {
  for (const [index, token] of tokens.entries()) {
    if (token.text !== written) continue;
    const describe: Guess["describe"] = (partner) => [token, messages.otherBracket(token, meant, partner)];
    // The closer is the likelier slip, unless a parenthesis stands where a block or an insert would start.
    const isOdd = written === "(" && meant === "{" && !/^\w/.test(tokens[index - 1]?.text ?? "");
    yield { index, put: { ...token, text: meant }, cost: isOdd ? 0 : 0.1, describe };
  }
}

function guessesFor(excerpt: Excerpt): Guess[] {
  const count = (bracket: string): number => excerpt.tokens.filter(({ text }) => text === bracket).length;
  const [unclosed, unopened] = [1, -1].map((sign) =>
    [...CLOSERS].find(([opener, closer]) => count(opener) - count(closer) === sign),
  );
  if (unclosed && unopened)
    return [...replaced(excerpt, unopened[1], unclosed[1]), ...replaced(excerpt, unclosed[0], unopened[0])];
  if (unclosed) return [...closersAdded(excerpt, unclosed[1]), ...removed(excerpt, unclosed[0])];
  return unopened ? [...openersAdded(excerpt, unopened[0]), ...removed(excerpt, unopened[1])] : [];
}

const MAX_TOKENS = 600;
const MAX_REPAIRS = 4;

export function* unpairedBrackets(scene: Scene): Generator<Repair> {
  for (const excerpt of scene.excerpts) {
    if (excerpt.tokens.length > MAX_TOKENS) continue;
    const guesses = guessesFor(excerpt).flatMap(({ index, put, isAdded, cost, describe }) => {
      const pairing = pairUp(excerpt.tokens.toSpliced(index, isAdded ? 0 : 1, ...(put ? [put] : [])));
      return pairing ? { cost: cost + pairing.misfits, found: describe(pairing.partners.get(put!)!) } : [];
    });
    const repairs = guesses
      .sort((a, b) => a.cost - b.cost)
      .values()
      .filter(({ found: [, message] }) => excerpt.isMendedBy(message.fixes![0].edits))
      .take(MAX_REPAIRS)
      .map(({ found }, rank) => repairAt(excerpt.file, ...found, COST.ownFix - 0.2 + rank / 8))
      .toArray();
    yield* repairs;
    // If closing a bracket brings another slip to light, it was left open all the same.
    const isClosed = OPENERS.has(repairs.at(0)?.diagnostic.fixes[0].edits[0].text.trim() ?? "");
    const explains = scene.symptomsIn(excerpt.file, excerpt.span).filter(({ isSyntax }) => isSyntax);
    if (isClosed && explains.every(({ diagnostic }) => isVague(diagnostic)))
      yield { ...repairs[0], cost: COST.lastResort + 1, explains };
  }
}
