// From database declarations to the schema. Types come first, so that a default may precede its path.
import * as say from "../../diagnostics/messages/database-declarations.ts";
import type { Expression, Name } from "../../model/ast.ts";
import type { DatabaseDeclaration, DatabaseEntry, DeclaredStep } from "../../model/database-ast.ts";
import type { ProjectFile } from "../../model/project.ts";
import type { Group, Position, Schema, SchemaNode, Site, Stored } from "../../model/schema.ts";
import type { ValueSymbol } from "../../model/symbols.ts";
import { find, FLOAT, INT, INVALID, STRING, type Type } from "../../model/type.ts";
import type { Checker } from "../checker.ts";
import { chooseField, chooseMember } from "./choices.ts";
import { collectionName, describePosition } from "./stored-paths.ts";
import { fieldsOfRecord, findForm, reachableFields, signatureOf, storedForm, type StoredForm } from "./stored-types.ts";

/** MongoDB allows 255 bytes for the names of a database and a collection together. */
const MAX_COLLECTION_NAME = 180;

interface Line {
  file: ProjectFile;
  entry: DatabaseEntry;
  /** With the database's name in front. */
  steps: DeclaredStep[];
}

export function declareDatabase(
  checker: Checker,
  declarations: { file: ProjectFile; declaration: DatabaseDeclaration }[],
  defaults: Map<DatabaseEntry, ValueSymbol>,
): Schema {
  const schema: Schema = { root: { kind: "group", path: "", site: null, members: new Map() }, mentions: [] };
  checker.schema = schema;
  const lines = declarations.flatMap(({ file, declaration: { name, entries } }) =>
    entries.map((entry): Line => ({
      file,
      entry,
      steps: name ? [{ kind: "field", name }, ...entry.steps] : entry.steps,
    })),
  );
  const each = (task: (checker: Checker, line: Line) => void): void =>
    lines.forEach((line) => checker.within(line.file, () => task(checker, line)));
  each(declareTyped);
  each(declareByDefault);
  each((_, line) => attachDefault(checker, line, defaults.get(line.entry)));
  return schema;
}

function declareTyped(checker: Checker, line: Line): void {
  if (line.entry.type) declarePath(checker, line, checker.annotation(line.entry.type));
}

/** `db /counter = 0` declares the path too, when nothing else does. */
function declareByDefault(checker: Checker, line: Line): void {
  const { type, defaultValue } = line.entry;
  if (type || !defaultValue || line.steps.some(({ kind }) => kind !== "field")) return;
  let node: SchemaNode | undefined = checker.schema.root;
  for (const name of namesOf(line)) node = node?.kind === "group" ? node.members.get(name.text) : node;
  const literal = node === undefined && typeOfLiteral(checker, defaultValue);
  if (literal) declarePath(checker, line, literal);
}

function typeOfLiteral(checker: Checker, value: Expression): Type | undefined {
  if (value.kind === "annotated") return checker.annotation(value.type);
  if (value.kind === "variable")
    return /^(true|false)$/.test(value.name.text) ? checker.libraryType("bool") : undefined;
  return value.kind === "int" ? INT : value.kind === "float" ? FLOAT : value.kind === "string" ? STRING : undefined;
}

function namesOf({ steps }: Line): Name[] {
  return steps.flatMap((step) => (step.kind === "field" ? [step.name] : []));
}

function declarePath(checker: Checker, line: Line, type: Type): void {
  const misplaced = line.steps.find(
    (step, index) => step.kind === "each" || (step.kind === "primaryKey" && index < line.steps.length - 1),
  );
  if (misplaced && misplaced.kind !== "field") return checker.report(misplaced, say.typeBelowBrackets());
  const names = namesOf(line);
  const name = names.at(-1);
  if (name === undefined || names.some(({ text }) => text === "")) return;
  const declared = createStored(checker, line, type);
  let group: Group = checker.schema.root;
  for (const outer of names.slice(0, -1)) {
    const site = { file: line.file, span: outer };
    const path = `${group.path}/${outer.text}`;
    const next: SchemaNode = group.members.get(outer.text) ?? { kind: "group", path, site, members: new Map() };
    if (next.kind === "stored") return checker.report(name, say.nestedPaths(next.path, declared.path, next.site));
    group.members.set(outer.text, next);
    group = next;
  }
  const earlier = group.members.get(name.text);
  if (earlier === undefined) group.members.set(name.text, declared);
  else if (earlier.kind === "group") checker.report(name, say.declaredAboveOthers(declared.path, earlier.site!));
  else if (!isSameDeclaration(earlier, declared)) {
    const [first, second] = [earlier, declared].map((stored) => describe(checker, stored));
    checker.report(name, say.conflictingDeclarations(declared.path, first, second, earlier.site));
  }
}

function isSameDeclaration(a: Stored, b: Stored): boolean {
  if (a.type === INVALID || b.type === INVALID) return true;
  return String(a.layout.keyFields) === String(b.layout.keyFields) && signatureOf(a.type) === signatureOf(b.type);
}

function describe(checker: Checker, { type, layout }: Stored): string {
  const printed = checker.printer().print(type);
  return layout.kind === "set" ? say.setOf(printed, layout.keyFields) : printed;
}

function createStored(checker: Checker, line: Line, written: Type): Stored {
  const names = namesOf(line);
  const site: Site = { file: line.file, span: names.at(-1)! };
  const path = names.map(({ text }) => `/${text}`).join("");
  const collection = collectionName(names.map(({ text }) => text));
  if (collection.length > MAX_COLLECTION_NAME) checker.report(site.span, say.pathTooLong(MAX_COLLECTION_NAME));
  const last = line.steps.at(-1)!;
  const key = last.kind === "primaryKey" ? last : null;
  const valid = isStorable(checker, line, path, written) && (!key || isValidKey(checker, path, written, key));
  const type = valid ? written : INVALID;
  const kind = key ? "set" : storedForm(type).kind === "map" ? "map" : "value";
  const keyFields = [...new Set(key?.fields.map(({ text }) => text))].sort();
  const readType = key && valid ? dbsetOf(checker, type) : type;
  const layout = { path, collection, kind, keyFields } as const;
  return { kind: "stored", path, site, layout, type, readType, defaults: [], full: [], store: null };
}

export function dbsetOf(checker: Checker, element: Type): Type {
  return checker.libraryType("dbset", element, checker.libraryType("DbMongo.engine"));
}

function isStorable(checker: Checker, { entry }: Line, path: string, type: Type): boolean {
  const problem = findForm(type, (form) => form.kind === "opaque" || form.kind === "invalid" || hasOwnOrder(form));
  if (problem?.kind === "map") checker.report(entry.type ?? entry, say.mapWithOwnOrder(path));
  if (problem?.kind === "opaque") {
    const { kind } = problem.type;
    const why = kind === "function" || kind === "forall" ? "function" : kind === "named" ? "external" : "unknown";
    checker.report(entry.type ?? entry, say.cannotBeStored(path, checker.printer().print(problem.type), why));
  }
  return problem === undefined;
}

/** A stored map is read back in the default order, so its type must not promise another. */
function hasOwnOrder(form: StoredForm): boolean {
  const order = form.kind === "map" ? find(form.order) : undefined;
  return order !== undefined && order.kind !== "variable" && !(order.kind === "named" && order.definition.fromLibrary);
}

function isValidKey(checker: Checker, path: string, type: Type, key: DeclaredStep & { kind: "primaryKey" }): boolean {
  const fields = fieldsOfRecord(storedForm(type));
  if (fields === undefined || key.fields.length === 0) {
    checker.report(key, say.setOfNonRecords(path, checker.printer().print(type)));
    return false;
  }
  const owner = { path: `${path}[_]`, type, fields };
  return key.fields.map((name) => chooseField(checker, owner, name)).every((field) => field !== undefined);
}

function attachDefault(checker: Checker, line: Line, symbol: ValueSymbol | undefined): void {
  const { entry, file } = line;
  if (!entry.defaultValue && !entry.full) return;
  const target = findDeclared(checker, line);
  if (target === undefined) return;
  const { stored, at, type } = target;
  const site = { file, span: entry };
  if (entry.full) stored.full.push({ at, site });
  if (!symbol || !entry.defaultValue) return;
  if (stored.layout.kind === "set" && at.length === 0) return checker.report(entry, say.defaultOfSet(stored.path));
  checker.types.set(symbol, type);
  const source = file.source.text.slice(entry.defaultValue.start, entry.defaultValue.end).replace(/\s+/g, " ");
  const earlier = stored.defaults.find((other) => JSON.stringify(other.at) === JSON.stringify(at));
  if (earlier === undefined) stored.defaults.push({ at, symbol, source, site });
  else if (earlier.source !== source) {
    checker.report(entry.defaultValue, say.conflictingDefaults(describePosition(stored, at), earlier.site));
  }
}

function findDeclared(
  checker: Checker,
  { entry, steps }: Line,
): { stored: Stored; at: Position; type: Type } | undefined {
  // The mistakes of a line with a type were reported when it was declared.
  const quiet = entry.type !== undefined;
  let node: SchemaNode | undefined = checker.schema.root;
  const rest = steps.filter(({ kind }) => kind !== "primaryKey");
  while (node?.kind === "group") {
    const step = rest.shift();
    if (step?.kind !== "field") return quiet ? undefined : void checker.report(entry, say.defaultOfGroup(node.path));
    node = quiet ? node.members.get(step.name.text) : chooseMember(checker, node, step.name);
  }
  if (node === undefined || node.type === INVALID || (quiet && rest.length > 0)) return undefined;
  const at: Position = [];
  let type: Type | undefined = node.type;
  for (const step of rest) {
    const path = describePosition(node, at);
    const form = storedForm(type);
    const isSet: boolean = node.layout.kind === "set" && at.length === 0;
    if (step.kind === "field") {
      if (isSet || form.kind === "map") return void checker.report(step.name, say.missingEach(path, step.name));
      type = chooseField(checker, { path, type, fields: reachableFields(form) }, step.name);
    } else if (!isSet) {
      type = "item" in form ? form.item : void checker.report(step, say.notACollection(path));
    }
    if (type === undefined) return undefined;
    at.push(step.kind === "field" ? step.name.text : null);
  }
  return { stored: node, at, type };
}
