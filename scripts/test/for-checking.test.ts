import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readProject } from "../../apps/api/src/cli/read-project.ts";
import { check } from "../../compiler/src/index.ts";
import { loadLibrary } from "../../compiler/test/support/index.ts";
import { forChecking } from "../library/for-checking.ts";

test("the library without its code checks as the whole one does", () => {
  const light = forChecking(loadLibrary());
  for (const folder of ["apps/web/examples", "compiler/test/language/errors"]) {
    const root = join(import.meta.dirname, "../..", folder);
    for (const name of readdirSync(root)) {
      const project = readProject(join(root, name));
      expect(check(project, light), name).toEqual(check(project, loadLibrary()));
    }
  }
});
