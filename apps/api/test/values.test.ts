import { expect, test } from "vitest";
import { request } from "./support/http-client.ts";
import { usePlayground } from "./support/test-playground.ts";

const api = usePlayground({}, { realCompiler: true });
const project = (source: string) => ({ files: { "main.opa": source } });
const started = (source: string) => api.start(project(source));

test("a run has its values, and its output stays what the program printed", async () => {
  const run = await started('println("hi")\n1 + 2');
  expect(run.output).toBe("hi\n");
  expect(run.values).toMatchObject([{ name: null, text: "3", type: "int", range: { start: { line: 2 } } }]);
});

test("a protected value is shown to the run's owner, and to no guest or built app", async () => {
  const source = `protected secret = String.reverse("2retnuh")
    Server.start(Server.http, {title: "t", page: function() { <p id=#p onclick={function(_) { #p = 1 }}/> }})`;
  const run = await started(source);
  expect(run.values).toMatchObject([{ name: "secret", text: '"hunter2"' }]);

  const { id } = (await api.call("POST", `/api/runs/${run.id}/invitation`)).json;
  const guest = (await api.call("POST", `/api/invitations/${id}/visitors`, {})).json;
  const seen = await Promise.all([
    api.call("GET", `/api/invitations/${id}`),
    request("GET", guest.previewUrl),
    request("GET", `${guest.previewUrl.replace(/\/$/, "")}/_opa/client.js`),
    api.call("POST", "/api/build", project(source)),
  ]);
  expect(seen.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
  for (const { text } of seen) expect(text).not.toMatch(/hunter2|\$showValue/);
});
