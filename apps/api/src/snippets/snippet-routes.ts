import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { Router, type Request, type RequestHandler, type Response } from "express";
import { DatabaseUnavailableError } from "../../../../sandbox/src/database/engine.ts";
import { escapeAttribute } from "../../../web/src/share/embed-options.ts";
import type { SavedSnippet } from "../contract.ts";
import { ApiError } from "../http/api-error.ts";
import { noticePage } from "../http/notice-page.ts";
import { parseProject, type ProjectLimits } from "../http/project-schema.ts";
import { excerptOf } from "./excerpt.ts";
import { describeEmbed } from "./oembed.ts";
import type { SnippetStore } from "./snippet-store.ts";

export interface SnippetRouteOptions {
  store: SnippetStore;
  /** The playground's origin, without a final slash. */
  publicUrl(request: Request): string;
  webRoot: string;
  limits: ProjectLimits;
}

const UNKNOWN_LINK =
  "Links do not expire, so this one was probably cut short when it was copied, or was made on another playground. " +
  "Check the address with whoever sent it.";

const NEVER_CHANGES = "public, max-age=31536000, immutable";

export function snippetRoutes({ store, publicUrl, webRoot, limits }: SnippetRouteOptions): Router {
  const router = Router();

  router.post("/api/snippets", async (request, response) => {
    const { id, isNew } = await store.save(parseProject(request.body, limits));
    const saved: SavedSnippet = { id, url: `${publicUrl(request)}/s/${id}` };
    response.status(isNew ? 201 : 200).json(saved);
  });

  async function load(id: string): Promise<Buffer> {
    const json = await store.load(id);
    if (json === undefined)
      throw new ApiError(404, "link-not-found", `There is no such shared project. ${UNKNOWN_LINK}`);
    return json;
  }

  router.get("/api/snippets/:id", async (request, response) => {
    const json = await load(request.params.id);
    response.set("cache-control", NEVER_CHANGES).type("json").send(json);
  });

  router.get("/api/snippets/:id/excerpt", async (request, response) => {
    const excerpt = excerptOf(await load(request.params.id), String(request.query.file ?? ""));
    response.set("cache-control", NEVER_CHANGES).json(excerpt);
  });

  router.get("/oembed", async (request, response) => {
    response.json(await describeEmbed(store, publicUrl(request), request.query));
  });

  /** A page of the web app. Without an id, the project comes from the fragment or from the embedding page. */
  const page =
    (file: string): RequestHandler<{ id?: string }> =>
    async (request, response) => {
      const { id } = request.params;
      try {
        if (id !== undefined && !(await store.has(id))) {
          return sendNotice(response, 404, "There is no project at this link", UNKNOWN_LINK);
        }
      } catch (error) {
        if (!(error instanceof DatabaseUnavailableError || error instanceof ApiError)) throw error;
        return sendNotice(response.set("retry-after", "10"), 503, "This link cannot be opened just now", error.message);
      }
      const html = await readFile(join(webRoot, file), "utf8").catch(() => undefined);
      if (html === undefined) {
        return sendNotice(
          response,
          503,
          "The web app is not built",
          "Start the playground with npm start, which builds it.",
        );
      }
      const head = id === undefined ? "" : discoveryLink(publicUrl(request), request.originalUrl);
      response.set("cache-control", "no-cache").type("html");
      response.send(html.replace("</head>", (end) => head + end));
    };
  router.get("/s/:id", page("index.html"));
  router.get("/embed{/:id}", page("embed.html"));
  return router;
}

function discoveryLink(origin: string, path: string): string {
  const href = `${origin}/oembed?${new URLSearchParams({ url: origin + path, format: "json" })}`;
  return `<link rel="alternate" type="application/json+oembed" href="${escapeAttribute(href)}" title="Opa Playground">`;
}

function sendNotice(response: Response, status: number, title: string, text: string): void {
  // In an embed, the link must leave the frame: the playground's first page cannot be framed.
  const link = '\n<p><a href="/" target="_top">Open the playground</a></p>';
  response
    .status(status)
    .type("html")
    .send(noticePage(title, text, "", link));
}
