// A built app keeps its data when its program changes.
import { describe, expect, test } from "vitest";
import { availableEngines } from "../../../sandbox/test/database/engines.ts";
import { outputOf, runProgram } from "../support/index.ts";

const IDS = 'function ids(found) { println("{Iter.to_list(Iter.map(_.id, DbSet.iterator(found)))}") }\n';

describe.each(await availableEngines())("on $name", ({ open }) => {
  /** Runs the old program, and gives what runs a later version on its data. */
  async function after(old: string) {
    const options = { database: open(), hasOlderData: true };
    await outputOf(old, options);
    return {
      database: options.database,
      run: (source: string) => runProgram(IDS + source, options),
      lines: async (source: string) => (await outputOf(IDS + source, options)).trimEnd().split("\n"),
    };
  }

  test.each([
    ["int", "2", "string"],
    ["string", '"2"', "int"],
    ["float", "1.5", "int"],
    ["int", "2", "bool"],
    ["bool", "true", "option(int)"],
    ["int", "2", "list(int)"],
    ["int", "2", "{int a}"],
    ["{int a}", "{a: 1}", "{string a}"],
    ["{int a} or {b}", "{a: 1}", "{int a, int c} or {b}"],
  ])("a stored %s, %s, is not read as a %s", async (oldType, value, newType) => {
    const { run } = await after(`type t = ${oldType}\ndatabase d { t /x }\n/d/x <- ${value}`);
    const { failure } = await run(`type t = ${newType}\ndatabase d { t /x }\nprintln("{/d/x}")`);
    expect(failure?.message).toMatch(/does not have its path's type/);
  });

  test("a single value's new fields read as their defaults", async () => {
    const { lines } = await after("database d { {list({int a}) l} /x }\n/d/x <- {l: [{a: 1}, {a: 2}]}");
    const source = `database d { {list({int a, int b}) l, int n} /x }
      /d/x/l <--* {a: 1, b: 0}
      println("{/d/x} {?/d/x/n}")`;
    expect(await lines(source)).toEqual(["{l = [{a = 2; b = 0}]; n = 0} {none = {}}"]);
  });

  const OLD = `database d { {int id, {string m} at, list({int q}) parts} /s[{id}] }
    /d/s[{id: 1}] <- {id: 1, at: {m: "x"}, parts: [{q: 1}, {q: 2}]}
    /d/s[{id: 2}] <- {id: 2, at: {m: "y"}, parts: []}`;

  test("queries, sorts and updates see a new field's default", async () => {
    const { lines } = await after(OLD);
    const source = `database d {
        {int id, int price, {int a, string m} at, list({int p, int q}) parts} /s[{id}]
        /s[_]/price = 10
      }
      jobs = List.init(function(_) { @spawn(Iter.count(DbSet.iterator(/d/s[price == 10]))) }, 3)
      println("{List.map(function(job) { @wait(job) }, jobs)}")
      /d/s[{id: 3}] <- {price: 5}
      ids(/d/s[order +price])
      ids(/d/s[at == {a: 0, m: "y"}])
      ids(/d/s[parts[_].p == 0])
      /d/s[{id: 1}]/price++
      /d/s[price > 5] <- {price += 100}
      println("{/d/s[{id: 1}]/price} {/d/s[{id: 2}]/price}")`;
    expect(await lines(source)).toEqual(["[2, 2, 2]", "[3, 1, 2]", "[2]", "[1]", "111 110"]);
  });

  test("every entry of a long map gets the new field", async () => {
    const { database, lines } = await after("");
    await database.restore({ "d/m": Array.from({ length: 501 }, (_, _id) => ({ _id, value: { a: _id } })) });
    const source = 'database d { intmap({int a, bool b}) /m }\nprintln("{Map.size(/d/m[b == false])}")';
    expect(await lines(source)).toEqual(["501"]);
  });

  test("a record with a map whose keys were written out of order gets the new field", async () => {
    const { lines } = await after("database d { intmap({intmap(int) m}) /m }\n/d/m[0]/m[5] <- 1\n/d/m[0]/m[2] <- 1");
    const source = 'database d { intmap({int a, intmap(int) m}) /m }\nprintln("{Map.size(/d/m[a == 0])}")';
    expect(await lines(source)).toEqual(["1"]);
  });

  test("a removed field is not seen, and not lost", async () => {
    const { lines } = await after(OLD);
    const source = `database d { {int id, {int z} at, list({int z}) parts} /s[{id}] }
      /d/s[{id: 1}]/at/z <- 1
      ids(/d/s[at == {z: 0}])
      ids(/d/s[order +at])
      /d/s[{id: 1}]/parts <--* {z: 0}
      println("{/d/s[{id: 1}]/parts}")`;
    expect(await lines(source)).toEqual(["[2]", "[2, 1]", "[]"]);
    const again = 'database d { {int id, {string m} at} /s[{id}] }\nids(/d/s[at.m == "x"])';
    expect(await lines(again)).toEqual(["[1]"]);
  });

  test("a field of another type is not queried until it is written", async () => {
    const { run, lines } = await after(OLD);
    const declared = "database d { {int id, int at} /s[{id}] }\n";
    for (const query of ["at == 0", "order +at; limit 1"]) {
      const { failure } = await run(`${declared}_ = /d/s[${query}].{id}`);
      expect(failure?.message).toMatch(/does not have its path's type/);
    }
    expect(await lines(`${declared}/d/s[id > 0] <- {at: 0}\nids(/d/s[at == 0])`)).toEqual(["[1, 2]"]);
  });

  test.each([
    ["{int id, int n} /s[{n}]", "/d/s[{n: 0}]"],
    ["{int id, int n} /s[{id, n}]", "/d/s[id == 1]"],
    ["intmap(int) /s", "/d/s[1]"],
  ])("data under another key than that of %s is refused until it is removed", async (declared, read) => {
    const { run } = await after(OLD);
    const { failure } = await run(`database d { ${declared} }\n_ = ${read}`);
    expect(failure?.message).toMatch(/stored with another key/);
    expect((await run(`database d { ${declared} }\nDb.remove(@/d/s)\n_ = ${read}`)).failure).toBeUndefined();
  });
});
