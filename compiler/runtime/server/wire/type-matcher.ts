import { expandOnce, type CaseDescriptor, type Descriptor } from "../../core/descriptors.ts";

/** Compares the type that a value is known to have with the type of its place, whose unknowns it fills in. */
export class TypeMatcher {
  readonly bound = new Map<number, Descriptor>();
  /** Pairs under comparison, which count as equal when a recursive type comes round to them again. */
  private readonly assumed: [unknown, unknown][] = [];

  resolve(type: Descriptor): Descriptor {
    return (type.kind === "unknown" && this.bound.get(type.id)) || type;
  }

  matches(known: Descriptor, given: Descriptor): boolean {
    const wanted = this.resolve(given);
    if (known === wanted || known.kind === "unknown") return true;
    if (wanted.kind === "unknown") {
      if (wanted.id !== 0) this.bound.set(wanted.id, known);
      return true;
    }
    if (known.kind === "named" && wanted.kind === "named" && known.definition === wanted.definition)
      return this.all(known.args, wanted.args);
    if (known.kind === "named" || wanted.kind === "named") return this.expanded(known, wanted);
    if (known.kind === "function" && wanted.kind === "function") {
      return this.all([...known.parameters, known.result], [...wanted.parameters, wanted.result]);
    }
    if (known.kind !== "sum" || wanted.kind !== "sum") return known.kind === wanted.kind;
    const covers = (cases: readonly CaseDescriptor[], others: readonly CaseDescriptor[]): boolean =>
      cases.every((row) => others.some((other) => haveSameFields(row, other)));
    if (!(wanted.open || covers(known.cases, wanted.cases)) || !(known.open || covers(wanted.cases, known.cases)))
      return false;
    return known.cases.every((row) => {
      const other = wanted.cases.find((candidate) => haveSameFields(row, candidate));
      return Object.entries(row.fields).every(
        ([key, type]) => !other || !Object.hasOwn(other.fields, key) || this.matches(type, other.fields[key]),
      );
    });
  }

  private all(known: readonly Descriptor[], wanted: readonly Descriptor[]): boolean {
    return known.length === wanted.length && known.every((type, index) => this.matches(type, wanted[index]));
  }

  private expanded(known: Descriptor, wanted: Descriptor): boolean {
    const [a, b] = [known, wanted].map((type) => (type.kind === "named" ? type.definition : type));
    if (this.assumed.some((pair) => pair[0] === a && pair[1] === b)) return true;
    const [left, right] = [known, wanted].map((type) => (type.kind === "named" && expandOnce(type)) || type);
    if (left === known && right === wanted) return false;
    this.assumed.push([a, b]);
    const result = this.matches(left, right);
    this.assumed.pop();
    return result;
  }
}

function haveSameFields(a: CaseDescriptor, b: CaseDescriptor): boolean {
  const isWithin = (inner: CaseDescriptor, outer: CaseDescriptor): boolean =>
    outer.open || Object.keys(inner.fields).every((key) => Object.hasOwn(outer.fields, key));
  return isWithin(a, b) && isWithin(b, a);
}
