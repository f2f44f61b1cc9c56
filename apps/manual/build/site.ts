// The whole manual, from docs/, the library's doc comments and the explanations of errors.
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { libraryReference } from "../../../compiler/src/ide/library-reference.ts";
import type { Library } from "../../../compiler/src/index.ts";
import { MANUAL } from "../shared/addresses.ts";
import { chaptersOf, type Chapter } from "./contents.ts";
import { errorPages } from "./error-pages.ts";
import { libraryLinker, libraryPages } from "./library-pages.ts";
import type { Page } from "./page.ts";
import { callWriter } from "./parameters.ts";
import { CONTENTS, writtenPage } from "./written-pages.ts";

export interface Site {
  pages: Page[];
  chapters: Chapter[];
  /** Pictures and the like, relative to docs/. */
  files: string[];
}

export function readSite(docs: string, library: Library): Site {
  const paths = globSync("**/*.*", { cwd: docs })
    .map((path) => path.replaceAll("\\", "/"))
    .sort();
  const read = (path: string): string => readFileSync(join(docs, path), "utf8").replaceAll("\r\n", "\n");
  const callOf = callWriter(library);
  const reference = libraryReference(library).map((entry) => ({ ...entry, call: callOf(entry) }));
  const ofName = libraryLinker(reference);
  const written = paths.filter((path) => path.endsWith(".md")).map((path) => writtenPage(path, read(path), ofName));
  const front = written.find(({ address }) => address === MANUAL)!;
  return {
    pages: [...written, ...libraryPages(reference, ofName), ...errorPages(library, ofName)],
    chapters: chaptersOf(front, read(CONTENTS), written),
    files: paths.filter((path) => !path.endsWith(".md")),
  };
}
