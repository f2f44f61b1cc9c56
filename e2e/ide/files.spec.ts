import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Page } from "@playwright/test";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test, type Ide } from "../support/ide.ts";

const files = (page: Page) => page.getByRole("navigation", { name: "Files" });
const entry = (page: Page, name: string) => files(page).getByRole("button", { name, exact: true });

async function answer(page: Page, path: string) {
  await page.getByRole("dialog").getByLabel("Path").fill(path);
  await page.keyboard.press("Enter");
}

async function upload(ide: Ide, item: string, picked: Parameters<Page["setInputFiles"]>[1]) {
  const [chooser] = await Promise.all([ide.page.waitForEvent("filechooser"), ide.choose(item)]);
  await chooser.setFiles(picked);
}

async function download(ide: Ide, item: string) {
  const [file] = await Promise.all([ide.page.waitForEvent("download"), ide.choose(item)]);
  const path = test.info().outputPath(file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

/** Drags files from the disk, as the system's file manager does. */
async function drop(page: Page, path: string) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"] as const) {
    await session.send("Input.dispatchDragEvent", { type, x: 400, y: 300, data });
  }
}

function writeFolder(name: string, contents: Record<string, string | Uint8Array>) {
  const folder = test.info().outputPath(name);
  for (const [path, content] of Object.entries(contents)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

test("files and folders are added, renamed, deleted and brought back", async ({ ide, page }) => {
  await ide.open("println(name)\n");
  await expect(ide.status).toHaveText("1 error");
  await entry(page, "New folder").click();
  await answer(page, "src");
  await entry(page, "src").hover();
  await entry(page, "New file in src").click();
  await answer(page, "main.opa");
  await expect(page.getByRole("dialog")).toContainText("already has main.opa");
  await answer(page, "src/name.opa");
  await expect(page.getByRole("textbox", { name: /^Code of src\/name\.opa/ })).toBeFocused();
  await page.keyboard.type('name = "Ada"');
  await expect(ide.status).toHaveText("Checked");

  await entry(page, "src").press("F2");
  await answer(page, "lib");
  await expect(page.getByRole("heading", { name: "lib/name.opa" })).toBeVisible();
  await ide.expectText('name = "Ada"');

  await entry(page, "lib").press("Delete");
  await expect(ide.status).toHaveText("1 error");
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(entry(page, "name.opa")).toBeVisible();
  await expect(ide.status).toHaveText("Checked");
});

test("uploads join the project, whatever their encoding, and a bad zip changes nothing", async ({ ide, page }) => {
  await ide.open('println("{wide} {narrow}")\n');
  await upload(ide, "Upload files", [
    { name: "wide.opa", mimeType: "text/plain", buffer: Buffer.from('\uFEFFwide = "日本"\r\n', "utf16le") },
    { name: "narrow.opa", mimeType: "text/plain", buffer: Buffer.from('narrow = "café"', "latin1") },
  ]);
  await ide.expectText('wide = "日本"\n');
  await expect(await ide.panel("Console")).toContainText("日本 café");

  await upload(ide, "Upload files", { name: "bad.zip", mimeType: "application/zip", buffer: Buffer.from("text") });
  await expect(page.getByText("Nothing was imported. bad.zip is not a zip file")).toBeVisible();
  await expect(entry(page, "narrow.opa")).toBeVisible();
});

test("a dropped zip or folder opens as a project, and downloads as the same files", async ({ ide, page }) => {
  const picture = Uint8Array.of(137, 0, 255);
  const folder = writeFolder("shop", { "src/shop.opa": 'println("folder")', "logo.png": picture, ".git/HEAD": "" });
  const zips = writeFolder("zips", { "cart.zip": zipSync({ "cart-main/cart.opa": strToU8('println("zip")') }) });
  await ide.open("");
  await drop(page, join(zips, "cart.zip"));
  await expect(page.getByLabel("Project name")).toHaveValue("cart");
  await ide.expectText('println("zip")');
  await drop(page, folder);
  await ide.expectText('println("folder")');

  const zipped = unzipSync(readFileSync(await download(ide, "Download zip")));
  expect(Object.keys(zipped).sort()).toEqual(["logo.png", "src/shop.opa"]);
  expect(zipped["logo.png"]).toEqual(picture);
  expect(strFromU8(zipped["src/shop.opa"])).toBe('println("folder")');

  await upload(ide, "Upload a folder", writeFolder("blog", { "blog.opa": 'println("chosen")' }));
  await ide.expectText('println("chosen")');
});

test("the gallery and the templates open running projects", async ({ ide, page }) => {
  await ide.open("");
  for (const [item, choice, file] of [
    ["Examples", /^Chat/, "style.css"],
    ["New project", /^Single file/, "main.opa"],
    ["New project", /MVC|Model/, "page.opa"],
  ] as const) {
    await ide.choose(item);
    await page.getByRole("dialog").getByRole("button", { name: choice }).click();
    await expect(page.getByRole("dialog")).toBeHidden();
    await expect(entry(page, file)).toBeVisible();
    await expect(ide.status).toHaveText("Checked");
    await expect(ide.preview.locator("body")).toContainText(/\w/);
  }
});

test("env and args reach the program, and signatures can be turned off", async ({ ide, page }) => {
  await ide.open(`#<Ifstatic:LOUD>
greeting = "HELLO"
#<Else>
greeting = "hello"
#<End>
name = CommandLine.filter({title: "Names", init: "nobody", anonymous: [], parsers: [
  CommandLine.string(["--name"], "Who to greet", "NAME")(function(given, _) { given })
]})
println("{greeting} {name}")
`);
  const output = await ide.panel("Console");
  await expect(output).toContainText("hello nobody");
  await expect(ide.code).toContainText(": string");
  await ide.choose("Settings");
  await page.getByLabel("Environment").fill("two words");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("dialog")).toContainText("Line 1 should be NAME=value");
  await page.getByLabel("Environment").fill("LOUD=1");
  await page.getByLabel("Arguments").fill("--name\nAda L.");
  await page.getByLabel("Show inferred signatures").uncheck();
  await page.getByRole("button", { name: "Save" }).click();
  await expect(output).toContainText("HELLO Ada L.");
  await expect(ide.code).not.toContainText(": string");
});

test("Download app gives a file that runs on plain Node, once the code is mended", async ({ ide, page }) => {
  await ide.open("println(oops)");
  await ide.choose("Download app");
  await expect(page.getByText("The app was not built. Mend the errors")).toBeVisible();
  await ide.setCode('println("built")');
  expect(execFileSync(process.execPath, [await download(ide, "Download app")], { encoding: "utf8" })).toBe("built\n");
});
