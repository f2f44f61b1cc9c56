import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { hasMongod, useMongod } from "../../../../sandbox/test/support/mongod.ts";
import { readExercise } from "../../src/classes/read-exercise.ts";
import { openSchool } from "../../src/classes/school.ts";
import { Shelf } from "../../src/classes/shelf.ts";
import { committerOf } from "../../src/classes/sqlite/commit.ts";
import { sqliteEntries } from "../../src/classes/sqlite/sqlite-entries.ts";
import { defaultProjectLimits } from "../../src/http/project-schema.ts";
import { edit, exercise } from "./classroom.ts";

const DAY = 86_400_000;
const mongod = useMongod();

describe.each(["SQLite", "MongoDB"])("in %s", (storage) => {
  const isMongo = storage === "MongoDB";
  const it = test.skipIf(isMongo && !hasMongod);

  async function setUp() {
    const dataDir = mkdtempSync(join(tmpdir(), "opa-classes-"));
    onTestFinished(() => rmSync(dataDir, { recursive: true }));
    if (isMongo) await mongod.reset();
    const settings = { dataDir, mongodbUri: isMongo ? mongod.uri : undefined, classes: { most: 10, idleDays: 90 } };
    const school = await openSchool(settings, expect.unreachable);
    onTestFinished(() => school.close());
    const { stored, secret } = await school.classes.create("Year 9");
    const [{ id: exerciseId }] = await school.exercises.add(stored.id, [
      readExercise(exercise(), defaultProjectLimits),
    ]);
    const learner = await school.roster.join(stored, "Ada");
    const open = () => school.classes.openAsTeacher(stored.id, secret);
    async function countEntries() {
      if (isMongo) return mongod.client.db("opa_classes").collection("entries").countDocuments();
      using database = new DatabaseSync(join(dataDir, "classes.sqlite"));
      return database.prepare("SELECT count(*) AS count FROM entries").get()!.count;
    }
    return { settings, school, room: await open(), open, learner, exerciseId, countEntries };
  }

  it("an accepted write survives kill -9", async () => {
    const { settings, school, room, learner, exerciseId } = await setUp();
    const script = `
      import { openSchool } from ${JSON.stringify(new URL("../../src/classes/school.ts", import.meta.url))};
      const { workbook } = await openSchool(${JSON.stringify(settings)}, console.error);
      await workbook.save(...${JSON.stringify([room, learner.id, exerciseId, edit("accepted")])});
      process.kill(process.pid, "SIGKILL");`;
    const file = join(settings.dataDir, "killed.mjs");
    writeFileSync(file, script);
    expect(spawnSync(process.execPath, [file]).signal).toBe("SIGKILL");
    expect((await school.workbook.read(room, learner.id, exerciseId)).files).toEqual({ "main.opa": "accepted" });
  });

  it("a class lasts while it is used, and is erased whole after its idle time", async () => {
    const { school, room, open, learner, exerciseId, countEntries } = await setUp();
    await school.workbook.save(room, learner.id, exerciseId, edit("x"));
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => void vi.useRealTimers());
    const wait = (days) => vi.setSystemTime(Date.now() + days * DAY);
    wait(89);
    await school.roster.openAsLearner(room.id, `${learner.id}.${learner.secret}`);
    wait(89);
    await school.classes.sweep();
    await open();
    expect(await countEntries()).toBe(5);
    wait(91);
    await expect(open()).rejects.toMatchObject({ code: "class-not-found" });
    await school.classes.sweep();
    expect(await countEntries()).toBe(0);
  });

  it("writes that come in just after a class is deleted leave nothing behind", async () => {
    const { school, room, learner, exerciseId, countEntries } = await setUp();
    await school.classes.delete(room.id);
    const late = await Promise.allSettled([
      school.workbook.save(room, learner.id, exerciseId, edit("late")),
      school.roster.join(room, "Bob"),
      school.exercises.add(room.id, [readExercise(exercise(), defaultProjectLimits)]),
    ]);
    expect(late.map(({ status }) => status)).toEqual(["rejected", "rejected", "rejected"]);
    expect(await countEntries()).toBe(0);
  });
});

const inThisThread = (database) =>
  sqliteEntries(database, { commit: async (writes) => committerOf(database)(writes), close: async () => {} });

test("a full disk refuses a write with 503, and takes it once there is room", async () => {
  const database = new DatabaseSync(":memory:");
  const shelf = new Shelf(inThisThread(database), "work");
  const item = { head: 1, body: "x".repeat(100_000) };
  database.exec("PRAGMA max_page_count = 8");
  await expect(shelf.add(["a"], item)).rejects.toMatchObject({ status: 503, message: expect.stringMatching("full") });
  database.exec("PRAGMA max_page_count = 1000");
  expect([await shelf.add(["a"], item), await shelf.read(["a"])]).toEqual([true, item]);
});

test("an entry of a newer format is not misread", async () => {
  const entries = inThisThread(new DatabaseSync(":memory:"));
  await entries.write({ key: "class/a/", format: 2, revision: 1, changedAt: 0, head: "?", body: "?" });
  await expect(new Shelf(entries, "class").read(["a"])).rejects.toThrow("newer version");
});
