import { wanted } from "../diagnostics/messages/syntax-wanted.ts";
import * as messages from "../diagnostics/messages/syntax-xhtml.ts";
import { parseSelector } from "./actions.ts";
import type { Attribute, Name } from "../model/surface/index.ts";
import { textOf } from "./build.ts";
import { isCurlyQuote } from "./characters.ts";
import { expected, outdented, skipToken, unexpected } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import { parseInsert, parseMisquoted, parseString } from "./strings.ts";
import { decodeEntities } from "./xhtml.ts";

const attributeName = /\w[\w.:-]*/y;
const bareValue = /[\w-][\w.%-]*/y;
const singleQuoted = /'([^']*)'/y;
const selfClosing = /\/\s*>/y;
const tagRest = /[^<>\n]{0,400}>/y;

export interface OpeningTag {
  attributes: Attribute[];
  end: number;
  hasContent: boolean;
}

/** The rest of an opening tag, after its name. */
export function parseAttributes(p: Scanner, tag: Name): OpeningTag {
  const attributes: Attribute[] = [];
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

function parseAttribute(p: Scanner, written: string): Attribute {
  const start = p.pos;
  const name: Name = { text: written, start, end: start + written.length };
  p.seek(name.end);
  if (!p.eat("=")) return { kind: "attribute", start, end: name.end, name, value: null };
  const quote = p.pos;
  let value = parseValue(p, written === "style");
  const { end } = p;
  if (/^on./i.test(written) && value.kind !== "insert" && value.kind !== "invalid") {
    value = { kind: "invalid", start: quote, end };
    p.report(value, messages.handlerAsText(written, p.classic));
  }
  return { kind: "attribute", start, end, name, value };
}

function parseValue(p: Scanner, isStyle: boolean): NonNullable<Attribute["value"]> {
  const start = p.pos;
  if (p.char === '"' || (p.char === "'" && isStyle)) return parseString(p);
  if (p.char === "{") return parseInsert(p, start);
  if (isCurlyQuote(p.char)) return parseMisquoted(p);
  const id = p.char === "#" ? parseSelector(p) : null;
  if (id) return id;
  const found = p.match(p.char === "'" ? singleQuoted : bareValue);
  if (!found) return expected(p, wanted.attributeValue);
  p.advance(found[0].length);
  return textOf(decodeEntities(found[1] ?? found[0]), start, p.end);
}
