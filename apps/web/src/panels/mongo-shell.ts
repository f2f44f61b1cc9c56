// Commands and documents as one would type them in the MongoDB shell.
import type { DatabaseCommand, Json } from "../../../../compiler/runtime/database-protocol.ts";

const MAX_LENGTH = 2000;
const isName = (text: string): boolean => /^[A-Za-z_$][\w$]*$/.test(text);
const shorten = (text: string): string => (text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text);

function print(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(print).join(", ")}]`;
  if (value === null || typeof value !== "object")
    return typeof value === "string" ? JSON.stringify(value) : String(value);
  return printFields(Object.entries(value));
}

function printFields(fields: [string, Json][]): string {
  const printed = fields.map(([key, value]) => `${isName(key) ? key : JSON.stringify(key)}: ${print(value)}`);
  return printed.length === 0 ? "{}" : `{ ${printed.join(", ")} }`;
}

export function printDocument(value: Json): string {
  return shorten(print(value));
}

export function printCommand(command: DatabaseCommand): string {
  const { collection } = command;
  return shorten(`db.${isName(collection) ? collection : `getCollection(${print(collection)})`}.${printCall(command)}`);
}

function printCall(command: DatabaseCommand): string {
  const call = (name: string, ...args: (Json | undefined)[]): string =>
    `${name}(${args.flatMap((arg) => (arg === undefined ? [] : print(arg))).join(", ")})`;
  const { operation, filter } = command;
  switch (operation) {
    case "find": {
      const { projection, sort, skip, limit } = command;
      const steps = [
        sort?.length && `sort(${printFields(sort)})`,
        skip && call("skip", skip),
        limit && call("limit", limit),
      ];
      return [call(operation, filter, projection), ...steps.filter(Boolean)].join(".");
    }
    case "updateOne":
    case "updateMany":
      return call(operation, filter, command.update, command.upsert ? { upsert: true } : undefined);
    case "replaceOne":
      return call(operation, filter, command.replacement, command.upsert ? { upsert: true } : undefined);
    case "deleteMany":
      return call(operation, filter);
    case "replaceMany": {
      const upserts = command.documents.map((replacement) => ({
        replaceOne: { filter: { _id: replacement._id }, replacement, upsert: true },
      }));
      const others = { $and: [filter, { _id: { $nin: command.documents.map(({ _id }) => _id) } }] };
      return call("bulkWrite", [...upserts, { deleteMany: { filter: others } }]);
    }
  }
}
