// Items that follow each other, with the comments and blank lines around them.
import type { Span } from "../source/source-file.ts";
import { printComment, type Comment } from "./comments.ts";
import { breakParent, enclosed, hardline, line, lineSuffix, softline, type Doc } from "./doc.ts";
import { spansLines, startsLine, type Printer } from "./printer.ts";

export interface Sequence<Item> {
  /** The comments from `start` to `end` belong to the items. */
  span: Span;
  /** The last item also takes the comments on its line up to here. */
  lineEnd?: number;
  print: (item: Item, index: number) => Doc;
  /** What touches each item but the last, such as a comma. */
  separator?: Doc | ((item: Item, next: Item) => Doc);
  /** What comes between two items. */
  gap?: Doc;
}

function blankLine({ text }: Printer, from: number, to: number): Doc {
  return /\n[ \t]*\n/.test(text.slice(from, to)) ? softline : "";
}

function printLeading(p: Printer, comments: Comment[], itemStart: number): Doc {
  return comments.map((comment, index) => {
    const next = Math.min(comments[index + 1]?.start ?? itemStart, Math.max(itemStart, comment.end));
    const isInline = comment.kind === "block" && !spansLines(p, comment.start, next);
    const doc = printComment(p.text, comment);
    if (isInline) return [doc, " "];
    return [doc, hardline, blankLine(p, comment.end, next) && hardline];
  });
}

/** The end of the comments that finish the line of `item`. In `a, /* b *\/ c`, the comment is the next item's. */
function trailingEnd(p: Printer, item: Span, limit: number, hasNext: boolean): number {
  let end = item.end;
  for (const comment of p.comments.within(item.end, limit)) {
    const before = p.text.slice(end, comment.start);
    if (comment.kind === "conditional" || before.includes("\n")) break;
    if (hasNext && /[^\s)]/.test(before) && !spansLines(p, comment.end, limit)) break;
    end = comment.end;
  }
  return end;
}

/** A line comment waits for the end of the line, so that it can never swallow code. */
function printFollowing(p: Printer, comment: Comment, space: string): Doc {
  const doc = [space, printComment(p.text, comment)];
  return comment.kind === "line" ? [lineSuffix(doc), breakParent] : doc;
}

export function printSequence<Item extends Span>(p: Printer, items: readonly Item[], rules: Sequence<Item>): Doc {
  const { span, separator = "", gap = line } = rules;
  const parts: Doc[] = [];
  let at = span.start;
  items.forEach((item, index) => {
    const next = items.at(index + 1);
    const leading = p.comments.take(at, item.start);
    const doc = rules.print(item, index);
    const stray = p.comments.take(item.start, item.end);
    if (index > 0) parts.push(gap, blankLine(p, at, leading[0]?.start ?? item.start));
    parts.push(printLeading(p, leading, item.start), printLeading(p, stray, item.start), doc);
    at = trailingEnd(p, item, next?.start ?? rules.lineEnd ?? span.end, next !== undefined);
    const trailing = p.comments
      .take(item.end, at)
      .map((comment) => printFollowing(p, comment, comment.kind === "line" ? p.commentMark : " "));
    const mark = next ? (typeof separator === "function" ? separator(item, next) : separator) : "";
    parts.push(next && spansLines(p, at, next.start) ? [mark, trailing] : [trailing, mark]);
  });
  const end = items.length > 0 ? p.comments.closingEnd(span.start, Math.max(at, span.end)) : span.end;
  for (const comment of p.comments.take(at, end)) {
    if (parts.length > 0) parts.push(hardline, blankLine(p, at, comment.start));
    parts.push(printFollowing(p, comment, ""), comment.kind === "conditional" ? breakParent : "");
    at = comment.end;
  }
  return parts;
}

/** One node, with the comments from `from` up to it. */
export function printWithComments(p: Printer, node: Span, from: number, print: () => Doc): Doc {
  return printSequence(p, [node], { span: { start: from, end: node.end }, print });
}

export interface Brackets<Item> extends Sequence<Item> {
  open: Doc;
  close: Doc;
  padded?: boolean;
  /** `always`, or `as-written`: when the author began a line with the first item. */
  breaks?: "always" | "as-written";
}

/** Items in brackets: on one line if they fit, else one a line. */
export function printBracketed<Item extends Span>(p: Printer, items: readonly Item[], rules: Brackets<Item>): Doc {
  const { open, close, span, padded, breaks } = rules;
  if (items.length === 0 && !p.comments.any(span.start, span.end)) return [open, close];
  const broken = breaks === "always" || (breaks === "as-written" && items.length > 0 && startsLine(p, items[0].start));
  return enclosed(open, printSequence(p, items, { separator: ",", ...rules }), close, { padded, broken });
}

/** The span of items whose brackets are not in the tree: from `from` to the first code after them. */
export function spanOfItems(p: Printer, from: number, items: readonly Span[]): Span {
  let end = items.at(-1)?.end ?? from;
  for (const comment of p.comments.within(end, Infinity)) {
    if (!/^[\s,]*$/.test(p.text.slice(end, Math.min(comment.start, end + 200)))) break;
    end = comment.end;
  }
  return { start: from, end };
}
