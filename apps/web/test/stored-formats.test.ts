// The samples in fixtures/version-1 were written by the first release, through its own pages. Never regenerate them.
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { expect, onTestFinished, test, vi } from "vitest";
import { hasMongod, mongodForTest } from "../../../sandbox/test/support/mongod.ts";
import { openSnippetStore } from "../../api/src/snippets/index.ts";
import { readDraft } from "../src/drafts/draft-store.ts";
import { parseLesson } from "../src/learn/format/parse-lesson.ts";
import { readProgress } from "../src/learn/progress.ts";
import { readImport } from "../src/project/import-files.ts";
import { projectOfFragment } from "../src/share/fragment-link.ts";
import { contentOfShared, sharedProjectOf } from "../src/share/shared-project.ts";

const pathOf = (name) => join(import.meta.dirname, "fixtures/version-1", name);
const textOf = (name) => readFileSync(pathOf(name), "utf8");

vi.mock("idb-keyval", () => ({ createStore() {}, get: async (key) => JSON.parse(textOf("drafts.json"))[key] }));

const project = {
  files: {
    "main.opa": "println(greeting)\n",
    "src/words.opa": 'greeting = "żółw 🐢 </script>"\n',
    "resources/dot.png": { base64: "iVBORw0KGgo=" },
    "notes.txt": "one\r\ntwo\r\n",
  },
  env: { FLAG: "1" },
  args: ["--name", "Ada L"],
};
const shortId = textOf("short-link.txt").trim().slice("/s/".length);
const printing =
  '\n\nprintln("At 4 you pay {fare(4)}")\nprintln("At 11 you pay {fare(11)}")\nprintln("At 40 you pay {fare(40)}")\n';
const solution = `function fare(int age) {\n  if (age < 6) 0\n  else if (age < 18) 5\n  else 12\n}${printing}`;

function copyOfDataDir() {
  const dataDir = mkdtempSync(join(tmpdir(), "opa-version-1-"));
  onTestFinished(() => rmSync(dataDir, { recursive: true }));
  copyFileSync(pathOf("snippets.sqlite"), join(dataDir, "snippets.sqlite"));
  return dataDir;
}

async function expectOldLink(where) {
  const store = await openSnippetStore(where);
  onTestFinished(() => store.close());
  const opened = JSON.parse(String(await store.load(shortId)));
  expect(opened).toEqual(project);
  // Sharing it again keeps its id, and gives no right to end what someone else shared.
  const key = "k".repeat(32);
  expect(await store.save(sharedProjectOf(contentOfShared(opened)), key)).toEqual({ id: shortId, isNew: false });
  await store.withdraw(shortId, key);
  expect(JSON.parse(String(await store.load(shortId)))).toEqual(project);
  expect(await store.remove(shortId)).toBe(true);
  await expect(store.load(shortId)).rejects.toMatchObject({ code: "link-removed" });
}

test("a short link opens from its SQLite file", () => expectOldLink({ dataDir: copyOfDataDir() }));

test.skipIf(!hasMongod)("a short link's record opens from MongoDB", async () => {
  using database = new DatabaseSync(join(copyOfDataDir(), "snippets.sqlite"));
  const { id, format, digest, data } = database.prepare("SELECT * FROM snippets").get();
  const { client, uri } = await mongodForTest();
  const head = { _id: id, format, digest, packing: "", parts: 1, created: new Date(), data };
  await client.db("opa_snippets").collection("snippets").insertOne(head);
  await expectOldLink({ dataDir: "", mongodbUri: uri });
});

test("a self-contained link opens", async () => {
  expect(await projectOfFragment(textOf("self-contained-link.txt").trim().slice(1))).toEqual(project);
});

test("a draft opens", async () => {
  expect(await readDraft("2hdfeb67gzwr4y533k")).toMatchObject({ title: "Homework 1", path: "main.opa", project });
});

test("a zip opens with the settings of its playground.json", async () => {
  const file = new File([readFileSync(pathOf("project.zip"))], "project.zip");
  expect((await readImport([{ path: file.name, file }])).project).toEqual(project);
});

test("a lesson file opens", () => {
  const { lesson } = parseLesson(textOf("lesson.md"));
  expect(lesson).toMatchObject({
    title: "Functions",
    chapter: "Values and functions",
    summary: "Compute a result, and choose between two.",
    text: expect.stringMatching(/^A function has a name[^]*`\|\|`\.$/),
    task: expect.stringMatching(/^A museum.*Finish `fare`\.$/),
    hints: [expect.stringMatching(/^Follow the shape/), expect.stringMatching(/^Begin with/)],
    starter: { "main.opa": `function fare(int age) {\n  12\n}${printing}` },
    solution: { files: { "main.opa": solution } },
  });
  const checks = lesson.checks.map(({ title, steps }) => [title, ...steps.map((s) => `${s.expression}=${s.expected}`)]);
  expect(checks).toEqual([
    ["Small children go free", "fare(0)=0", "fare(5)=0"],
    ["From 6 to 17 it costs 5", "fare(6)=5", "fare(17)=5"],
    ["Adults pay 12", "fare(18)=12"],
  ]);
});

test("a lesson's progress opens", () => {
  vi.stubGlobal("localStorage", { getItem: (key) => JSON.parse(textOf("lesson-progress.json"))[key] ?? null });
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(readProgress("functions")).toMatchObject({ isDone: true, hints: 1, files: { "main.opa": solution } });
});
