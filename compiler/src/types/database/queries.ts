// Queries, and the keys of sets.
import * as say from "../../diagnostics/messages/database-paths.ts";
import type { Expression, Name } from "../../model/ast.ts";
import type { Core } from "../../model/core.ts";
import { array, constant, record, VOID } from "../../model/core-builders.ts";
import type { Query, QueryOptions, SubPath } from "../../model/database-ast.ts";
import type { Position, Stored } from "../../model/schema.ts";
import { closedRow, closedSum, INT, INVALID, recordType, type Type } from "../../model/type.ts";
import type { Span } from "../../source/source-file.ts";
import type { Checker } from "../checker.ts";
import { checkOperand, elementOf, follow, formAt, isEach, pathOf, printAt, type Cursor } from "./cursor.ts";
import { fieldsOfRecord, findForm, reachableFields, storedForm } from "./stored-types.ts";

/** One element by its key, or the runtime's `QueryPlan`. `items` are the list items that the query looks at. */
export type Selection = { kind: "one"; key: Core } | { kind: "many"; plan: Core; items: Position[] };

export const EVERYTHING: Selection = { kind: "many", plan: VOID, items: [] };

interface Subject {
  cursor: Cursor;
  ofKey: boolean;
}

function keyTypeOf(stored: Stored): Type {
  const form = storedForm(stored.type);
  if (form.kind === "map") return form.key;
  const fields = fieldsOfRecord(form);
  return fields ? recordType(stored.layout.keyFields.map((name) => [name, fields.get(name)!])) : INVALID;
}

export function selectByKey(checker: Checker, stored: Stored, key: Expression): Selection {
  const { keyFields } = stored.layout;
  const fields = key.kind === "record" ? key.fields : [];
  if (
    fields.length > 0 &&
    fields.length < keyFields.length &&
    fields.every(({ name }) => keyFields.includes(name.text))
  ) {
    // A part of a compound key selects all the elements that have it.
    const queries = fields.map(({ name, value }): Query => {
      const span = { start: name.start, end: value.end };
      return {
        ...span,
        kind: "at",
        path: [{ kind: "field", name }],
        query: { ...span, kind: "compare", operator: "==", value },
      };
    });
    return selectByQuery(checker, stored, { start: key.start, end: key.end, kind: "and", queries }, { order: [] });
  }
  return { kind: "one", key: checkOperand(checker, stored, key, keyTypeOf(stored), say.keyIs(stored.path)) };
}

export function selectByQuery(checker: Checker, stored: Stored, query: Query | null, options: QueryOptions): Selection {
  const key = query && keyNamedBy(checker, stored, query);
  const items: Position[] = [];
  const plan: Record<string, Core> = {};
  if (query && !key) plan.where = checkCondition(checker, stored, query, items);
  if (options.order.length > 0) plan.order = array(options.order.map((order) => checkOrder(checker, stored, order)));
  for (const name of ["skip", "limit"] as const) {
    const count = options[name];
    if (count) plan[name] = checker.check(count, INT, { kind: "custom", sentence: say.countIs(name) });
  }
  return key ? { kind: "one", key } : { kind: "many", plan: record(plan), items };
}

/** A query that says what the whole key equals, and nothing else, names one element. */
function keyNamedBy(checker: Checker, stored: Stored, query: Query): Core | undefined {
  if (query.kind === "compare" && query.operator === "==") {
    return checkOperand(checker, stored, query.value, keyTypeOf(stored), say.keyIs(stored.path));
  }
  if (!namesEachKeyField(stored, query)) return undefined;
  const fields = conjuncts(query)
    .map(fieldEquality)
    .map((equality): [string, Core] => {
      const { name, value } = equality!;
      const cursor = follow(checker, elementOf(stored), [{ kind: "field", name }]);
      return [name.text, checkOperand(checker, stored, value, cursor.type, say.comparedWith(pathOf(cursor)))];
    });
  return { kind: "record", fields };
}

export function namesEachKeyField({ layout: { keyFields } }: Stored, query: Query): boolean {
  const equalities = conjuncts(query).map(fieldEquality);
  const named = (field: string): boolean => equalities.some((equality) => equality?.name.text === field);
  return equalities.length > 0 && equalities.length === keyFields.length && keyFields.every(named);
}

function conjuncts(query: Query): Query[] {
  return query.kind === "and" ? query.queries.flatMap(conjuncts) : [query];
}

function fieldEquality(query: Query): { name: Name; value: Expression } | undefined {
  if (query.kind !== "at" || query.path.length !== 1) return undefined;
  const [[step], inner] = [query.path, query.query];
  const isEquality = step.kind === "field" && inner.kind === "compare" && inner.operator === "==";
  return isEquality ? { name: step.name, value: inner.value } : undefined;
}

/** `around` is what the enclosing `at`s lead to. A comparison outside any is about the key. */
function checkCondition(checker: Checker, stored: Stored, query: Query, items: Position[], around?: Subject): Core {
  switch (query.kind) {
    case "and":
    case "or":
    case "not": {
      const inner = query.kind === "not" ? [query.query] : query.queries;
      const conditions = inner.map((each) => checkCondition(checker, stored, each, items, around));
      return record({ operator: constant(query.kind), conditions: array(conditions) });
    }
    case "at": {
      const subject = subjectAt(checker, stored, query.path, query, around);
      if (subject.cursor.steps.some(isEach)) items.push(subject.cursor.position);
      return checkCondition(checker, stored, query.query, items, subject);
    }
    case "exists":
      return record({
        ...subjectFields(around ?? keyOf(stored)),
        operator: constant("exists"),
        value: constant(query.exists),
      });
    case "compare": {
      const subject = around ?? keyOf(stored);
      const { cursor } = subject;
      const isOrdering = !["==", "!=", "in"].includes(query.operator);
      requireComparable(checker, cursor, query, isOrdering);
      const name = around ? pathOf(cursor) : say.keyOf(stored.path);
      const value =
        query.operator === "in"
          ? checkOperand(checker, stored, query.value, checker.libraryType("list", cursor.type), say.lookedUpIn(name))
          : checkOperand(checker, stored, query.value, cursor.type, say.comparedWith(name));
      return record({ ...subjectFields(subject), operator: constant(query.operator), value });
    }
  }
}

function checkOrder(checker: Checker, stored: Stored, { path, direction }: QueryOptions["order"][number]): Core {
  const span = spanOfSubPath(path);
  const subject = subjectAt(checker, stored, path, span);
  requireComparable(checker, subject.cursor, span, true);
  const voidType = checker.libraryType("void");
  const directions = closedSum(["up", "down"].map((name) => closedRow(new Map([[name, voidType]]))));
  return record({
    ...subjectFields(subject),
    direction:
      typeof direction === "string"
        ? record({ [direction]: VOID })
        : checker.check(direction, directions, { kind: "custom", sentence: say.directionIs }),
  });
}

export function spanOfSubPath(path: SubPath): Span {
  const spans = path.map((step) => (step.kind === "field" ? step.name : step));
  return { start: spans[0].start, end: spans.at(-1)!.end };
}

function keyOf(stored: Stored): Subject {
  return { cursor: { stored, type: keyTypeOf(stored), position: [null], steps: [] }, ofKey: true };
}

/** In a map, a field is the key's if the key has it, and otherwise the item's. */
function subjectAt(checker: Checker, stored: Stored, path: SubPath, span: Span, around?: Subject): Subject {
  const [first] = path;
  const inKey =
    stored.layout.kind === "map" &&
    first?.kind === "field" &&
    reachableFields(formAt(checker, keyOf(stored).cursor)).has(first.name.text);
  const from = around ?? (inKey ? keyOf(stored) : { cursor: elementOf(stored), ofKey: false });
  const cursor = follow(checker, from.cursor, path);
  if (cursor.steps.some((step, index) => index > 0 && isEach(step) && isEach(cursor.steps[index - 1]))) {
    checker.report(span, say.listInList());
  }
  return { cursor, ofKey: from.ofKey };
}

function subjectFields({ cursor, ofKey }: Subject): Record<string, Core> {
  return { at: array(cursor.steps), ...(ofKey && { ofKey: constant(true) }) };
}

/** MongoDB compares maps by the order in which their entries were added, and orders a list by one of its items. */
function requireComparable(checker: Checker, cursor: Cursor, span: Span, isOrdering: boolean): void {
  const obstacle = findForm(cursor.type, ({ kind }) => kind === "map" || (isOrdering && kind === "list"));
  if (obstacle)
    checker.report(span, say.notComparable(pathOf(cursor), printAt(checker, cursor), obstacle.kind === "map"));
}
