// The work is the database's: these are the commands that paths become, on an element that is stored.
import { expect, test } from "vitest";
import { compileSource, runProgram } from "../support/index.ts";

const SHOP = `type book = {int id, int price, option(string) due, list(string) tags}
database shop {
  int /hits
  stringmap(stringmap(int)) /votes
  book /books[{id}]
}
/shop/books[{id: 1}] <- {id: 1, price: 5, due: none, tags: []}
`;
const books = { collection: "shop/books" };
const change = (filter, update, upsert = false) => ({ operation: "updateOne", filter, update, upsert });

test.each([
  ["/shop/hits++", { collection: "shop/hits", ...change({ _id: "value" }, { $inc: { value: 1 } }, true) }],
  [
    '/shop/votes["$a"]["b.c"] -= 2',
    { collection: "shop/votes", ...change({ _id: "$a" }, { $inc: { "value.b%2Ec": -2 } }, true) },
  ],
  [
    '/shop/books[id == 1] <- {due: some("May"), tags <+ "web"}',
    { ...books, ...change({ _id: 1 }, { $set: { due: { some: "May" } }, $push: { tags: { $each: ["web"] } } }) },
  ],
  [
    "/shop/books[price < 9] <- {price++}",
    { ...books, ...change({ price: { $lt: 9 } }, { $inc: { price: 1 } }), operation: "updateMany" },
  ],
  ["Db.remove(@/shop/books[id in [1, 2]])", { ...books, operation: "deleteMany", filter: { _id: { $in: [1, 2] } } }],
  [
    '_ = /shop/books[tags[_] == "web" and not price > 9; order -price; skip 1; limit 2].{price}',
    {
      ...books,
      operation: "find",
      filter: { tags: { $eq: "web" }, $nor: [{ price: { $gt: 9 } }] },
      sort: [
        ["price", -1],
        ["_id", 1],
      ],
      skip: 1,
      limit: 2,
      projection: { price: 1 },
    },
  ],
])("%s is one command", async (line, command) => {
  const { commands, failure } = await runProgram(SHOP + line);
  expect(failure).toBeUndefined();
  expect(commands.slice(1)).toEqual([command]);
});

test("a path's signature changes with how it is stored, and with nothing else", () => {
  const signature = (line, types = "") => compileSource(`${types}\ndatabase d { ${line} }`).paths[0].signature;
  const original = signature("t /p[{a}]", "type t = {int a, int b}");
  expect(signature("u /p[{a}]\n /p[_]/b = 2", "type u = {int b, int a}")).toBe(original);
  expect(signature("t /p[{b}]", "type t = {int a, int b}")).not.toBe(original);
  expect(signature("t /p", "type t = {int a, int b}")).not.toBe(original);
  expect(signature("t /p[{a}]", "type t = {int a, float b}")).not.toBe(original);
});
