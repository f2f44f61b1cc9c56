import compression from "compression";
import express, { type Express, type Request, type RequestHandler, type Response } from "express";
import { DatabaseUnavailableError } from "../../../../sandbox/src/database/engine.ts";
import { learnerRoutes } from "../classes/learner-routes.ts";
import { teacherRoutes } from "../classes/teacher-routes.ts";
import { compilerRoutes } from "../compiler/compiler-routes.ts";
import type { PlaygroundAddress } from "../contract.ts";
import { invitationRoutes } from "../runs/invitation-routes.ts";
import { runRoutes } from "../runs/run-routes.ts";
import type { Services } from "../services.ts";
import { snippetRoutes } from "../snippets/index.ts";
import { betterOrigin, clientAddress, isLoopback, publicOrigin } from "./addresses.ts";
import { ApiError } from "./api-error.ts";
import { errorHandler } from "./error-handler.ts";
import { jsonBody } from "./json-body.ts";
import { rateLimits } from "./rate-limits.ts";
import { requestLog } from "./request-log.ts";
import { refusePreviews, securityHeaders } from "./security-headers.ts";
import { webRoutes } from "./web-routes.ts";

const noStore: RequestHandler = (_request, response, next) => {
  response.set("cache-control", "no-store");
  next();
};

/** Everything on the playground's own origin. */
export function createApp(services: Services): Express {
  const { settings, engine, sandbox, metrics, snippets, log } = services;
  // On loopback, compressing an API reply takes longer than sending it.
  const isWorthCompressing = (request: Request, response: Response): boolean =>
    compression.filter(request, response) &&
    !(request.originalUrl.startsWith("/api/") && isLoopback(clientAddress(request, settings.trustedProxies)));

  const app = express();
  app.use(requestLog(services), securityHeaders(settings), compression({ filter: isWorthCompressing }));
  app.use("/api", noStore, refusePreviews, rateLimits(settings), jsonBody(settings.project));

  app.get("/api/health", async (_request, response) => {
    if (!(await engine.isReachable())) throw new DatabaseUnavailableError("The database cannot be reached.");
    response.json({ status: "ok", database: engine.config.name, node: settings.nodeName, jailed: sandbox.isJailed });
  });
  app.get("/api/address", (request, response) => {
    response.json({ origin: betterOrigin(settings, request) ?? null } satisfies PlaygroundAddress);
  });
  app.get("/metrics", async (_request, response) => {
    response.type(metrics.registry.contentType).send(await metrics.registry.metrics());
  });
  app.use(teacherRoutes(services), learnerRoutes(services));
  app.use(compilerRoutes(services), runRoutes(services), invitationRoutes(services));
  app.use(
    snippetRoutes({
      store: snippets,
      publicUrl: (request) => publicOrigin(settings, request),
      webRoot: settings.webRoot,
      limits: settings.project,
    }),
  );
  app.use("/api", (request) => {
    throw new ApiError(404, "not-found", `The API has no route ${request.method} /api${request.path.slice(0, 200)}.`);
  });

  app.use(webRoutes(settings.webRoot));
  app.use(errorHandler(log));
  return app;
}
