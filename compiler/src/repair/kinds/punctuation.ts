// Something small is missing, and the parser noticed only on a later line. Indentation shows what was meant.
import {
  botchedClosingTag,
  elseIsMissing,
  missingDoHere,
  neverClosed,
  attributeWithoutQuotes,
  quoteMissingBefore,
  slashMissing,
} from "../../diagnostics/messages/misread.ts";
import { unclosedString } from "../../diagnostics/messages/syntax.ts";
import { closerMissing } from "../../diagnostics/messages/tokens.ts";
import { fix, insertion } from "../../diagnostics/messages/fixes.ts";
import type { SourceFile } from "../../source/source-file.ts";
import { slashBefore } from "../../diagnostics/messages/tokens.ts";
import { blockAt, blocksOf } from "../layout.ts";
import { COST, repairAt, type Repair } from "../repair.ts";
import type { Scene } from "../scene.ts";
import { codeOf, endOfCode, lastLineUnder, lineOf, linesFrom, spanOf, type Line } from "../text.ts";

const MAX_SYMPTOMS = 3;
const MAX_STEPS = 20;
const continuation = /^([)\]}|]|(else|then|end)\b|<\/)/;
const notAnEffect =
  /^(do|rec|and|type|import|package|db|database)\b|^[^=("]*(\([^=]*\))?[^=("]*=(?![=+])|^@(?!assert|fail)|^</;

/** The statement before or after this one in its block. */
function sibling(source: SourceFile, line: Line, step: 1 | -1): Line | undefined {
  const found = linesFrom(source, line.start, step).find(
    (other) => other.indent <= line.indent && !(other.indent === line.indent && continuation.test(other.text)),
  );
  return found?.indent === line.indent ? found : undefined;
}

/** In the classic syntax a function ends at its first expression without a `do`. */
export function* missingDos(scene: Scene): Generator<Repair> {
  for (const { file, span, isSyntax } of scene.symptoms.slice(0, MAX_SYMPTOMS)) {
    if (file.syntax !== "classic") continue;
    const line = lineOf(file.source, span.start);
    let before = line.indent > 0 ? sibling(file.source, line, -1) : undefined;
    // What follows the function's early end may be read as steps of the top level.
    for (
      let skipped = 0;
      before && notAnEffect.test(before.text) && !/^if\b|^\/\w.*<-/.test(before.text) && skipped < MAX_STEPS;
      skipped++
    )
      before = sibling(file.source, before, -1);
    const isEffect = (one: Line | undefined): one is Line =>
      one !== undefined &&
      (/^if\b|^\/\w.*<-/.test(one.text) || !notAnEffect.test(one.text)) &&
      !continuation.test(one.text);
    const own = line.indent > 0 && sibling(file.source, line, 1) ? line : undefined;
    const cost = isSyntax ? COST.evident + 0.6 : COST.likely + 0.8;
    // Whoever forgets one `do` often forgets its neighbours' too.
    const run = isEffect(before) ? [before] : [];
    for (
      let next: Line | undefined = line;
      run.length > 0 && next && sibling(file.source, next, 1);
      next = sibling(file.source, next, 1)
    )
      if (isEffect(next) && run.length < MAX_STEPS) run.push(next);
    for (const lines of [[before], [own], ...(run.length > 1 ? [run] : [])]) {
      if (lines.every(isEffect)) yield repairAt(file, lines[0], missingDoHere(lines.map(({ start }) => start)), cost);
    }
    if (before && /^if\b/.test(before.text)) yield repairAt(file, before, elseIsMissing(line.start), cost + 0.1);
  }
}

const MAX_PLACES = 4;

export function* missingQuotes(scene: Scene): Generator<Repair> {
  const first = scene.symptoms.find(({ isSyntax }) => isSyntax);
  if (!first) return;
  const { file, span } = first;
  const quotesIn = ({ text }: Line): number[] =>
    [...text.replace(/\\./g, "  ").matchAll(/"/g)].map(({ index }) => index);
  const line = [lineOf(file.source, span.start), ...linesFrom(file.source, span.start, -1)].find(
    (one) => quotesIn(one).length % 2 === 1,
  );
  if (!line) return;
  const quotes = quotesIn(line);
  // Any string of the line may be the open one, since the quotes after it change their roles.
  const repairs = quotes.flatMap((quote, index) => {
    if (index % 2 === 1) return [];
    const content = line.text
      .slice(quote + 1, quotes[index + 1])
      .replace(/\{[^{}]*\}/g, (insert) => "x".repeat(insert.length));
    const isLast = index === quotes.length - 1;
    const stops = [...content.matchAll(/[)\]}>,;]|\/>| (?=[\w-]+=|else\b|then\b|[+^|&?{-])/g)].map(
      (stop) => stop.index,
    );
    const tail = content.search(isLast ? /[\s)\]},;:]*$/ : /[\s,;:({[+^]*$/);
    const ends = [
      ...new Set(
        line.text[quote - 1] === "=" ? [...stops, tail] : [tail, ...stops, ...(isLast ? [content.length] : [])],
      ),
    ].slice(0, MAX_PLACES);
    const opening = { start: line.start + quote, end: line.start + quote + 1 };
    return ends.map((end, rank) => {
      const message = {
        ...unclosedString(line.end, '"'),
        fixes: fix('Add "', insertion(opening.end + end, '"')),
      };
      return repairAt(file, opening, message, COST.ownFix + 0.1 + rank / 10);
    });
  });
  yield* repairs;
  // Or a quote that is there ends a string which none starts.
  const excerpt = scene.excerpts.find(({ symptom }) => symptom === first);
  for (const { 0: head, index } of line.text.matchAll(/[([{,=:+] *(?=\w)/g)) {
    const next = quotes.findIndex((quote) => quote > index);
    if (next % 2 !== 0 || !/^" *([)\]},;+]|$)/.test(line.text.slice(quotes[next]))) continue;
    const text = { start: line.start + index + head.length, end: line.start + quotes[next] + 1 };
    const message = quoteMissingBefore(text.start);
    if (excerpt?.isMendedBy(message.fixes![0].edits)) yield repairAt(file, text, message, COST.ownFix - 0.1);
  }
}

/** `href=https://example.com` and `class=big"` */
export function* unquotedAttributes(scene: Scene): Generator<Repair> {
  const first = scene.symptoms.find(({ isSyntax }) => isSyntax);
  if (!first) return;
  const { file, span } = first;
  const { text, start } = lineOf(file.source, span.start);
  const attributes = /(?<=<\w[^<]* )([\w-]+)=(?![#{"'])(?:([^"<>={}]+)"|([^\s"<>{}]+?)(?=\s|\/?>|$))/g;
  for (const { 0: whole, 1: name, 2: beforeQuote, 3: bare, index } of text.matchAll(attributes)) {
    const value = { start: start + index + name.length + 1, end: start + index + whole.length };
    if (value.start <= span.start && span.start <= value.end)
      yield repairAt(file, value, attributeWithoutQuotes(value, name, beforeQuote ?? bare), COST.ownFix + 0.05);
  }
}

/** An insert most often holds one name or one call. */
export function* unclosedInserts(scene: Scene): Generator<Repair> {
  const first = scene.symptoms.find(({ isSyntax }) => isSyntax);
  if (!first) return;
  const { file, span } = first;
  const { text, start } = lineOf(file.source, span.start);
  const inner = text.replace(/[\s{]*$/, "");
  if (inner.split("{").length <= inner.split("}").length || !inner.includes('"')) return;
  for (const { 0: head, index } of inner.matchAll(/\{[\w./]+/g).take(MAX_PLACES)) {
    const afterName = index + head.length;
    const end = inner[afterName] === "(" ? endOfCode(inner, afterName + 1, "") + 1 : afterName;
    const brace = { start: start + index, end: start + index + 1 };
    const message = closerMissing("{", "}", { start: brace.end, end: start + end }, "");
    if (inner[end] !== "}")
      yield repairAt(
        file,
        brace,
        message,
        first.diagnostic.code === "brace-in-text" ? COST.evident + 0.7 : COST.likely,
      );
  }
}

export function* unclosedTags(scene: Scene): Generator<Repair> {
  for (const symptom of scene.symptoms) {
    const { diagnostic, file } = symptom;
    const isInner = diagnostic.code === "tag-mismatch" && diagnostic.hints.length > 0;
    if (!isInner && diagnostic.code !== "unclosed-tag") continue;
    const opening = isInner ? spanOf(file.source, diagnostic.related[0].range) : symptom.span;
    const tag = /^<?([\w:-]*)/.exec(file.source.text.slice(opening.start, opening.end))![1];
    const line = lineOf(file.source, opening.start);
    const nameStart = opening.start + (file.source.text[opening.start] === "<" ? 1 : 0);
    // An opening tag with no content after it may be a closing one that lacks its slash.
    if (new RegExp(`^${tag}> *(</|[)}\\],;]|$)`).test(file.source.text.slice(nameStart, line.end)))
      yield repairAt(file, opening, slashMissing(tag, nameStart), COST.evident + 0.4);
    const last = lastLineUnder(file.source, line);
    for (const { text, start } of [line, ...linesFrom(file.source, last.start, 1).take(1)]) {
      const botched = new RegExp(String.raw`<\\${tag}>|<${tag}/>|</ +${tag}>`).exec(text);
      const span = botched && { start: start + botched.index, end: start + botched.index + botched[0].length };
      if (span) yield repairAt(file, span, botchedClosingTag(span, tag), COST.evident);
    }
    if (isInner && line.start >= symptom.line.start) continue;
    const tail = last.start + codeOf(last.text).search(/[\s)\],;]*$/);
    const closers = [...codeOf(last.text).matchAll(/[)\]}]/g)]
      .map(({ index }) => last.start + index)
      .reverse()
      .slice(0, MAX_PLACES);
    for (const [rank, at] of [...new Set([tail, last.end, ...closers])].entries()) {
      const message = neverClosed(
        tag,
        at,
        isInner ? { span: symptom.span, tag: symptom.written.replace(/[</>]/g, "") } : null,
      );
      yield repairAt(file, opening, message, isInner ? COST.evident + 0.5 + rank / 10 : COST.ownFix + 0.1 + rank / 10);
    }
  }
}

/** In `{ <li>{name} }`, the last brace is read as text of the element. */
export function* tagsOpenAtBraces({ symptoms }: Scene): Generator<Repair> {
  for (const { diagnostic, written, file, span, before: whole } of symptoms.slice(0, MAX_SYMPTOMS)) {
    if (diagnostic.code !== "brace-in-text" || written !== "}") continue;
    const [before, start] = [whole.trimEnd(), span.start - whole.length];
    const open = [...before.matchAll(/<(\w+)(?![^<>]*\/>)/g)].findLast(
      ({ 1: tag, index }) => !before.includes(`</${tag}>`, index),
    );
    if (!open) continue;
    const opening = { start: start + open.index, end: start + open.index + open[0].length };
    yield repairAt(file, opening, neverClosed(open[1], start + before.length, null), COST.evident + 0.5);
  }
}

/** `int visits` in a database, which anywhere else would be a name declared ahead. */
export function* missingSlashes({ symptoms }: Scene): Generator<Repair> {
  for (const symptom of symptoms.filter(({ isSyntax }) => isSyntax)) {
    const { file, span } = symptom;
    const block = blockAt(blocksOf(file.source), span.start);
    if (!block || !file.source.text.startsWith("database ", block.start)) continue;
    // The parser misses the path only at the next token, which can be on the next line.
    for (const line of [lineOf(file.source, span.start), ...linesFrom(file.source, span.start, -1).take(1)]) {
      const [, type, text] = /^(?!database )([\w.]+(?:\(.*\))? +)(\w+)(?=$|[ ;[])/.exec(line.text) ?? [];
      if (!text) continue;
      const name = { start: line.start + type.length, end: line.start + type.length + text.length, text };
      yield repairAt(file, name, slashBefore(name), COST.evident - 0.1, { explains: [symptom] });
    }
  }
}
