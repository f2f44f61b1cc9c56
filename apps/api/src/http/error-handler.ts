import type { ErrorRequestHandler } from "express";
import type { Logger } from "pino";
import { DatabaseUnavailableError } from "../../../../sandbox/src/database/engine.ts";
import { CompileFailure } from "../compiler/compile-or-refuse.ts";
import type { ApiFailure } from "../contract.ts";
import { AbandonedError } from "./abandonment.ts";
import { ApiError } from "./api-error.ts";

const RETRY_AFTER_SECONDS = "10";

/** Turns any error into `{ error: { code, message } }`. What was not foreseen is logged, and is a 500. */
export function errorHandler(log: Logger): ErrorRequestHandler {
  return (error: unknown, request, response, _next) => {
    if (error instanceof AbandonedError) return;
    const { status, code, message } = asApiError(error);
    if (status >= 500) log[status === 500 ? "error" : "warn"]({ err: error, method: request.method }, "request failed");
    if (response.headersSent) return void response.destroy();

    if (status === 503) response.set("retry-after", RETRY_AFTER_SECONDS);
    const failure: ApiFailure = { error: { code, message } };
    if (error instanceof CompileFailure) failure.diagnostics = error.diagnostics;
    response.status(status).json(failure);
  };
}

function asApiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  if (error instanceof DatabaseUnavailableError) return new ApiError(503, "database-unavailable", error.message);
  // Express and its middleware put a status on what is the client's fault, such as a malformed URL.
  const { status = 500, message = "" } = (error ?? {}) as { status?: number; message?: string };
  if (status === 404) return new ApiError(404, "not-found", "There is nothing at this address.");
  if (status >= 400 && status < 500) return new ApiError(400, "bad-request", `The request is malformed: ${message}`);
  return new ApiError(500, "internal", "The playground failed. This is a fault of the service, not of your program.");
}
