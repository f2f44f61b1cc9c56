import { expect, test } from "./support/playground.ts";

test("in CI, the browser tests run on a real MongoDB", async ({ request }) => {
  test.skip(!process.env.CI || Boolean(process.env.PLAYGROUND_URL), "Elsewhere any engine will do.");
  const { database } = await (await request.get("/api/health")).json();
  expect(database).toBe(process.env.MONGODB_URI ? "mongodb" : "mongodb-memory-server");
});
