import { answerQuery } from "../../src/ide/index.ts";
import { createSourceFile, offsetAt, positionAt } from "../../src/source/source-file.ts";
import { loadLibrary } from "../support/index.ts";

const CURSOR = "‸";

/** Takes the source of main.opa, or several files. One of them has the cursor, written ‸. */
export function marked(sources) {
  const files = typeof sources === "string" ? { "main.opa": sources } : { ...sources };
  const path = Object.keys(files).find((name) => files[name].includes(CURSOR));
  const offset = files[path].indexOf(CURSOR);
  files[path] = files[path].replace(CURSOR, "");
  return { files, path, position: positionAt(createSourceFile(path, files[path]), offset) };
}

export function ask(kind, sources, more = {}) {
  const { files, path, position } = marked(sources);
  return answerQuery({ files }, loadLibrary(), { kind, path, position, ...more });
}

export function textAt(text, { start, end }) {
  const source = createSourceFile("", text);
  return source.text.slice(offsetAt(source, start), offsetAt(source, end));
}
