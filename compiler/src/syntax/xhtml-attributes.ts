import * as messages from "../diagnostics/messages/syntax-xhtml.ts";
import { parseSelectorName } from "./actions.ts";
import type { Expression, Name, XhtmlAttribute } from "../model/ast.ts";
import { stringOf, variant } from "./build.ts";
import { isCurlyQuote } from "./characters.ts";
import { cssInsert } from "./css.ts";
import { expected, nextToken, outdented, skipToken, unexpected } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import { parseMisquoted, parseString, readInsert } from "./strings.ts";
import { decodeEntities } from "./xhtml.ts";

const attributeName = /\w[\w.:-]*/y;
const bareValue = /[\w-][\w.%-]*/y;
const singleQuoted = /'([^']*)'/y;
const selfClosing = /\/\s*>/y;
const tagRest = /[^<>\n]{0,400}>/y;

export interface OpeningTag {
  attributes: XhtmlAttribute[];
  end: number;
  hasContent: boolean;
}

/** The rest of an opening tag, after its name. */
export function parseAttributes(p: Scanner, tag: Name): OpeningTag {
  const attributes: XhtmlAttribute[] = [];
  while (p.char !== ">") {
    const slash = p.char === "/" ? p.match(selfClosing)?.[0] : undefined;
    if (slash) return { attributes, end: p.pos + slash.length, hasContent: false };
    const written = p.char === "" || (p.byLayout && outdented(p, tag.start)) ? undefined : p.match(attributeName)?.[0];
    if (written) attributes.push(parseAttribute(p, written));
    else if (p.char !== "" && p.match(tagRest)) {
      unexpected(p);
      if (p.char === "{" || p.char === '"') skipToken(p);
      else p.advance(1);
      p.quietUntil = p.end;
    } else {
      p.complain(tag, messages.unfinishedTag(tag.text, p.end));
      return { attributes, end: p.end, hasContent: p.char === "<" || p.char === "{" };
    }
  }
  return { attributes, end: p.pos + 1, hasContent: true };
}

function parseAttribute(p: Scanner, written: string): XhtmlAttribute {
  const start = p.pos;
  const name: Name = { text: written, start, end: start + written.length };
  p.seek(name.end);
  if (!p.eat("=")) return { start, end: name.end, role: "plain", name, value: stringOf(written, name) };
  const inserted = p.char === "{";
  const quote = nextToken(p);
  let value = parseValue(p, written === "style");
  const { end } = p;
  const event = /^(options:)?on(.+)/i.exec(written);
  if (!event) return { start, end, role: "plain", name, value };
  const eventName = { ...name, text: event[2].toLowerCase() };
  if (event[1]) return { start, end, role: "options", name: eventName, value: inserted ? value : eventOptions(value) };
  if (!inserted && value.kind !== "invalid") {
    value = { kind: "invalid", start: quote.start, end };
    p.report(value, messages.handlerAsText(written, p.classic));
  }
  return { start, end, role: "handler", name: eventName, value };
}

/** `"prevent_default stop_propagation"` is a list of variants. */
function eventOptions(value: Expression): Expression {
  if (value.kind !== "string" || value.parts.some((part) => typeof part !== "string")) return value;
  const words = value.parts.join("").match(/\S+/g) ?? [];
  return { kind: "list", start: value.start, end: value.end, items: words.map((word) => variant(word, value)) };
}

function parseValue(p: Scanner, isStyle: boolean): Expression {
  const start = p.pos;
  if (p.char === '"' || (p.char === "'" && isStyle)) {
    const value = parseString(p);
    return isStyle
      ? { ...value, parts: value.parts.map((part) => (typeof part === "string" ? part : cssInsert(part))) }
      : value;
  }
  if (p.char === "{") {
    const insert = readInsert(p, start);
    p.seek(insert.end);
    return insert.value;
  }
  if (isCurlyQuote(p.char)) return parseMisquoted(p);
  const id = p.char === "#" ? parseSelectorName(p) : null;
  if (id) return id.kind === "string" ? id : { kind: "string", start, end: p.end, parts: [id] };
  const found = p.match(p.char === "'" ? singleQuoted : bareValue);
  if (!found) return expected(p, "a value for the attribute");
  p.advance(found[0].length);
  return stringOf(decodeEntities(found[1] ?? found[0]), { start, end: p.end });
}
