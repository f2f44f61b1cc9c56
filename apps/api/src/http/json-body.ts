import express, { type RequestHandler } from "express";
import { formatBytes, MB } from "../../../../sandbox/src/units.ts";
import { ApiError } from "./api-error.ts";
import type { ProjectLimits } from "./project-schema.ts";

/**
 * Parses a JSON body. Any other type is refused: a page on another site, such as a preview, can send JSON only
 * after a preflight, which the API never grants.
 */
export function jsonBody({ projectBytes }: ProjectLimits): RequestHandler {
  // Base64 and JSON's escapes make a project larger on the wire.
  const parse = express.json({ limit: 2 * projectBytes + MB });
  return (request, response, next) => {
    if (request.is("json") === false && request.headers["content-length"] !== "0") {
      throw new ApiError(400, "bad-request", "The request's body must be JSON, with Content-Type: application/json.");
    }
    parse(request, response, (error?: unknown) => {
      if ((error as { type?: string } | undefined)?.type !== "entity.too.large") return next(error);
      next(new ApiError(413, "project-too-large", `The project is over the limit of ${formatBytes(projectBytes)}.`));
    });
  };
}
