import * as messages from "../../diagnostics/messages/matches.ts";
import type { Name, Pattern, RecordPattern } from "../../model/ast.ts";
import type { CorePattern } from "../../model/core.ts";
import { ANY } from "../../model/core-builders.ts";
import type { Reason } from "../../model/reason.ts";
import type { ValueSymbol } from "../../model/symbols.ts";
import {
  argumentsOf,
  closedRow,
  closedSum,
  find,
  FLOAT,
  GENERIC,
  INT,
  INVALID,
  openRow,
  openSum,
  STRING,
  tupleField,
  type Row,
  type Type,
} from "../../model/type.ts";
import { instantiateForall } from "../../model/type-instances.ts";
import type { Checker } from "../checker.ts";
import { reportUnexpectedFields } from "../conflict.ts";
import { findCoverage } from "../coverage.ts";
import { isBooleanKey, listCaseOf, withoutRepeats } from "./records.ts";

const LITERAL_TYPES = { int: INT, float: FLOAT, string: STRING };

/** A pattern takes such a field as it is, and then uses it at one type. */
function polymorphicFieldOf(record: Type, name: string): Type | undefined {
  const field = record.kind === "sum" && record.cases.length === 1 && find(record.cases[0]).fields.get(name);
  return field && find(field).kind === "forall" ? field : undefined;
}

/** A field's name, and the pattern for what it holds. */
type Part = { name: string; pattern: Pattern };

function partsOfRecord(checker: Checker, { fields }: RecordPattern): Part[] {
  return withoutRepeats(checker, fields).map(({ name, pattern }) => ({ name: name.text, pattern }));
}

function partsOfTuple(items: Pattern[]): Part[] {
  return items.map((pattern, index) => ({ name: tupleField(index), pattern }));
}

/** Checks the patterns of one match or binding. */
export class PatternChecker {
  /** After a mistake, nothing is said about missing or unreachable cases. */
  failed = false;
  private readonly checker: Checker;
  private readonly reason: Reason;
  private readonly unclosed: Type[] = [];
  /** The aliases that are narrowed in every alternative that names them. */
  private narrowedAliases: ValueSymbol[] = [];

  constructor(checker: Checker, reason: Reason) {
    this.checker = checker;
    this.reason = reason;
  }

  check(pattern: Pattern, given: Type): CorePattern {
    const type = find(given);
    if (type.kind === "forall") {
      const instance = instantiateForall(type, this.checker.level);
      const checked = this.check(pattern, instance);
      this.checker.needs.demandForField(instance);
      return checked.kind === "bind" || checked.kind === "record" ? { ...checked, instance } : checked;
    }
    this.failed ||= type.kind === "invalid";
    switch (pattern.kind) {
      case "wildcard":
        return ANY;
      case "variable":
        return this.bind(pattern.name, type, ANY);
      case "alias": {
        const inner = this.check(pattern.pattern, type);
        return this.bind(pattern.name, type, inner, this.narrowed(inner, type));
      }
      case "int":
      case "float":
      case "string":
        this.expect(pattern, type, LITERAL_TYPES[pattern.kind]);
        return { kind: "constant", value: pattern.value };
      case "annotated": {
        const written = this.checker.annotation(pattern.type);
        this.expect(pattern, type, written);
        return this.check(pattern.pattern, written);
      }
      case "or":
        return this.alternatives(pattern.alternatives, type);
      case "record":
        return this.record(pattern, partsOfRecord(this.checker, pattern), type);
      case "tuple":
        return this.record(pattern, partsOfTuple(pattern.items), type);
      case "list":
        return this.list(pattern, type);
      case "invalid":
        this.failed = true;
        this.checker.giveUpOn(type);
        return ANY;
    }
  }

  private alternatives(alternatives: Pattern[], type: Type): CorePattern {
    return { kind: "or", alternatives: alternatives.map((alternative) => this.check(alternative, type)) };
  }

  private expect(pattern: Pattern, expected: Type, actual: Type): boolean {
    const fits = this.checker.expect(pattern, expected, actual, this.reason);
    this.failed ||= !fits;
    return fits;
  }

  private bind(name: Name, whole: Type, pattern: CorePattern, type: Type = whole): CorePattern {
    const symbol = this.checker.input.resolution.symbols.get(name);
    if (!symbol) return pattern;
    // The alternatives of an `or` share their variables.
    const earlier = this.checker.types.own.get(symbol);
    if (earlier) this.checker.expect(name, earlier, type, { kind: "branch", other: symbol.span });
    else this.checker.types.set(symbol, type);
    if (!earlier && type !== whole) this.narrowedAliases.push(symbol);
    if (earlier && type === whole) this.narrowedAliases = this.narrowedAliases.filter((other) => other !== symbol);
    return { kind: "bind", symbol, pattern };
  }

  /** In `{failure: _} as e`, `e` is known to be that case, so it also fits other sums that have it. */
  private narrowed(pattern: CorePattern, type: Type): Type {
    const view = this.checker.view(type);
    if (this.failed || view.kind !== "sum" || (!view.open && view.cases.length === 1) || argumentsOf(type, "list"))
      return type;
    const rows = new Set<Row>();
    for (const alternative of pattern.kind === "or" ? pattern.alternatives : [pattern]) {
      if (alternative.kind !== "record") return type;
      const fields = new Map(alternative.fields.map(([name]) => [name, INVALID]));
      const written = alternative.open ? openRow(fields, this.checker.level) : closedRow(fields);
      const matched = this.checker.unifier.cases.partners(view, written);
      if (isBooleanKey(written.key) || matched.length === 0 || matched.some(({ open }) => open)) return type;
      for (const row of matched) rows.add(row);
    }
    return openSum([...rows], this.checker.level);
  }

  private record(pattern: RecordPattern | Extract<Pattern, { kind: "tuple" }>, parts: Part[], type: Type): CorePattern {
    const { checker } = this;
    const open = pattern.kind === "record" && pattern.open;
    const view = checker.view(type);
    const types = new Map<string, Type>();
    for (const { name } of parts) types.set(name, polymorphicFieldOf(view, name) ?? checker.fresh());
    const row = open ? openRow(new Map(types), checker.level) : closedRow(types);
    const isBoolean =
      isBooleanKey(row.key) && parts.every(({ pattern: part }) => part.kind === "record" && part.fields.length === 0);
    if (isBoolean) checker.unifier.unify(types.get(row.key)!, checker.libraryType("void"));

    let own: Type = openSum([row], checker.level);
    if (view.kind === "variable" && isBoolean) own = checker.libraryType("bool");
    else if (view.kind === "variable" && (pattern.kind === "tuple" || (parts.length === 0 && !open)))
      own = closedSum([row]);
    const isExplained =
      pattern.kind === "record" &&
      view.kind === "sum" &&
      reportUnexpectedFields(checker, pattern, row, type, this.reason);
    const fits = view.kind !== "invalid" && !isExplained && this.expect(pattern, type, own);
    this.failed ||= !fits;

    // An open pattern would also match cases that a sum gains later, whose fields nothing has checked.
    const sum = find(type);
    if (fits && open && sum.kind === "sum" && sum.open) this.unclosed.push(sum);
    const fields = parts.map(({ name, pattern: part }): [string, CorePattern] => [
      name,
      this.check(part, fits ? types.get(name)! : INVALID),
    ]);
    return { kind: "record", fields, open, type };
  }

  private list(pattern: Extract<Pattern, { kind: "list" }>, type: Type): CorePattern {
    const { checker } = this;
    const listCase = listCaseOf(checker, type);
    let item = listCase?.fields.get("hd") ?? checker.fresh();
    let rest = listCase?.fields.get("tl") ?? checker.libraryType("list", item);
    if (find(type).kind === "invalid" || !(listCase || this.expect(pattern, type, rest))) item = rest = INVALID;

    const items = pattern.items.map((part) => this.check(part, item));
    const typeAt = (index: number): Type => (index === 0 ? type : rest);
    const end: CorePattern = pattern.tail
      ? this.check(pattern.tail, typeAt(items.length))
      : { kind: "record", fields: [["nil", ANY]], open: false, type: typeAt(items.length) };
    return items.reduceRight<CorePattern>(
      (tail, head, index) => ({
        kind: "record",
        fields: [
          ["hd", head],
          ["tl", tail],
        ],
        open: false,
        type: typeAt(index),
      }),
      end,
    );
  }

  /** Call after the last pattern. */
  finish(): void {
    for (const type of this.unclosed) {
      const sum = find(type);
      if (sum.kind === "sum" && sum.open) sum.open = false;
    }
    // Each use of a narrowed alias may take it as a record, or as a case of a different sum.
    for (const symbol of this.narrowedAliases) {
      const sum = find(this.checker.types.of(symbol));
      if (sum.kind === "sum") this.checker.types.set(symbol, { ...sum, level: GENERIC });
    }
  }
}

/** The pattern of a parameter or a binding, which has no other case to fall back on. */
export function checkIrrefutable(checker: Checker, pattern: Pattern, type: Type, reason: Reason): CorePattern {
  const patterns = new PatternChecker(checker, reason);
  const core = patterns.check(pattern, type);
  patterns.finish();
  const isSimple = core.kind === "any" || (core.kind === "bind" && core.pattern.kind === "any");
  const missing = isSimple || patterns.failed ? [] : findCoverage(checker, [core])?.missing;
  if (missing?.length !== 0)
    checker.report(pattern, missing ? messages.refutablePattern(missing) : messages.matchTooComplex());
  return core;
}
