import { isDeepStrictEqual } from "node:util";
import type { CompileOptions, Project } from "../../../../compiler/src/api.ts";
import { createWorkspace, type Workspace } from "../../../../compiler/src/ide/index.ts";
import type { Library } from "../../../../compiler/src/index.ts";
import { textOf } from "../../../../compiler/src/project/project-files.ts";
import { isSource } from "../../../../compiler/src/source/file-kinds.ts";
import { SECOND } from "../../../../sandbox/src/units.ts";

const KEPT_MILLISECONDS = 30 * SECOND;
/** The analysis of so much text would often be interrupted by a collection, which has to copy all of it. */
const LARGE_SOURCE_LENGTH = 50_000;

function sourceLengthOf({ files }: Project): number {
  return Object.keys(files).reduce((sum, path) => sum + (isSource(path) ? textOf(files[path]).length : 0), 0);
}

/** Keeps the last project, so that a check, a run and the editor's questions on the same text share one analysis. */
export class RecentWorkspace {
  readonly #library: Library;
  readonly #options: CompileOptions;
  #kept: Workspace | undefined;
  readonly #expiry = setTimeout(() => (this.#kept = undefined), KEPT_MILLISECONDS).unref();

  constructor(library: Library, options: CompileOptions) {
    this.#library = library;
    this.#options = options;
  }

  of(project: Project): Workspace {
    if (this.#kept && isDeepStrictEqual(this.#kept.project, project)) this.#kept = { ...this.#kept, isReused: true };
    else {
      this.#kept = createWorkspace(project, this.#library, this.#options);
      // With the last analysis let go and the next not begun, a collection has next to nothing to copy.
      if (sourceLengthOf(project) > LARGE_SOURCE_LENGTH) globalThis.gc?.({ type: "minor" });
    }
    this.#expiry.refresh();
    return this.#kept;
  }
}
