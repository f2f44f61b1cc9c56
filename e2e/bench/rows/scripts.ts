import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Browser } from "playwright-core";
import type { Project } from "../../../compiler/src/api.ts";
import { KB } from "../../../sandbox/src/units.ts";
import { launchBrowser } from "../support/browser.ts";
import { quantity, type Figure } from "../support/figure.ts";
import { singleFile } from "../support/projects.ts";
import { getText, openApp, post, type Service } from "../support/service.ts";

const plain = singleFile('function page() { <h1>Hello</h1> }\nServer.start(Server.http, {title: "Hello", ~page})');
const chat = singleFile(readFileSync(join(import.meta.dirname, "../workloads/apps/chat.opa"), "utf8"));

/** Every script element of a page, inline or not. */
async function scriptsAt(url: string): Promise<string[]> {
  const elements = (await getText(url)).matchAll(/<script([^>]*)>(.*?)<\/script>/gs);
  return Promise.all(
    elements.map(async ([, attributes, inline]) => {
      const source = /src="([^"]*)"/.exec(attributes)?.[1];
      return source ? getText(new URL(source, url)) : inline;
    }),
  );
}

const gzippedKb = (scripts: string[]): number => scripts.reduce((sum, code) => sum + gzipSync(code).length, 0) / KB;

function sizeFigure(name: string, scripts: string[], target: number): Figure {
  const baseline = `before gzip: ${quantity(scripts.join("").length / KB, "KB")}`;
  return { name, value: gzippedKb(scripts), unit: "KB", target, baseline };
}

async function scriptsOfBuiltApp(service: Service, project: Project): Promise<string[]> {
  const folder = mkdtempSync(join(tmpdir(), "opa-bench-"));
  writeFileSync(join(folder, "app.mjs"), await post<string>(service, "/api/build", project));
  const app = spawn(process.execPath, ["app.mjs"], { cwd: folder, env: { PORT: "0", HOST: "127.0.0.1" } });
  try {
    const greeting = await Promise.race([once(app.stdout, "data"), once(app.stderr, "data")]);
    return await scriptsAt(/http:\S+/.exec(String(greeting))?.[0] ?? assert.fail(String(greeting)));
  } finally {
    app.kill();
    rmSync(folder, { recursive: true });
  }
}

async function globalsAt(browser: Browser, url: string, readyText: string): Promise<string[]> {
  const page = await browser.newPage();
  await page.goto(url);
  await page.getByText(readyText).waitFor();
  return page.evaluate(() => {
    const { contentWindow: untouched } = document.body.appendChild(document.createElement("iframe"));
    return Object.getOwnPropertyNames(window).filter((name) => name !== "0" && !(name in untouched!));
  });
}

export async function* measureScripts(service: Service): AsyncIterable<Figure> {
  const urlOf = async (project: Project): Promise<string> => (await openApp(service, project)).run.previewUrl!;
  const [plainUrl, chatUrl] = [await urlOf(plain), await urlOf(chat)];
  yield sizeFigure("script on a page with no handlers, gzipped", await scriptsAt(plainUrl), 1);
  yield sizeFigure("the same, in a built app", await scriptsOfBuiltApp(service, plain), 0);
  yield sizeFigure("script on the chat's page, gzipped", await scriptsAt(chatUrl), 10);

  const browser = await launchBrowser();
  try {
    const globals = await globalsAt(browser, chatUrl, "joined");
    yield {
      name: "globals on the chat's page",
      value: globals.length,
      unit: "",
      target: 1,
      baseline: globals.join(" "),
    };
  } finally {
    await browser.close();
  }
}
