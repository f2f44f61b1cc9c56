// The few ways in which a type is stored.
import { expand, type CaseDescriptor, type Descriptor } from "../../core/descriptors.ts";
import { fail, fieldName } from "../../core/values.ts";
import { escapeName } from "./field-names.ts";

export type Form =
  | { kind: "int" | "float" | "string" | "binary" }
  | { kind: "list"; item: Descriptor }
  | { kind: "map"; key: Descriptor; item: Descriptor }
  | { kind: "sum"; cases: Case[] };

export interface Field {
  /** In Opa, in a JavaScript value, and in a document. */
  name: string;
  property: string;
  stored: string;
  type: Descriptor;
}

export type Case = Field[];

const forms = /* @__PURE__ */ new WeakMap<Descriptor, Form>();

export function formOf(type: Descriptor): Form {
  let form = forms.get(type);
  if (form === undefined) forms.set(type, (form = classify(type)));
  return form;
}

function classify(declared: Descriptor): Form {
  const type = expand(declared, (name) => name === "list" || name === "ordered_map");
  if (type.kind === "int" || type.kind === "float" || type.kind === "string") return { kind: type.kind };
  if (type.kind === "sum") return { kind: "sum", cases: type.cases.map(fieldsOf) };
  if (type.kind === "named") {
    const [first, second] = type.args;
    if (type.definition.name === "binary") return { kind: "binary" };
    if (type.definition.name === "list") return { kind: "list", item: first };
    if (type.definition.name === "ordered_map") return { kind: "map", key: first, item: second };
  }
  return fail("A value of this type cannot be stored in the database.");
}

function fieldsOf({ fields }: CaseDescriptor): Case {
  return Object.entries(fields).map(([property, type]) => {
    const name = fieldName(property);
    return { name, property, stored: escapeName(name), type };
  });
}

/** The fields of a record type; undefined for any other type. */
export function recordFields(form: Form): Case | undefined {
  return form.kind === "sum" && form.cases.length === 1 && booleanOf(form.cases[0]) === undefined
    ? form.cases[0]
    : undefined;
}

/** `{true}` and `{false}` are booleans, in JavaScript and in documents. */
export function booleanOf(fields: Case): boolean | undefined {
  if (fields.length !== 1 || (fields[0].name !== "true" && fields[0].name !== "false")) return undefined;
  return isVoid(fields[0].type) ? fields[0].name === "true" : undefined;
}

/** Whether MongoDB holds it as a number, a string or a boolean, and orders it as Opa does. */
export function isScalar(form: Form): boolean {
  if (form.kind === "sum") return form.cases.every((fields) => booleanOf(fields) !== undefined);
  return form.kind === "int" || form.kind === "float" || form.kind === "string";
}

/**
 * The kinds of the scalars in a scalar or a record of such; undefined for any other form, and for a record with a
 * field whose name is a number, since JavaScript stores those in an order of its own.
 */
export function scalarsOf(form: Form): Form["kind"][] | undefined {
  if (isScalar(form)) return [form.kind];
  const parts = recordFields(form)?.map(({ name, type }) => (/^\d+$/.test(name) ? undefined : scalarsOf(formOf(type))));
  return parts?.every((part) => part !== undefined) ? parts.flat() : undefined;
}

export function isVoid(type: Descriptor): boolean {
  const form = formOf(type);
  return form.kind === "sum" && form.cases.length === 1 && form.cases[0].length === 0;
}
