import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { describe, expect, onTestFinished, test } from "vitest";
import { DatabaseUnavailableError } from "../../../sandbox/src/database/engine.ts";
import { hasMongod, useMongod } from "../../../sandbox/test/support/mongod.ts";
import { openSnippetStore } from "../src/snippets/index.ts";
import { SnippetStore } from "../src/snippets/snippet-store.ts";
import { sqliteRecords } from "../src/snippets/sqlite-records.ts";

const project = {
  files: { "b.opa": '\uFEFFx = "żółw 🐢 \ud800"\r\n', "a.png": { base64: "iVBORw0KGgo=" } },
  env: { FLAG: "1", "$a.b": "" },
  args: ["--port", "1"],
};
const randomProject = (bytes) => ({ files: { "noise.bin": { base64: randomBytes(bytes).toString("base64") } } });
const load = async (store, id) => JSON.parse(String(await store.load(id)));

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "opa-snippets-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

const mongod = useMongod();

async function emptyMongodb() {
  await mongod.reset();
  return { dataDir: "", mongodbUri: mongod.uri };
}

async function open(where) {
  const store = await openSnippetStore(where);
  onTestFinished(() => store.close());
  return store;
}

describe.each([
  ["SQLite", async () => ({ dataDir: join(temporaryFolder(), "new") })],
  ...(hasMongod ? [["MongoDB", emptyMongodb]] : []),
])("in %s", (_name, place) => {
  test("a project comes back exactly, from another store in the same place", async () => {
    const where = await place();
    const { id } = await (await open(where)).save(project);
    expect(await load(await open(where), id)).toEqual(project);
  });

  test("the id depends on the content alone", async () => {
    const store = await open(await place());
    const reordered = { ...project, files: Object.fromEntries(Object.entries(project.files).reverse()) };
    const saves = await Promise.all([store.save(project), store.save(reordered)]);
    expect(saves[0].id).toBe(saves[1].id);
    expect(saves.map(({ isNew }) => isNew).sort()).toEqual([false, true]);
    expect((await store.save({ ...project, args: ["1", "--port"] })).id).not.toBe(saves[0].id);
    expect((await store.save({ files: {}, env: {}, args: [] })).id).toBe((await store.save({ files: {} })).id);
  });

  test("an unknown or malformed id finds nothing", async () => {
    const store = await open(await place());
    for (const id of ["0".repeat(14), "x", "' OR 1=1 --"]) {
      expect([await store.has(id), await store.load(id)]).toEqual([false, undefined]);
    }
  });
});

test("a link survives a kill straight after the save", async () => {
  const dataDir = temporaryFolder();
  const script = `
    import { writeSync } from "node:fs";
    import { openSnippetStore } from ${JSON.stringify(new URL("../src/snippets/index.ts", import.meta.url))};
    const store = await openSnippetStore(${JSON.stringify({ dataDir })});
    writeSync(1, (await store.save(${JSON.stringify(project)})).id);
    process.kill(process.pid, "SIGKILL");`;
  const { stdout, signal } = spawnSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" });
  expect(signal).toBe("SIGKILL");
  expect(await load(await open({ dataDir }), stdout)).toEqual(project);
});

test("a project whose short id is taken gets a longer one, and a newer format is not misread", async () => {
  const { id } = await new SnippetStore(sqliteRecords(new DatabaseSync(":memory:"))).save(project);
  const records = sqliteRecords(new DatabaseSync(":memory:"));
  await records.insert(id, { format: 3, standing: null, digest: "another", data: new Uint8Array(1) });
  const store = new SnippetStore(records);
  const saved = await store.save(project);
  expect(saved.id).toMatch(new RegExp(`^${id}.$`));
  expect(await load(store, saved.id)).toEqual(project);
  await expect(store.load(id)).rejects.toThrow("newer version");
});

test("a full disk gives 503, and sharing works again when there is room", async () => {
  const database = new DatabaseSync(":memory:");
  const store = new SnippetStore(sqliteRecords(database));
  const large = randomProject(100_000);
  database.exec("PRAGMA max_page_count = 8");
  await expect(store.save(large)).rejects.toMatchObject({
    status: 503,
    message: expect.stringContaining("disk is full"),
  });
  database.exec("PRAGMA max_page_count = 1000");
  expect(await load(store, (await store.save(large)).id)).toEqual(large);
});

test.skipIf(!hasMongod)(
  "MongoDB is asked for a durable write, and takes a project larger than a document",
  async () => {
    const store = await open(await emptyMongodb());
    const largest = randomProject(16 * 2 ** 20);
    await mongod.fillDisk();
    await expect(store.save(project)).rejects.toThrow(DatabaseUnavailableError);
    await mongod.freeDisk();
    const { id } = await store.save(largest);
    expect(String(await store.load(id)) === JSON.stringify(largest)).toBe(true);

    const database = mongod.client.db("opa_snippets");
    await database.setProfilingLevel("all");
    await store.save(project);
    const insert = await database.collection("system.profile").findOne({ op: "insert" });
    expect(insert?.command.writeConcern).toMatchObject({ w: "majority", j: true });
  },
);
