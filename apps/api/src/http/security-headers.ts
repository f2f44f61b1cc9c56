import type { RequestHandler } from "express";
import helmet from "helmet";
import type { Settings } from "../settings.ts";
import { reachedUrl } from "./addresses.ts";
import { ApiError } from "./api-error.ts";
import { isLocalName } from "./local-names.ts";

/** Pages that other sites may frame. */
const EMBEDS = /^\/embed(\/[^/]*)?$/;
/** Files that other sites load: the embedding script, what it imports, and oEmbed. */
const PUBLIC_FILES = /^\/(embed\.js$|oembed$|assets\/)/;

/**
 * `'self'` covers strangers' files too, since previews may be under `/_p/`. A browser obeys every policy that it gets,
 * so this second one narrows the first to the playground's own files. It names no host: a tunnel may hide ours.
 * WebKit matches no source that has neither a host nor a scheme.
 */
const OWN_FILES = ["/assets/", "/docs/", "/embed.js"].map((path) => `http://*:*${path} https://*:*${path}`).join(" ");
const NOT_PREVIEWS = `script-src ${OWN_FILES}; worker-src ${OWN_FILES} blob:; style-src ${OWN_FILES} 'unsafe-inline'`;

/** A preview under a path has the origin `null`. */
export const refusePreviews: RequestHandler = (request, _response, next) => {
  if (request.headers.origin !== "null") return next();
  throw new ApiError(403, "forbidden", "A preview, or another page without an origin, cannot use the API.");
};

/** The headers of the playground's own origin. Previews have theirs in preview/response-headers.ts. */
export function securityHeaders(settings: Settings): RequestHandler {
  const { previewDomain = "localhost", publicUrl } = settings;
  const previews = `${publicUrl?.protocol ?? "http:"}//*.${previewDomain}:*`;
  const headers = (isFrameable: boolean, isShared: boolean): RequestHandler =>
    helmet({
      contentSecurityPolicy: {
        useDefaults: false,
        directives: {
          defaultSrc: ["'self'"],
          // The web app asks whether it can reach a preview's host.
          connectSrc: ["'self'", previews, previews.replace("http", "ws")],
          // Monaco writes style elements and attributes.
          styleSrc: ["'self'", "'unsafe-inline'"],
          imgSrc: ["'self'", "data:", "blob:"],
          fontSrc: ["'self'", "data:"],
          workerSrc: ["'self'", "blob:"],
          // A program may link or redirect to another site, inside its preview.
          frameSrc: ["'self'", previews, "https:"],
          objectSrc: ["'none'"],
          baseUri: ["'none'"],
          formAction: ["'self'"],
          ...(isFrameable ? {} : { frameAncestors: ["'none'"] }),
        },
      },
      xFrameOptions: !isFrameable && { action: "deny" },
      crossOriginResourcePolicy: { policy: isShared ? "cross-origin" : "same-origin" },
      // Whoever terminates TLS decides on HSTS.
      strictTransportSecurity: false,
    }) as RequestHandler;

  const forPages = headers(false, false);
  const forEmbeds = headers(true, true);
  const forPublicFiles = headers(false, true);
  return (request, response, next) => {
    const isPublic = PUBLIC_FILES.test(request.path);
    if (isPublic) response.set("access-control-allow-origin", "*");
    (isPublic ? forPublicFiles : EMBEDS.test(request.path) ? forEmbeds : forPages)(request, response, (error) => {
      response.append("content-security-policy", NOT_PREVIEWS);
      // Over plain HTTP a browser ignores these two, and complains of them in its console.
      const { protocol, hostname } = reachedUrl(settings, request);
      if (protocol === "http:" && !isLocalName(hostname)) {
        response.removeHeader("cross-origin-opener-policy");
        response.removeHeader("origin-agent-cluster");
      }
      next(error);
    });
  };
}
