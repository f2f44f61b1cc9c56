// Commands come from a user's program. Only the shapes and operators that paths compile to get through.
import {
  isDocument,
  pathsOverlap,
  type DatabaseCommand,
  type Document,
} from "../../../compiler/runtime/database-protocol.ts";
import { RefusedCommandError } from "./engine.ts";
import { wantedId } from "./wanted-ids.ts";

/** MongoDB's limit on nested documents. */
const MAX_DEPTH = 100;
const MAX_BRANCHES = 1000;
/** In one update, projection or sort. Their paths are compared in pairs. */
const MAX_FIELDS = 1000;
const COLLECTION_NAME = /^[\w%/~-]{1,180}$/;
const LOGICAL_OPERATORS = new Set(["$and", "$or", "$nor"]);

type Check = (operand: unknown) => void;

const COMPARISONS = new Map<string, Check>([
  ...["$eq", "$ne", "$lt", "$lte", "$gt", "$gte"].map((operator): [string, Check] => [operator, checkValue]),
  ["$in", checkValues],
  ["$size", (operand) => checkCount(operand, "$size")],
  ["$exists", (operand) => expect(typeof operand === "boolean", "$exists takes a boolean")],
]);

const UPDATES = new Map<string, Check>([
  ["$set", checkValue],
  ["$setOnInsert", checkValue],
  ["$unset", (operand) => expect(operand === "", "$unset takes an empty string")],
  ["$inc", (operand) => expect(typeof operand === "number", "$inc takes a number")],
  ["$pop", (operand) => expect(operand === 1 || operand === -1, "$pop takes 1 or -1")],
  ["$pullAll", checkValues],
  ["$push", checkEach],
]);

export function checkCommand(input: unknown): asserts input is DatabaseCommand {
  const command = documentOf(input, "a command");
  const { collection, operation } = command;
  expect(typeof collection === "string" && COLLECTION_NAME.test(collection), "the collection's name is not valid");
  checkFilter(command.filter, 0);
  switch (operation) {
    case "find":
      return checkFindOptions(command);
    case "updateOne":
    case "updateMany":
      checkUpsert(command);
      return checkUpdate(command.update);
    case "replaceOne":
      checkUpsert(command);
      expect(!("_id" in documentOf(command.replacement, "a replacement")), "_id cannot be changed");
      return checkValue(command.replacement);
    case "replaceMany":
      return arrayOf(command.documents).forEach((document) => {
        checkId(documentOf(document, "a replacement")._id);
        checkValue(document);
      });
    case "deleteMany":
      return;
    default:
      expect(false, "the operation is unknown");
  }
}

/** Where runs share a collection, `_id` says whose a document is. So only the host may give one. */
function checkUpsert({ upsert, filter }: Document): void {
  expect(typeof upsert === "boolean", "upsert must be a boolean");
  if (upsert) checkId(wantedId(filter as Document));
}

function checkId(id: unknown): void {
  expect(id !== undefined, "a new document needs an _id");
  expect(!Array.isArray(id), "an _id cannot be an array");
}

function checkFieldPaths(paths: string[]): void {
  expect(paths.length <= MAX_FIELDS, `it can name at most ${MAX_FIELDS} fields`);
  paths.forEach((path, index) => {
    const other = paths.find((earlier, position) => position < index && pathsOverlap(earlier, path));
    expect(other === undefined, `the fields ${path.slice(0, 40)} and ${other?.slice(0, 40)} overlap`);
  });
}

function checkFindOptions({ projection, sort, skip, limit }: Document): void {
  const shownFields = documentOf(projection ?? {}, "a projection");
  for (const [path, shown] of Object.entries(shownFields)) {
    checkPath(path);
    expect(shown === 1, "a projection can only include fields");
    expect(!path.startsWith("_id."), "a projection takes _id whole");
  }
  checkFieldPaths(Object.keys(shownFields));
  expect(arrayOf(sort ?? []).length <= MAX_FIELDS, `it can sort by at most ${MAX_FIELDS} fields`);
  for (const key of arrayOf(sort ?? [])) {
    const [path, direction] = arrayOf(key);
    checkPath(path);
    expect(direction === 1 || direction === -1, "a sort direction is 1 or -1");
  }
  checkCount(skip ?? 0, "skip");
  checkCount(limit ?? 0, "limit");
}

function checkFilter(filter: unknown, depth: number): void {
  expect(depth < MAX_DEPTH / 2, "the query nests too deep");
  for (const [key, condition] of Object.entries(documentOf(filter, "a filter"))) {
    if (LOGICAL_OPERATORS.has(key)) {
      const { length } = arrayOf(condition);
      expect(length > 0 && length <= MAX_BRANCHES, `${key} needs at least one filter, and at most ${MAX_BRANCHES}`);
      for (const inner of arrayOf(condition)) checkFilter(inner, depth + 1);
    } else {
      checkPath(key);
      checkCondition(condition);
    }
  }
}

function checkCondition(condition: unknown): void {
  if (!isDocument(condition) || !Object.keys(condition).some((key) => key.startsWith("$"))) {
    return checkValue(condition);
  }
  for (const [operator, operand] of Object.entries(condition)) checkOf(operator, COMPARISONS)(operand);
}

function checkUpdate(update: unknown): void {
  const operators = Object.entries(documentOf(update, "an update"));
  expect(operators.length > 0, "the update is empty");
  for (const [operator, fields] of operators) {
    const check = checkOf(operator, UPDATES);
    const changes = Object.entries(documentOf(fields, operator));
    expect(changes.length > 0, `${operator} is empty`);
    for (const [path, operand] of changes) {
      checkPath(path.replace(/\.\$(?=\.|$)/, ""));
      expect(!pathsOverlap(path, "_id"), "_id cannot be changed");
      check(operand);
    }
  }
  checkFieldPaths(operators.flatMap(([, fields]) => Object.keys(fields as Document)));
}

function checkOf(operator: string, allowed: Map<string, Check>): Check {
  const check = allowed.get(operator);
  expect(check !== undefined, `the operator ${operator.slice(0, 40)} is not allowed`);
  return check;
}

function checkEach(operand: unknown): void {
  const { $each, ...others } = documentOf(operand, "$push");
  expect(Object.keys(others).length === 0, "$push takes only $each");
  checkValues($each);
}

function checkValues(values: unknown): void {
  checkValue(arrayOf(values));
}

function checkValue(value: unknown, depth = 0): void {
  if (value === null || typeof value === "string" || typeof value === "number" || typeof value === "boolean") return;
  expect(depth < MAX_DEPTH, `a stored value can nest at most ${MAX_DEPTH} levels deep`);
  if (Array.isArray(value)) {
    for (const item of value) checkValue(item, depth + 1);
    return;
  }
  for (const [key, field] of Object.entries(documentOf(value, "a value"))) {
    checkKey(key);
    checkValue(field, depth + 1);
  }
}

function checkPath(path: unknown): void {
  expect(typeof path === "string", "a field path must be a string");
  const keys = path.split(".");
  expect(keys.length <= MAX_DEPTH, "a field path is too long");
  keys.forEach(checkKey);
}

/** Inherited names and `_bsontype` mean something to mingo and to the BSON serialiser. */
function checkKey(key: string): void {
  const reserved = key === "" || key === "_bsontype" || key in Object.prototype || /^\$|[.\0]/.test(key);
  if (reserved) expect(false, `the field name ${JSON.stringify(key.slice(0, 40))} is not allowed`);
}

function checkCount(count: unknown, name: string): void {
  expect(Number.isSafeInteger(count) && (count as number) >= 0, `${name} must be a whole number, 0 or more`);
}

function documentOf(value: unknown, what: string): Document {
  expect(isDocument(value), `${what} must be a document`);
  return value;
}

function arrayOf(value: unknown): unknown[] {
  expect(Array.isArray(value), "an array is expected");
  return value;
}

function expect(condition: boolean, reason: string): asserts condition {
  if (!condition) throw new RefusedCommandError(`The database refused a command: ${reason}.`);
}
