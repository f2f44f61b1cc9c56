import { isDeepStrictEqual } from "node:util";
import type { CompileOptions, Project } from "../../../../compiler/src/api.ts";
import { createWorkspace, type Workspace } from "../../../../compiler/src/ide/index.ts";
import type { Library } from "../../../../compiler/src/index.ts";
import { SECOND } from "../../../../sandbox/src/units.ts";

const KEPT_MILLISECONDS = 30 * SECOND;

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
    const kept = this.#kept;
    this.#kept =
      kept && isDeepStrictEqual(kept.project, project)
        ? { ...kept, isReused: true }
        : createWorkspace(project, this.#library, this.#options);
    this.#expiry.refresh();
    return this.#kept;
  }
}
