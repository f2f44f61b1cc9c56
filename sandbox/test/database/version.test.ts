import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (path: string) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");

test("the download, Compose, the workflow and the manual name one version of MongoDB", () => {
  const { version } = JSON.parse(read("package.json")).config.mongodbMemoryServer;
  const imageIn = (path: string) => /image: mongo:\D*([\d.]+)/.exec(read(path))?.[1];
  expect([imageIn("docker-compose.yml"), imageIn(".github/workflows/test.yml")]).toEqual([version, version]);
  expect(read("docs/database.md")).toContain(`MongoDB ${version}`);
});
