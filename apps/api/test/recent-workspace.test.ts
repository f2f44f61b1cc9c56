import { expect, test } from "vitest";
import { answerIn, answerQuery } from "../../../compiler/src/ide/index.ts";
import { loadLibrary } from "../../../compiler/test/support/index.ts";
import { RecentWorkspace } from "../src/compiler/recent-workspace.ts";

const source = `type user = {string name, int age}
database d { user /users[{name}] }
module M { function twice(n) { n * 2 } }
function f(user u, k) {
  name = u.name
  ages = List.map(M.twice, [u.age, /d/users[~{name}]/age])
  #out = <p>{k}</p>
  match (u) { case ~{age, ...}: {~name, age: age + List.length(ages)} }
}`;
const project = () => ({ files: { "main.opa": source } });

test("an analysis is kept for the same project, and for no other", () => {
  const recent = new RecentWorkspace(loadLibrary(), {});
  const first = recent.of(project()).analysis();
  expect(recent.of(project()).analysis()).toBe(first);
  expect(recent.of({ ...project(), env: { A: "1" } }).analysis()).not.toBe(first);
});

test("completion from a kept analysis is the same as from a new one, at every word", () => {
  const recent = new RecentWorkspace(loadLibrary(), {});
  recent.of(project());
  source.split("\n").forEach((text, index) => {
    for (const word of text.matchAll(/\w+/g)) {
      const query = { kind: "completion", path: "main.opa", position: { line: index + 1, column: word.index + 2 } };
      expect(answerIn(recent.of(project()), query), `${index + 1}: ${word}`).toEqual(
        answerQuery(project(), loadLibrary(), query),
      );
    }
  });
});
