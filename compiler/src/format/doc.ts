// A doc is text with places where it may break. Prettier's printer chooses the breaks.
import { builders, printer } from "prettier/doc";

export type Doc = builders.Doc;
export const {
  breakParent,
  conditionalGroup,
  fill,
  group,
  hardline,
  ifBreak,
  indent,
  join,
  line,
  lineSuffix,
  softline,
} = builders;

const LINE_WIDTH = 100;

export function layOut(doc: Doc): string {
  const { formatted } = printer.printDocToString(doc, { printWidth: LINE_WIDTH, tabWidth: 2 });
  return formatted.replace(MARGIN_MARK, (_, indentation: string | undefined, margin: string) =>
    indentation === undefined ? "" : margin.replaceAll(SPACE, " ").replaceAll(TAB, "\t"),
  );
}

// Whether a doc starts its line is known only once it is laid out, so a mark of no width says what to do then.
const [EDGE, SPACE, TAB] = ["\x0e", "\x10", "\x11"];
const MARGIN_MARK = new RegExp(`(^[ \\t]+|^)?${EDGE}([${SPACE}${TAB}]*)${EDGE}`, "gm");

/** Puts a doc at this margin, whatever is around it. Its first line moves too, unless something stands before it. */
export function atMargin(margin: string, doc: Doc): Doc {
  const mark = EDGE + margin.replaceAll(" ", SPACE).replaceAll("\t", TAB) + EDGE;
  return [mark, builders.dedentToRoot(builders.align(margin, doc))];
}

/** A new line that leaves the spaces before it alone, for XHTML, where they count. */
export const untrimmedLine: Doc = builders.markAsRoot(builders.literalline);

/** Text whose lines must not be indented, such as a string's. */
export function verbatim(text: string): Doc {
  return text.includes("\n") ? join(builders.literalline, text.split("\n")) : text;
}

/** What a doc shows when nothing in it breaks. Null when something must. */
function flatParts(doc: Exclude<Doc, string>): Doc[] | null {
  if (Array.isArray(doc)) return doc;
  switch (doc.type) {
    case "line":
      return doc.hard ? null : doc.soft ? [] : [" "];
    case "group":
      return doc.break ? null : [doc.contents];
    case "if-break":
      return [doc.flatContents];
    case "fill":
      return doc.parts;
    case "indent":
    case "align":
      return [doc.contents];
    default:
      return null;
  }
}

const widths = new WeakMap<object, number>();

/** The width of a doc on one line, or Infinity. Each doc is measured once, which keeps formatting linear. */
export function flatWidth(doc: Doc): number {
  if (typeof doc === "string") return doc.length;
  let width = widths.get(doc);
  if (width === undefined) {
    width = flatParts(doc)?.reduce<number>((sum, part) => sum + flatWidth(part), 0) ?? Infinity;
    widths.set(doc, width);
  }
  return width;
}

export function mustBreak(doc: Doc): boolean {
  return flatWidth(doc) === Infinity;
}

function flatText(doc: Doc): string {
  return typeof doc === "string" ? doc : (flatParts(doc) ?? []).map(flatText).join("");
}

/** Keeps a doc on one line, unless it must break or is wider than `limit`. */
export function unbroken(doc: Doc, limit: number = Number.MAX_VALUE): Doc {
  return flatWidth(doc) <= limit ? flatText(doc) : doc;
}

/** `open contents close`, with the contents indented on lines of their own when they break. */
export function enclosed(open: Doc, contents: Doc, close: Doc, { padded = false, broken = false } = {}): Doc {
  const edge = padded ? line : softline;
  return group([open, indent([edge, contents]), edge, close], { shouldBreak: broken });
}

/** After `=`, `->` or a case's colon: on the same line if all of it fits there, else indented on the next. */
export function hanging(contents: Doc, broken = false): Doc {
  return group(indent([line, contents]), { shouldBreak: broken });
}

function marginOf(text: string): number {
  return /^[ \t]*/.exec(text)![0].length;
}

/** Takes off the margin that lines share. The first has lost its own, which was `firstMargin`. */
export function unindented([first, ...rest]: string[], firstMargin = Infinity): string[] {
  // Conditionals often stand at the left edge, whatever the code around them does.
  const margin = rest.reduce(
    (least, one) => (/^\s*(#<|$)/.test(one) ? least : Math.min(least, marginOf(one))),
    firstMargin,
  );
  return [first, ...rest.map((one) => one.slice(Math.min(margin, marginOf(one))))];
}
