import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { answerQuery } from "../../src/ide/index.ts";
import { check } from "../../src/index.ts";
import { createSourceFile, positionAt } from "../../src/source/source-file.ts";
import { loadLibrary } from "../support/index.ts";
import { readSamples } from "../syntax/invariants.ts";
import { mutate, seededRandom } from "../syntax/mutations.ts";

const examples = join(import.meta.dirname, "../../../apps/web/examples");
const kinds = ["hover", "completion", "signature", "definition", "references", "rename", "outline"];
const rounds = Number(process.env.DAMAGE_ROUNDS ?? 28);

/** Resources are empty, as they are when the editor sends a project. */
function readExample(name) {
  const folder = join(examples, name);
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const read = (path) => (/\.(opa|conf)$/.test(path) ? readFileSync(path, "utf8") : "");
  return Object.fromEntries(paths.map((path) => [path.slice(folder.length + 1), read(path)]));
}

const projects = [
  ...readdirSync(examples, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => [name, readExample(name)]),
  ...readSamples(".opa").map((text, index) => [`sample ${index + 1}`, { "main.opa": text }]),
];

test.each(projects)("no damage to %s makes a check or an editor query throw", (_, whole) => {
  const random = seededRandom(4);
  const sources = Object.keys(whole).filter((path) => whole[path] !== "");
  for (let round = 0; round < rounds; round++) {
    const path = sources[random(sources.length)];
    const text = mutate(whole[path], random);
    const project = { files: { ...whole, [path]: text } };
    const position = positionAt(createSourceFile(path, text), random(text.length + 1));
    const query = { kind: kinds[round % kinds.length], path, position, newName: "renamed" };
    const context = JSON.stringify({ query, text });
    expect(() => check(project, loadLibrary()), context).not.toThrow();
    expect(() => JSON.stringify(answerQuery(project, loadLibrary(), query)), context).not.toThrow();
  }
});
