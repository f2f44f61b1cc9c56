import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { Router, type Request, type RequestHandler, type Response } from "express";
import { z } from "zod";
import { DatabaseUnavailableError } from "../../../../sandbox/src/database/engine.ts";
import { escapeAttribute } from "../../../web/src/share/embed-options.ts";
import { MAX_TITLE_LENGTH } from "../../../web/src/share/shared-project.ts";
import type { SavedSnippet } from "../contract.ts";
import { ApiError } from "../http/api-error.ts";
import { noticePage } from "../http/notice-page.ts";
import { parseProject, parseRequest, type ProjectLimits } from "../http/project-schema.ts";
import { bearerOf, secretSchema } from "../storage/secrets.ts";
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

/** A cache must ask each time, since the link may have been withdrawn. */
const REVALIDATE = "no-cache";

const sharingSchema = z.object({
  title: z.string().max(MAX_TITLE_LENGTH).optional(),
  path: z.string().optional(),
  key: secretSchema.optional(),
});

const unknownLink = (): ApiError =>
  new ApiError(404, "link-not-found", `There is no such shared project. ${UNKNOWN_LINK}`);

export function snippetRoutes({ store, publicUrl, webRoot, limits }: SnippetRouteOptions): Router {
  const router = Router();

  router.post("/api/snippets", async (request, response) => {
    const project = parseProject(request.body, limits);
    const { title, path, key } = parseRequest(sharingSchema, request.body);
    if (path && !Object.hasOwn(project.files, path)) {
      throw new ApiError(400, "bad-request", "path: The project has no such file.");
    }
    const { id, isNew } = await store.save({ ...project, title, path }, key);
    const saved: SavedSnippet = { id, url: `${publicUrl(request)}/s/${id}` };
    response.status(isNew ? 201 : 200).json(saved);
  });

  router.delete("/api/snippets/:id", async (request, response) => {
    const key = bearerOf(request);
    if (key === "") {
      throw new ApiError(
        401,
        "key-needed",
        "Send the key that the link was shared with, as Authorization: Bearer KEY.",
      );
    }
    const standing = await store.withdraw(request.params.id, key);
    if (standing === undefined) throw unknownLink();
    response.json({ isWithdrawn: standing.ended !== undefined });
  });

  async function load(id: string): Promise<Buffer> {
    const json = await store.load(id);
    if (json === undefined) throw unknownLink();
    return json;
  }

  router.get("/api/snippets/:id", async (request, response) => {
    const json = await load(request.params.id);
    response.set("cache-control", REVALIDATE).type("json").send(json);
  });

  router.get("/api/snippets/:id/excerpt", async (request, response) => {
    const excerpt = excerptOf(await load(request.params.id), String(request.query.file ?? ""));
    response.set("cache-control", REVALIDATE).json(excerpt);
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
        if (error instanceof ApiError && error.status === 410) {
          const title = `This link was ${error.code === "link-removed" ? "removed" : "withdrawn"}`;
          const text = `${error.message} If you edited the project, your copy is still under Drafts in the playground.`;
          return sendNotice(response, 410, title, text);
        }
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
    .set("cache-control", REVALIDATE)
    .type("html")
    .send(noticePage(title, text, "", link));
}
