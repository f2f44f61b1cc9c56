import { describe, expect, test } from "vitest";
import { DataLimitError, RefusedCommandError } from "../../src/database/engine.ts";
import { availableEngines } from "./engines.ts";

const BOOKS = [
  { _id: 1, price: 30, tags: ["web"], state: { stocked: {} }, parts: [{ n: 1 }, { n: 2 }] },
  { _id: 2, price: 9, tags: ["web", "db"], state: { due: "May" }, parts: [] },
  { _id: 3, price: 100, tags: [], state: { stocked: {} }, parts: [{ n: 3 }] },
];

describe.each(await availableEngines())("on $name", ({ open }) => {
  async function shop(maxBytes?: number) {
    const database = open(maxBytes);
    await database.restore({ "shop/books": BOOKS });
    const send = (command) => database.execute({ collection: "shop/books", filter: {}, ...command });
    const find = (filter, options = {}) => send({ operation: "find", filter, sort: [["_id", 1]], ...options });
    return {
      database,
      send,
      find,
      ids: async (filter, options = {}) => (await find(filter, options)).map(({ _id }) => _id),
      update: (filter, update, upsert = false) => send({ operation: "updateOne", filter, update, upsert }),
    };
  }

  test.each([
    [{ _id: 2 }, [2]],
    [{ _id: "2" }, []],
    [{ _id: { $in: [3, 1, 3, 8] } }, [1, 3]],
    [{ _id: 2, price: { $gt: 10 } }, []],
    [{ price: { $gte: 9, $lt: 100 } }, [1, 2]],
    [{ tags: "db" }, [2]],
    [{ tags: { $eq: [] } }, [3]],
    [{ tags: { $in: ["db", "x"] } }, [2]],
    [{ tags: { $in: [["web"], []] } }, [1, 3]],
    [{ "parts.n": { $in: [2, 3] } }, [1, 3]],
    [{ state: { $in: [{ due: "May" }] } }, [2]],
    [{ tags: { $size: 1 } }, [1]],
    [{ "parts.n": { $gt: 1 } }, [1, 3]],
    [{ state: { $ne: { stocked: {} } } }, [2]],
    [{ "state.due": { $exists: false } }, [1, 3]],
    [{ $or: [{ price: 9 }, { price: 100 }] }, [2, 3]],
    [{ $and: [{ tags: "web" }, { $nor: [{ price: 9 }] }] }, [1]],
  ])("finds %j", async (filter, ids) => {
    expect(await (await shop()).ids(filter)).toEqual(ids);
  });

  test("sorts, skips, limits and projects", async () => {
    const { ids, find } = await shop();
    expect(await ids({}, { sort: [["price", -1]], skip: 1, limit: 1 })).toEqual([1]);
    expect(await find({ price: { $lt: 50 } }, { projection: { "state.due": 1 } })).toEqual([
      { _id: 1, state: {} },
      { _id: 2, state: { due: "May" } },
    ]);
  });

  test.each([
    [{ $set: { "a.b.10": 1 } }, { a: { b: { 10: 1 } } }],
    [{ $set: { state: { stocked: {} } } }, { state: { stocked: {} } }],
    [{ $inc: { price: 0.5, sold: 2 } }, { price: 9.5, sold: 2 }],
    [
      { $push: { tags: { $each: [["x"], "y"] }, more: { $each: [1] } } },
      { tags: ["web", "db", ["x"], "y"], more: [1] },
    ],
    [{ $pop: { tags: -1, absent: 1 } }, { tags: ["db"] }],
    [{ $pop: { tags: 1 } }, { tags: ["web"] }],
    [{ $pullAll: { tags: ["web", "x"] } }, { tags: ["db"] }],
    [{ $unset: { "state.due": "", "absent.x": "", "price.x": "" } }, { state: {} }],
    [{ $setOnInsert: { price: 0 } }, {}],
    [{ $set: { price: Infinity } }, { price: Infinity }],
  ])("applies %j", async (change, changed) => {
    const { update, find } = await shop();
    expect(await update({ _id: 2 }, change)).toEqual({ matched: 1 });
    expect(await find({ _id: 2 })).toEqual([{ ...BOOKS[1], ...changed }]);
  });

  test("updates the element that the filter matched", async () => {
    const { update, find } = await shop();
    await update({ $and: [{ price: 30 }, { "parts.n": 2 }] }, { $inc: { "parts.$.n": 5 } });
    expect((await find({ _id: 1 }))[0].parts).toEqual([{ n: 1 }, { n: 7 }]);
  });

  test("inserts only on an upsert", async () => {
    const { update, find } = await shop();
    expect(await update({ _id: 4 }, { $inc: { price: 1 } })).toEqual({ matched: 0 });
    expect(await update({ _id: { a: 1, b: 2 } }, { $setOnInsert: { price: 1 } }, true)).toEqual({ matched: 0 });
    expect(await find({ price: 1 })).toEqual([{ _id: { a: 1, b: 2 }, price: 1 }]);
    expect(await find({ _id: { b: 2, a: 1 } })).toEqual([]);
  });

  test("updates, replaces and deletes many", async () => {
    const { send, find, ids } = await shop();
    const update = { $inc: { price: 1 } };
    expect(await send({ operation: "updateMany", filter: { tags: "web" }, update, upsert: false })).toEqual({
      matched: 2,
    });
    expect(await ids({ price: { $in: [10, 31] } })).toEqual([1, 2]);
    await send({ operation: "replaceOne", filter: { _id: 3 }, replacement: { x: 1 }, upsert: true });
    await send({ operation: "replaceMany", filter: { tags: "web" }, documents: [{ _id: 2 }, { _id: 5 }] });
    expect(await find({})).toEqual([{ _id: 2 }, { _id: 3, x: 1 }, { _id: 5 }]);
    expect(await send({ operation: "deleteMany", filter: { _id: { $gt: 2 } } })).toEqual({ matched: 2 });
    expect(await ids({})).toEqual([2]);
  });

  test("loses no increment that is sent at the same time as others", async () => {
    const { update, find } = await shop();
    await Promise.all(Array.from({ length: 30 }, () => update({ _id: 9 }, { $inc: { n: 1 } }, true)));
    expect(await find({ _id: 9 })).toEqual([{ _id: 9, n: 30 }]);
  });

  test.each([
    ["one path twice", { _id: 1 }, { $set: { price: 1 }, $inc: { price: 1 } }],
    ["a path and its parent", { _id: 1 }, { $set: { state: {}, "state.due": "x" } }],
    ["a change of _id", { _id: 1 }, { $set: { _id: 7 } }],
    ["an empty $set", { _id: 1 }, { $set: {} }],
    ["a $set below a scalar", { _id: 1 }, { $set: { x: 1, "price.x": 1 } }],
    ["a field of an array", { _id: 1 }, { $set: { "tags.x": 1 } }],
    ["$inc on a string", { _id: 2 }, { $inc: { "state.due": 1 } }],
    ["$push on a number", { _id: 1 }, { $push: { price: { $each: [1] } } }],
    ["a new document without an _id", { price: 0 }, { $set: { x: 1 } }],
    ["an array as _id", { _id: [1] }, { $set: { x: 1 } }],
    ["a second document with one _id", { _id: 1, price: 0 }, { $set: { x: 1 } }],
    ["$ without a match in the array", { _id: 1 }, { $set: { "tags.$": "x" } }],
  ])("refuses %s, and changes nothing", async (_name, filter, change) => {
    const { update, find } = await shop();
    await expect(update(filter, change, true)).rejects.toThrow(RefusedCommandError);
    expect(await find({})).toEqual(BOOKS);
  });

  test("limits the stored size, not the amount written", async () => {
    const { update, send } = await shop(10_000);
    const text = "x".repeat(3000);
    for (let round = 0; round < 10; round++) await update({ _id: 1 }, { $set: { text } });
    const fill = async () => {
      for (let _id = 10; _id < 14; _id++) await update({ _id }, { $set: { text } }, true);
    };
    await expect(fill()).rejects.toThrow(/limit of 10000 bytes of data/);
    await send({ operation: "deleteMany" });
    expect(await update({ _id: 1 }, { $set: { text } }, true)).toEqual({ matched: 0 });
  });

  test("refuses an update that multiplies past the limit", async () => {
    const { send, find } = await shop(10_000);
    const update = { $set: { text: "x".repeat(4000) } };
    await expect(send({ operation: "updateMany", update, upsert: false })).rejects.toThrow(DataLimitError);
    expect(await find({})).toEqual(BOOKS);
  });

  test("keeps databases and collections apart, and dumps them", async () => {
    const { database, send } = await shop();
    const other = await shop();
    await other.send({ operation: "deleteMany", filter: { $or: [{ _id: { $gt: 0 } }, { $nor: [{ _id: 1 }] }] } });
    await send({ operation: "deleteMany", collection: "shop/book" });
    expect(await other.database.dump()).toEqual({});
    expect(await database.dump(2)).toEqual({ "shop/books": BOOKS.slice(0, 2) });
  });

  test("NaN sorts first, and is in no range", async () => {
    const { update, ids } = await shop();
    await update({ _id: 3 }, { $set: { price: NaN } });
    expect(await ids({}, { sort: [["price", 1]] })).toEqual([3, 2, 1]);
    expect([await ids({ price: { $gte: 1.5 } }), await ids({ price: { $lt: 20 } })]).toEqual([[1, 2], [2]]);
  });

  test("gives back any text as it was, and finds it", async () => {
    const { update, find } = await shop();
    const texts = [
      "\ud83d",
      "a\udc22",
      "\udc22\ud83d",
      "🐢",
      "\ufffd",
      "\uffff",
      "\uffffD83D",
      "\uffffFFFF",
      "\uffff\ud83d",
      "\ufeffa\0",
    ];
    for (const text of texts) await update({ _id: text }, { $push: { all: { $each: [text] } } }, true);
    for (const text of texts) expect(await find({ all: text })).toEqual([{ _id: text, all: [text] }]);
  });

  test("does no work for a program that has no time left", async () => {
    const { database, find } = await shop();
    const command = { operation: "deleteMany", collection: "shop/books", filter: {} } as const;
    await expect(database.execute(command, { charge() {}, left: () => 0 })).rejects.toThrow("no time left");
    expect(await find({})).toEqual(BOOKS);
  });
});
