// Each lesson's checks, on its starter, its solution, another right answer and wrong ones. One page runs the judge alone.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test as base, type Page } from "@playwright/test";
import { buildSync } from "esbuild";
import type { Verdict } from "../../apps/web/src/learn/checks/judge.ts";
import { parseLesson } from "../../apps/web/src/learn/format/parse-lesson.ts";
import { filesOf } from "./answer.ts";
import { apps } from "./answers/apps.ts";
import { language } from "./answers/language.ts";
import { pages } from "./answers/pages.ts";
import { projects } from "./answers/projects.ts";

const WEB = new URL("../../apps/web/", import.meta.url);
const answers = { ...language, ...pages, ...apps, ...projects };

const test = base.extend<object, { judgePage: Page }>({
  judgePage: [
    async ({ browser }, use, { project }) => {
      const page = await browser.newPage({ baseURL: project.use.baseURL });
      const entryPoints = [fileURLToPath(new URL("src/learn/checks/judge.ts", WEB))];
      const { outputFiles } = buildSync({ entryPoints, bundle: true, write: false, globalName: "checks" });
      await page.goto("/learn");
      await page.evaluate(`${outputFiles[0].text}; globalThis.judge = checks.judge; null`);
      await use(page);
      await page.close();
    },
    { scope: "worker" },
  ],
});

test.describe.configure({ mode: "parallel" });

for (const name of readdirSync(new URL("lessons/", WEB))) {
  const slug = name.replace(/^\d+-|\.md$/g, "");
  test(`the lesson ${slug} tells right answers from wrong ones`, async ({ judgePage }) => {
    test.slow();
    const { checks, starter, solution } = parseLesson(readFileSync(new URL(`lessons/${name}`, WEB), "utf8")).lesson!;
    const solved = { ...starter, ...solution!.files };
    const others = answers[slug] ?? [];
    expect(others.filter(({ failsAt }) => failsAt === null).length, "other right answers").toBeGreaterThan(0);
    expect(others.filter(({ failsAt }) => failsAt !== null).length, "wrong answers").toBeGreaterThan(1);

    const judge = (files: object, tried = checks): Promise<Verdict> =>
      judgePage.evaluate(
        ([files, checks]) => globalThis.judge({ files }, checks, new AbortController().signal),
        [files, tried],
      );

    // Together, since a wrong answer's time goes on waiting for what its page never shows.
    await Promise.all([
      judge(starter!).then(({ failure }) => expect.soft(failure, "the starter").not.toBeNull()),
      judge(solved).then(({ failure }) => expect.soft(failure, "the solution").toBeNull()),
      ...others.map(async (answer) => {
        const { description, failsAt } = answer;
        const tried = failsAt === null ? checks : [checks[failsAt - 1]];
        const { compiles, failure } = await judge(filesOf(answer, solved), tried);
        const outcome = { compiles, passes: failure === null };
        const label = `${description}: ${JSON.stringify(failure)}`;
        expect.soft(outcome, label).toEqual({ compiles: true, passes: failsAt === null });
      }),
    ]);
  });
}
