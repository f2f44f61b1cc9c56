// A request to a run's program that comes through the API, for a caller that cannot read across origins.
import { z } from "zod";
import type { ProgramReply } from "../contract.ts";
import { ApiError } from "../http/api-error.ts";
import { parseRequest } from "../http/project-schema.ts";
import { validHeaders } from "../preview/response-headers.ts";
import type { LiveRun } from "./live-run.ts";

const schema = z.object({
  method: z.enum(["GET", "POST", "PUT", "PATCH", "DELETE"]),
  path: z
    .string()
    .max(8192)
    .regex(/^\/[!-~]*$/, "Expected a percent-encoded path that starts with /"),
  body: z.string().default(""),
  contentType: z
    .string()
    .regex(/^[ -~]{1,200}$/, "Expected a media type")
    .default("text/plain; charset=utf-8"),
  visitor: z.int().min(1).default(1),
});

export async function askProgram(
  run: LiveRun,
  requestBody: unknown,
  address: string,
  previewUrlOf: (token: string) => string,
): Promise<ProgramReply> {
  const { method, path, body, contentType, visitor } = parseRequest(schema, requestBody);
  if (visitor > run.audience.tokens.length)
    throw new ApiError(400, "bad-request", `The run has no visitor ${visitor}.`);
  await run.ready;
  if (run.sandboxed.status !== "serving") {
    throw new ApiError(409, "not-serving", run.sandboxed.error?.message ?? "The program has not started a server.");
  }
  const { origin, host } = new URL(previewUrlOf(run.audience.tokens[visitor - 1]));
  const headers = Object.entries({ host, ...(body !== "" && { "content-type": contentType }) });
  const reply = await run.sandboxed.link.request(
    { visitor: String(visitor), origin, address },
    { method, url: path, headers, body: new TextEncoder().encode(body) },
  );
  return { status: reply.status, headers: validHeaders(reply.headers), body: Buffer.from(reply.body).toString() };
}
