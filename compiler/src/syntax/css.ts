// `css { name: value }` and style sheets.
import { wanted } from "../diagnostics/messages/syntax-wanted.ts";
import type { CssProperties, CssProperty, CssRule, CssText, Expression, Insert } from "../model/surface/index.ts";
import { textOf } from "./build.ts";
import { parseExpression, parseOperand } from "./expressions.ts";
import { classicKeywords, jsLikeKeywords } from "./names.ts";
import { close, expect, expected, open, skipUntil } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import { readInsert } from "./strings.ts";

const propertyName = /[-*_a-zA-Z][\w-]*/y;
const selector = /(?:[\w\s.#*,>+~:-]|\[[^\]\n]*\]|(?<=:[\w-]{1,30})\([^()\n]*\)|(?<=[#.])\{[^{}\n]*\}){1,2000}/y;
const ruleBody = /\{\s*(?:\}|\/[*/]|[-*\w]+\s*:)/y;
/** Text in which `;` and `}` do not end a value. */
const protectedText = /"(?:[^"\\\n{]|\\.)*"|'(?:[^'\\\n{]|\\.)*'|url\([^(){}\n]*\)/y;
const colorCall = /(?<![\w-])(?:rgb|hsl)a?\((?=((?:[^(){};]|\([^(){};]*\)|\{[^{};]*\}){1,400})\))/y;
/** An argument of a colour that needs no computing. As the alpha, `1` is opaque and other whole numbers are out of 255. */
const plainArgument = /(?:[-+]?[\d.]+(?:%|deg|turn|g?rad)|\d*\.\d+|1)(?=\s*[,)])|\{/y;
const namedPercentage = /\w+%\s*[,)]/y;
/** No value of CSS looks like `Color.red`. */
const moduleMember = /(?<=[\s,]|[\w]\s*:\s*(?<!progid:))[A-Z]\w*\.[a-z]/y;
const comment = /\/\*[^]*?(?:\*\/|$)|\/\/.*/y;

/** The end of the selector of the rule that is next, or -1. */
function selectorEnd(p: Scanner): number {
  if (jsLikeKeywords.has(p.word) || classicKeywords.has(p.word)) return -1;
  const end = p.pos + (p.match(selector)?.[0].length ?? 0);
  return end > p.pos && p.match(ruleBody, end) ? end : -1;
}

/** `css` is also a fine name for a variable. */
export function atCss(p: Scanner): boolean {
  return p.lookahead(() => p.eatWord("css") && (p.char === "{" || (!p.glued && selectorEnd(p) >= 0)));
}

export function parseCss(p: Scanner): Expression {
  const start = p.pos;
  p.eatWord("css");
  if (p.char === "{") return parseCssProperties(p, start);
  const rules: CssRule[] = [];
  for (let end = selectorEnd(p); end >= 0; end = selectorEnd(p)) {
    const ruleStart = p.pos;
    const selectors = parseCssText(p, (at) => at >= end);
    if (p.char !== "{") break;
    const body = parseCssProperties(p, p.pos);
    rules.push({ kind: "cssRule", start: ruleStart, end: p.end, selectors, body });
  }
  return { kind: "cssSheet", start, end: p.end, rules };
}

/** `{ name: value; … }`, at its brace. */
export function parseCssProperties(p: Scanner, start: number): CssProperties {
  const opener = open(p);
  const properties: CssProperty[] = [];
  while (p.char !== "}" && p.char !== "") {
    const property = parseProperty(p);
    if (property) properties.push(property);
    else skipUntil(p, () => p.char === ";");
    if (!p.eat(";")) break;
  }
  close(p, opener);
  return { kind: "cssProperties", start, end: p.end, properties };
}

function parseProperty(p: Scanner): CssProperty | null {
  const start = p.pos;
  const written = p.match(propertyName)?.[0];
  if (!written) {
    expected(p, wanted.propertyName);
    return null;
  }
  p.advance(written.length);
  const name = { text: written, start, end: p.end };
  if (!expect(p, ":", wanted.colonAfterProperty)) return null;
  const { text } = p;
  const value = parseCssText(
    p,
    (at) => text[at] === ";" || text[at] === "}" || (p.byLayout && text[at] === "\n"),
    true,
  );
  if (value.parts.length === 0) expected(p, wanted.propertyValue);
  return { kind: "cssProperty", start, end: p.end, name, value };
}

function readBare(p: Scanner, start: number, rule: (p: Scanner) => Expression, bare: Insert["bare"]): Insert {
  p.seek(start);
  const value = rule(p);
  return { kind: "insert", start, end: Math.max(start, p.end), value, bare };
}

/** The `rgb(` of a colour with a name or a sum among its arguments. Plain numbers, and CSS's own functions, stay text. */
function computedColorAt(p: Scanner, at: number): string | undefined {
  const [opening, written = ""] = p.match(colorCall, at) ?? [];
  const args = written.replace(/\{[^{}]*\}\w*|\d(?:deg|turn|g?rad)\b/g, "0");
  if (!args.includes(",") || /\b(?:var|calc|from)\b/.test(args)) return undefined;
  return /[A-Za-z_*+]|^(?:[^,]*,){3}\s*(?:[2-9]|\d{2,3})\s*$/.test(args) ? opening : undefined;
}

/** Text with inserts, without its comments and with its spaces collapsed. */
function parseCssText(p: Scanner, endsAt: (offset: number) => boolean, isValue = false): CssText {
  const { text, pos: start } = p;
  const parts: CssText["parts"] = [];
  let pending = "";
  let space = false;
  let from = start;
  let at = start;
  let end = p.end;
  /** Inside a computed colour, how many of its arguments have begun. */
  let argument: number | null = null;
  let startsArgument = false;
  while (at < text.length && !endsAt(at) && !p.halted) {
    const skipped = /\s/.test(text[at]) ? text[at] : p.match(comment, at)?.[0];
    if (skipped) {
      space = true;
      at += skipped.length;
      continue;
    }
    if (space) pending += " ";
    space = false;
    if (text[at] === ")") argument = null;
    let insert = text[at] === "{" ? readInsert(p, at) : null;
    if (argument !== null && startsArgument) {
      argument++;
      const isPercentage = p.match(namedPercentage, at) !== null;
      const kind = argument === 4 && !isPercentage ? "alpha" : "value";
      if (!p.match(plainArgument, at)) insert = readBare(p, at, isPercentage ? parseOperand : parseExpression, kind);
    } else if (isValue && p.match(moduleMember, at)) insert = readBare(p, at, parseOperand, "value");
    startsArgument = text[at] === ",";
    if (insert && insert.end > at) {
      if (pending !== "") parts.push(textOf(pending, from, at));
      parts.push(insert);
      pending = "";
      from = end = at = insert.end;
    } else {
      const color = isValue ? computedColorAt(p, at) : undefined;
      if (color) [argument, startsArgument] = [0, true];
      const piece = color ?? p.match(protectedText, at)?.[0] ?? (text.startsWith("://", at) ? "://" : text[at]);
      pending += piece;
      end = at += piece.length;
    }
  }
  if (pending !== "") parts.push(textOf(pending, from, end));
  p.seek(end);
  return { kind: "cssText", start: Math.min(start, end), end, parts };
}
