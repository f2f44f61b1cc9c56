// The two ways to reach a playground. Every name here leads to loopback, and the browser resolves no other.
import type { Fixtures, PlaywrightTestOptions } from "@playwright/test";

export const RESOLVER_RULES =
  "MAP *.test 127.0.0.1, MAP *.localhost 127.0.0.1, MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";

export function withHostname(url: string, hostname: string): string {
  return Object.assign(new URL(url), { hostname }).origin;
}

const reachedAs = (hostname: string): Fixtures<object, object, PlaywrightTestOptions> => ({
  baseURL: ({ baseURL }, use) => use(withHostname(baseURL!, hostname)),
});

/** For `test.use`: previews are under a path, and the IDE is on plain HTTP, as in a classroom. */
export const fromAnotherMachine = reachedAs("school.test");

export const MODES = [
  { name: "on a host of its own", options: reachedAs("localhost") },
  { name: "under a path", options: fromAnotherMachine },
];
