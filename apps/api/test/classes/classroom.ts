// A teacher and learners who speak to the API.
import { expect } from "vitest";
import { request } from "../support/http-client.ts";

const FENCE = "```";

export function exercise({ title = "Doubling", expected = 42, solution = "n * 2 /* S3CR3T */" } = {}) {
  const lesson = [
    `---\nformat: 1\n---\n\n# ${title}\n\n## Task\n\nWrite double.`,
    `## Solution\n\n${FENCE}opa\nfunction double(n) { ${solution} }\n${FENCE}\n\nThe note is S3CR3T too.`,
    `## Check: It doubles\n\n${FENCE}\nvalue double(21) is ${expected}\n${FENCE}\n`,
  ];
  return { files: { "lesson.md": lesson.join("\n\n"), "main.opa": "function double(n) { n }\n" } };
}

export const edit = (text: string, { base = 0, writer = "laptop", serial = 1 } = {}) => ({
  edit: { files: { "main.opa": text }, base, writer, serial },
});

export function check(id: string, { passes = false, checksDigest = "digest" } = {}) {
  const failure = passes ? null : { actions: [], expected: { says: "42" }, saw: { says: "21" } };
  return { check: { id, checksDigest, title: "It doubles", passed: Number(passes), compiles: true, failure } };
}

export function callerOf(url: string, secret?: string, prefix = "") {
  return (method: string, path = "", body?: unknown) =>
    request(method, `${url}${prefix}${path}`, {
      headers: {
        ...(body !== undefined && { "content-type": "application/json" }),
        ...(secret !== undefined && { authorization: `Bearer ${secret}` }),
      },
      body: JSON.stringify(body),
    });
}

/** The teacher uses the node at `url`, and learners the one at `learnersUrl`. */
export async function openClass(url: string, learnersUrl = url, exercises = [exercise()]) {
  const made = await callerOf(url)("POST", "/api/classes", { name: "Year 9", exercises });
  expect(made.status, made.text).toBe(201);
  const { id, code, secret } = made.json;
  const teacher = callerOf(url, secret, `/api/classes/${id}`);
  const view = async (query = "") => (await teacher("GET", query)).json;
  const first = (await view()).exercises[0];
  const knock = (nickname: string, more = {}, node = learnersUrl) =>
    callerOf(node)("POST", `/api/class-codes/${code}/learners`, { nickname, ...more });

  function learnerOf(token: string, node = learnersUrl) {
    const call = callerOf(node, token, `/api/classes/${id}/me`);
    return {
      token,
      id: token.split(".")[0],
      call,
      save: (change: object) => call("PATCH", `/work/${first.id}`, change),
      work: async () => (await call("GET", `/work/${first.id}`)).json,
    };
  }

  async function join(nickname: string) {
    const joined = await knock(nickname);
    expect(joined.status, joined.text).toBe(201);
    return learnerOf(joined.json.token);
  }

  return { id, code, secret, first, teacher, view, knock, join, learnerOf };
}
