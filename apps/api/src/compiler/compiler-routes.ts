import { Router } from "express";
import { z } from "zod";
import type { EditorQuery } from "../../../../compiler/src/ide/protocol.ts";
import { isSource } from "../../../../compiler/src/source/file-kinds.ts";
import { abandonment } from "../http/abandonment.ts";
import { ApiError } from "../http/api-error.ts";
import { parseProject, parseRequest } from "../http/project-schema.ts";
import type { Services } from "../services.ts";
import { buildApp } from "../standalone/build-app.ts";
import { compileOrRefuse } from "./compile-or-refuse.ts";

const path = z.string().max(300);
const place = { path, position: z.object({ line: z.int().min(1), column: z.int().min(1) }) };
const query: z.ZodType<EditorQuery> = z.discriminatedUnion("kind", [
  z.object({ kind: z.enum(["hover", "completion", "signature", "definition", "references"]), ...place }),
  z.object({ kind: z.literal("rename"), ...place, newName: z.string().max(300) }),
  z.object({ kind: z.literal("outline"), path }),
]);
const editorRequest = z.object({ query });
const formatRequest = z.object({ paths: z.array(path).max(1000).optional() });
const convertRequest = formatRequest.extend({ to: z.enum(["js-like", "classic"]) });
const sourceRequest = z.object({ path });

/** The routes that need the compiler and start no run. */
export function compilerRoutes({ settings, compiler }: Services): Router {
  const router = Router();
  let reference: string | undefined;

  router.post("/api/check", async (request, response) => {
    const project = parseProject(request.body, settings.project);
    response.type("json").send(await compiler.checkAsJson(project, abandonment(response)));
  });

  router.post("/api/editor", async (request, response) => {
    const project = parseProject(request.body, settings.project);
    const task = { kind: "query", project, ...parseRequest(editorRequest, request.body) } as const;
    response.json({ answer: await compiler.perform(task, abandonment(response)) });
  });

  for (const [route, schema] of [
    ["/api/format", formatRequest],
    ["/api/convert", convertRequest],
  ] as const) {
    router.post(route, async (request, response) => {
      const project = parseProject(request.body, settings.project);
      const wanted = parseRequest(schema, request.body);
      const missing = wanted.paths?.find((path) => !isSource(path) || !Object.hasOwn(project.files, path));
      if (missing !== undefined) {
        throw new ApiError(400, "bad-path", `The project has no .opa file ${JSON.stringify(missing)}.`);
      }
      response.json(await compiler.perform({ kind: "format", project, request: wanted }, abandonment(response)));
    });
  }

  router.post("/api/build", async (request, response) => {
    const project = parseProject(request.body, settings.project);
    const program = await compileOrRefuse(compiler, project, abandonment(response));
    const app = await buildApp(program, project);
    response.attachment("app.mjs").type("text/javascript").send(app);
  });

  router.get("/api/library", async (_request, response) => {
    reference ??= JSON.stringify({ entries: await compiler.perform({ kind: "reference" }) });
    response.set("cache-control", "no-cache").type("json").send(reference);
  });

  router.get("/api/library/source", async (request, response) => {
    const { path } = parseRequest(sourceRequest, request.query);
    const text = await compiler.perform({ kind: "source", path });
    if (text === undefined) {
      throw new ApiError(404, "file-not-found", `The library has no file ${JSON.stringify(path)}.`);
    }
    response.set("cache-control", "no-cache").json({ path, text });
  });

  return router;
}
