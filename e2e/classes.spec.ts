import { readFileSync } from "node:fs";
import { expect, test, type Browser, type BrowserContext, type Page } from "@playwright/test";
import { violationsOn } from "./support/axe.ts";
import { Ide } from "./support/ide.ts";
import { startOwnPlayground } from "./support/own-playground.ts";

const doorbell = (handler: string) => `function page() {
  <button onclick={function(_) { ${handler} }}>Ring</button>
  <p id=#door>Silence</p>
}
Server.start(Server.http, {title: "Door", ~page})
`;
const fenced = (text: string, language = "") => `\`\`\`${language}\n${text.trimEnd()}\n\`\`\``;
const lessonFile = (task: string) =>
  [
    "---\nformat: 1\n---\n\n# A doorbell",
    `## Task\n\n${task}`,
    `## Starter\n\n${fenced(doorbell("void"), "opa")}`,
    `## Solution\n\n${fenced(doorbell('#door = "Ding" /* S3CR3T */'), "opa")}`,
    `## Check: The bell rings\n\n${fenced('open /\nclick button\ntext #door is "Ding"')}\n`,
  ].join("\n\n");

const press = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true }).click();
const expectAccessible = async (page: Page) =>
  expect(await violationsOn(page, (axe) => axe.exclude(".monaco-editor").exclude("iframe"))).toEqual([]);

let playground: Awaited<ReturnType<typeof startOwnPlayground>>;
const contexts: BrowserContext[] = [];
const pageErrors: string[] = [];

test.beforeAll(async () => void (playground = await startOwnPlayground()));
test.afterAll(async () => {
  await Promise.all(contexts.map((context) => context.close()));
  await playground.remove();
});

/** Someone at a computer of their own. */
async function sitDown(browser: Browser, address: string) {
  const context = await browser.newContext({ baseURL: `http://school.test:${playground.port}` });
  contexts.push(context);
  const page = await context.newPage();
  page.on("pageerror", (error) => pageErrors.push(error.message));
  await page.goto(address);
  return new Ide(page);
}

async function join({ page }: Ide, nickname: string) {
  await expect(page.getByRole("region", { name: "What your teacher will see" })).toContainText(/code.*90 days/);
  await page.getByLabel("Choose a nickname").fill(nickname);
  await press(page, "Join the class");
  await page.getByRole("link", { name: "A doorbell" }).click();
}

test("a teacher and three learners hold a class on the school's network, through a restart", async ({ browser }) => {
  test.slow();
  const teacher = await sitDown(browser, "/teach");
  const board = teacher.page;
  const cell = (name: string, status: string) => board.getByRole("button", { name: `${name}, A doorbell: ${status}` });
  const tab = (name: string) => board.getByRole("tab", { name }).click();
  let teachersLink = "";
  let invitation = "";

  await test.step("the teacher makes a class of a lesson and an exercise of their own", async () => {
    await board.getByLabel("Name of the class").fill("Year 10 <b>");
    await board.getByRole("checkbox", { name: "Functions", exact: true }).check();
    await press(board, "Make the class with 1 exercise");
    teachersLink = await board.getByRole("textbox", { name: "Teacher's link" }).inputValue();
    await press(board, "Done");
    expect(board.url()).not.toContain("key=");
    invitation = await board.getByRole("textbox", { name: "Link for learners" }).inputValue();
    expect(invitation).toMatch(/^http:\/\/school\.test:\d+\/join\/\w{3}-\w{3}-\w{3}$/);
    await expect(board.getByRole("img", { name: `QR code for ${invitation}` })).toBeVisible();

    await tab("Exercises");
    await press(board, "Write an exercise");
    await teacher.setCode(lessonFile("Make it rnig."));
    await expect(board.getByRole("heading", { name: "A doorbell" })).toBeVisible();
    await press(board, "Add to the class");
    await press(board, "Move A doorbell up");
    await tab("Progress");
  });

  const ada = await sitDown(browser, invitation);
  const received: Promise<string>[] = [];
  ada.page.on("response", (reply) => received.push(reply.text().catch(() => "")));
  const bob = await sitDown(browser, "/join");
  const eve = await sitDown(browser, invitation);

  await test.step("three learners join, and the grid follows their work", async () => {
    await join(ada, "Ada");
    await expect(cell("Ada", "not begun")).toBeVisible();
    await expect(board.getByRole("img", { name: `QR code for ${invitation}` })).toBeVisible();
    await press(board, "Hide the code");
    await bob.page.getByLabel("The code from your teacher").fill(invitation.slice(-11).toLowerCase());
    await press(bob.page, "Continue");
    await join(bob, "Bob");
    await join(eve, "=1+1");

    await ada.setCode(doorbell('#door = "Ding"'));
    await expect(cell("Ada", "working")).toBeVisible();
    await press(ada.page, "Check");
    await expect(cell("Ada", "done")).toBeVisible();

    for (const learner of [bob, eve]) await learner.setCode(doorbell("#door = ding"));
    await expect(board.getByRole("region", { name: "Commonest errors" })).toContainText(/2 learners.*ding/);
    for (let attempt = 0; attempt < 3; attempt++) {
      const reported = bob.page.waitForResponse((reply) => Boolean(reply.request().postData()?.includes('"check"')));
      await press(bob.page, "Check");
      await reported;
    }
    await expect(cell("Bob", "stuck")).toBeVisible();
    await press(eve.page, "Ask for help");
    await expect(cell("=1+1", "asking for help")).toBeVisible();
    await expectAccessible(board);
  });

  await test.step("a cell shows the code, its errors and its last check, and runs it", async () => {
    await cell("Bob", "stuck").click();
    await expect(teacher.code).toContainText("ding");
    await expect(board.getByRole("region", { name: "Errors", exact: true })).toContainText(/main\.opa:2.*ding/);
    await expect(board.getByRole("region", { name: "Their last check" })).toContainText("The code compiles");
    await bob.setCode(doorbell('#door = "Dong"'));
    await expect(teacher.code).toContainText("Dong");
    await board.keyboard.press("ControlOrMeta+Enter");
    await teacher.preview.getByRole("button", { name: "Ring" }).click();
    await expect(teacher.preview.locator("#door")).toHaveText("Dong");
    await press(board, "Mark as helped");
    await press(board, "Close");
    await expect(cell("Bob", "working")).toBeVisible();

    await board.getByLabel("Hide names").check();
    await expect(board.getByRole("main")).not.toContainText(/Ada|Bob|=1/);
    await board.getByLabel("Hide names").uncheck();
  });

  await test.step("work outlasts a killed server, a dropped network and a reload", async () => {
    await playground.kill();
    await bob.append("// while it was down");
    await expect(bob.page.getByText("Your work is kept in this browser")).toBeVisible();
    await expect(board.getByText("may be out of date")).toBeVisible();
    await eve.page.context().setOffline(true);
    await eve.append("// offline");
    await eve.page.goto("about:blank");
    await playground.start();
    await expect(bob.page.getByText("Bob · Saved")).toBeVisible();
    await expect(board.getByText("may be out of date")).toBeHidden();
    await expect(cell("Ada", "done")).toBeVisible();

    await eve.page.context().setOffline(false);
    await eve.page.goBack();
    await expect(eve.code).toContainText("offline");
    await expect(eve.page.getByText("=1+1 · Saved")).toBeVisible();
  });

  await test.step("a correction keeps their work, and the solution comes only when released", async () => {
    await tab("Exercises");
    await press(board, "Correct A doorbell");
    await teacher.setCode(lessonFile("Make it ring."));
    await press(board, "Save the correction");
    await expect(ada.page.getByText("Make it ring.")).toBeVisible();
    await expect(ada.code).toContainText("Ding");
    const everything = (await Promise.all(received)).join();
    expect(everything).toContain("Make it rnig.");
    expect(everything).not.toMatch(/S3CR3T|else if \(age < 18\)/);
    await press(board, "Release the solution of A doorbell");
    await ada.page.getByText("Show the solution").click();
    await expect(ada.page.getByText("S3CR3T")).toBeVisible();
    await tab("Progress");
  });

  await test.step("the teacher gives a personal link again, and it opens the work in another browser", async () => {
    await board.getByRole("rowheader", { name: "Bob" }).getByRole("button").click();
    await press(board, "Show the personal link");
    const home = await sitDown(browser, await board.getByRole("textbox", { name: "Personal link" }).inputValue());
    await press(board, "Close");
    await home.page.getByRole("link", { name: "A doorbell" }).click();
    await expect(home.code).toContainText(/while.it.was.down/);
    await home.append(" and at home");
    await expect(bob.code).toContainText(/and.at.home/);
    await home.page.close();
  });

  await test.step("from another browser the teacher exports, closes joining, removes a learner and deletes", async () => {
    const staffRoom = await sitDown(browser, teachersLink);
    const { page } = staffRoom;
    const [download] = await Promise.all([page.waitForEvent("download"), staffRoom.choose("Export results as CSV")]);
    expect(readFileSync(await download.path(), "utf8").split("\r\n")).toEqual([
      '\uFEFF"Nickname","Done","Exercise 1: A doorbell","Exercise 2: Functions"',
      `"'=1+1",0,"asking for help","not begun"`,
      '"Ada",1,"done","not begun"',
      '"Bob",0,"working","not begun"',
      "",
    ]);

    await staffRoom.choose("Close joining");
    await eve.page.route("**/work/*", (route) => route.abort());
    await eve.append(" never sent");
    await page.getByRole("rowheader", { name: "=1+1" }).getByRole("button").click();
    await press(page, "Remove from the class…");
    await press(page, "Remove for good");
    await expect(eve.page.getByText("This class cannot be opened")).toBeVisible();
    await expect(eve.page.getByRole("region", { name: "Unsent work" })).toContainText("never sent");
    await eve.page.goto(invitation);
    await expect(eve.page.getByText("closed this class to new learners")).toBeVisible();

    await staffRoom.choose("Delete the class");
    await press(page, "Delete for good");
    await expect(page.getByRole("heading", { name: "Teach a class" })).toBeVisible();
    for (const each of [board, ada.page]) await expect(each.getByText("This class cannot be opened")).toBeVisible();
  });

  expect(pageErrors).toEqual([]);
});
