import type { RequestHandler } from "express";
import helmet from "helmet";
import type { Settings } from "../settings.ts";

/** Pages that other sites may frame. */
const EMBEDS = /^\/embed(\/[^/]*)?$/;
/** Files that other sites load: the embedding script, what it imports, and oEmbed. */
const PUBLIC_FILES = /^\/(embed\.js$|oembed$|assets\/)/;

/** The headers of the playground's own origin. Previews have theirs in preview/response-headers.ts. */
export function securityHeaders({ previewDomain = "localhost", publicUrl }: Settings): RequestHandler {
  const previews = `${publicUrl?.protocol ?? "http:"}//*.${previewDomain}:*`;
  const headers = (isFrameable: boolean, isShared: boolean): RequestHandler =>
    helmet({
      contentSecurityPolicy: {
        useDefaults: false,
        directives: {
          defaultSrc: ["'self'"],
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
    if (!PUBLIC_FILES.test(request.path)) {
      return (EMBEDS.test(request.path) ? forEmbeds : forPages)(request, response, next);
    }
    response.set("access-control-allow-origin", "*");
    return forPublicFiles(request, response, next);
  };
}
