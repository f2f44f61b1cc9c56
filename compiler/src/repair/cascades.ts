// After a syntax error that no fix mends, what the parser made of its definition is a guess. So are the errors in it and in its users.
import type { Diagnostic } from "../model/diagnostic.ts";
import type { ProjectFile } from "../model/project.ts";
import { offsetAt, type Span } from "../source/source-file.ts";
import { blockAt, blocksOf } from "./layout.ts";
import { isVague } from "./repair.ts";
import { spanOf, textAt } from "./text.ts";

interface Block extends Span {
  /** The words of its first line that may be its name. */
  names: string[];
  words: Set<string>;
}

const HEAD_WORDS =
  /^(?:function|module|type|database|client|server|exposed|protected|private|do|int|float|string|bool)$/;

function blocksIn(file: ProjectFile): Block[] {
  return blocksOf(file.source).map((span) => {
    const text = textAt(file, span);
    const head = /^[\w .@]*/.exec(text)![0].match(/\w+/g) ?? [];
    const isCall = /^[\w.]+\(.*[^={:]$/m.exec(text)?.index === 0;
    const names = isCall ? [] : head.filter((word) => !HEAD_WORDS.test(word));
    return { ...span, names, words: new Set(text.match(/\w+/g)) };
  });
}

/** Bounds the work in a large project. */
const MAX_DAMAGED = 50;

/** `ofSyntax` are the errors that are, or stand for, syntax errors. */
export function withoutCascades(errors: Diagnostic[], files: ProjectFile[], ofSyntax: Set<Diagnostic>): Diagnostic[] {
  const lines = Map.groupBy(errors, ({ path, range }) => `${range.start.line} ${path}`)
    .values()
    .toArray();
  const crowded = new Set(lines.filter((line) => line.length > 1).flat());
  const causes = errors.filter(
    (error) => ofSyntax.has(error) && (error.fixes.length === 0 || (isVague(error) && crowded.has(error))),
  );
  // Of the errors of one line that have no fix, an unknown name is the likeliest cause of the others.
  const repeats = new Set(
    lines.flatMap((line) => {
      const unknown = line.filter(({ code }) => /^unknown-(name|module|member|type|path)$/.test(code));
      return line
        .filter((error) => !ofSyntax.has(error) && error.fixes.length === 0 && !unknown.includes(error))
        .slice(unknown.length > 0 ? 0 : 1);
    }),
  );
  if (causes.length === 0 || errors.length === 1) return errors.filter((error) => !repeats.has(error));
  const blocks = new Map(files.map((file) => [file.source.path, { file, all: blocksIn(file) }]));
  const blockOf = ({ path, range }: Diagnostic): Block | undefined => {
    const found = blocks.get(path);
    return found && blockAt(found.all, offsetAt(found.file.source, range.start));
  };
  // A bracket is often left open only because of what went wrong inside it.
  const weight = (error: Diagnostic): number => (error.code === "unclosed-bracket" ? 2 : isVague(error) ? 1 : 0);
  const broken = Map.groupBy(
    causes.toSorted((a, b) => weight(a) - weight(b)),
    blockOf,
  );
  broken.delete(undefined);
  const damaged = new Set(broken.keys());
  const all = blocks
    .values()
    .flatMap(({ all }) => all)
    .toArray();
  for (const block of damaged.values().take(MAX_DAMAGED))
    for (const user of all) if (block!.names.some((name) => user.words.has(name))) damaged.add(user);
  const lacksDatabase = broken.keys().some((block) => block!.words.has("database") || block!.words.has("db"));
  const isStrayName = ({ code, path, range }: Diagnostic): boolean => {
    const { file } = blocks.get(path)!;
    const name = textAt(file, spanOf(file.source, range));
    return code.startsWith("unknown-") && broken.keys().every((block) => !block!.words.has(name));
  };
  return errors.filter((error) => {
    const block = blockOf(error);
    if (error.code === "unknown-path" && lacksDatabase) return false;
    if (!ofSyntax.has(error)) return !repeats.has(error) && (!damaged.has(block) || isStrayName(error));
    return !broken.has(block) || broken.get(block)![0] === error || (error.fixes.length > 0 && !isVague(error));
  });
}
