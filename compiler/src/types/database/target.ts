// What the steps of a path lead to, and the runtime's `Place` for it.
import type { Message } from "../../diagnostics/diagnostic.ts";
import * as say from "../../diagnostics/messages/database-paths.ts";
import type { Core } from "../../model/core.ts";
import { array, constant, primitive, record } from "../../model/core-builders.ts";
import type { PathStep } from "../../model/database-ast.ts";
import type { Group, SchemaNode, Stored } from "../../model/schema.ts";
import { INVALID, recordType, type Type } from "../../model/type.ts";
import type { Span } from "../../source/source-file.ts";
import type { Checker } from "../checker.ts";
import { chooseMember } from "./choices.ts";
import { advance, elementOf, formAt, pathOf, type Cursor } from "./cursor.ts";
import { dbsetOf } from "./declare.ts";
import { checkProjection, type Projection } from "./projections.ts";
import { EVERYTHING, selectByKey, selectByQuery, spanOfSubPath, type Selection } from "./queries.ts";
import { storedForm } from "./stored-types.ts";

export type Target =
  /** `members` are those that a projection keeps, or else all. */
  | { kind: "group"; group: Group; members: Map<string, Target> | null }
  /** A whole map or set. */
  | { kind: "collection"; stored: Stored }
  | PartTarget;

export interface PartTarget {
  kind: "part";
  /** Null for a single value. */
  selection: Selection | null;
  cursor: Cursor;
  projection: Projection | null;
}

export function targetOf(node: SchemaNode): Target {
  if (node.kind === "group") return { kind: "group", group: node, members: null };
  return node.layout.kind === "value" ? part(node, null) : { kind: "collection", stored: node };
}

function part(stored: Stored, selection: Selection | null): PartTarget {
  return { kind: "part", selection, cursor: elementOf(stored), projection: null };
}

/** Takes the place of what a mistake leads to. It accepts any step, and checks the expressions in it. */
export function lost(checker: Checker): PartTarget {
  const layout = { path: "", collection: "", kind: "value" as const, keyFields: [] };
  const site = { file: checker.file, span: { start: 0, end: 0 } };
  const types = { type: INVALID, readType: INVALID };
  return part({ kind: "stored", path: "", site, layout, ...types, defaults: [], full: [], store: null }, null);
}

export function isLost(target: Target): boolean {
  if (target.kind === "group") return false;
  return (target.kind === "part" ? target.cursor : target.stored).type === INVALID;
}

export function navigate(checker: Checker, from: Target, steps: PathStep[]): Target {
  return steps.reduce((target, step) => takeStep(checker, target, step), from);
}

function takeStep(checker: Checker, target: Target, step: PathStep): Target {
  const refuse = (message: Message): Target => {
    if (!isLost(target)) checker.report(step.kind === "field" ? step.name : step, message);
    return step.kind === "freshKey" ? lost(checker) : takeStep(checker, lost(checker), step);
  };
  if (step.kind === "freshKey") return refuse(say.misplacedFreshKey());
  if (isProjected(target)) return refuse(say.stepAfterProjection());
  if (target.kind === "group") {
    if (step.kind === "projection") return projectGroup(checker, target.group, step);
    if (step.kind !== "field") return refuse(say.groupHasNoKeys(target.group.path));
    const member = chooseMember(checker, target.group, step.name);
    return member ? targetOf(member) : lost(checker);
  }
  if (target.kind === "collection") {
    const { stored } = target;
    if (step.kind === "key") return part(stored, selectByKey(checker, stored, step.key));
    if (step.kind === "query") return part(stored, selectByQuery(checker, stored, step.query, step.options));
    return takeStep(checker, part(stored, EVERYTHING), step);
  }
  const { cursor } = target;
  if (step.kind === "projection") return { ...target, projection: checkProjection(checker, cursor, step.fields, step) };
  if (step.kind !== "query") return { ...target, cursor: advance(checker, cursor, step) };
  if (!isLost(target)) return refuse(say.queryBelowCollection(pathOf(cursor), formAt(checker, cursor).kind === "map"));
  selectByQuery(checker, lost(checker).cursor.stored, step.query, step.options);
  return target;
}

export function isProjected(target: Target): boolean {
  return target.kind === "group" ? target.members !== null : target.kind === "part" && target.projection !== null;
}

function projectGroup(checker: Checker, group: Group, step: PathStep & { kind: "projection" }): Target {
  const members = new Map<string, Target>();
  for (const paths of Map.groupBy(step.fields, ([first]) => first.kind === "field" && first.name.text).values()) {
    const [first] = paths[0];
    if (first.kind !== "field") {
      checker.report(spanOfSubPath(paths[0]), say.groupHasNoKeys(group.path));
      return lost(checker);
    }
    const member = takeStep(checker, targetOf(group), first);
    const fields = paths.map((path) => path.slice(1));
    const isWhole = fields.some((path) => path.length === 0);
    members.set(first.name.text, isWhole ? member : takeStep(checker, member, { ...step, fields }));
  }
  return { kind: "group", group, members };
}

function membersOf({ group, members }: Target & { kind: "group" }): [name: string, member: Target][] {
  return members ? [...members] : [...group.members].map(([name, node]) => [name, targetOf(node)]);
}

/** What reading it gives. */
export function typeOfTarget(checker: Checker, target: Target): Type {
  if (target.kind === "collection") return target.stored.readType;
  if (target.kind === "group") {
    return recordType(membersOf(target).map(([name, member]) => [name, typeOfTarget(checker, member)]));
  }
  const { cursor, selection, projection } = target;
  const type = projection?.type ?? cursor.type;
  if (selection?.kind !== "many" || type === INVALID) return type;
  const form = storedForm(cursor.stored.type);
  if (form.kind !== "map") return dbsetOf(checker, type);
  const isWholeItem = cursor.steps.length === 0 && projection === null;
  return isWholeItem ? cursor.stored.type : checker.libraryType("ordered_map", form.key, type, form.order);
}

export function placeOf(checker: Checker, target: Target, span: Span): Core {
  if (target.kind === "group") {
    const members = membersOf(target).map(([name, member]) => array([constant(name), placeOf(checker, member, span)]));
    return primitive("pathToGroup", [array(members)], span);
  }
  if (target.kind === "collection") return placeOf(checker, part(target.stored, EVERYTHING), span);
  const { cursor, selection, projection } = target;
  const store = storeOf(checker, cursor.stored, span);
  const view = { at: array(cursor.steps), ...(projection && { fields: projection.fields }) };
  const viewed = cursor.steps.length > 0 || projection ? [record(view)] : [];
  if (selection === null) return primitive("pathToValue", [store, ...viewed], span);
  return selection.kind === "one"
    ? primitive("pathToElement", [store, selection.key, ...viewed], span)
    : primitive("pathToElements", [store, selection.plan, ...viewed], span);
}

function storeOf(checker: Checker, stored: Stored, span: Span): Core {
  const { layout, site } = stored;
  if (stored.store === null) {
    const pending = stored.defaults.find(({ symbol }) => !checker.definitions.own.has(symbol));
    if (pending) checker.report(span, say.defaultNotReady(stored.path, pending.site));
    const { path, collection, kind, keyFields } = layout;
    const names = { path: constant(path), collection: constant(collection), kind: constant(kind) };
    const defaults = stored.defaults.map(({ at, symbol }) =>
      record({ at: array(at.map(constant)), value: checker.reference(symbol) }),
    );
    const args = [
      record({ ...names, keyFields: array(keyFields.map(constant)) }),
      checker.descriptor(stored.type),
      array(defaults),
    ];
    const definition = { core: primitive("declarePath", args, site.span), type: INVALID };
    stored.store = checker.within(site.file, () =>
      checker.defineGlobal(collection.replace(/\W/g, "_"), definition, site.span),
    );
  }
  return checker.reference(stored.store, span);
}
