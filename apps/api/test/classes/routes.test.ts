import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { hasMongod, useMongod } from "../../../../sandbox/test/support/mongod.ts";
import { statusOf } from "../../src/classes/cell-status.ts";
import { classLimits } from "../../src/classes/contract.ts";
import { formatCode } from "../../src/classes/join-code.ts";
import { startTestPlayground, usePlayground, type TestPlayground } from "../support/test-playground.ts";
import { callerOf, check, edit, exercise, openClass } from "./classroom.ts";

const mongod = useMongod();
const codeOf = ({ json }) => json.error?.code;

describe.each(["SQLite", "MongoDB with two nodes"])("a class on %s", (storage) => {
  const isMongo = storage !== "SQLite";
  const it = test.skipIf(isMongo && !hasMongod);
  let nodes: TestPlayground[];
  beforeAll(async () => {
    const start = (NODE_NAME) => startTestPlayground({ NODE_NAME, MONGODB_URI: isMongo ? mongod.uri : "" });
    nodes = await Promise.all((isMongo ? ["a", "b"] : ["a"]).map(start));
  });
  afterAll(() => Promise.all(nodes.map((node) => node.stop())));
  const open = (exercises?) => openClass(nodes[0].url, nodes.at(-1)!.url, exercises);

  it("follows a learner from not begun to done", async () => {
    const room = await open();
    const ada = await room.join("Ada");
    const statusAfter = async (change?, later = 0) => {
      if (change) expect((await ada.save(change)).status).toBe(200);
      const { cells, now } = await room.view();
      return statusOf(cells[0], now + later);
    };
    expect(await statusAfter()).toBe("not begun");
    const errors = [{ code: "unknown-name", message: "There is no m.", path: "main.opa", line: 1 }];
    expect(await statusAfter({ ...edit("m"), errors })).toBe("working");
    expect(await statusAfter(undefined, 3 * 60_000)).toBe("stuck");
    expect((await room.teacher("GET", `/learners/${ada.id}/work/${room.first.id}`)).json).toMatchObject({
      files: { "main.opa": "m" },
      errors,
    });
    await ada.save({ errors: [] });
    for (const id of ["1", "2", "2"]) expect(await statusAfter(check(id))).toBe("working");
    expect(await statusAfter(check("3"))).toBe("stuck");
    expect(await statusAfter({ wantsHelp: true })).toBe("asking for help");
    await room.teacher("POST", `/learners/${ada.id}/work/${room.first.id}/helped`);
    expect(await statusAfter()).toBe("working");
    expect(await statusAfter(check("4", { passes: true }))).toBe("done");
    expect(await statusAfter(check("5"))).toBe("done");
    expect((await room.view(`?since=${Date.now() + 1}`)).cells).toEqual([]);
  });

  it("keeps a solution back until it is released", async () => {
    const room = await open();
    const ada = await room.join("Ada");
    const paths = ["", `/exercises/${room.first.id}`, `/work/${room.first.id}`];
    const seen = async () =>
      (await Promise.all(paths.map((path) => ada.call("GET", path)))).map(({ text }) => text).join();
    expect(await seen()).toContain("Write double");
    for (const isReleased of [false, true, false]) {
      await room.teacher("PATCH", `/exercises/${room.first.id}`, { isReleased });
      expect((await seen()).includes("S3CR3T")).toBe(isReleased);
    }
  });

  it("keeps work through a correction, and marks what passed older checks", async () => {
    const room = await open();
    const ada = await room.join("Ada");
    await ada.save({ ...edit("mine"), ...check("1", { passes: true, checksDigest: room.first.checksDigest }) });
    const correct = (change) => room.teacher("PUT", `/exercises/${room.first.id}`, exercise(change));
    const results = async () => (await room.teacher("GET", "/results.csv")).text;
    await correct({ title: "Twice" });
    expect(await results()).toBe('\uFEFF"Nickname","Done","Exercise 1: Twice"\r\n"Ada",1,"done"\r\n');
    await correct({ expected: 43 });
    expect(await results()).toContain("done before the checks changed");
    expect((await ada.call("GET", `/exercises/${room.first.id}`)).text).toContain("43");
    expect((await ada.work()).files).toEqual({ "main.opa": "mine" });
  });

  it("adds, orders and removes exercises, also at the same moment", async () => {
    const room = await open();
    const add = (title) => room.teacher("POST", "/exercises", { exercises: [exercise({ title })] });
    const titles = async () => (await room.view()).exercises.map(({ title }) => title);
    await Promise.all(["A", "B", "C"].map(add));
    expect((await titles()).sort()).toEqual(["A", "B", "C", "Doubling"]);
    await room.teacher("PATCH", `/exercises/${room.first.id}`, { position: 2 });
    expect((await titles())[2]).toBe("Doubling");
    const ada = await room.join("Ada");
    await ada.save(edit("x"));
    await room.teacher("DELETE", `/exercises/${room.first.id}`);
    expect([(await titles()).length, (await room.view()).cells]).toEqual([3, []]);
    expect(codeOf(await ada.save(edit("y")))).toBe("exercise-not-found");
  });

  it("lets no browser overwrite work that it has not seen", async () => {
    const ada = await (await open()).join("Ada");
    await ada.save(edit("first"));
    // The laptop never heard the reply, and an older request of its own comes in late.
    await ada.save(edit("third", { serial: 3 }));
    await ada.save(edit("second", { serial: 2 }));
    expect(codeOf(await ada.save(edit("phone", { writer: "phone", base: 1 })))).toBe("edited-elsewhere");
    expect(await ada.work()).toMatchObject({ files: { "main.opa": "third" }, cell: { edition: 2 } });
    expect((await ada.save(edit("phone", { writer: "phone", base: 2 }))).status).toBe(200);
    expect(codeOf(await ada.save(edit("fourth", { serial: 4, base: 2 })))).toBe("edited-elsewhere");
  });

  it("gives a nickname to one learner, whichever node is asked", async () => {
    const room = await open();
    const replies = await Promise.all(
      ["Ada", " ada ", "ＡＤＡ", "A\u202eda"].map((name, index) =>
        room.knock(name, {}, nodes[index % nodes.length].url),
      ),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409]);
    const secret = "s".repeat(32);
    expect((await room.knock("Bob", { secret })).json).toEqual((await room.knock("Bob", { secret })).json);
  });

  it("keeps each learner to their own work, and the teacher's routes to the teacher", async () => {
    const [room, other] = [await open(), await open()];
    const [ada, bob] = [await room.join("Ada"), await room.join("Bob")];
    await ada.save(edit("private"));
    expect((await bob.work()).files).toEqual({});
    expect((await bob.call("GET")).text).not.toMatch(new RegExp(`Ada|${ada.id}|${room.code}`));

    const [exercisePath, learner] = [`/exercises/${room.first.id}`, `/learners/${ada.id}`];
    const work = `${learner}/work/${room.first.id}`;
    const routes = {
      GET: ["", "/results.csv", exercisePath, `${learner}/token`, work],
      POST: ["/exercises", `${learner}/token`, `${work}/helped`],
      PUT: [exercisePath],
      PATCH: ["", exercisePath],
      DELETE: ["", exercisePath, learner],
    };
    for (const secret of [undefined, bob.token, room.code, other.secret]) {
      const call = callerOf(nodes[0].url, secret, `/api/classes/${room.id}`);
      for (const [method, paths] of Object.entries(routes)) {
        for (const path of paths) expect(codeOf(await call(method, path)), method + path).toBe("class-not-found");
      }
    }
    const stranger = await other.join("Ada");
    for (const token of [ada.id, `${ada.id}.`, bob.token.replace(bob.id, ada.id), stranger.token]) {
      expect(codeOf(await room.learnerOf(token).call("GET"))).toBe("class-not-found");
    }
    expect(JSON.stringify(await room.view())).not.toContain(ada.token.split(".")[1]);
  });

  it("gives a personal link again, or a new one in its place", async () => {
    const room = await open();
    const ada = await room.join("Ada");
    await ada.save(edit("mine"));
    expect((await room.teacher("GET", `/learners/${ada.id}/token`)).json.token).toBe(ada.token);
    const { token } = (await room.teacher("POST", `/learners/${ada.id}/token`)).json;
    expect((await room.learnerOf(token).work()).files).toEqual({ "main.opa": "mine" });
    expect(codeOf(await ada.call("GET"))).toBe("class-not-found");
  });

  it("closes joining, removes a learner and is deleted", async () => {
    const room = await open();
    const [ada, bob] = [await room.join("Ada"), await room.join("Bob")];
    await ada.save(edit("rude"));
    await room.teacher("PATCH", "", { isOpen: false });
    expect(codeOf(await room.knock("Eve"))).toBe("joining-closed");
    expect((await bob.save(edit("still here"))).status).toBe(200);

    await room.teacher("DELETE", `/learners/${ada.id}`);
    expect(codeOf(await ada.save(edit("again")))).toBe("class-not-found");
    expect(await room.view()).toMatchObject({ learners: [{ nickname: "Bob" }], cells: [{ learnerId: bob.id }] });
    await room.teacher("PATCH", "", { isOpen: true });
    expect((await (await room.join("Ada")).work()).files).toEqual({});

    await room.teacher("DELETE");
    const replies = [await room.teacher("GET"), await bob.call("GET"), await room.knock("Eve")];
    expect(replies.map(codeOf)).toEqual(["class-not-found", "class-not-found", "code-not-found"]);
  });

  it("holds no more learners than its limit", async () => {
    const room = await open();
    await Promise.all(Array.from({ length: classLimits.learners }, (_, number) => room.join(`Learner ${number}`)));
    expect(codeOf(await room.knock("One more"))).toBe("class-full");
    expect((await room.view()).learners).toHaveLength(classLimits.learners);
  });
});

describe("what a class refuses", () => {
  const playground = usePlayground({ MAX_WRONG_CODES_PER_MINUTE: "3", MAX_CLASSES: "4" });
  const messageOf = ({ json }) => json.error.message;

  test("a bad or large exercise, nickname or piece of work, with its cause", async () => {
    const room = await openClass(playground.url);
    const add = (...exercises) => room.teacher("POST", "/exercises", { exercises });
    const { files } = exercise();
    expect(messageOf(await add({ files: { "main.opa": "" } }))).toContain("needs a file called lesson.md");
    expect(messageOf(await add({ files: { "lesson.md": "# Title" } }))).toContain("lesson.md, line 1");
    expect(messageOf(await add({ files: { ...files, "a.opa": " ".repeat(70_000) } }))).toContain("limit is 64 KB");
    expect(messageOf(await add(...Array(classLimits.exercises).fill({ files })))).toContain("at most 60 exercises");
    expect(messageOf(await room.knock(" \u200b\u3164"))).toContain("Type a nickname");
    expect(messageOf(await room.knock("x".repeat(31)))).toContain("30 characters");

    const ada = await room.join("Ada");
    await ada.save(edit("kept"));
    expect(messageOf(await ada.save(edit("x".repeat(100_000), { serial: 2 })))).toContain("limit is 96 KB");
    expect(codeOf(await ada.save({ edit: { ...edit("").edit, files: { "../a": "" } } }))).toBe("bad-path");
    expect((await ada.work()).files).toEqual({ "main.opa": "kept" });
  });

  test("a nickname that a spreadsheet would read as anything but text", async () => {
    const room = await openClass(playground.url);
    const marked = ["=1+1", "+1", "-1", "@SUM(A1)", "007", "1/2", "TRUE", "May 5", "＝1"];
    for (const nickname of [...marked, 'Zoë, "Z"', "Mark"]) await room.join(nickname);
    const { text } = await room.teacher("GET", "/results.csv");
    for (const field of [...marked.map((name) => `'${name}`), 'Zoë, ""Z""', "Mark"]) {
      expect(text).toContain(`\r\n"${field}",0,"not begun"\r\n`);
    }
  });

  test("more wrong codes than its limit, after which a right one tells nothing", async () => {
    const room = await openClass(playground.url);
    const ada = await room.join("Ada");
    const look = async (code) => (await playground.call("GET", `/api/class-codes/${code}`)).status;
    const typed = formatCode(room.code).toLowerCase();
    expect(await Promise.all(Array(10).fill(typed).map(look))).toEqual(Array(10).fill(200));
    for (const code of ["AAAAAAAAA", room.code.slice(0, -1), "-"]) expect(await look(code)).toBe(404);
    expect([await look("BBBBBBBBB"), await look(room.code), (await room.knock("Bob")).status]).toEqual([429, 429, 429]);
    expect((await ada.save(edit("works on"))).status).toBe(200);
  });

  test("one class too many", async () => {
    const make = () => playground.call("POST", "/api/classes", { name: "More" });
    for (let count = 0; count < 4; count++) await make();
    expect(messageOf(await make())).toContain("limit of 4 classes");
  });
});
