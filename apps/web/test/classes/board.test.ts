import { expect, test } from "vitest";
import { classFeed } from "../../src/classes/teacher/class-feed.ts";
import { captionOf, commonErrors } from "../../src/classes/teacher/common-errors.ts";
import { shownLearners } from "../../src/classes/teacher/shown-learners.ts";

const NOW = 3_600_000;
const cell = (learnerId, troubles = [], more = {}) => ({
  learnerId,
  exerciseId: "e",
  activeAt: NOW,
  troubles: troubles.map((text) => ({ code: text.split(" ")[0], message: text })),
  ...more,
});

test("the commonest errors count each learner once, in their commonest wording, and only recent ones", () => {
  const cells = [
    cell("a", ["syntax 1", "syntax 2", "syntax 3"]),
    cell("a", ["syntax 4"], { exerciseId: "f" }),
    cell("b", ["type rare"]),
    cell("c", ["type usual"]),
    cell("d", ["type usual"]),
    cell("gone home", ["syntax 1"], { activeAt: 0 }),
  ];
  expect(commonErrors(cells, NOW).map((error) => [error.message, error.cells.map((each) => each.learnerId)])).toEqual([
    ["type usual", ["c", "d", "b"]],
    ["syntax 1", ["a"]],
  ]);
});

test("a common error is captioned in words", () => {
  const errors = commonErrors([cell("a", ["check:e:1 It rings", "run:runtime No value", "syntax 1"])], NOW);
  expect(errors.map((error) => captionOf(error, "Bell"))).toEqual([
    "failing a check of Bell",
    "whose program stopped",
    "with the error syntax",
  ]);
});

test("the board adds changes to what it has, drops removed learners, and now and then asks for everything", async () => {
  const view = (now, learners, cells) => ({
    now,
    learners: learners.map((id) => ({ id })),
    exercises: [{ id: "e" }],
    cells,
  });
  const replies = [
    view(NOW, ["a", "b"], [cell("a"), cell("b")]),
    view(NOW + 30_000, ["a", "c"], [cell("c")]),
    view(NOW + 31_000, ["a", "c"], [cell("a"), cell("c")]),
  ];
  const queries = [];
  const feed = classFeed(async (query) => replies[queries.push(query) - 1]);
  await feed();
  expect([...(await feed()).cells.keys()]).toEqual(["a/e", "c/e"]);
  await feed();
  expect(queries).toEqual(["", `?since=${NOW - 5000}`, ""]);
});

test("hidden names are in an order that does not give them away", () => {
  const learners = [
    { id: "seat-bbbbbbbb", nickname: "Ada" },
    { id: "seat-aaaaaaaa", nickname: "Bob" },
  ];
  expect(shownLearners(learners, false).map(({ name }) => name)).toEqual(["Ada", "Bob"]);
  expect(shownLearners(learners, true)).toEqual([
    { id: "seat-aaaaaaaa", name: "Learner 1" },
    { id: "seat-bbbbbbbb", name: "Learner 2" },
  ]);
});
