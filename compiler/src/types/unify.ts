import type { Mismatch } from "../model/mismatch.ts";
import type { Step } from "../model/core.ts";
import {
  argumentsOf,
  compress,
  find,
  GROUND,
  partsOf,
  STRING,
  type Constraint,
  type ForallType,
  type NamedType,
  type Row,
  type SumType,
  type Type,
  type TypeDefinition,
  type TypeNode,
  type TypeVariable,
} from "../model/type.ts";
import { expand, expandName, instantiateForall, rigidInstance } from "../model/type-instances.ts";
import { CaseIndex } from "./case-index.ts";
import { isRecursive, stepInto } from "./steps.ts";

/** A polymorphic field that met a place which uses it at one type. */
export interface Loss {
  type: Type;
  /** From the unified value to the field. Null where a copy of the value cannot be made with that field changed. */
  path: Step[] | null;
  /** The place only reads the field, and each read tells it its type. */
  isOnlyRead: boolean;
}

export interface UnifierContext {
  readonly level: number;
  isHidden(definition: TypeDefinition): boolean;
}

const MAX_NAME_DEPTH = 200;

/** The library type that a constraint allows in place of a string. */
const BESIDES_STRING: Partial<Record<Constraint, string>> = { bytes: "binary", literal: "text" };

export class Unifier {
  readonly cases = new CaseIndex();
  /** Those of the last unification. */
  readonly losses: Loss[] = [];
  /** The names of the fields of all losses so far. */
  readonly takenAsPlain = new Set<string>();
  private readonly context: UnifierContext;
  /** To undo: a node that was linked, which is by far the commonest change, or what takes another back. */
  private trail: (TypeNode | (() => void))[] = [];
  /** Pairs of different names under comparison, which count as equal when they come round again. */
  private assumed: [NamedType, NamedType][] = [];

  constructor(context: UnifierContext) {
    this.context = context;
  }

  /** Makes two types equal, or leaves both as they were and says why not. */
  unify(expected: Type, actual: Type): Mismatch | null {
    const mismatch = this.attempt(expected, actual);
    if (mismatch) this.undo();
    return mismatch;
  }

  canUnify(expected: Type, actual: Type): boolean {
    const mismatch = this.attempt(expected, actual);
    this.undo();
    return mismatch === null;
  }

  private attempt(expected: Type, actual: Type): Mismatch | null {
    // Setting the length would free the storage, to be made again at once.
    while (this.trail.length > 0) this.trail.pop();
    while (this.assumed.length > 0) this.assumed.pop();
    while (this.losses.length > 0) this.losses.pop();
    return this.types(compress(expected), compress(actual));
  }

  private undo(): void {
    for (let change; (change = this.trail.pop());) {
      if (typeof change === "function") change();
      else change.link = null;
    }
  }

  private types(left: Type, right: Type): Mismatch | null {
    const expected = find(left);
    const actual = find(right);
    if (expected === actual) return null;
    if (expected.kind === "variable" && actual.kind === "variable" && !actual.rigid) {
      if (expected.rank > actual.rank) return this.bind(actual, expected, expected, actual);
      if (expected.rank === actual.rank) actual.rank++;
    }
    if (expected.kind === "variable" && !expected.rigid) return this.bind(expected, actual, expected, actual);
    if (actual.kind === "variable" && !actual.rigid) return this.bind(actual, expected, expected, actual);
    if (expected.kind === "invalid" || actual.kind === "invalid") return null;
    if (expected.kind === "forall") return this.polymorphic(expected, actual);
    if (actual.kind === "forall") return this.types(expected, this.lose(actual));
    if (expected.kind === "named" || actual.kind === "named") return this.names(expected, actual);
    if (expected.kind === "sum" && actual.kind === "sum") return this.sums(expected, actual, true);
    if (expected.kind === "function" && actual.kind === "function") {
      if (expected.parameters.length !== actual.parameters.length) return { kind: "different", expected, actual };
      this.join(actual, expected);
      const mismatch = this.pairs(actual.parameters, expected.parameters, (parameter) => ({ parameter }));
      if (mismatch) return mismatch;
      const before = this.losses.length;
      return this.types(expected.result, actual.result) ?? this.locate(before, "result");
    }
    return expected.kind === actual.kind && expected.kind !== "variable"
      ? null
      : { kind: "different", expected, actual };
  }

  private lose(field: ForallType, isOnlyRead = false): Type {
    const type = instantiateForall(field, this.context.level);
    this.losses.push({ type, path: [], isOnlyRead });
    return type;
  }

  /** Says that the losses since `before` lie behind this step. */
  private locate(before: number, step: Step | null): null {
    for (let index = before; index < this.losses.length; index++) {
      const loss = this.losses[index];
      if (loss.path?.length === 0 && step && typeof step === "object" && "field" in step)
        this.takenAsPlain.add(step.field);
      loss.path = step && loss.path && [step, ...loss.path];
    }
    return null;
  }

  private pairs(expected: Type[], actual: Type[], stepTo?: (index: number) => Step | null): Mismatch | null {
    for (let index = 0; index < expected.length; index++) {
      const before = this.losses.length;
      const mismatch = this.types(expected[index], actual[index]);
      if (mismatch) return mismatch;
      if (this.losses.length > before) this.locate(before, stepTo?.(index) ?? null);
    }
    return null;
  }

  private bind(unknown: TypeVariable, target: Type, expected: Type, actual: Type): Mismatch | null {
    const type = target.kind === "forall" ? find(this.lose(target)) : target;
    if (unknown.constraint && !this.satisfy(unknown, type)) return { kind: "different", expected, actual };
    if (occursOutsideRecords(unknown, type)) return { kind: "infinite", expected, actual };
    if (!this.lower(type, unknown.level)) return { kind: "lessPolymorphic", expected, actual };
    this.link(unknown, type);
    return null;
  }

  private satisfy({ constraint }: TypeVariable, target: Type): boolean {
    const type = expand(target, (definition) => this.context.isHidden(definition));
    if (type.kind === "invalid") return true;
    if (type.kind === "string") return constraint !== "number";
    const other = constraint && BESIDES_STRING[constraint];
    if (type.kind === "int" || type.kind === "float") return !other;
    if (type.kind !== "variable") return Boolean(other && argumentsOf(type, other));
    const before = type.constraint;
    if (before === constraint || (before === "number" && constraint === "addable")) return true;
    if (type.rigid) return false;
    if (before && (other || BESIDES_STRING[before])) {
      if (before === "number" || constraint === "number") return false;
      this.link(type, STRING);
      return true;
    }
    type.constraint = constraint;
    this.trail.push(() => (type.constraint = before));
    return true;
  }

  private polymorphic(expected: ForallType, actual: Type): Mismatch | null {
    if (actual.kind === "forall" && actual.template === expected.template)
      return this.pairs(expected.args, actual.args);
    const level = this.context.level + 1;
    return this.types(
      rigidInstance(expected, level),
      actual.kind === "forall" ? instantiateForall(actual, level) : actual,
    );
  }

  private names(expected: Type, actual: Type): Mismatch | null {
    const different: Mismatch = { kind: "different", expected, actual };
    if (expected.kind === "named" && actual.kind === "named") {
      if (expected.definition === actual.definition) {
        this.join(actual, expected);
        return this.pairs(expected.args, actual.args, (index) => stepInto(expected, index));
      }
      if (this.assumed.some(([a, b]) => sameName(a, expected) && sameName(b, actual))) return null;
      if (this.assumed.length > MAX_NAME_DEPTH) return different;
      // An alias is opened before a structure is, so that `type names = list(string)` meets `list` by name.
      const openActual =
        !this.isOpenable(expected) || (this.isOpenable(actual) && actual.definition.body?.kind !== "sum");
      if (openActual && !this.isOpenable(actual)) return different;
      this.assumed.push([expected, actual]);
      const mismatch = openActual
        ? this.types(expected, expandName(actual)!)
        : this.types(expandName(expected)!, actual);
      this.assumed.pop();
      return mismatch && different;
    }

    const [name, other] = (expected.kind === "named" ? [expected, actual] : [actual, expected]) as [NamedType, Type];
    const structure = expand(name, (definition) => this.context.isHidden(definition));
    if (structure.kind === "named") return different;
    const [left, right] = name === expected ? [structure, other] : [other, structure];
    if (left.kind !== "sum" || right.kind !== "sum") {
      const mismatch = this.types(left, right);
      return mismatch && left.kind !== right.kind ? different : mismatch;
    }
    // The structure takes the name, so that it is printed by it and so that a recursive type is opened once.
    if (other.level !== GROUND) {
      this.lower(name, other.level);
      this.link(other, name);
    }
    const before = this.losses.length;
    const mismatch = this.sums(left, right, false);
    if (this.losses.length > before && isRecursive(name.definition)) this.locate(before, null);
    return mismatch?.expected === left && mismatch.actual === right ? { ...mismatch, expected, actual } : mismatch;
  }

  private isOpenable({ definition }: NamedType): boolean {
    return definition.body !== null && !this.context.isHidden(definition);
  }

  private sums(expected: SumType, actual: SumType, joined: boolean): Mismatch | null {
    // The larger or the closed one remains, and only the other's cases are visited.
    const keepActual = expected.open === actual.open ? actual.cases.length > expected.cases.length : expected.open;
    const kept = keepActual ? actual : expected;
    const merged = keepActual ? expected : actual;
    const missing = (row: Row, sum: SumType): Mismatch => ({
      kind: "case",
      row,
      sum,
      inActual: sum === expected,
      expected,
      actual,
    });

    const pairs: [kept: Row, merged: Row, onlyFields: boolean][] = [];
    const added: Row[] = [];
    for (const candidate of merged.cases) {
      const row = find(candidate);
      const partners = this.cases.partners(kept, row);
      if (partners.length === 0 && !kept.open) return missing(row, kept);
      if (partners.length === 0) added.push(row);
      partners.forEach((partner, index) => pairs.push([partner, row, index < partners.length - 1]));
    }
    if (!merged.open) {
      const met = new Set(pairs.filter(([, , onlyFields]) => !onlyFields).map(([row]) => row));
      const unmet = kept.cases.find((row) => !met.has(find(row)));
      if (unmet) return missing(find(unmet), merged);
    }

    if (added.length > 0) {
      const count = kept.cases.length;
      for (const row of added) this.lower(row, kept.level);
      for (const row of added) kept.cases.push(row);
      this.trail.push(() => (kept.cases = kept.cases.slice(0, count)));
    }
    if (joined) this.join(merged, kept);
    for (const [keptRow, mergedRow, onlyFields] of pairs) {
      const [left, right] = keepActual ? [find(mergedRow), find(keptRow)] : [find(keptRow), find(mergedRow)];
      if (!fitTogether(left, right)) return missing(right, expected);
      const mismatch = this.rows(left, right, onlyFields);
      if (mismatch) return mismatch;
    }
    return null;
  }

  private rows(expected: Row, actual: Row, onlyFields: boolean): Mismatch | null {
    if (expected === actual) return null;
    const keepActual = expected.open === actual.open ? actual.fields.size > expected.fields.size : expected.open;
    const kept = keepActual ? actual : expected;
    const merged = keepActual ? expected : actual;
    const common: [name: string, Type, Type][] = [];
    for (const [name, field] of merged.fields) {
      const other = kept.fields.get(name);
      if (other === undefined) {
        this.lower(field, kept.level);
        kept.fields.set(name, field);
        this.trail.push(() => kept.fields.delete(name));
      } else {
        // An open row only records how a field was used, so an instance of a polymorphic field is enough.
        const before = this.losses.length;
        const isInstance =
          merged.open && other.kind === "forall" && !(field.kind === "forall" && field.template === other.template);
        const used = isInstance ? this.lose(other, true) : other;
        if (isInstance) {
          this.takenAsPlain.add(name);
          this.locate(before, keepActual ? { field: name } : null);
        }
        common.push(keepActual ? [name, field, used] : [name, used, field]);
      }
    }
    if (!onlyFields) this.join(merged, kept);
    for (const [field, left, right] of common) {
      const before = this.losses.length;
      const mismatch = this.types(left, right);
      if (mismatch) return mismatch;
      if (this.losses.length > before) this.locate(before, { field });
    }
    return null;
  }

  /** Links two nodes of one shape before their parts are compared, which ends the walk of a cycle. */
  private join<Node extends TypeNode>(merged: Node, kept: Node): void {
    if (merged.level !== GROUND) {
      this.lower(kept, merged.level);
      this.link(merged, kept);
    } else if (kept.level !== GROUND) {
      this.link(kept, merged);
    }
  }

  private link(node: TypeNode, target: TypeNode): void {
    (node as { link: TypeNode | null }).link = target;
    this.trail.push(node);
  }

  /** False when a rigid variable would leave its scope. */
  private lower(node: TypeNode, level: number): boolean {
    const type = find(node);
    return type.level <= level || this.lowerDeeper(type, level);
  }

  private lowerDeeper(type: TypeNode, level: number): boolean {
    if (type.kind === "variable" && type.rigid) return false;
    const before = type.level;
    type.level = level;
    this.trail.push(() => (type.level = before));
    for (const part of partsOf(type)) if (!this.lower(part, level)) return false;
    return true;
  }
}

function sameName(a: NamedType, b: NamedType): boolean {
  return a.definition === b.definition && a.args.every((arg, index) => find(arg) === find(b.args[index]));
}

/** Unifying an earlier case may have closed a row since the two were paired. */
function fitTogether(a: Row, b: Row): boolean {
  if (a.open && b.open) return true;
  if (!a.open && !b.open) return a.key === b.key;
  const [open, closed] = a.open ? [a, b] : [b, a];
  return open.fields.keys().every((name) => closed.fields.has(name));
}

/** False for the usual type, whose own parts show at once that it does not hold `unknown`. */
function leadsDeeper(unknown: TypeVariable, type: Type): boolean {
  for (const given of partsOf(type)) {
    const part = find(given);
    if (part === unknown || (part.level >= unknown.level && part.kind !== "variable")) return true;
  }
  return false;
}

/** A type may contain itself only inside a record, as lists and trees do. */
function occursOutsideRecords(unknown: TypeVariable, type: Type): boolean {
  if (type.level < unknown.level || type.kind === "sum" || type.kind === "variable") return false;
  if (!leadsDeeper(unknown, type)) return false;
  const seen = new Set<TypeNode>().add(type);
  for (const node of seen) {
    if (node.level >= unknown.level && node.kind !== "sum") for (const part of partsOf(node)) seen.add(find(part));
  }
  return seen.has(unknown);
}
