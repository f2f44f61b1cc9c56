import { expect, test } from "vitest";
import { checkCommand } from "../../src/database/check-command.ts";

const find = (extra) => ({ operation: "find", collection: "c", filter: {}, ...extra });
const update = (update) => find({ operation: "updateOne", update, upsert: false });
const nested = (depth) => (depth === 0 ? 1 : { a: nested(depth - 1) });

test.each([
  [null, /a command must be a document/],
  [find({ operation: "aggregate" }), /operation is unknown/],
  [find({ collection: "system.users" }), /collection's name/],
  [find({ collection: "$cmd" }), /collection's name/],
  [find({ filter: { $where: "true" } }), /"\$where" is not allowed/],
  [find({ filter: { $or: [{ $expr: {} }] } }), /"\$expr" is not allowed/],
  [find({ filter: { $and: [] } }), /at least one filter/],
  [find({ filter: { a: { $regex: "(a+)+" } } }), /\$regex is not allowed/],
  [find({ filter: { a: /x/ } }), /must be a document/],
  [find({ filter: { a: { $in: [{ $gt: "" }] } } }), /"\$gt" is not allowed/],
  [find({ filter: { a: { _bsontype: "Code", code: "1" } } }), /"_bsontype" is not allowed/],
  [find({ projection: { a: { $function: {} } } }), /only include fields/],
  [find({ sort: [["$natural", 1]] }), /"\$natural" is not allowed/],
  [find({ limit: -1 }), /limit must be a whole number/],
  [update([{ $set: {} }]), /an update must be a document/],
  [update({ $rename: { a: "b" } }), /\$rename is not allowed/],
  [update({ $set: { "__proto__.x": 1 } }), /"__proto__" is not allowed/],
  [update({ $set: { "a.$[]": 1 } }), /is not allowed/],
  [update({ $set: { a: { "b.c": 1 } } }), /"b.c" is not allowed/],
  [update({ $push: { a: { $each: [1], $slice: 1 } } }), /only \$each/],
  [update({ $set: { a: nested(101) } }), /at most 100 levels/],
])("refuses %j", (command, reason) => {
  expect(() => checkCommand(command)).toThrow(reason);
});

test("accepts operator-like text as a value, and one positional $", () => {
  expect(() => checkCommand(update({ $set: { "a.$.b": "$where" } }))).not.toThrow();
});
