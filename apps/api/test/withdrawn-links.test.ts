import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { hasMongod, useMongod } from "../../../sandbox/test/support/mongod.ts";
import { startTestPlayground, type TestPlayground } from "./support/test-playground.ts";

const folder = mkdtempSync(join(tmpdir(), "opa-links-"));
for (const page of ["index", "embed"]) writeFileSync(join(folder, `${page}.html`), "<head></head>");
afterAll(() => rmSync(folder, { recursive: true }));

const [ada, bob] = ["a".repeat(32), "b".repeat(32)];
const freshProject = () => ({ files: { "main.opa": `x = "${randomBytes(20).toString("hex")}"`, "b.opa": "" } });
const mongod = useMongod();

describe.each(["SQLite", "MongoDB"])("links in %s", (storage) => {
  const isMongo = storage === "MongoDB";
  const it = test.skipIf(isMongo && !hasMongod);
  const DATA_DIR = join(folder, storage);
  const where = () => ({ DATA_DIR, MONGODB_URI: isMongo ? mongod.uri : "" });
  let playground: TestPlayground;
  beforeAll(async () => void (playground = await startTestPlayground({ ...where(), WEB_ROOT: folder })));
  afterAll(() => playground.stop());

  const share = (project, key?) => playground.call("POST", "/api/snippets", { ...project, key });
  const read = (id) => playground.call("GET", `/api/snippets/${id}`);
  const withdraw = async (id, key) =>
    (await playground.call("DELETE", `/api/snippets/${id}`, undefined, { headers: { authorization: `Bearer ${key}` } }))
      .json;
  const removeLink = (link) =>
    spawnSync(process.execPath, [join(import.meta.dirname, "../src/cli/main.ts"), "remove-link", link], {
      env: { ...process.env, ...where() },
      encoding: "utf8",
    });

  it("carry a name and an open file, but never the key", async () => {
    const named = { ...freshProject(), title: "Homework 1", path: "b.opa" };
    const { json, headers } = await read((await share(named, ada)).json.id);
    expect(json).toEqual(named);
    expect(headers["cache-control"]).toBe("no-cache");
    expect((await share({ ...named, path: "c.opa" })).json.error.message).toContain("no such file");
    expect((await share(named, "short")).json.error.message).toContain("key");
  });

  it("say everywhere that they were withdrawn, until the project is shared again", async () => {
    const project = freshProject();
    const { id, url } = (await share(project, ada)).json;
    await share(project, ada);
    expect(await withdraw(id, ada)).toEqual({ isWithdrawn: true });
    for (const path of [`/api/snippets/${id}`, `/api/snippets/${id}/excerpt`, `/s/${id}`, `/embed/${id}`]) {
      expect(await playground.call("GET", path)).toMatchObject({
        status: 410,
        text: expect.stringMatching("withdrawn"),
      });
    }
    expect((await playground.call("GET", `/oembed?url=${url}`)).status).toBe(404);
    expect(await share(project, bob)).toMatchObject({ status: 201, json: { id } });
    expect((await read(id)).json).toEqual(project);
  });

  it("stay until everyone who shared the project has withdrawn", async () => {
    const project = freshProject();
    const [{ json }] = await Promise.all([share(project, ada), share(project, bob)]);
    for (const key of ["c".repeat(32), ada, ada]) expect(await withdraw(json.id, key)).toEqual({ isWithdrawn: false });
    expect((await read(json.id)).json).toEqual(project);
    expect(await withdraw(json.id, bob)).toEqual({ isWithdrawn: true });
  });

  it("stay for good once someone has shared the project without a key", async () => {
    const project = freshProject();
    await share(project);
    const { id } = (await share(project, ada)).json;
    for (const key of [ada, "someone"]) expect(await withdraw(id, key)).toEqual({ isWithdrawn: false });
    expect((await playground.call("DELETE", `/api/snippets/${id}`)).status).toBe(401);
    expect((await withdraw("0".repeat(14), ada)).error.code).toBe("link-not-found");
  });

  it("leave nothing of the project behind", async () => {
    const noise = { base64: randomBytes(isMongo ? 9 * 2 ** 20 : 3000).toString("base64") };
    const { id } = (await share({ files: { noise } }, ada)).json;
    const piece = gzipSync(JSON.stringify({ files: { noise } })).subarray(2000, 2040);
    const isStored = async () =>
      isMongo
        ? (await mongod.client.db("opa_snippets").collection("parts").countDocuments()) > 0
        : readdirSync(DATA_DIR).some((name) => /sqlite(-wal)?$/.test(name) && copyOf(name).includes(piece));
    // Another process reads the files: closing one here would drop the service's locks on it.
    const copyOf = (name) => {
      spawnSync(process.execPath, [
        "-e",
        "fs.copyFileSync(...process.argv.slice(1))",
        join(DATA_DIR, name),
        join(folder, "copy"),
      ]);
      return readFileSync(join(folder, "copy"));
    };
    expect(await isStored()).toBe(true);
    await withdraw(id, ada);
    expect(await isStored()).toBe(false);
  });

  it("are removed for good by the operator's command, while the service runs", async () => {
    const project = freshProject();
    const { id, url } = (await share(project)).json;
    expect(removeLink(url)).toMatchObject({ status: 0, stdout: expect.stringContaining(id) });
    expect((await playground.call("GET", `/s/${id}`)).text).toContain("operator of this playground has removed");
    expect(await share(project, ada)).toMatchObject({ status: 410, json: { error: { code: "link-removed" } } });
    expect(removeLink("0".repeat(14))).toMatchObject({ status: 2, stderr: expect.stringContaining("no link") });
  });
});
