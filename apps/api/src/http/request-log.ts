import type { RequestHandler } from "express";
import { SECOND } from "../../../../sandbox/src/units.ts";
import type { Services } from "../services.ts";

/** Times each request under its route's pattern: a path can hold a run's id, which is a secret. */
export function requestLog({ log, metrics }: Services): RequestHandler {
  return (request, response, next) => {
    const startedAt = performance.now();
    const prefix = request.path.startsWith("/api/") ? "/api" : "";
    response.on("finish", () => {
      const pattern = String((request.route as { path?: unknown } | undefined)?.path ?? `${prefix}/*`);
      const labels = { method: request.method, route: pattern, status: response.statusCode };
      const milliseconds = performance.now() - startedAt;
      metrics.requests.observe(labels, milliseconds / SECOND);
      log.debug({ ...labels, milliseconds }, "request");
    });
    next();
  };
}
