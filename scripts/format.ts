// `npm run format`: Prettier for most files, and our own formatter for the Opa that users see.
// `--check` only tells. `--opa-only [FILE…]` leaves Prettier out, and takes only those files.
import { globSync, readFileSync, writeFileSync } from "node:fs";
import { join, matchesGlob } from "node:path";
import { parseArgs } from "node:util";
import { formatText } from "../compiler/src/formatter.ts";
import { root, runNode } from "./build/tools.ts";

const sources = ["compiler/stdlib/**/*.opa", "apps/web/{examples,templates}/**/*.opa", "apps/web/lessons/**/*.md"];
const opaBlock = /^(```opa\b.*\n)([^]*?)^(?=```$)/gm;

const { values, positionals } = parseArgs({
  options: { check: { type: "boolean" }, "opa-only": { type: "boolean" } },
  allowPositionals: true,
});

/** A block of a lesson may be a fragment, or broken on purpose. It then stays as it is. */
function formatLesson(path: string, lesson: string): string {
  return lesson.replace(opaBlock, (_, fence: string, code: string) => fence + formatText(path, code).text);
}

function formatSource(path: string, content: string): string {
  const { ok, text, diagnostics } = formatText(path, content);
  for (const { range, message } of diagnostics) console.error(`${path}:${range.start.line}: ${message}`);
  if (!ok) process.exitCode = 1;
  return text;
}

const named = positionals.filter((path) => sources.some((glob) => matchesGlob(path, glob)));
for (const path of positionals.length > 0 ? named : globSync(sources, { cwd: root })) {
  const content = readFileSync(join(root, path), "utf8");
  const formatted = path.endsWith(".md") ? formatLesson(path, content) : formatSource(path, content);
  if (formatted === content) continue;
  if (values.check) {
    console.error(`${path} is not formatted. Run npm run format.`);
    process.exitCode = 1;
  } else writeFileSync(join(root, path), formatted);
}

const prettier = [
  "node_modules/prettier/bin/prettier.cjs",
  "--log-level=warn",
  values.check ? "--check" : "--write",
  ".",
];
if (!values["opa-only"] && !(await runNode(prettier))) process.exitCode = 1;
