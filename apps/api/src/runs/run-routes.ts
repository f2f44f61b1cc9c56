import { Router } from "express";
import type { Script } from "../../../../compiler/src/api.ts";
import { DatabaseUnavailableError } from "../../../../sandbox/src/database/engine.ts";
import { compileOrRefuse } from "../compiler/compile-or-refuse.ts";
import type { DatabaseContents, EmittedJavaScript } from "../contract.ts";
import { clientAddress, previewUrl } from "../http/addresses.ts";
import { ApiError } from "../http/api-error.ts";
import { abandonment } from "../http/abandonment.ts";
import type { Services } from "../services.ts";
import { keepNonFinite } from "./event-log.ts";
import { askProgram } from "./program-request.ts";
import { parseRunRequest } from "./run-request.ts";

/** The Database panel shows this many documents of each path. */
const SHOWN_DOCUMENTS = 200;

const withoutMap = (script: Script | null): EmittedJavaScript["server"] =>
  script && { code: script.code, ownLines: script.ownLines };

export function runRoutes({ settings, compiler, runs, engine }: Services): Router {
  const router = Router();

  router.post("/api/runs", async (request, response) => {
    const signal = abandonment(response);
    const { project, ...rerun } = parseRunRequest(request.body, runs, settings.project);
    const program = await compileOrRefuse(compiler, project, signal, { showValues: true });
    if (program.paths.length > 0 && !(await engine.isReachable())) {
      throw new DatabaseUnavailableError("The database cannot be reached. Try again in a moment.");
    }
    signal.throwIfAborted();
    const previewUrlOf = (token: string): string => previewUrl(settings, request, token);
    const run = await runs.start({ project, program, previewUrlOf, ...rerun });
    await run.ready;
    // Nobody will learn a new run's id. A rerun stays: it is still found under the id that it replaced.
    if (signal.aborted && !rerun.replaces) return runs.end(run, "Its client left before it had started.");
    response.status(201).json(run.describe());
  });

  router.get("/api/runs/:id", (request, response) => {
    response.json(runs.get(request.params.id).describe());
  });

  router.delete("/api/runs/:id", (request, response) => {
    runs.end(runs.get(request.params.id), "The run was stopped.");
    response.status(204).end();
  });

  router.post("/api/runs/:id/leave", (request, response) => {
    runs.get(request.params.id).leftAt = performance.now();
    response.status(204).end();
  });

  router.get("/api/runs/:id/project", (request, response) => {
    response.json(runs.get(request.params.id).project);
  });

  router.post("/api/runs/:id/visitors", (request, response) => {
    const token = runs.addVisitor(runs.get(request.params.id));
    response.status(201).json({ previewUrl: previewUrl(settings, request, token) });
  });

  router.post("/api/runs/:id/requests", async (request, response) => {
    const address = clientAddress(request, settings.trustedProxies);
    const previewUrlOf = (token: string): string => previewUrl(settings, request, token);
    response.json(await askProgram(runs.get(request.params.id), request.body, address, previewUrlOf));
  });

  router.get("/api/runs/:id/mail", (request, response) => {
    response.json({ messages: runs.get(request.params.id).outbox });
  });

  router.get("/api/runs/:id/database", async (request, response) => {
    const { sandboxed, program } = runs.get(request.params.id);
    const stored = await sandboxed.dump(SHOWN_DOCUMENTS + 1);
    if (!stored) throw new ApiError(404, "database-not-found", "The run's database is gone. Run the program again.");
    const paths = program.paths.map(({ path, type, collection }) => {
      const all = Object.hasOwn(stored, collection) ? stored[collection] : [];
      const documents = all.slice(0, SHOWN_DOCUMENTS);
      return { path, type, collection, documents, truncated: all.length > documents.length };
    });
    const contents: DatabaseContents = { engine: engine.config.name, paths };
    response.type("json").send(JSON.stringify(contents, keepNonFinite));
  });

  router.get("/api/runs/:id/received", (request, response) => {
    const { transcript, program, audience } = runs.get(request.params.id);
    if (!transcript) throw new ApiError(400, "bad-request", "The run was not started with `record: true`.");
    const visitor = Number(request.query.visitor ?? 1);
    if (!audience.tokens[visitor - 1]) throw new ApiError(400, "bad-request", "The run has no such visitor.");
    response.json(transcript.of(String(visitor), program.client?.code));
  });

  router.get("/api/runs/:id/javascript", (request, response) => {
    const { server, client } = runs.get(request.params.id).program;
    response.json({ server: withoutMap(server), client: withoutMap(client) } satisfies EmittedJavaScript);
  });

  return router;
}
