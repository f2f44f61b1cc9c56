// Types as the database sees them. runtime/server/database/forms.ts is the same view of descriptors.
import { printType } from "../../diagnostics/print-type.ts";
import { argumentsOf, find, type Row, type Type, type TypeDefinition } from "../../model/type.ts";
import { expand, expandName, isVoid } from "../../model/type-instances.ts";

export type StoredForm =
  | { kind: "int" | "float" | "string" | "binary" | "bool" | "invalid" }
  | { kind: "list"; item: Type }
  | { kind: "map"; key: Type; item: Type; order: Type }
  | { kind: "sum"; cases: Row[] }
  /** A function, an external or hidden type, or one that is not fully known. */
  | { kind: "opaque"; type: Type };

function isContainer({ fromLibrary, name }: TypeDefinition): boolean {
  return fromLibrary && (name === "list" || name === "ordered_map");
}

export function storedForm(declared: Type, isHidden?: (definition: TypeDefinition) => boolean): StoredForm {
  const type = expand(declared, (definition) => isContainer(definition) || (isHidden?.(definition) ?? false));
  const [list, map] = [argumentsOf(type, "list"), argumentsOf(type, "ordered_map")];
  if (argumentsOf(type, "binary")) return { kind: "binary" };
  if (list) return { kind: "list", item: list[0] };
  if (map) return { kind: "map", key: map[0], item: map[1], order: map[2] };
  if (type.kind === "int" || type.kind === "float" || type.kind === "string" || type.kind === "invalid") return type;
  if (type.kind !== "sum" || type.open) return { kind: "opaque", type };
  const cases = type.cases.map((row) => find(row));
  if (cases.some((row) => row.open)) return { kind: "opaque", type };
  return cases.length > 0 && cases.every(isBoolean) ? { kind: "bool" } : { kind: "sum", cases };
}

function isBoolean({ key, fields }: Row): boolean {
  return (key === "true" || key === "false") && isVoid(fields.get(key)!);
}

/** The fields of a record type; undefined for any other. */
export function fieldsOfRecord(form: StoredForm): Map<string, Type> | undefined {
  return form.kind === "sum" && form.cases.length === 1 ? form.cases[0].fields : undefined;
}

/** The fields that a path can name: in a sum, those that have one type in all the cases that have them. */
export function reachableFields(form: StoredForm): Map<string, Type> {
  if (form.kind !== "sum") return new Map();
  if (form.cases.length === 1) return form.cases[0].fields;
  const all = form.cases.filter((row) => !isBoolean(row)).flatMap(({ fields }) => [...fields]);
  const agreed = [...Map.groupBy(all, ([name]) => name).values()].filter(
    (uses) => uses.length === 1 || new Set(uses.map(([, type]) => signatureOf(type))).size === 1,
  );
  return new Map(agreed.map(([first]) => first));
}

/** Visits each form inside a type, and each named type's once. */
function walk(type: Type, visit: (form: StoredForm | number) => void, seen = new Map<string, number>()): void {
  const found = find(type);
  if (found.kind === "named" && !isContainer(found.definition) && found.definition.body !== null) {
    const name = `${found.definition.packageName} ${printType(found)}`;
    const earlier = seen.get(name);
    if (earlier !== undefined) return visit(earlier);
    seen.set(name, seen.size);
    // Only a type that passes ever larger arguments to itself has this many parts.
    if (seen.size > MAX_NAMED_TYPES) return visit({ kind: "opaque", type: found });
    return walk(expandName(found)!, visit, seen);
  }
  const form = storedForm(found);
  visit(form);
  for (const part of partsOfForm(form)) walk(part, visit, seen);
}

const MAX_NAMED_TYPES = 500;

function partsOfForm(form: StoredForm): Type[] {
  if (form.kind === "list") return [form.item];
  if (form.kind === "map") return [form.key, form.item];
  if (form.kind !== "sum") return [];
  return sortedCases(form.cases).flatMap(({ fields }) => [...fields.keys()].sort().map((name) => fields.get(name)!));
}

function sortedCases(cases: Row[]): Row[] {
  return cases.toSorted((a, b) => (a.key < b.key ? -1 : 1));
}

export function findForm(type: Type, wanted: (form: StoredForm) => boolean): StoredForm | undefined {
  let found: StoredForm | undefined;
  walk(type, (form) => {
    if (typeof form !== "number" && wanted(form)) found ??= form;
  });
  return found;
}

/** Types with the same signature are stored in the same way. */
export function signatureOf(type: Type): string {
  const parts: unknown[] = [];
  walk(type, (form) => {
    if (typeof form === "number") parts.push(form);
    else parts.push(form.kind === "sum" ? sortedCases(form.cases).map(({ key }) => key) : form.kind);
  });
  return JSON.stringify(parts);
}
