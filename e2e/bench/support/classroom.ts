// A class of the whole course, half-way through it, with its teacher's grid open in a browser.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "playwright-core";
import { classLimits, type Membership, type NewClass } from "../../../apps/api/src/classes/contract.ts";
import type { TeacherView, WorkChange } from "../../../apps/api/src/classes/contract.ts";
import { request } from "../../../apps/api/test/support/http-client.ts";
import type { Project } from "../../../compiler/src/api.ts";
import { SECOND } from "../../../sandbox/src/units.ts";
import { launchBrowser } from "./browser.ts";
import { post, type Service } from "./service.ts";
import { freshSeed } from "./timing.ts";

const LESSONS = join(import.meta.dirname, "../../../apps/web/lessons");
const GRID_PATIENCE = 20 * SECOND;

/** Pupils count from 0. */
export interface Classroom extends AsyncDisposable {
  save(pupil: number, project: Project): Promise<void>;
  /** What a learner's page asks every few seconds. */
  poll(pupil: number): Promise<void>;
  /** Raises or lowers the pupil's hand, and resolves when the teacher's grid shows it. */
  toggleHand(pupil: number): Promise<void>;
}

export async function openClassroom(service: Service, pupils: number): Promise<Classroom> {
  const lessons = readdirSync(LESSONS).filter((name) => name.endsWith(".md"));
  const { id, code, secret } = await post<NewClass>(service, "/api/classes", {
    name: "Benchmark",
    exercises: lessons
      .slice(0, classLimits.exercises)
      .map((name) => ({ files: { "lesson.md": readFileSync(join(LESSONS, name), "utf8") } })),
  });

  async function ask<Reply>(key: string, method: string, path: string, content?: object): Promise<Reply> {
    const headers = { authorization: `Bearer ${key}`, ...(content && { "content-type": "application/json" }) };
    const reply = await request(method, `${service.url}/api/classes/${id}${path}`, {
      headers,
      body: JSON.stringify(content),
    });
    assert.equal(reply.status, 200, reply.text);
    return reply.json as Reply;
  }

  const { exercises } = await ask<TeacherView>(secret, "GET", "");
  const past = exercises.slice(0, Math.floor(exercises.length / 2));
  const current = exercises[past.length];
  const tokens = await Promise.all(
    Array.from({ length: pupils }, async (_, pupil) => {
      const { token } = await post<Membership>(service, `/api/class-codes/${code}/learners`, { nickname: `P${pupil}` });
      for (const { id: exerciseId, checksDigest } of past) {
        const check = { id: "1", checksDigest, passed: 1, compiles: true, failure: null };
        await ask(token, "PATCH", `/me/work/${exerciseId}`, { check } satisfies WorkChange);
      }
      await ask(token, "PATCH", `/me/work/${current.id}`, {});
      return token;
    }),
  );
  const report = (pupil: number, change: WorkChange): Promise<void> =>
    ask(tokens[pupil], "PATCH", `/me/work/${current.id}`, change);

  const browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  await page.goto(`${service.url}/teach/${id}#key=${secret}`);
  const whenShown = await watchGrid(page);
  const raised = new Set<number>();

  return {
    save(pupil, project) {
      const sources = Object.entries(project.files).filter(([path]) => path.endsWith(".opa"));
      const files = Object.fromEntries(sources) as Record<string, string>;
      return report(pupil, { edit: { files, base: 0, writer: "bench", serial: freshSeed() } });
    },
    poll: (pupil) => ask(tokens[pupil], "GET", "/me"),
    async toggleHand(pupil) {
      const wantsHelp = !raised.delete(pupil);
      if (wantsHelp) raised.add(pupil);
      const label = `P${pupil}, ${current.title}: ${wantsHelp ? "asking for help" : "working"}`;
      await Promise.all([whenShown(label), report(pupil, { wantsHelp })]);
    },
    [Symbol.asyncDispose]: () => browser.close(),
  };
}

/** Returns a function that waits until a cell of the grid takes a label, and the next frame is due. */
async function watchGrid(page: Page): Promise<(label: string) => Promise<void>> {
  const awaited = new Map<string, () => void>();
  await page.exposeFunction("cellChanged", (label: string) => awaited.get(label)?.());
  await page.locator(".class-grid").evaluate((grid) => {
    const { cellChanged } = window as unknown as { cellChanged(label: string | null): void };
    new MutationObserver((changes) =>
      requestAnimationFrame(() => changes.forEach(({ target }) => cellChanged((target as Element).ariaLabel))),
    ).observe(grid, { subtree: true, attributeFilter: ["aria-label"] });
  });
  return (label) =>
    Promise.race([
      new Promise<void>((resolve) => awaited.set(label, resolve)),
      sleep(GRID_PATIENCE, undefined, { ref: false }).then(() => assert.fail(`The grid never showed "${label}".`)),
    ]);
}
