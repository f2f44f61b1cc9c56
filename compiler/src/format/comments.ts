// Comments are not in the tree. Each rule takes those that stand where it can print them, and what it leaves
// moves to the front of the item around it. So none is lost, wherever it was written.
import type { Span } from "../source/source-file.ts";
import { hardline, join, unindented, verbatim, type Doc } from "./doc.ts";

export interface Comment extends Span {
  /** A `conditional` is a directive such as `#<End>`, or two with the inactive code between them. */
  kind: "line" | "block" | "conditional";
  /** Where the `#<Ifstatic>` of a conditional is. */
  opensAt?: number;
}

export class Comments {
  private readonly text: string;
  private readonly all: Comment[] = [];
  private readonly taken = new Set<Comment>();
  /** Those that were printed as comments, and not as part of some text. */
  readonly printed: Comment[] = [];

  constructor(text: string, spans: Span[], conditionals: Comment[]) {
    this.text = text;
    const plain = spans.map((span): Comment => ({ ...span, kind: text[span.start + 1] === "/" ? "line" : "block" }));
    for (const comment of [...plain, ...conditionals].sort((a, b) => a.start - b.start)) {
      const last = this.all.at(-1);
      // A directive counts even inside a comment.
      if (!last || comment.start >= last.end) this.all.push(comment);
      else if (comment.end > last.end) this.all[this.all.length - 1] = { ...comment, start: last.start };
    }
  }

  /** Those not yet taken that start from `from` and before `to`. */
  *within(from: number, to: number): Generator<Comment> {
    const { all } = this;
    let low = 0;
    for (let high = all.length; low < high;) {
      const middle = (low + high) >> 1;
      if (all[middle].start < from) low = middle + 1;
      else high = middle;
    }
    for (; low < all.length && all[low].start < to; low++) if (!this.taken.has(all[low])) yield all[low];
  }

  any(from: number, to: number): boolean {
    return this.all.length > 0 && !this.within(from, to).next().done;
  }

  take(from: number, to: number): Comment[] {
    const found = this.all.length > 0 ? [...this.within(from, to)] : [];
    for (const comment of found) {
      this.taken.add(comment);
      this.printed.push(comment);
    }
    return found;
  }

  /** Leaves out those inside text that is printed as it stands. */
  skip({ start, end }: Span): void {
    if (this.all.length > 0) for (const comment of this.within(start, end)) this.taken.add(comment);
  }

  /** The end of the directives right after `end` that close a conditional which opened after `from`. */
  closingEnd(from: number, end: number): number {
    for (const { opensAt = -1, ...comment } of this.within(end, Infinity)) {
      if (opensAt < from || opensAt >= end || !/^[\s;]*$/.test(this.text.slice(end, comment.start))) break;
      end = comment.end;
    }
    return end;
  }
}

/** The width of the margin of the line that holds `offset`. */
function marginAt(text: string, offset: number): number {
  const start = text.lastIndexOf("\n", offset - 1) + 1;
  let end = start;
  while (end < offset && (text[end] === " " || text[end] === "\t")) end++;
  return end - start;
}

/** Code that was not formatted. It moves with what is around it, unless a string might span its lines. */
export function printAsWritten(text: string, { start, end }: Span): Doc {
  const written = text.slice(start, end);
  const lines = written.split("\n");
  if (lines.length === 1) return written;
  const mayHoldText = lines.some((one) => /["']|[ \t]$/.test(one.replace(/"(?:[^"\\{]|\\.|\{[^"{}]*\})*"|'\w/g, "x")));
  return mayHoldText
    ? verbatim(written)
    : join(hardline, unindented(lines, written.startsWith("#<") ? Infinity : marginAt(text, start)));
}

export function printComment(text: string, comment: Span & { kind: string }): Doc {
  if (comment.kind === "conditional") return printAsWritten(text, comment);
  const [first, ...rest] = text
    .slice(comment.start, comment.end)
    .split("\n")
    .map((one) => one.trimEnd());
  if (rest.length === 0) return first;
  const isStarred = rest.every((one) => one.trimStart().startsWith("*"));
  if (isStarred) return join(hardline, [first, ...rest.map((one) => ` ${one.trimStart()}`)]);
  const margin = marginAt(text, comment.start);
  const startsLine = comment.start === margin || text[comment.start - margin - 1] === "\n";
  if (startsLine) return join(hardline, unindented([first, ...rest], margin));
  return join(
    hardline,
    unindented([first, ...rest]).map((one, index) => (index > 0 && one ? `   ${one}` : one)),
  );
}
