import { expect, test } from "vitest";
import { respond, SERVING, STARTED } from "../../../sandbox/test/support/scripts.ts";
import { scripted, usePlayground } from "./support/test-playground.ts";

const api = usePlayground();
const echo = scripted({
  start: SERVING,
  request: respond(
    "[message.visitor, message.request.method, message.request.url, message.request.body.length, 'é'].join(' ')",
    `[["X-Kind", "echo"], ["Set-Cookie", "a=1"]]`,
  ),
});
const ask = (id: string, body: object) => api.call("POST", `/api/runs/${id}/requests`, body);

test("the program's reply comes back as data, for the visitor that is named", async () => {
  const { id } = await api.start(echo);
  await api.call("POST", `/api/runs/${id}/visitors`);
  const reply = await ask(id, { method: "PUT", path: "/a?b=%3f", body: "é", visitor: 2 });
  expect(reply.json).toEqual({
    status: 200,
    headers: [
      ["x-kind", "echo"],
      ["set-cookie", "a=1"],
    ],
    body: "2 PUT /a?b=%3f 2 é",
  });
  expect(reply.headers["set-cookie"]).toBeUndefined();
});

test.each([
  [{ method: "BREW", path: "/" }, "method"],
  [{ method: "GET", path: "no-slash" }, "path"],
  [{ method: "GET", path: "/a b" }, "path"],
  [{ method: "GET", path: "/", visitor: 2 }, "no visitor 2"],
])("%j is refused", async (body, cause) => {
  const { id } = await api.start(echo);
  expect(await ask(id, body)).toMatchObject({
    status: 400,
    json: { error: { message: expect.stringContaining(cause) } },
  });
});

test("a program without a server says so", async () => {
  const { id } = await api.start(scripted({ start: STARTED }));
  expect(await ask(id, { method: "GET", path: "/" })).toMatchObject({
    status: 409,
    json: { error: { code: "not-serving" } },
  });
});
