// Takes the gallery's pictures from a running playground: node scripts/example-pictures.ts http://localhost:8080
import { mkdir, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { readProject } from "../apps/api/src/cli/read-project.ts";
import type { Run } from "../apps/api/src/contract.ts";
import { findChromium } from "../e2e/support/chromium.ts";

const [playground] = process.argv.slice(2);
if (!playground) throw new Error("Give the address of a running playground, such as http://localhost:8080.");

const examples = join(import.meta.dirname, "../apps/web/examples");
const pictures = join(examples, "../pictures");
await mkdir(pictures, { recursive: true });

const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage({ baseURL: playground, viewport: { width: 540, height: 360 } });
const devtools = await page.context().newCDPSession(page);

for (const name of await readdir(examples)) {
  const reply = await page.request.post("/api/runs", { data: await readProject(join(examples, name)) });
  const { id, previewUrl }: Run = await reply.json();
  if (!previewUrl) throw new Error(`${name} serves no page: ${await reply.text()}`);
  await page.goto(previewUrl);
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    // For what a page adds once it is ready, and for its colours to settle.
    await page.waitForTimeout(1000);
    const { data } = await devtools.send("Page.captureScreenshot", { format: "webp", quality: 85 });
    await writeFile(join(pictures, `${name}-${colorScheme}.webp`), data, "base64");
  }
  await page.request.delete(`/api/runs/${id}`);
}
await browser.close();
