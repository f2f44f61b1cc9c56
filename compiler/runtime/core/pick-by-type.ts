// Which of the other side's entries polymorphic code uses, now that it knows its types.
import { expandOnce, type Descriptor, type TypeDefinition } from "./descriptors.ts";
import { describeForPage } from "./page-types.ts";

export function pickByType<Entry>(given: Descriptor[], entries: [Descriptor[], Entry][]): Entry | undefined {
  const find = (test: (a: Descriptor, b: Descriptor) => boolean): Entry | undefined =>
    entries.find(([types]) => types.every((type, index) => test(type, given[index])))?.[1];
  // The types that came to the page with a handler have lost their names.
  const looksSame = (a: Descriptor, b: Descriptor): boolean => (describeForPage(a) ?? 0) === describeForPage(b);
  return find((a, b) => isSameType(a, b, [])) ?? find(looksSame);
}

/** `around` are the recursive types without a name that are being compared. */
function isSameType(a: Descriptor, b: Descriptor, around: TypeDefinition[]): boolean {
  const all = (left: readonly Descriptor[], right: readonly Descriptor[]): boolean =>
    left.length === right.length && left.every((type, index) => isSameType(type, right[index], around));
  if (a === b) return true;
  if (a.kind === "named" && b.kind === "named") {
    if (a.definition.name !== "" || b.definition.name !== "")
      return a.definition === b.definition && all(a.args, b.args);
    return around.includes(a.definition) || isSameType(expandOnce(a)!, expandOnce(b)!, [...around, a.definition]);
  }
  if (a.kind === "function" && b.kind === "function")
    return all([a.result, ...a.parameters], [b.result, ...b.parameters]);
  if (a.kind !== "sum" || b.kind !== "sum") return a.kind === b.kind;
  const [left, right] = [a, b].map(({ cases }) => cases.map(({ fields }) => fields));
  return (
    JSON.stringify(left.map(Object.keys)) === JSON.stringify(right.map(Object.keys)) &&
    all(left.flatMap(Object.values), right.flatMap(Object.values))
  );
}
