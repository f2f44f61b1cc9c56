import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { applyChange, untouchedWork } from "../../../api/src/classes/apply-change.ts";
import { RequestError } from "../../src/api/client.ts";
import { LocalWorkStore } from "../../src/classes/learner/local-work.ts";
import { WorkSync } from "../../src/classes/learner/work-sync.ts";

let stored, network: "up" | "down" | "loses replies", storageIsFull;

/** The server's own rules, behind a network that can fail. */
const server = {
  read: async () => ({ ...stored.body, cell: stored.head }),
  async save(_id, change) {
    if (network === "down") throw new RequestError(0, "Unreachable.");
    if (change.edit?.files.a.length > 100) throw new RequestError(413, "Too large.");
    try {
      stored = applyChange(stored, structuredClone(change), 0);
    } catch (error) {
      throw new RequestError(error.status, error.message);
    }
    if (network === "loses replies") throw new RequestError(0, "Unreachable.");
    return stored.head;
  },
};

/** Browsers differ in their storage, which here the name stands for. Tabs and reloads share it. */
const openTab = (browser = "laptop") => new WorkSync(new LocalWorkStore(browser, "ada"), server);
const textIn = (tab) => tab.local.read("e")?.files.a;
const settle = () => vi.advanceTimersByTimeAsync(10_000);

async function catchUp(tab) {
  tab.hear([stored.head]);
  await tab.pull("e");
}

beforeEach(() => {
  [stored, network, storageIsFull] = [untouchedWork("ada", "e"), "up", false];
  const storage = Object.create({
    getItem: (key) => storage[key] ?? null,
    setItem: (key, value) => (storageIsFull ? expect.unreachable() : (storage[key] = value)),
    removeItem: (key) => delete storage[key],
  });
  vi.stubGlobal("localStorage", storage);
  vi.useFakeTimers();
});

afterEach(() => void vi.useRealTimers());

test("typing is saved in a few requests, and follows to another browser", async () => {
  const tab = openTab();
  for (const a of ["x", "xy", "xyz"]) tab.edit("e", { a });
  await settle();
  expect([stored.head.edition, tab.isSaved("e")]).toEqual([1, true]);
  const phone = openTab("phone");
  await catchUp(phone);
  phone.edit("e", { a: `${textIn(phone)}!` });
  await settle();
  await catchUp(tab);
  expect(textIn(tab)).toBe("xyz!");
});

test("work done without a network outlasts a reload, and is sent when the network is back", async () => {
  network = "down";
  const tab = openTab();
  tab.edit("e", { a: "offline" });
  tab.report("e", { wantsHelp: true });
  await settle();
  expect([tab.fault, tab.isSaved("e")]).toEqual(["Unreachable.", false]);
  vi.clearAllTimers();
  const reloaded = openTab();
  await reloaded.send();
  network = "up";
  await settle();
  expect([stored.body.files.a, stored.head.helpSince, reloaded.fault]).toEqual(["offline", 0, null]);
});

test("a lost reply, or a second tab, is no conflict", async () => {
  const [first, second] = [openTab(), openTab()];
  network = "loses replies";
  first.edit("e", { a: "one" });
  await settle();
  second.edit("e", { a: "two" });
  network = "up";
  await settle();
  expect([stored.body.files.a, textIn(first), first.obstacleOf("e")]).toEqual(["two", "two", undefined]);
});

test.each([
  ["mine", "laptop"],
  ["theirs", "phone"],
])("edits in two browsers are both kept until the learner chooses %s", async (choice, winner) => {
  const [laptop, phone] = [openTab(), openTab("phone")];
  phone.edit("e", { a: "phone" });
  await settle();
  laptop.edit("e", { a: "laptop" });
  laptop.report("e", { wantsHelp: true });
  await catchUp(laptop);
  await settle();
  expect([textIn(laptop), stored.body.files.a, stored.head.helpSince]).toEqual(["laptop", "phone", 0]);
  expect(laptop.obstacleOf("e")).toMatchObject({ theirs: { files: { a: "phone" } } });
  laptop.resolve("e", choice);
  await settle();
  expect([textIn(laptop), stored.body.files.a, laptop.isSaved("e")]).toEqual([winner, winner, true]);
});

test.each([
  ["mine", "laptop"],
  ["theirs", "phone, later"],
])("a conflict follows the other browser, so that choosing %s ends it", async (choice, winner) => {
  const [laptop, phone] = [openTab(), openTab("phone")];
  for (const [tab, a] of [
    [phone, "phone"],
    [laptop, "laptop"],
    [phone, "phone, later"],
  ]) {
    tab.edit("e", { a });
    await settle();
  }
  await catchUp(laptop);
  expect(laptop.obstacleOf("e")).toMatchObject({ theirs: { files: { a: "phone, later" } } });
  laptop.resolve("e", choice);
  await settle();
  expect([textIn(laptop), stored.body.files.a, laptop.isSaved("e")]).toEqual([winner, winner, true]);
});

test("work that the server refuses stays in the browser, and is sent once it fits", async () => {
  const tab = openTab();
  tab.edit("e", { a: "x".repeat(101) });
  await settle();
  expect([textIn(openTab()).length, tab.obstacleOf("e").message, vi.getTimerCount()]).toEqual([101, "Too large.", 0]);
  tab.edit("e", { a: "short" });
  await settle();
  expect(stored.body.files.a).toBe("short");
});

test("a browser that stores nothing still saves to the server", async () => {
  storageIsFull = true;
  const tab = openTab();
  for (const a of ["one", "two"]) {
    tab.edit("e", { a });
    await settle();
  }
  expect([stored.body.files.a, tab.local.isStored("e"), tab.isSaved("e")]).toEqual(["two", false, true]);
});
