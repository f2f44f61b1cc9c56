import type { Descriptor, TypeDefinition } from "../../core/descriptors.ts";
import { fail } from "../../core/values.ts";
import type { Document, Json } from "../../database-protocol.ts";
import { checkShape, decodeStored, encodeStored } from "./encoding.ts";
import { booleanOf, formOf, isVoid, recordFields, type Case, type Field, type Form } from "./forms.ts";
import type { DeclaredDefault } from "./plan.ts";

/** A position inside a declared path: its type, and its default value as a document. */
export class Slot {
  readonly type: Descriptor;
  readonly form: Form;
  readonly #defaults: DeclaredDefault[];
  /** The default declared here, or this position's part of the one declared for a record around it. */
  readonly #declared: Json | undefined;
  readonly #children = new Map<Field | null, Slot>();
  #fallback: Json | undefined;

  constructor(type: Descriptor, defaults: DeclaredDefault[] = [], inherited?: Json) {
    const own = defaults.find(({ at }) => at.length === 0);
    this.type = type;
    this.form = formOf(type);
    this.#defaults = defaults;
    this.#declared = own ? encodeStored(type, own.value) : inherited;
  }

  /** What is read when nothing is stored. */
  get fallback(): Json {
    return (this.#fallback ??= this.#computeFallback());
  }

  /** Of a list or a map. */
  get item(): Slot {
    return "item" in this.form ? this.#child(null, this.form.item) : fail("This path has no items.");
  }

  field(field: Field): Slot {
    const inherited = recordFields(this.form) ? (this.#declared as Document | undefined)?.[field.stored] : undefined;
    return this.#child(field, field.type, inherited);
  }

  /** The first case that has the field. */
  findField(name: string): { field: Field; fields: Case } {
    for (const fields of this.form.kind === "sum" ? this.form.cases : []) {
      const field = fields.find((candidate) => candidate.name === name);
      if (field) return { field, fields };
    }
    return fail(`This path has no field ${name}.`);
  }

  caseFallback(fields: Case): Json {
    return booleanOf(fields) ?? Object.fromEntries(fields.map((field) => [field.stored, this.field(field).fallback]));
  }

  /** The Opa value of what is stored here. A record may have been written only in part. */
  decode(json: Json | undefined): unknown {
    if (json === undefined) return decodeStored(this.type, this.fallback);
    const fields = recordFields(this.form);
    if (fields === undefined) return decodeStored(this.type, json);
    checkShape(this.form, json);
    const record: Record<string, unknown> = {};
    for (const field of fields) record[field.property] = this.field(field).decode((json as Document)[field.stored]);
    return record;
  }

  #child(field: Field | null, type: Descriptor, inherited?: Json): Slot {
    let child = this.#children.get(field);
    if (child === undefined) {
      const below = this.#defaults.filter(({ at }) => at[0] === (field && field.name));
      const defaults = below.map(({ at, value }) => ({ at: at.slice(1), value }));
      this.#children.set(field, (child = new Slot(type, defaults, inherited)));
    }
    return child;
  }

  #computeFallback(): Json {
    const { form } = this;
    if (this.#declared !== undefined && !recordFields(form)) return this.#declared;
    switch (form.kind) {
      case "sum":
        return this.caseFallback(emptiestCase(form.cases));
      case "list":
        return [];
      case "map":
        return {};
      default:
        return form.kind === "int" || form.kind === "float" ? 0 : "";
    }
  }
}

const EMPTY_NAMES = ["false", "none", "nil", "empty"];

function emptiestCase(cases: Case[]): Case {
  if (cases.length === 1) return cases[0];
  const bare = cases.filter(isBare);
  return (
    bare.find((fields) => fields.every(({ name }) => EMPTY_NAMES.includes(name))) ??
    bare[0] ??
    cases.find((fields) => fields.every(({ type }) => hasPlainDefault(type, []))) ??
    cases[0]
  );
}

/** Whether the type's own default can be made without coming back to a type that is being made. */
function hasPlainDefault(type: Descriptor, around: TypeDefinition[]): boolean {
  const form = formOf(type);
  if (form.kind !== "sum" || form.cases.some(isBare)) return true;
  if (type.kind === "named" && around.includes(type.definition)) return false;
  const inside = type.kind === "named" ? [...around, type.definition] : around;
  return form.cases.every((fields) => fields.every((field) => hasPlainDefault(field.type, inside)));
}

function isBare(fields: Case): boolean {
  return fields.every(({ type }) => isVoid(type));
}
