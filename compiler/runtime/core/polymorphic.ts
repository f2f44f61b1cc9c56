// A record's polymorphic field, such as a functor's member, when its code must be told the type of each use.
import { anyType, caseOf, expand, expandOnce, type Descriptor } from "./descriptors.ts";
import { andThen, type OpaFunction } from "./fibers.ts";
import { arrayOf, listOf, type List, type OpaRecord } from "./values.ts";

interface Polymorphic {
  /** Its type, in which `unknownType(1)` stands for the first argument of `make`, and so on. */
  pattern: Descriptor;
  make: (...types: Descriptor[]) => unknown;
  instances: WeakMap<Descriptor, unknown>;
}

/** An instance is entered too, so that it can be used at yet another type. */
const polymorphics = new WeakMap<object, Polymorphic>();

function made(entry: Polymorphic, types: Descriptor[]): unknown {
  const value = entry.make(...Array.from({ length: entry.make.length }, (_, index) => types[index] ?? anyType));
  if (Object(value) === value) polymorphics.set(value as object, entry);
  return value;
}

export function polymorphic(pattern: Descriptor, make: Polymorphic["make"]): unknown {
  return made({ pattern, make, instances: new WeakMap() }, []);
}

/** The field's value for a use at this type. Any other value is its own instance. */
export function instanceOf(value: unknown, type: Descriptor): unknown {
  const entry = polymorphics.get(value as object);
  if (!entry) return value;
  if (!entry.instances.has(type)) entry.instances.set(type, made(entry, typeArguments(entry.pattern, type)));
  return entry.instances.get(type);
}

function typeArguments(whole: Descriptor, used: Descriptor): Descriptor[] {
  const found: Descriptor[] = [];
  const opened = new Set<object>();
  const all = (patterns: readonly Descriptor[], types: readonly Descriptor[]): void =>
    patterns.forEach((pattern, index) => match(pattern, types[index]));

  function match(pattern: Descriptor, given: Descriptor | undefined): void {
    if (!given || given.kind === "unknown") return;
    if (pattern.kind === "unknown") return void (pattern.id > 0 && (found[pattern.id - 1] ??= given));
    if (pattern.kind === "named") {
      for (let type: Descriptor | null = given; type?.kind === "named"; type = expandOnce(type))
        if (type.definition === pattern.definition) return all(pattern.args, type.args);
      // A recursive type is opened once on each way in.
      if (opened.has(pattern.definition)) return;
      opened.add(pattern.definition);
      match(expandOnce(pattern) ?? anyType, given);
      return void opened.delete(pattern.definition);
    }
    const type = expand(given);
    if (pattern.kind === "function" && type.kind === "function")
      all([pattern.result, ...pattern.parameters], [type.result, ...type.parameters]);
    if (pattern.kind !== "sum" || type.kind !== "sum") return;
    for (const { fields, open } of pattern.cases) {
      const keys = Object.keys(fields);
      const same = type.cases.find(
        (other) =>
          keys.every((key) => key in other.fields) && (open || Object.keys(other.fields).length === keys.length),
      );
      for (const key of keys) match(fields[key], same?.fields[key]);
    }
  }

  match(whole, used);
  return found;
}

/**
 * A field's key, a function's parameter by its position, its result, the items of a list, or the parts of a container
 * whose type is its `unknownType(1)`.
 */
type Step = { field: string } | { parameter: number } | "result" | "items" | { container: Descriptor };

function holdsParts(type: Descriptor): boolean {
  if (type.kind === "named") return type.args.some(holdsParts);
  if (type.kind === "function") return holdsParts(type.result);
  if (type.kind === "sum") return type.cases.some(({ fields }) => Object.values(fields).some(holdsParts));
  return type.kind === "unknown" && type.id === 1;
}

function mapParts(container: Descriptor, value: unknown, change: (part: unknown) => unknown): unknown {
  if (!holdsParts(container)) return value;
  const type = expand(container, (name) => name === "list");
  if (type.kind === "named")
    return listOf(arrayOf(value as List<unknown>).map((item) => mapParts(type.args[0], item, change)));
  if (type.kind === "function")
    return (...args: unknown[]) =>
      andThen((value as OpaFunction)(...args), (result) => mapParts(type.result, result, change));
  if (type.kind !== "sum") return change(value);
  if (typeof value === "boolean") return value;
  const { fields } = caseOf(type, value as OpaRecord)!;
  const entries = Object.entries(value as OpaRecord);
  return Object.fromEntries(entries.map(([key, part]) => [key, mapParts(fields[key] ?? anyType, part, change)]));
}

/** Gives `value` with the polymorphic field at the end of `path` made for one type. */
export function instanceAt(value: unknown, path: Step[], type: Descriptor): unknown {
  if (path.length === 0) return instanceOf(value, type);
  const [step, ...rest] = path;
  const inner = (part: unknown): unknown => instanceAt(part, rest, type);
  const call = value as OpaFunction;
  if (step === "items") return listOf(arrayOf(value as List<unknown>).map(inner));
  if (step === "result") return (...args: unknown[]) => andThen(call(...args), inner);
  if ("container" in step) return mapParts(step.container, value, inner);
  if ("parameter" in step)
    return (...args: unknown[]) => call(...args.with(step.parameter, inner(args[step.parameter])));
  const record = value as OpaRecord;
  return record[step.field] === undefined ? value : { ...record, [step.field]: inner(record[step.field]) };
}
