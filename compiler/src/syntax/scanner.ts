// The cursor that every rule drives. There is no token list, because what a character means depends on the rule.
import type { Message } from "../diagnostics/diagnostic.ts";
import * as messages from "../diagnostics/messages/syntax.ts";
import { positionAt, type SourceFile, type Span } from "../source/source-file.ts";
import type { Pattern, TypeExpression } from "../model/surface/index.ts";
import { isOddSpace, isOperatorPart, isWordPart, isWordStart } from "./characters.ts";

export interface Problem {
  span: Span;
  message: Message;
}

/** What a rule gave at an offset; null where it failed. */
export type Memo<T> = Map<number, { node: T; end: number } | null>;

/** What guessing has learnt so far. It keeps nested and repeated guesses linear. */
export class Guesses {
  readonly types: Memo<TypeExpression> = new Map();
  readonly patterns: Memo<Pattern> = new Map();
  /** Offsets of the items of comma-separated runs that no arrow follows. */
  readonly notFunctionTypes = new Set<number>();
  readonly notLambdas = new Set<number>();
}

export class Scanner {
  readonly source: SourceFile;
  readonly classic: boolean;
  readonly maxNesting: number;
  text: string;

  /** The end of what has been read. Spaces and comments lie between it and `pos`. */
  end = 0;
  /** The start of the next token, its first character ("" at the end) and, if it is a word, that word. */
  pos = 0;
  char = "";
  word = "";
  /** Whether a line ends between `end` and `pos`. */
  newline = false;
  docComment: Span | null = null;
  unclosedComment: number | null = null;
  /** From the start of each comment that was passed to its end. */
  readonly comments = new Map<number, number>();
  readonly oddSpaces = new Set<number>();

  problems: Problem[] = [];
  readonly warnings = new Map<number, Problem>();
  /** Until something past this offset has been read, a mistake is only an echo of the last one. */
  quietUntil = -1;
  guessing = false;
  guesses = new Guesses();
  /** A halted scanner looks like the end of the file, so that every rule returns without an exception. */
  halted = false;
  haltedAt = 0;
  /** Set for a second reading of a broken declaration, in which indentation closes what was left open. */
  byLayout = false;
  /** For each thing that was never finished, what it lacks: a closing bracket, or "result". */
  readonly lacking: string[] = [];
  /** How many more characters may be read a second time. */
  rereadBudget: number;

  /** Unless the file defines this operator, `=>` is JavaScript's arrow. */
  readonly definesArrow: boolean;
  readonly typePrefixes = new Set<string>();
  readonly parameterTypes = new Set<string>();
  notTypes: ReadonlySet<string> = new Set();

  depth = 0;
  /** The greatest depth in the subtree being read. */
  peak = 0;
  /** The closing brackets that enclosing rules wait for. */
  readonly awaited: string[] = [];
  /** How many enclosing `parser` expressions could own the next `|`. */
  openParsers = 0;

  constructor(source: SourceFile, text: string, classic: boolean, maxNesting: number) {
    this.source = source;
    this.text = text;
    this.classic = classic;
    this.maxNesting = maxNesting;
    this.definesArrow = text.includes("`=>`");
    this.rereadBudget = 4 * text.length + 200_000;
    this.seek(0);
  }

  /** Takes everything before `offset` as read, and finds the next token. */
  seek(offset: number): void {
    if (this.halted) return;
    const { text } = this;
    const { length } = text;
    let at = (this.end = offset < length ? offset : length);
    let code = 0;
    this.newline = false;
    this.docComment = this.unclosedComment = null;
    while (at < length) {
      code = text.charCodeAt(at);
      if (code === 32 || code === 9) at++;
      else if (code === 10) {
        this.newline = true;
        at++;
      } else if (code === 47 && (text[at + 1] === "/" || text[at + 1] === "*")) {
        const start = at;
        at = text[at + 1] === "/" ? this.lineEnd(at) : this.skipComment(at);
        this.comments.set(start, at);
      } else if (code > 127 && isOddSpace(code)) this.oddSpaces.add(at++);
      else break;
    }
    this.pos = at;
    this.char = at < length ? text[at] : "";
    this.word = at < length && isWordStart(code) ? text.slice(at, this.wordEnd(at)) : "";
  }

  private skipComment(start: number): number {
    const { text } = this;
    let depth = 1;
    let at = start + 2;
    while (depth > 0 && at < text.length) {
      const code = text.charCodeAt(at++);
      if (code === 10) this.newline = true;
      else if ((code === 42 && text[at] === "/") || (code === 47 && text[at] === "*")) {
        depth += code === 42 ? -1 : 1;
        at++;
      }
    }
    if (depth > 0) this.unclosedComment = start;
    else if (text[start + 2] === "*" && at - start > 4) this.docComment = { start, end: at };
    return at;
  }

  wordEnd(start: number): number {
    const { text } = this;
    let at = start;
    while (at < text.length && isWordPart(text.charCodeAt(at))) at++;
    return at;
  }

  lineEnd(from: number): number {
    const at = this.text.indexOf("\n", from);
    return at < 0 ? this.text.length : at;
  }

  /** The width of the margin of the line that holds `offset`. */
  indentAt(offset: number): number {
    let width = 0;
    for (let at = offset - positionAt(this.source, offset).column + 1; at < offset; at++) {
      const code = this.text.charCodeAt(at);
      if (code !== 32 && code !== 9 && !isOddSpace(code)) break;
      width += code === 9 ? 4 : 1;
    }
    return width;
  }

  /** Whether the next token touches the last one. */
  get glued(): boolean {
    return this.pos === this.end;
  }

  get quiet(): boolean {
    return this.end <= this.quietUntil || this.unclosedComment !== null;
  }

  /** The character that many places after the start of the next token. */
  peek(distance: number): string {
    return this.text.charAt(this.pos + distance);
  }

  advance(length: number): void {
    this.seek(this.pos + length);
  }

  at(symbol: string): boolean {
    return this.char === symbol[0] && (symbol.length === 1 || this.text.startsWith(symbol, this.pos));
  }

  /** Like `at`, but not when the symbol only starts a longer operator. */
  atExactly(symbol: string): boolean {
    return this.at(symbol) && !isOperatorPart(this.peek(symbol.length));
  }

  eat(symbol: string): boolean {
    if (!this.at(symbol)) return false;
    this.advance(symbol.length);
    return true;
  }

  eatWord(word: string): boolean {
    if (this.word !== word) return false;
    this.advance(word.length);
    return true;
  }

  /** Tries a sticky expression at the next token, or at `offset`, without moving. */
  match(sticky: RegExp, offset: number = this.pos): RegExpExecArray | null {
    sticky.lastIndex = offset;
    return sticky.exec(this.text);
  }

  /** Reports a mistake whatever came before it. During a guess, it only makes the guess fail. */
  report(span: Span, message: Message): void {
    if (this.guessing) return this.halt();
    if (this.halted) return;
    this.problems.push({ span, message });
    this.quietUntil = this.end;
  }

  /** Reports a mistake unless it follows from the last one. */
  complain(span: Span, message: Message): void {
    if (this.guessing || !this.quiet) this.report(span, message);
    else if (this.end > this.quietUntil) this.reportUnclosedComment();
  }

  /** A comment that runs to the end of the file is the cause of whatever is missing there. */
  reportUnclosedComment(): void {
    const start = this.unclosedComment;
    if (start === null || this.problems.at(-1)?.span.start === start) return;
    this.report({ start, end: start + 2 }, messages.unclosedComment());
  }

  halt(): void {
    if (this.halted) return;
    this.halted = true;
    this.haltedAt = this.end;
    this.pos = this.end = this.text.length;
    this.char = this.word = "";
  }

  /** Reads with `rule` if it fits without a mistake. Otherwise nothing is read, and the result is null. */
  attempt<T>(rule: (scanner: Scanner) => T | null): T | null {
    if (this.halted) return null;
    const { end, guessing, quietUntil } = this;
    this.guessing = true;
    const result = rule(this);
    this.guessing = guessing;
    this.quietUntil = quietUntil;
    if (result !== null && !this.halted) return result;
    this.halted = false;
    this.seek(end);
    return null;
  }

  /** Whether `rule` fits and agrees. Nothing is read. */
  lookahead(rule: (scanner: Scanner) => boolean): boolean {
    let fits = false;
    this.attempt(() => {
      fits = rule(this) && !this.halted;
      return null;
    });
    return fits;
  }

  /** Runs a rule that holds no expression, at most once for each offset as long as this is a guess. */
  remember<T>(memo: Memo<T>, rule: (scanner: Scanner) => T): T {
    if (!this.guessing) return rule(this);
    const start = this.pos;
    const known = memo.get(start);
    if (known) {
      this.seek(known.end);
      return known.node;
    }
    if (known === null) this.halt();
    const node = rule(this);
    if (known === undefined) memo.set(start, this.halted ? null : { node, end: this.end });
    return node;
  }

  enter(): void {
    this.reach(++this.depth);
  }

  leave(): void {
    this.depth--;
  }

  reach(depth: number): void {
    if (depth > this.peak) this.peak = depth;
    if (depth <= this.maxNesting || this.halted) return;
    this.report({ start: Math.max(this.end - 1, 0), end: this.end }, messages.tooDeep(this.maxNesting));
    this.halt();
  }
}
