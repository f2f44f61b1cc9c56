// The definition that holds a syntax error. Reading it alone is cheap, so many edits can be tried before any trial.
import type { Edit } from "../diagnostics/messages/fixes.ts";
import type { Syntax } from "../model/ast.ts";
import type { ProjectFile } from "../model/project.ts";
import type { Span } from "../source/source-file.ts";
import { firstMistakeIn } from "../syntax/parse.ts";
import { blockAt, blocksOf, memberAt } from "./layout.ts";
import type { Scene, Symptom } from "./scene.ts";
import { applied, textAt } from "./text.ts";
import { tokensOf, type Token } from "./tokens.ts";

const MAX_EXCERPTS = 2;
const MAX_LENGTH = 8_000;
/** For each excerpt. Like the trials' budget, it is a count and not a time. */
const MAX_CHARACTERS_READ = 40_000;

export class Excerpt {
  readonly file: ProjectFile;
  /** The first syntax error in it. */
  readonly symptom: Symptom;
  readonly tokens: Token[];
  /** The index of the token at which the parser gives up. */
  readonly stop: number;
  readonly span: Span;
  /** Whether some edit has mended it. */
  hasMend = false;
  private readonly isType: (name: string) => boolean;
  private readonly tried = new Set<string>();

  constructor(symptom: Symptom, block: Span, isType: (name: string) => boolean) {
    const { file } = symptom;
    const { text } = file.source;
    const stopIn = ({ start, end }: Span): number | null => firstMistakeIn(text.slice(start, end), file.syntax, isType);
    const member = memberAt(file.source, block, symptom.span.start);
    this.span = member && stopIn(member) !== null ? member : block;
    this.file = file;
    this.symptom = symptom;
    this.isType = isType;
    this.tokens = this.span.end - this.span.start > MAX_LENGTH ? [] : tokensOf(text.slice(0, this.span.end), this.span);
    const stop = Math.max(symptom.span.start, this.span.start + (stopIn(this.span) ?? 0));
    this.stop = this.tokens.findLastIndex(({ end }) => end <= stop) + 1;
  }

  isCorrectIn(syntax: Syntax): boolean {
    return firstMistakeIn(textAt(this.file, this.span), syntax, this.isType) === null;
  }

  /** Whether it has no syntax error after the edits. False too for a result that was seen before, or past the budget. */
  isMendedBy(edits: Edit[]): boolean {
    const { start, end } = this.span;
    if (this.tried.size * (end - start) > MAX_CHARACTERS_READ) return false;
    const changes = edits.map(({ span, text }) => ({ start: span.start - start, end: span.end - start, text }));
    const text = applied(this.file.source.text.slice(start, end), changes);
    if (this.tried.has(text)) return false;
    this.tried.add(text);
    const isMended = firstMistakeIn(text, this.file.syntax, this.isType) === null;
    this.hasMend ||= isMended;
    return isMended;
  }
}

export function excerptsOf({ analysis, library, symptoms }: Scene): Excerpt[] {
  const declared = analysis.files.flatMap(({ declarations }) =>
    declarations.flatMap((one) => (one.kind === "type" ? one.name.text : [])),
  );
  const own = new Set(["int", "float", "string", ...declared]);
  const isType = (name: string): boolean => own.has(name) || library.types.has(name);
  const found = new Map<string, Excerpt>();
  for (const symptom of symptoms) {
    if (!symptom.isSyntax || found.size === MAX_EXCERPTS) continue;
    const { source } = symptom.file;
    const block = blockAt(blocksOf(source), symptom.span.start);
    const key = `${block?.start} ${source.path}`;
    if (block && !found.has(key)) found.set(key, new Excerpt(symptom, block, isType));
  }
  return [...found.values()].filter(
    (excerpt) => excerpt.tokens.length > 0 && !excerpt.isCorrectIn(excerpt.file.syntax),
  );
}
