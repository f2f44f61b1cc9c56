// `css { name: value }` and style sheets, as calls of the library's hooks.
import type { Expression, StringExpression } from "../model/ast.ts";
import { hookCall, stringOf } from "./build.ts";
import { classicKeywords, jsLikeKeywords } from "./names.ts";
import { close, expect, expected, open, skipUntil } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import { readInsert } from "./strings.ts";

const propertyName = /[-*_a-zA-Z][\w-]*/y;
const selector = /(?:[\w\s.#*,>+~:-]|\[[^\]\n]*\]|(?<=:[\w-]{1,30})\([^()\n]*\)|(?<=[#.])\{[^{}\n]*\}){1,2000}/y;
const ruleBody = /\{\s*(?:\}|\/[*/]|[-*\w]+\s*:)/y;
/** Text in which `;` and `}` do not end a value. */
const protectedText = /"(?:[^"\\\n{]|\\.)*"|'(?:[^'\\\n{]|\\.)*'|url\([^(){}\n]*\)/y;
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
  const rules: Expression[] = [];
  for (let end = selectorEnd(p); end >= 0; end = selectorEnd(p)) {
    const ruleStart = p.pos;
    const selectors = parseCssText(p, (at) => at >= end);
    if (p.char !== "{") break;
    rules.push(hookCall("css_rule", [selectors, parseCssProperties(p, p.pos)], { start: ruleStart, end: p.end }));
  }
  const span = { start, end: p.end };
  return hookCall("css_sheet", [{ kind: "list", ...span, items: rules }], span);
}

/** `{ name: value; … }`, at its brace. */
export function parseCssProperties(p: Scanner, start: number): Expression {
  const opener = open(p);
  const items: Expression[] = [];
  while (p.char !== "}" && p.char !== "") {
    const property = parseProperty(p);
    if (property) items.push(property);
    else skipUntil(p, () => p.char === ";");
    if (!p.eat(";")) break;
  }
  close(p, opener);
  return { kind: "list", start, end: p.end, items };
}

function parseProperty(p: Scanner): Expression | null {
  const start = p.pos;
  const written = p.match(propertyName)?.[0];
  if (!written) {
    expected(p, "the name of a CSS property");
    return null;
  }
  p.advance(written.length);
  const name = stringOf(written, { start, end: p.end });
  if (!expect(p, ":", "a colon after the name of the property")) return null;
  const { text } = p;
  const value = parseCssText(p, (at) => text[at] === ";" || text[at] === "}" || (p.byLayout && text[at] === "\n"));
  if (value.parts.length === 0) expected(p, "a value for the property");
  return hookCall("css_property", [name, value], { start, end: p.end });
}

export function cssInsert(value: Expression): Expression {
  return hookCall("css_text", [value], value);
}

/** Text with inserts, without its comments and with its spaces collapsed. */
function parseCssText(p: Scanner, endsAt: (offset: number) => boolean): StringExpression {
  const { text, pos: start } = p;
  const parts: (string | Expression)[] = [];
  let pending = "";
  let space = false;
  let at = start;
  let end = p.end;
  while (at < text.length && !endsAt(at) && !p.halted) {
    const skipped = /\s/.test(text[at]) ? text[at] : p.match(comment, at)?.[0];
    if (skipped) {
      space = true;
      at += skipped.length;
      continue;
    }
    if (space) pending += " ";
    space = false;
    if (text[at] === "{") {
      const insert = readInsert(p, at);
      if (pending !== "") parts.push(pending);
      parts.push(cssInsert(insert.value));
      pending = "";
      end = at = insert.end;
    } else {
      const piece = p.match(protectedText, at)?.[0] ?? (text.startsWith("://", at) ? "://" : text[at]);
      pending += piece;
      end = at += piece.length;
    }
  }
  if (pending !== "") parts.push(pending);
  p.seek(end);
  return { kind: "string", start: Math.min(start, end), end, parts };
}
