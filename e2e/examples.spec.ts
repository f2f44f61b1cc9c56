import { fileURLToPath } from "node:url";
import type { Page } from "@playwright/test";
import { expect, readProject, test } from "./support/playground.ts";

const project = (folder: string) => readProject(fileURLToPath(new URL(`../apps/web/${folder}`, import.meta.url)));

/** For a control whose handler loads a page. */
async function clickAndLoad(page: Page, selector: string) {
  await Promise.all([page.waitForEvent("load"), page.click(selector)]);
}

test("counter: the count is shared and stored", async ({ startApp }) => {
  const app = await startApp(await project("examples/counter"));
  const first = await app.visit();
  await first.click("#more");
  await expect(first.locator("#count")).toHaveText("1");
  await expect((await app.visit()).locator("#count")).toHaveText("1");
  expect(app.browserErrors).toEqual([]);
});

test("the pico theme styles plain elements, light and dark", async ({ startApp }) => {
  const app = await startApp(`import stdlib.themes.pico
    Server.start(Server.http, {title: "t", page: function() { <h1>Hi</h1><button>Go</button> }})`);
  const page = await app.visit();
  await expect(page.locator("h1")).toHaveCSS("font-family", /system-ui/);
  await expect(page.locator("body")).toHaveCSS("padding-left", "20px");
  await expect(page.locator("html")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(page.locator("html")).not.toHaveCSS("background-color", "rgb(255, 255, 255)");
  expect(app.browserErrors).toEqual([]);
});

test("chat: two visitors see a message, as text", async ({ startApp }) => {
  const app = await startApp(await project("examples/chat"));
  const ann = await app.visit();
  await expect(ann.locator(".notice")).toHaveCount(1);
  const bob = await app.visit();
  await expect(ann.locator(".notice")).toHaveCount(2);
  await ann.fill("#draft", "<i>hi</i>");
  await ann.press("#draft", "Enter");
  await expect(bob.locator(".message").last()).toHaveText(`${await ann.textContent("#me")}<i>hi</i>`);
  await expect(ann.locator(".message.mine")).toHaveCount(1);
  await expect(ann.locator("#draft")).toHaveValue("");
  await expect((await app.visit()).locator(".message")).toHaveText([/Welcome/, /Add visitor/, /<i>hi<\/i>/]);
  expect(app.browserErrors).toEqual([]);
});

test("wiki: a page is edited in the browser and through REST", async ({ startApp }) => {
  const app = await startApp(await project("examples/wiki"));
  await expect((await app.visit()).locator("#content")).toContainText("Welcome");
  const page = await app.visit("/Plans");
  await page.click("#edit");
  await page.fill("#source", "A **bold** plan");
  await page.click("#save");
  await expect(page.locator("#content strong")).toHaveText("bold");
  expect(app.browserErrors).toEqual([]);

  const rest = (method: string, body?: string) =>
    page.evaluate((init) => fetch("/api/Plans", init).then(async (reply) => [reply.status, await reply.text()]), {
      method,
      body,
    });
  expect(await rest("GET")).toEqual([200, "A **bold** plan"]);
  await rest("PUT", "*new*");
  await page.reload();
  await expect(page.locator("#content em")).toHaveText("new");
  await rest("DELETE");
  expect((await rest("GET"))[0]).toBe(404);
});

test("to-do list: each account has its own tasks", async ({ startApp }) => {
  const app = await startApp(await project("examples/todo"));
  const enter = async (name: string, password: string, button: string) => {
    const page = await app.visit();
    await page.fill("#name", name);
    await page.fill("#password", password);
    await page.click(button);
    return page;
  };
  await expect((await app.visit()).locator("#left")).toHaveText("2 left to do");
  const ann = await enter("ann", "secret1", "#sign_up");
  for (const title of ["milk", "bread"]) {
    await ann.fill("#title", title);
    await ann.press("#title", "Enter");
    await expect(ann.getByRole("checkbox", { name: title })).toBeVisible();
  }
  await ann.getByRole("checkbox", { name: "milk" }).click();
  await expect(ann.locator("#left")).toHaveText("1 left to do");
  await ann.getByRole("button", { name: "Remove bread" }).click();
  await expect(ann.locator("#left")).toHaveText("0 left to do");

  const bob = await enter("bob", "secret2", "#sign_up");
  await expect(bob.locator("h1")).toHaveText("bob’s list");
  await expect(bob.locator("li")).toHaveCount(0);
  await expect((await enter("ann", "wrong", "#sign_in")).locator("#problem")).toHaveText("Wrong name or password.");
  await expect((await enter("ann", "secret1", "#sign_in")).locator("li.done")).toContainText("milk");
  expect(app.browserErrors).toEqual([]);
});

test("microblog: sign up, activate, post, follow, sign out and in", async ({ startApp }) => {
  const app = await startApp(await project("examples/microblog"));
  const join = async (name: string) => {
    const page = await app.visit();
    await page.getByRole("link", { name: "Sign up" }).click();
    const dialog = page.locator("#sign_up");
    await dialog.getByLabel("Name").fill(name);
    await dialog.getByLabel("Email").fill(`${name}@example.org`);
    await dialog.getByLabel("Password").fill("secret1");
    await dialog.getByRole("button", { name: "Sign up" }).click();
    await expect(page.locator("#notice")).toContainText("follow the link");
    const mailFor = async () => (await app.mail()).find(({ to }) => to.includes(name))?.html;
    await expect.poll(mailFor).toContain("/activate/");
    await page.goto(new URL(/\/activate\/[^"]+/.exec((await mailFor())!)![0], page.url()).href);
    await expect(page.locator("#me")).toHaveText(name);
    await clickAndLoad(page, "text=Home");
    return page;
  };
  await expect((await app.visit("/topic/welcome")).locator(".post b")).toHaveText(["alan", "ada"]);
  const ann = await join("ann");
  await ann.fill("#draft", "Trying #opa");
  await expect(ann.locator("#room")).toHaveText("129");
  await clickAndLoad(ann, "#publish");
  await clickAndLoad(ann, "text=#opa");
  await expect(ann.locator(".post p")).toHaveText("Trying #opa");

  const bob = await join("bob");
  await expect(bob.locator(".post")).toHaveCount(0);
  await bob.goto(new URL("/user/ann", bob.url()).href);
  await clickAndLoad(bob, "#follow");
  await clickAndLoad(bob, "text=Sign out");
  await bob.getByRole("link", { name: "Sign in" }).click();
  await bob.locator("#sign_in").getByLabel("Name").fill("bob");
  await bob.locator("#sign_in").getByLabel("Password").fill("secret1");
  await bob.keyboard.press("Enter");
  await expect(bob.locator("h1")).toHaveText("Your timeline");
  await expect(bob.locator(".post p")).toHaveText("Trying #opa");
  expect(app.browserErrors).toEqual([]);
});

test("snake: eating scores, and the best score is stored", async ({ startApp }) => {
  const app = await startApp(await project("examples/game"));
  const page = await app.visit();
  const foodColor = () =>
    page.evaluate(() => [...document.querySelector("canvas")!.getContext("2d")!.getImageData(170, 170, 1, 1).data]);
  await expect.poll(foodColor).toEqual([255, 99, 71, 255]);
  const scrolls = (keyCode: number) =>
    page.evaluate((init) => document.dispatchEvent(new KeyboardEvent("keydown", init)), { keyCode, cancelable: true });
  expect([await scrolls(39), await scrolls(32)]).toEqual([false, true]);
  // Left alone, the snake eats the first food and runs into the wall.
  await page.click("#play");
  await expect(page.locator("#best")).toHaveText(/^[1-9]$/);
  await expect((await app.visit()).locator("#best")).toHaveText(/^[1-9]$/);
  expect(app.browserErrors).toEqual([]);
});

test("poll: a vote shows for every visitor", async ({ startApp }) => {
  const app = await startApp(await project("examples/poll"));
  const [ann, bob] = [await app.visit(), await app.visit()];
  await expect(bob.locator(".result")).toHaveText(["Tea: 5", "Coffee: 8", "Hot chocolate: 3"]);
  await ann.getByRole("button", { name: "Coffee" }).click();
  await expect(bob.locator(".result")).toHaveText(["Tea: 5", "Coffee: 9", "Hot chocolate: 3"]);
  expect(app.browserErrors).toEqual([]);
});

test("the single-file template greets", async ({ startApp }) => {
  const page = await (await startApp(await project("templates/single-file"))).visit();
  await page.fill("#name", "Ada");
  await expect(page.locator("#greeting")).toHaveText("Hello, Ada!");
});

test("the MVC template keeps notes", async ({ startApp }) => {
  const page = await (await startApp(await project("templates/mvc"))).visit();
  await page.fill("#note", "first");
  await page.press("#note", "Enter");
  await expect(page.locator("#notes li")).toHaveText("first");
  await expect(async () => {
    await page.reload();
    expect(await page.locator("#notes li").allTextContents()).toEqual(["first"]);
  }).toPass();
});
