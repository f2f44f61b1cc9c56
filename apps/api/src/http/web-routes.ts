import { existsSync } from "node:fs";
import { extname, join } from "node:path";
import express, { Router, type RequestHandler, type Response } from "express";
import { installation } from "../installation.ts";
import { manualRoutes } from "./manual-routes.ts";
import { noticePage } from "./notice-page.ts";

/** Vite puts a hash of the content in these files' names. */
const HASHED_FILE = /^\/assets\/[\w.-]+$/;

const PAGES = ["/", "/learn{/*lesson}", "/invite/:id", "/teach{/:id}", "/join{/:code}", "/class/:id{/:exercise}"];

/** The web app's pages and files. */
export function webRoutes(webRoot: string): Router {
  const router = Router();

  router.get(PAGES, (_request, response) => {
    if (existsSync(join(webRoot, "index.html"))) return response.sendFile("index.html", { root: webRoot });
    sendNotice(response, 503, "The web app is not built", "Start the playground with npm start, which builds it.");
  });

  router.use("/docs", manualRoutes(installation.manual));
  router.use(precompressed(webRoot));
  router.use("/assets", express.static(join(webRoot, "assets"), { immutable: true, maxAge: "1y", index: false }));
  router.use(express.static(webRoot, { index: false }));
  router.use((_request, response) => {
    sendNotice(response, 404, "There is no such page", "Check the address, or open the playground at its first page.");
  });
  return router;
}

function sendNotice(response: Response, status: number, title: string, text: string): void {
  response.status(status).type("html").send(noticePage(title, text));
}

/** Points the request at the Brotli copy that the build made, which is smaller than one made on the fly. */
function precompressed(webRoot: string): RequestHandler {
  return (request, response, next) => {
    const { path } = request;
    if (HASHED_FILE.test(path) && request.acceptsEncodings("br") && existsSync(join(webRoot, `${path}.br`))) {
      request.url = `${path}.br`;
      response.type(extname(path)).set("content-encoding", "br").vary("accept-encoding");
    }
    next();
  };
}
