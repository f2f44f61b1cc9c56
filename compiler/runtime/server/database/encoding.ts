// Opa values as documents, and back. Fields are always written in one order, since MongoDB's equality depends on it.
import { bytesOfBase64, bytesToBase64 } from "../../core/base64.ts";
import { OpaBinary } from "../../core/binary.ts";
import type { Descriptor } from "../../core/descriptors.ts";
import { mapEntries, mapFromEntries } from "../../core/maps.ts";
import { arrayOf, fail, listOf, type List, type OpaRecord } from "../../core/values.ts";
import type { Document, Json } from "../../database-protocol.ts";
import { escapeName, unescapeName } from "./field-names.ts";
import { booleanOf, formOf, type Case, type Form } from "./forms.ts";

export function encodeStored(type: Descriptor, value: unknown): Json {
  const form = formOf(type);
  if (form.kind === "list") return arrayOf(value as List<unknown>).map((item) => encodeStored(form.item, item));
  if (form.kind === "binary") return bytesToBase64((value as OpaBinary).bytes);
  const document: Document = {};
  if (form.kind === "map") {
    for (const [key, item] of mapEntries(value)) document[entryName(form.key, key)] = encodeStored(form.item, item);
    return document;
  }
  if (form.kind !== "sum" || typeof value === "boolean") return value as Json;
  const record = value as OpaRecord;
  for (const field of caseWith(form.cases, record, "property")) {
    document[field.stored] = encodeStored(field.type, record[field.property]);
  }
  return document;
}

export function hasShape(form: Form, json: Json): boolean {
  if (form.kind === "int") return typeof json === "number" && !(json % 1);
  if (form.kind === "float") return typeof json === "number";
  if (form.kind === "string" || form.kind === "binary") return typeof json === "string";
  if (form.kind === "list") return Array.isArray(json);
  if (form.kind === "sum" && typeof json === "boolean") return form.cases.some((fields) => booleanOf(fields) === json);
  return typeof json === "object" && json !== null && !Array.isArray(json);
}

/** A built app keeps its data when its program changes, so what is stored may have an older type. */
export function checkShape(form: Form, json: Json): void {
  if (!hasShape(form, json)) failOnOtherType();
}

function failOnOtherType(): never {
  return fail(
    "The database holds a value that does not have its path's type. Has the type changed since it was stored?",
  );
}

export function decodeStored(type: Descriptor, json: Json): unknown {
  const form = formOf(type);
  checkShape(form, json);
  if (form.kind === "list") return listOf((json as Json[]).map((item) => decodeStored(form.item, item)));
  if (form.kind === "binary") return new OpaBinary(bytesOfBase64(json as string));
  const document = json as Document;
  if (form.kind === "map") {
    const entries = Object.entries(document);
    return mapFromEntries(entries.map(([name, item]) => [entryKey(form.key, name), decodeStored(form.item, item)]));
  }
  if (form.kind !== "sum" || typeof json === "boolean") return json;
  const record: Record<string, unknown> = {};
  for (const field of caseWith(form.cases, document, "stored")) {
    record[field.property] = decodeStored(field.type, document[field.stored]);
  }
  return record;
}

/** The field that holds one entry of a map inside a document. */
export function entryName(keyType: Descriptor, key: unknown): string {
  if (typeof key === "string" || typeof key === "number") return escapeName(String(key));
  return escapeName(JSON.stringify(encodeStored(keyType, key), refuseNonFinite));
}

function entryKey(keyType: Descriptor, name: string): unknown {
  const text = unescapeName(name);
  const { kind } = formOf(keyType);
  if (kind === "string") return text;
  return kind === "int" || kind === "float" ? Number(text) : decodeStored(keyType, JSON.parse(text) as Json);
}

function refuseNonFinite(_name: string, value: unknown): unknown {
  const finite = typeof value !== "number" || Number.isFinite(value);
  return finite ? value : fail(`A stored map's key cannot contain the float ${value}.`);
}

function caseWith(cases: Case[], value: OpaRecord, naming: "property" | "stored"): Case {
  if (cases.length === 1) return cases[0];
  const count = Object.values(value).filter((field) => field !== undefined).length;
  const found = cases.find((fields) => fields.length === count && fields.every((f) => value[f[naming]] !== undefined));
  return found ?? failOnOtherType();
}
