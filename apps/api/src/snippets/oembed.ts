// https://oembed.com, version 1.0.
import { z } from "zod";
import { EMBED_HEIGHT, embedHtml, embedUrl, readEmbedOptions } from "../../../web/src/share/embed-options.ts";
import { ApiError } from "../http/api-error.ts";
import { parseRequest } from "../http/project-schema.ts";
import type { SnippetStore } from "./snippet-store.ts";

const WIDTH = 800;

const pixels = z.preprocess((value) => value || undefined, z.coerce.number().int().positive().optional());
const querySchema = z.object({ url: z.string(), format: z.string().optional(), maxwidth: pixels, maxheight: pixels });

/** oEmbed has no status for a link that has ended, other than 404. */
function unlessEnded(error: unknown): never {
  throw error instanceof ApiError && error.status === 410 ? new ApiError(404, error.code, error.message) : error;
}

export async function describeEmbed(store: SnippetStore, origin: string, query: unknown): Promise<object> {
  const { url, format = "json", maxwidth = WIDTH, maxheight = EMBED_HEIGHT } = parseRequest(querySchema, query);
  if (format !== "json") throw new ApiError(501, "unsupported-format", "The only oEmbed format here is json.");
  const link = URL.parse(url);
  const id = link?.host === new URL(origin).host ? /^\/(?:s|embed)\/(\w+)\/?$/.exec(link.pathname)?.[1] : undefined;
  if (!link || id === undefined || !(await store.has(id).catch(unlessEnded))) {
    throw new ApiError(404, "link-not-found", "This URL is not a shared link of this playground.");
  }
  const size = { width: Math.min(maxwidth, WIDTH), height: Math.min(maxheight, EMBED_HEIGHT) };
  return {
    version: "1.0",
    type: "rich",
    title: "Opa example",
    provider_name: "Opa Playground",
    provider_url: `${origin}/`,
    ...size,
    html: embedHtml(embedUrl(origin, id, readEmbedOptions(link.searchParams)), size),
  };
}
