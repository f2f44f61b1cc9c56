// The string of `@intl` or `@i18n`, whose inserts may have an ICU format: `{n, plural, one {# item} other {# items}}`.
import { wanted } from "../diagnostics/messages/syntax-wanted.ts";
import type { Formatted, Insert, StringExpression } from "../model/surface/index.ts";
import { parseExpression } from "./expressions.ts";
import { expected, open, reachCloser } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import { parseString, readInsert } from "./strings.ts";

const formattedInsert = /\{(?:[^{}(),"]|\([^{}()]{0,200}\)){1,200},\s*(?:plural|select|number|date|time)\s*[,}]/y;
const formatName = /,\s*(plural|select|number|date|time)\b/y;
const styles = { number: /,\s*(integer|percent)\b/y, date: /,\s*(short|medium|long|full)\b/y };
const offset = /,\s*(?:offset:\s*(\d+))?/y;
const selector = /(=\d+|\w+)\s*(?=\{)/y;

export function parseMessage(p: Scanner, closer?: string): StringExpression {
  return parseString(p, closer, (_, at) => (p.match(formattedInsert, at) ? readFormatted(p, at) : readInsert(p, at)));
}

/** Reads what the pattern matches, and gives its group. */
function take(p: Scanner, pattern: RegExp): string | undefined {
  const found = p.match(pattern);
  if (found) p.advance(found[0].length);
  return found?.[1];
}

function readFormatted(p: Scanner, start: number): Insert {
  p.seek(start);
  p.enter();
  const opener = open(p);
  const subject = parseExpression(p);
  const format = take(p, formatName) as Formatted["format"] | undefined;
  const hasCases = format === "plural" || format === "select";
  const style = take(p, hasCases ? offset : styles[format === "number" ? "number" : "date"]) ?? "";
  const cases: Formatted["cases"] = [];
  for (let name; hasCases && (name = take(p, selector));) cases.push({ selector: name, message: parseMessage(p, "}") });
  if (hasCases && !cases.some((one) => one.selector === "other")) expected(p, wanted.otherCase);
  const span = { start: subject.start, end: Math.max(subject.start, p.end) };
  const closed = reachCloser(p, opener);
  p.leave();
  const value: Insert["value"] = format ? { kind: "formatted", ...span, subject, format, style, cases } : subject;
  return { kind: "insert", start, end: closed ? p.pos + 1 : p.end, value };
}
