import { expect, test } from "vitest";
import { emitProgram } from "../../src/emit/index.ts";
import { answerIn, answerQuery, createWorkspace } from "../../src/ide/index.ts";
import { compile } from "../../src/index.ts";
import { loadLibrary, projectOf } from "../support/index.ts";

const source = `database int /visits = 0
function show(x) { "{x}" }
exposed function count() { /visits++; show(List.map(_ + 1, [/visits])) }
function page() { <p onclick={function(_) { #out = count() }} id=#out/> }
Server.start(Server.http, {title: "Visits", ~page})`;

test("one analysis answers many queries and builds the program, and adds nothing to the library's tables", () => {
  const [project, library] = [projectOf(source), loadLibrary()];
  const sizes = () => Object.values(library.tables).map((table) => table.size);
  const sizesBefore = sizes();
  const workspace = createWorkspace(project, library, {});
  const analysis = workspace.analysis();

  for (const [index, text] of source.split("\n").entries()) {
    for (const word of text.matchAll(/\w+/g)) {
      for (const kind of ["hover", "definition", "references"]) {
        const query = { kind, path: "main.opa", position: { line: index + 1, column: word.index + 1 } };
        expect(answerIn(workspace, query)).toEqual(answerQuery(project, library, query));
      }
    }
  }
  expect(workspace.analysis()).toBe(analysis);
  expect(analysis.diagnostics).toEqual([]);
  expect(emitProgram(analysis, library)).toEqual(compile(project, library).program);
  expect(sizes()).toEqual(sizesBefore);
});
