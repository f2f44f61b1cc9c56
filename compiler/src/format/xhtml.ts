// Between tags, spaces and line breaks are part of the page. Only the indentation after a line break is not,
// inside an element, so that is all the formatter changes there.
import type { Attribute, Element, Markup, Text } from "../model/surface/index.ts";
import { voidElements } from "../syntax/void-elements.ts";
import { printComment } from "./comments.ts";
import {
  atMargin,
  enclosed,
  hardline,
  ifBreak,
  indent,
  unbroken,
  unindented,
  untrimmedLine,
  verbatim,
  type Doc,
} from "./doc.ts";
import { spansLines, startsLine, written, type Printer } from "./printer.ts";
import { printSequence, spanOfItems } from "./sequence.ts";
import { printInsert, printString } from "./strings.ts";
import { printSelector } from "./web.ts";

/** Breaking a tag or an insert shorter than this would do more harm than a long line. */
const MAX_WHOLE_TAG = 80;
const MAX_WHOLE_INSERT = 60;
/** The author's indentation inside these shows the structure of other code. */
const holdingCode = new Set(["pre", "script", "style", "textarea"]);

export function printElement(p: Printer, node: Element): Doc {
  const tag = node.tag?.text ?? "";
  if (node.closedBy !== "tag" || voidElements.has(tag)) return printOpeningTag(p, node, "/>");
  return [printOpeningTag(p, node, ">"), printChildren(p, node), `</${tag}>`];
}

function printOpeningTag(p: Printer, { tag, attributes, start }: Element, close: string): Doc {
  const open = `<${tag?.text ?? ""}`;
  if (attributes.length === 0) return open + close;
  const span = spanOfItems(p, start, attributes);
  const [first] = attributes;
  const isLone = attributes.length === 1 && !p.comments.any(start, first.start) && span.end === first.end;
  const doc = printSequence(p, attributes, { span, print: (attribute) => printAttribute(p, attribute) });
  if (isLone) return [open, " ", unbroken(doc, MAX_WHOLE_TAG), close];
  return unbroken(
    enclosed([open, ifBreak("", " ")], doc, close, { broken: startsLine(p, first.start) }),
    MAX_WHOLE_TAG,
  );
}

function printAttribute(p: Printer, { name, value }: Attribute): Doc {
  if (!value) return name.text;
  if (value.kind === "string") return [name.text, "=", printString(p, value)];
  if (value.kind === "selector") return [name.text, "=", printSelector(p, value)];
  return [name.text, "=", value.kind === "insert" ? printInsert(p, value) : written(p, value)];
}

/** The lines of a text, with at most one blank line in a row. */
function linesOf(p: Printer, text: Text): string[] {
  p.comments.skip(text);
  const lines = p.text.slice(text.start, text.end).split("\n");
  const isBlank = (index: number): boolean => index > 0 && index < lines.length - 1 && /^[ \t]*$/.test(lines[index]);
  return lines.flatMap((one, index) => (!isBlank(index) ? one : isBlank(index - 1) ? [] : ""));
}

const withoutMargin = (text: string): string => text.replace(/^[ \t]+/, "");

/** Only a line that ends in a space needs the line break that keeps it. */
function printLines(lines: string[]): Doc {
  return lines.map((one, index) => [
    index === 0 ? "" : /[ \t]$/.test(lines[index - 1]) ? untrimmedLine : hardline,
    one,
  ]);
}

function printChildren(p: Printer, { tag, children }: Element): Doc {
  // What stands on the line of the opening tag is not indented, so that an insert there can close at the tag's margin.
  const onFirstLine: Doc[] = [];
  const indented: Doc[] = [];
  let beforeClosingTag: Doc = "";
  for (const child of children) {
    if (child.kind !== "text") {
      (indented.length > 0 ? indented : onFirstLine).push(printChild(p, child));
      continue;
    }
    let lines = linesOf(p, child);
    if (child === children.at(-1) && lines.length > 1 && withoutMargin(lines.at(-1)!) === "") {
      lines = lines.slice(0, lines.length > 2 && lines.at(-2) === "" ? -2 : -1);
      beforeClosingTag = /[ \t]$/.test(lines.at(-1)!) ? untrimmedLine : hardline;
    }
    if (child === children[0] && lines.length > 2 && lines[0] === "" && lines[1] === "") lines.shift();
    const keepsShape = holdingCode.has(tag?.text ?? "") && children.length === 1;
    const doc = printLines(
      keepsShape ? unindented(lines) : lines.map((one, index) => (index > 0 ? withoutMargin(one) : one)),
    );
    (indented.length > 0 || lines.length > 1 ? indented : onFirstLine).push(doc);
  }
  return [onFirstLine, indent(indented), beforeClosingTag];
}

function printChild(p: Printer, child: Exclude<Element["children"][number], Text>): Doc {
  if (child.kind === "element") return printElement(p, child);
  if (child.kind === "insert") return unbroken(printInsert(p, child), MAX_WHOLE_INSERT);
  p.comments.skip(child);
  return printComment(p.text, child);
}

/**
 * The gaps between elements that stand side by side, with none around them, are part of the page with all their
 * indentation. So the elements keep their margin. A gap before a comment is no part of the page.
 */
export function printMarkup(p: Printer, { items }: Markup): Doc {
  const nodes = items.filter((item) => item.kind !== "text");
  const texts = new Map(items.flatMap((item) => (item.kind === "text" ? [[item.end, item]] : [])));
  const gaps = nodes.map(({ start }) => {
    const text = texts.get(start);
    return text && p.text.slice(text.start, text.end) === text.value ? text.value : null;
  });
  const margins = gaps.map((gap) => /\n([ \t]*)$/.exec(gap ?? "")?.[1]);
  const firstMargin = margins.find((margin) => margin !== undefined);
  let margin = firstMargin;
  const docs = nodes.map((node, index): Doc => {
    if (index === 0) return printChild(p, node);
    const gap = gaps[index];
    margin = margins[index] ?? margin;
    if (gap !== null) {
      const doc = printChild(p, node);
      return [verbatim(gap), margin === firstMargin ? doc : atMargin(margin!, doc)];
    }
    const { end } = nodes[index - 1];
    if (!spansLines(p, end, node.start) && !p.comments.any(end, node.start)) return printChild(p, node);
    return printSequence(p, [{ start: end, end }, node], {
      span: { start: end, end: node.end },
      gap: hardline,
      print: (one) => (one === node ? printChild(p, node) : ""),
    });
  });
  return firstMargin === undefined ? docs : atMargin(firstMargin, docs);
}
