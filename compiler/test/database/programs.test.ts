// Each program in programs/ says what it prints, in `//>` comments.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { availableEngines } from "../../../sandbox/test/database/engines.ts";
import { outputOf, runProgram } from "../support/index.ts";

const folder = new URL("programs/", import.meta.url);

describe.each(await availableEngines())("on $name", ({ open }) => {
  test.each(readdirSync(folder))("%s", async (file) => {
    const source = readFileSync(new URL(file, folder), "utf8").replaceAll("\r\n", "\n");
    const expected = [...source.matchAll(/\/\/> (.*\n)/g)].map(([, line]) => line).join("");
    expect(await outputOf(source, { database: open() })).toBe(expected);
  });

  test.each([
    ["/d/users[{id: 1}]/id <- 2", "the key of another one: 2"],
    ["/d/users[age > 0] <- {id: 3, age: 3}", "would give one key to 2 elements"],
    ["Db.remove(@/d/users[{id: 1}]/id)", "cannot be removed"],
    ["_ = /d/users[skip -1]", "skip cannot be negative"],
  ])("%s fails, and changes nothing", async (line, words) => {
    const database = open();
    const users = [1, 2].map((id) => ({ _id: id, id, age: id }));
    await database.restore({ "d/users": users });
    const { failure } = await runProgram(`database d { {int id, int age} /users[{id}] }\n${line}`, { database });
    expect(failure?.message).toContain(words);
    expect(await database.dump()).toEqual({ "d/users": users });
  });
});
