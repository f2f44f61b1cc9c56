// XHTML literals. Between tags the scanner is not used: text has no comments and no tokens.
import { decodeHTMLStrict } from "entities/decode";
import * as messages from "../diagnostics/messages/syntax-xhtml.ts";
import type { Element, Insert, Markup, MarkupComment, Name } from "../model/surface/index.ts";
import { textOf } from "./build.ts";
import { isWordStart } from "./characters.ts";
import type { Scanner } from "./scanner.ts";
import { readInsert, type Piece } from "./strings.ts";
import { voidElements } from "./void-elements.ts";
import { parseAttributes } from "./xhtml-attributes.ts";

const openingTag = /<(?:([a-zA-Z_][\w.:-]*)|\s*(?=>)|\s+([a-zA-Z][\w-]*)(?=\/?>|\s+[\w-]+=))/y;
const closingTag = /<\s*\/\s*([\w.:-]*)\s*(>?)/y;
const emptyContent = /\s*<\/\s*([\w.:-]*)\s*>/y;
const emptyFragment = /<>\s*<\/>/y;
const plainText = /[^<{}\\]+/y;
const moreMarkupOnLine = /[^\n]{0,400}<\//y;
const escapes = new Map([..."{}<>&\\"].map((char) => [char, char])).set(" ", "\u00a0");

export function atXhtml(p: Scanner): boolean {
  if (p.char !== "<") return false;
  return p.peek(1) === ">" || p.at("<!--") || isWordStart(p.text.charCodeAt(p.pos + 1));
}

/** Elements that follow each other are one value. */
export function parseXhtml(p: Scanner): Element | Markup {
  const start = p.pos;
  const items: Markup["items"] = [];
  let followsElement = false;
  while (atXhtml(p)) {
    const item = p.at("<!--") ? readComment(p, p.pos) : null;
    if (item) items.push(item);
    else {
      const gap = p.text.slice(p.end, p.pos);
      // Unlike that inside an element, this indentation is part of the page, as it was in the original.
      if (followsElement && gap !== "") items.push(textOf(gap.trim() === "" ? gap : "\n", p.end, p.pos));
      items.push(readEmptyFragment(p) ?? readElement(p, p.pos, []));
      followsElement = true;
    }
    p.seek(items[items.length - 1].end);
  }
  const [only] = items;
  return items.length === 1 && only.kind === "element" ? only : { kind: "markup", start, end: p.end, items };
}

function readEmptyFragment(p: Scanner): Element | null {
  const written = p.match(emptyFragment)?.[0];
  if (!written) return null;
  const { pos: start } = p;
  return {
    kind: "element",
    start,
    end: start + written.length,
    tag: null,
    attributes: [],
    children: [],
    closedBy: "tag",
  };
}

function readComment(p: Scanner, start: number): MarkupComment {
  const end = p.text.indexOf("-->", start + 4);
  if (end >= 0) return { kind: "markupComment", start, end: end + 3 };
  p.report({ start, end: start + 4 }, messages.unclosedMarkupComment());
  p.quietUntil = p.text.length;
  return { kind: "markupComment", start, end: p.text.length };
}

/** `ancestors` are the tags that are open around it; "" is a fragment. */
function readElement(p: Scanner, start: number, ancestors: string[]): Element {
  const [written, tight, spaced] = p.match(openingTag, start) ?? ["<"];
  const text = tight ?? spaced ?? "";
  const nameEnd = start + written.length;
  const name: Name = { text, start: nameEnd - text.length, end: nameEnd };
  p.seek(nameEnd);
  const { attributes, end: tagEnd, hasContent } = parseAttributes(p, name);
  const tag = text === "" ? null : name;
  if (!hasContent || voidElements.has(text)) {
    const end = hasContent ? voidElementEnd(p, text, tagEnd, ancestors) : tagEnd;
    const closedBy = !hasContent ? "slash" : end === tagEnd ? "nothing" : "tag";
    return { kind: "element", start, end, tag, attributes, children: [], closedBy };
  }
  p.enter();
  ancestors.push(text);
  const content = readChildren(p, tagEnd, ancestors);
  ancestors.pop();
  p.leave();
  const end = readClosingTag(p, name, start, content.end, ancestors);
  return { kind: "element", start, end, tag, attributes, children: content.value, closedBy: "tag" };
}

/** `<br>` needs no closing tag but may have one. A nameless one belongs to the parent, if there is a parent. */
function voidElementEnd(p: Scanner, tag: string, tagEnd: number, ancestors: string[]): number {
  const closing = p.match(emptyContent, tagEnd);
  const isOurs = closing && (closing[1] === tag || (closing[1] === "" && (ancestors.length === 0 || tag === "area")));
  return isOurs ? tagEnd + closing[0].length : tagEnd;
}

function readChildren(p: Scanner, start: number, ancestors: string[]): Piece<Element["children"]> {
  const { text } = p;
  const children: Element["children"] = [];
  let pending = "";
  let at = start;
  let textStart = start;
  const add = (child: Element["children"][number]): void => {
    if (pending !== "") children.push(textOf(pending, textStart, at));
    pending = "";
    children.push(child);
    textStart = at = child.end;
  };
  while (at < text.length && !p.halted) {
    const char = text[at];
    if (char === "{") add(readInsertInElement(p, at, ancestors[ancestors.length - 1]));
    else if (char === "}") {
      if (!p.match(moreMarkupOnLine, at)) break;
      p.report({ start: at, end: at + 1 }, messages.strayBrace(at++));
    } else if (char === "\\") {
      const escaped = escapes.get(text[at + 1]);
      pending += escaped ?? char;
      at += escaped ? 2 : 1;
    } else if (char !== "<") {
      const written = p.match(plainText, at)?.[0] ?? char;
      pending += decodeEntities(written.replace(/\n[ \t\n]+/g, "\n"));
      at += written.length;
    } else if (p.match(closingTag, at)) break;
    else if (text.startsWith("<!--", at)) add(readComment(p, at));
    else if (p.match(openingTag, at)) add(readElement(p, at, ancestors));
    else pending += text[at++];
  }
  if (pending !== "") children.push(textOf(pending, textStart, at));
  return { value: children, end: at };
}

/** In a style sheet or a script, braces that hold no Opa were meant as text, and so were those after them. */
function readInsertInElement(p: Scanner, start: number, tag: string): Insert {
  const known = p.problems.length;
  const insert = readInsert(p, start);
  if (p.problems.length === known || p.halted || (tag !== "style" && tag !== "script")) return insert;
  const end = p.text.indexOf(`</${tag}>`, start);
  if (end < 0) return insert;
  const braces = [...p.text.slice(start, end).matchAll(/(?<!\\)[{}]/g)].map(({ index }) => start + index);
  p.problems.length = known;
  p.seek(end);
  p.report({ start, end: start + 1 }, messages.bracesInCode(tag, braces));
  return { kind: "insert", start, end, value: { kind: "invalid", start, end } };
}

export function decodeEntities(text: string): string {
  return text.includes("&") ? decodeHTMLStrict(text) : text;
}

/** Gives the end of the element whose content stops at `at`. */
function readClosingTag(p: Scanner, name: Name, start: number, at: number, ancestors: string[]): number {
  const closing = p.match(closingTag, at);
  const opening = { start, end: name.end };
  let contentEnd = at;
  if (!closing || closing[1] !== name.text)
    while (contentEnd > name.end && /\s/.test(p.text[contentEnd - 1])) contentEnd--;
  if (!closing) {
    p.seek(contentEnd);
    p.complain(opening, messages.unclosedTag(name.text, contentEnd));
    return contentEnd;
  }
  const [written, found, bracket] = closing;
  const span = { start: at, end: at + written.trimEnd().length };
  if (found !== "" && found !== name.text) {
    const closesAncestor = ancestors.includes(found);
    if (p.quietUntil < at)
      p.report(span, messages.tagMismatch(name.text, opening, found, span, closesAncestor ? contentEnd : null));
    p.quietUntil = closesAncestor ? at : span.end;
    if (closesAncestor) return at;
  } else if (bracket === "") {
    p.report(span, messages.unfinishedTag(`/${found}`, span.end));
    p.quietUntil = span.end;
  }
  return span.end;
}
