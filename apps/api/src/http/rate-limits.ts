import { Router, type Request, type RequestHandler } from "express";
import { ipKeyGenerator, rateLimit } from "express-rate-limit";
import { MINUTE } from "../../../../sandbox/src/units.ts";
import type { Settings } from "../settings.ts";
import { clientAddress, isLoopback } from "./addresses.ts";
import { ApiError } from "./api-error.ts";

/** For `/api`. Each client address has its own count, and loopback has none. */
export function rateLimits({ rates, trustedProxies }: Settings): Router {
  const addressOf = (request: Request): string => clientAddress(request, trustedProxies);
  const limitTo = (limit: number, what: string): RequestHandler =>
    rateLimit({
      limit,
      windowMs: MINUTE,
      standardHeaders: true,
      legacyHeaders: false,
      skip: (request) => isLoopback(addressOf(request)),
      keyGenerator: (request) => ipKeyGenerator(addressOf(request)),
      handler: (_request, _response, next) =>
        next(new ApiError(429, "rate-limit", `Your address has reached the limit of ${limit} ${what} a minute.`)),
    });

  return Router()
    .use(limitTo(rates.requests, "requests"))
    .post(["/runs", "/build"], limitTo(rates.runs, "runs"))
    .post("/snippets", limitTo(rates.snippets, "shared links"))
    .post("/classes", limitTo(rates.classes, "new classes"));
}
