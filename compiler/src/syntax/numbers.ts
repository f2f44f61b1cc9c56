import * as messages from "../diagnostics/messages/syntax.ts";
import type { Expression, NumberLiteral } from "../model/surface/index.ts";
import { isDigit, isWordPart } from "./characters.ts";
import type { Scanner } from "./scanner.ts";

const number =
  /-?(?:(0[xX][\da-fA-F][\da-fA-F_]*|0[oO][0-7][0-7_]*|0[bB][01][01_]*)|(?:\d[\d_]*(?:\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]?\d+)?)/y;
const address = /(\d{1,3})\.(\d{1,3})\.(\d{1,3})\.(\d{1,3})(?!\d)/y;
const unit = /(?:px|em|ex|rem|inch|in|cm|mm|pt|pc)(?!\w)|%(?![ \t]*[\w(%])/y;

export function atNumber(p: Scanner): boolean {
  let at = p.char === "-" ? p.pos + 1 : p.pos;
  if (p.text[at] === ".") at++;
  return isDigit(p.text.charCodeAt(at));
}

export function parseNumber(p: Scanner): NumberLiteral {
  const start = p.pos;
  const [written, radix] = p.match(number) ?? [""];
  const end = start + written.length;
  const negative = p.char === "-";
  const size = Number((negative ? written.slice(1) : written).replaceAll("_", ""));
  const kind = radix === undefined && /[.eE]/.test(written) ? "float" : "int";
  if (kind === "int" && !Number.isSafeInteger(size)) {
    p.warnings.set(start, { span: { start, end }, message: messages.inexactInteger() });
  }
  p.seek(end);
  return { kind, start, end, value: negative && (kind === "float" || size !== 0) ? -size : size };
}

/** A number, a CSS size such as `10px`, or an IP address. */
export function parseNumeric(p: Scanner): Expression {
  const start = p.pos;
  const literal = parseNumber(p);
  if (!p.glued) return literal;
  const parts = p.char === "." ? p.match(address, start) : null;
  if (parts) {
    const span = { start, end: start + parts[0].length };
    const bytes = parts.slice(1).map(Number);
    p.seek(span.end);
    if (bytes.some((byte) => byte > 255)) p.report(span, messages.badAddress());
    return { kind: "address", ...span, bytes };
  }
  if (p.char !== "%" && !isWordPart(p.text.charCodeAt(p.pos))) return literal;
  const written = p.match(unit)?.[0];
  if (written) {
    const unitName = { text: written, start: p.pos, end: p.pos + written.length };
    p.advance(written.length);
    return { kind: "size", start, end: p.end, amount: literal, unit: unitName };
  }
  if (p.char === "%") return literal;
  p.seek(p.wordEnd(p.pos));
  p.report({ start, end: p.end }, messages.badNumber(p.text.slice(start, p.end)));
  return { kind: "invalid", start, end: p.end };
}
