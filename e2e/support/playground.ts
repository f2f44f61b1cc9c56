// Playwright's `test`, with fixtures that run a project through the HTTP API and visit it.
import { setTimeout as pause } from "node:timers/promises";
import { test as base, expect, type APIRequestContext, type Page } from "@playwright/test";
import type { Run } from "../../apps/api/src/contract.ts";
import type { Project } from "../../compiler/src/api.ts";
import type { Mail } from "../../compiler/runtime/host-protocol.ts";
import { withHostname } from "./addresses.ts";

export { expect };
export { readProject } from "../../apps/api/src/cli/read-project.ts";

export interface RunningApp {
  run: Run;
  /** Opens `path` as a new visitor. */
  visit(path?: string): Promise<Page>;
  mail(): Promise<Mail[]>;
  /** Uncaught errors and `console.error` lines of the pages visited so far. */
  browserErrors: string[];
}

interface Fixtures {
  /** Runs a project, or the text of one file. The run ends with the test. */
  startApp(project: Project | string): Promise<RunningApp>;
}

async function startRun(request: APIRequestContext, project: Project | string): Promise<Run> {
  const data = typeof project === "string" ? { files: { "main.opa": project } } : project;
  const reply = await request.post("/api/runs", { data });
  expect(reply.status(), await reply.text()).toBe(201);
  let run: Run = await reply.json();
  // The reply waits only so long for the program to start.
  while (run.starting || run.status === "running") {
    await pause(50);
    run = await (await request.get(`/api/runs/${run.id}`)).json();
  }
  return run;
}

export const test = base.extend<Fixtures>({
  // Only the browser resolves the tests' names.
  async request({ playwright, baseURL }, use) {
    const request = await playwright.request.newContext({
      baseURL: withHostname(baseURL!, "127.0.0.1"),
      extraHTTPHeaders: { host: new URL(baseURL!).host },
    });
    await use(request);
    await request.dispose();
  },
  async startApp({ request, context }, use) {
    const runs: Run[] = [];
    await use(async (project) => {
      const run = await startRun(request, project);
      runs.push(run);
      const browserErrors: string[] = [];
      return {
        run,
        browserErrors,
        async visit(path = "/") {
          const { previewUrl } = await (await request.post(`/api/runs/${run.id}/visitors`)).json();
          const page = await context.newPage();
          page.on("pageerror", (error) => browserErrors.push(error.message));
          page.on("console", (line) => line.type() === "error" && browserErrors.push(line.text()));
          await page.goto(previewUrl + path.replace(/^\//, ""));
          return page;
        },
        mail: async () => (await (await request.get(`/api/runs/${run.id}/mail`)).json()).messages,
      };
    });
    await Promise.all(runs.map(({ id }) => request.delete(`/api/runs/${id}`)));
  },
});
