// An update as the runtime's list of `Change`s.
import * as say from "../../diagnostics/messages/database-updates.ts";
import type { Expression } from "../../model/ast.ts";
import type { Core } from "../../model/core.ts";
import { array, constant, record } from "../../model/core-builders.ts";
import type { SubPath, Update } from "../../model/database-ast.ts";
import type { Position } from "../../model/schema.ts";
import { INVALID, type Type } from "../../model/type.ts";
import type { Checker } from "../checker.ts";
import { advance, checkOperand, formAt, isEach, pathOf, printAt, type Cursor } from "./cursor.ts";
import { spanOfSubPath } from "./queries.ts";
import { describePosition } from "./stored-paths.ts";
import { fieldsOfRecord, type StoredForm } from "./stored-types.ts";

type FieldsUpdate = Update & { kind: "fields" };

/** `items` are the list items that the path's query looks at, and so those that `[_]` can stand for. */
export function checkUpdate(checker: Checker, cursor: Cursor, written: Update, items: Position[]): Core[] {
  const update = byField(written, cursor.type, (type) => formAt(checker, { ...cursor, type }));
  if (update.kind === "fields") {
    return update.fields.flatMap((field) =>
      checkUpdate(checker, followForUpdate(checker, cursor, field.path, items), field.update, items),
    );
  }
  if (cursor.type !== INVALID) checkWholeness(checker, cursor, update);
  const { operator, value } = checkOperation(checker, cursor, update);
  return [record({ at: array(cursor.steps), operator: constant(operator), ...(value && { value }) })];
}

/** A record literal that leaves out fields, at any depth, updates just the ones it has. */
export function byField(update: Update, type: Type, formOf: (type: Type) => StoredForm): Update {
  if (update.kind !== "set" || update.value.kind !== "record" || isWhole(update.value, type, formOf)) return update;
  const fields = update.value.fields.map(({ name, value }): FieldsUpdate["fields"][number] => ({
    path: [{ kind: "field", name }],
    update: { kind: "set", value, start: name.start, end: value.end },
  }));
  return { kind: "fields", fields, start: update.start, end: update.end };
}

function isWhole(value: Expression, type: Type, formOf: (type: Type) => StoredForm): boolean {
  const fields = fieldsOfRecord(formOf(type));
  if (value.kind !== "record" || value.fields.length === 0 || fields === undefined) return true;
  return (
    value.fields.length >= fields.size &&
    value.fields.every(({ name, value }) => fields.has(name.text) && isWhole(value, fields.get(name.text)!, formOf))
  );
}

function checkOperation(
  checker: Checker,
  cursor: Cursor,
  update: Exclude<Update, FieldsUpdate>,
): { operator: string; value?: Core } {
  const path = pathOf(cursor);
  const operand = (value: Expression, type: Type, sentence: (expected: string) => string): Core =>
    checkOperand(checker, cursor.stored, value, type, sentence);
  if (update.kind === "set") return { operator: "set", value: operand(update.value, cursor.type, say.holds(path)) };
  const form = formAt(checker, cursor);
  if (update.kind === "increment") {
    const isNumber = form.kind === "int" || form.kind === "float";
    if (!isNumber && form.kind !== "invalid")
      checker.report(update, say.notANumber(path, printAt(checker, cursor), form.kind === "list"));
    const value = update.amount
      ? operand(update.amount, isNumber ? cursor.type : INVALID, say.holds(path))
      : constant(1);
    return { operator: update.sign === 1 ? "add" : "subtract", value };
  }
  if (form.kind !== "list" && form.kind !== "invalid")
    checker.report(update, say.notAList(path, printAt(checker, cursor)));
  if (!("value" in update)) return { operator: update.kind };
  const operator = update.kind === "append" || update.kind === "appendAll" ? "append" : "remove";
  if (update.kind === "appendAll" || update.kind === "removeAll") {
    return {
      operator,
      value: operand(update.value, form.kind === "list" ? cursor.type : INVALID, say.takesItems(path)),
    };
  }
  const item = operand(update.value, form.kind === "list" ? form.item : INVALID, say.itemIs(path));
  return { operator, value: { kind: "list", items: [item], tail: null } };
}

/** MongoDB's `$` is the one item that the query matched, and nothing can be made ready inside it beforehand. */
function followForUpdate(checker: Checker, from: Cursor, path: SubPath, items: Position[]): Cursor {
  let cursor = from;
  for (const step of path) {
    const insideItem = cursor.steps.some(isEach);
    const isRecord = fieldsOfRecord(formAt(checker, cursor)) !== undefined;
    const next = advance(checker, cursor, step);
    const isMatched = step.kind !== "each" || items.some((item) => startsWith(item, next.position));
    if (next.type !== INVALID && ((insideItem && !isRecord) || !isMatched)) {
      checker.report(spanOfSubPath([step]), insideItem ? say.tooDeepInItem() : say.unmatchedItem(pathOf(cursor)));
      cursor = { ...next, type: INVALID };
    } else {
      cursor = next;
    }
  }
  return cursor;
}

/** A set's key fields, and the paths declared `full`, are meant to be written whole. */
function checkWholeness(checker: Checker, { stored, position }: Cursor, update: Update): void {
  const keyField = stored.layout.keyFields.find((name) => name === position[1]);
  if (keyField !== undefined && (position.length > 2 || update.kind !== "set")) {
    return checker.report(update, say.keyChangedInPart(stored.path, keyField));
  }
  const full = stored.full.find(
    ({ at }) => startsWith(position, at) && position.slice(at.length).some((step) => step !== null),
  );
  if (full) checker.report(update, say.partialWriteOfFull(describePosition(stored, full.at), full.site));
}

function startsWith(position: Position, prefix: Position): boolean {
  return prefix.length <= position.length && prefix.every((step, index) => step === position[index]);
}
