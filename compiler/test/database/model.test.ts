// Random sequences of updates and queries, run as an Opa program and on a plain model of the set.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { availableEngines } from "../../../sandbox/test/database/engines.ts";
import { outputOf } from "../support/index.ts";

const PRELUDE = `type row = {string id, int n, option(int) mark, list(int) items, stringmap(int) votes}
database d {
  row /rows[{id}]
  /rows[_]/n = 5
  /rows[_]/items = [1]
  /rows[_]/votes[_] = 3
}
function describe(row row) {
  votes = Map.fold(function(key, count, text) { "{text}{key}={count};" }, row.votes, "")
  "{row.id}:{row.n}:{row.mark ? -1}:{row.items}:{votes}"
}
function show(rows) { println(String.concat(" ", List.map(describe, DbSet.to_list(rows)))) }
`;

const newRow = (id) => ({ id, n: 5, mark: -1, items: [1], votes: new Map() });
const byText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
function describeRow({ id, n, mark, items, votes }) {
  const entries = [...votes].sort(([a], [b]) => byText(a, b)).map(([key, count]) => `${key}=${count};`);
  return `${id}:${n}:${mark}:[${items.join(", ")}]:${entries.join("")}`;
}

const key = fc.constantFrom("a", "a.b", "$in", "", "0", "__proto__");
const small = fc.integer({ min: 0, max: 7 });
/** Each choice is its Opa source, and what it does to a row of the model. */
const oneOf = (...choices) =>
  fc.tuple(fc.constantFrom(...choices), small, key).map(([choice, x, name]) => choice(x, name));

const change = oneOf(
  (x) => [`n: ${x}`, (row) => (row.n = x)],
  (x) => [`n += ${x}`, (row) => (row.n += x)],
  () => ["n--", (row) => row.n--],
  () => ["mark: none", (row) => (row.mark = -1)],
  (x) => [`mark: some(${x})`, (row) => (row.mark = x)],
  () => ["mark.some++", (row) => (row.mark = Math.max(row.mark, 0) + 1)],
  (x) => [`items <+ ${x}`, (row) => row.items.push(x)],
  (x) => [`items <-- [${x}, 1]`, (row) => (row.items = row.items.filter((item) => item !== x && item !== 1))],
  () => ["items pop", (row) => row.items.shift()],
  () => ["items shift", (row) => row.items.pop()],
  (x, name) => [`votes["${name}"]: ${x}`, (row) => row.votes.set(name, x)],
  (_, name) => [`votes["${name}"]++`, (row) => row.votes.set(name, (row.votes.get(name) ?? 3) + 1)],
  () => ["votes: Map.empty", (row) => row.votes.clear()],
);
const changes = fc
  .array(change, { minLength: 1, maxLength: 3 })
  .map((list) => [`{${list.map(([source]) => source).join(", ")}}`, (row) => list.forEach(([, apply]) => apply(row))]);

const comparison = oneOf(
  (x) => [`n < ${x}`, (row) => row.n < x],
  (x) => [`n in [${x}, 5]`, (row) => row.n === x || row.n === 5],
  (_, name) => [`id >= "${name}"`, (row) => row.id >= name],
  () => ["mark == none", (row) => row.mark === -1],
  (x) => [`mark != some(${x})`, (row) => row.mark !== x],
  (x) => [`items[_] > ${x}`, (row) => row.items.some((item) => item > x)],
  () => ["items == [1]", (row) => String(row.items) === "1"],
  (_, name) => [`votes["${name}"] exists`, (row) => row.votes.has(name)],
  (x, name) => [`votes["${name}"] <= ${x}`, (row) => row.votes.get(name) <= x],
);
const query = fc.oneof(
  comparison,
  fc.tuple(comparison, comparison).map(([[a, p], [b, q]]) => [`${a} or ${b}`, (row) => p(row) || q(row)]),
  fc.tuple(comparison, comparison).map(([[a, p], [b, q]]) => [`${a} and not ${b}`, (row) => p(row) && !q(row)]),
);

const sorted = (rows) => [...rows.values()].sort((a, b) => byText(a.id, b.id));
const writeOne = fc
  .tuple(key, changes)
  .map(([id, [source, apply]]) => [
    `/d/rows[{id: "${id}"}] <- ${source}`,
    (rows) => void apply(rows.set(id, rows.get(id) ?? newRow(id)).get(id)),
  ]);
const statement = fc.oneof(
  { weight: 4, arbitrary: writeOne },
  fc
    .tuple(query, changes)
    .map(([[where, matches], [source, apply]]) => [
      `/d/rows[${where}] <- ${source}`,
      (rows) => sorted(rows).filter(matches).forEach(apply),
    ]),
  query.map(([where, matches]) => [
    `Db.remove(@/d/rows[${where}; limit 1])`,
    (rows) => void rows.delete(sorted(rows).find(matches)?.id),
  ]),
  fc
    .tuple(key, key)
    .map(([id, name]) => [
      `Db.remove(@/d/rows[{id: "${id}"}]/votes["${name}"])`,
      (rows) => void rows.get(id)?.votes.delete(name),
    ]),
  query.map(([where, matches]) => [
    `show(/d/rows[${where}; order -n; limit 4])`,
    (rows) =>
      sorted(rows)
        .filter(matches)
        .sort((a, b) => b.n - a.n)
        .slice(0, 4),
  ]),
);

describe.each(await availableEngines())("on $name", ({ open }) => {
  test("a set behaves like its model", async () => {
    const property = fc.asyncProperty(fc.array(statement, { minLength: 25, maxLength: 40 }), async (statements) => {
      const all = [...statements, ["show(/d/rows)", sorted]];
      const rows = new Map();
      const expected = all.map(([, apply]) => apply(rows)?.map(describeRow).join(" ").concat("\n") ?? "").join("");
      const source = PRELUDE + all.map(([line]) => `${line};`).join("\n");
      expect(await outputOf(source, { database: open() })).toBe(expected);
    });
    await fc.assert(property, { seed: 2012, numRuns: Number(process.env.PROPERTY_RUNS ?? 20) });
  });
});
