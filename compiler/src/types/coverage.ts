// Finds the values that no pattern matches, and the patterns that no value reaches, by splitting the
// patterns one column at a time (Maranget, "Warnings for pattern matching", 2007).
import { printMissing, type Missing } from "../diagnostics/print-missing.ts";
import type { CorePattern, CoreRecordPattern } from "../model/core.ts";
import { ANY } from "../model/core-builders.ts";
import { find, hasFields, rowKey, type Row, type SumType } from "../model/type.ts";
import { expand } from "../model/type-instances.ts";
import type { Checker } from "./checker.ts";

/** The patterns still to match, as a list, so that taking one column off costs the same however many follow. */
type Columns<T> = { first: T; rest: Columns<T> } | null;

interface Line {
  index: number;
  columns: Columns<CorePattern>;
  /** How many of its columns can fail to match. */
  tests: number;
}

export interface Coverage {
  /** Patterns for what is not covered. */
  missing: string[];
  reached: Set<number>;
}

const MAX_MISSING = 30;
const MAX_STEPS = 2_000_000;

function unwrap(pattern: CorePattern): CorePattern {
  return pattern.kind === "bind" ? unwrap(pattern.pattern) : pattern;
}

function withColumns(line: Line, patterns: CorePattern[]): Line {
  let { columns, tests } = line;
  for (const first of patterns.map(unwrap).reverse()) {
    columns = { first, rest: columns };
    if (first.kind !== "any") tests++;
  }
  return { index: line.index, columns, tests };
}

function withoutFirst({ index, columns, tests }: Line): Line {
  return { index, columns: columns!.rest, tests: tests - (columns!.first.kind === "any" ? 0 : 1) };
}

function splitAlternatives(line: Line): Line[] {
  const { first } = line.columns!;
  return first.kind === "or"
    ? first.alternatives.flatMap((choice) => splitAlternatives(withColumns(withoutFirst(line), [choice])))
    : [line];
}

class Search {
  readonly reached = new Set<number>();
  steps = 0;

  /** The values that the lines miss, each given by its columns. A list that ends early means "anything". */
  missing(given: Line[]): Columns<Missing>[] {
    this.steps += given.length + 1;
    if (given.length === 0) return [null];
    if (given[0].tests === 0 || this.steps > MAX_STEPS) {
      this.reached.add(given[0].index);
      return [];
    }
    const lines = given.some(({ columns }) => columns!.first.kind === "or") ? given.flatMap(splitAlternatives) : given;
    const others = lines.filter(({ columns }) => columns!.first.kind === "any");
    const sample = lines.find(({ columns }) => columns!.first.kind !== "any")?.columns!.first;
    if (sample?.kind === "record") return this.byCase(lines, others, expand(sample.type) as SumType);

    const byValue = Map.groupBy(lines, ({ columns }) =>
      columns!.first.kind === "constant" ? columns!.first.value : null,
    );
    for (const [value, group] of byValue) if (value !== null) this.missing(inOrder(group, others).map(withoutFirst));
    return this.missing(others.map(withoutFirst)).map((rest) => ({ first: null, rest }));
  }

  private byCase(lines: Line[], others: Line[], sum: SumType): Columns<Missing>[] {
    const patternOf = ({ columns }: Line): CoreRecordPattern => columns!.first as CoreRecordPattern;
    const records = lines.filter(({ columns }) => columns!.first.kind === "record");
    const byKey = Map.groupBy(records, (line) =>
      patternOf(line).open ? null : rowKey(patternOf(line).fields.map(([name]) => name)),
    );
    const open = byKey.get(null) ?? [];
    let missedByOthers: Columns<Missing>[] | undefined;
    const fallThrough = (): Columns<Missing>[] => (missedByOthers ??= this.missing(others.map(withoutFirst)));

    // A sum that could have more cases keeps that freedom only if the patterns would cover them.
    if (sum.open && (others.length === 0 || fallThrough().length > 0)) sum.open = false;

    const missing: Columns<Missing>[] = [];
    for (const row of sum.cases.map((candidate) => find(candidate))) {
      const wider = open.filter((line) =>
        hasFields(
          row,
          patternOf(line).fields.map(([name]) => name),
        ),
      );
      const own = inOrder((row.open ? undefined : byKey.get(row.key)) ?? [], wider);
      const tested = new Set<string>();
      for (const line of own)
        for (const [name, part] of patternOf(line).fields) if (unwrap(part).kind !== "any") tested.add(name);
      const names = [...tested];
      // The usual case: its first line takes every value of it, and nothing is left to search.
      if (own.length > 0 && names.length === 0 && own[0].tests === 1 && !(others[0]?.index < own[0].index)) {
        this.steps++;
        this.reached.add(own[0].index);
        continue;
      }
      const split = (line: Line): Line => {
        const parts = new Map(line.columns!.first.kind === "record" ? patternOf(line).fields : []);
        return withColumns(
          withoutFirst(line),
          names.map((name) => parts.get(name) ?? ANY),
        );
      };
      for (const found of own.length === 0 ? fallThrough() : this.missing(inOrder(own, others).map(split))) {
        if (missing.length < MAX_MISSING) missing.push(gather(row, names, found));
      }
    }
    return missing;
  }
}

function inOrder(a: Line[], b: Line[]): Line[] {
  return b.length === 0 ? a : [...a, ...b].sort((x, y) => x.index - y.index);
}

/** Puts the columns of a case's fields back into one. */
function gather(row: Row, names: string[], columns: Columns<Missing>): Columns<Missing> {
  const fields = new Map<string, Missing>();
  for (const name of names) {
    fields.set(name, columns?.first ?? null);
    columns = columns?.rest ?? null;
  }
  return { first: { row, fields }, rest: columns };
}

/** Closes the open sums that the patterns take to be closed. Null when the search is too large. */
export function findCoverage(checker: Checker, patterns: CorePattern[]): Coverage | null {
  const search = new Search();
  const missing = search.missing(
    patterns.map((pattern, index) => withColumns({ index, columns: null, tests: 0 }, [pattern])),
  );
  if (search.steps > MAX_STEPS) return null;
  return {
    missing: missing.map((columns) => printMissing(columns?.first ?? null, checker.file.syntax)),
    reached: search.reached,
  };
}
