import { existsSync } from "node:fs";
import { join } from "node:path";
import express, { Router } from "express";
import { noticePage } from "./notice-page.ts";

/** No part starts with a dot, so it stays inside the manual. */
const PAGE = /^(\/\w[\w.-]*)*\/?$/;

/** The manual's pages, whose addresses have no `.html`. Mount it at /docs. */
export function manualRoutes(root: string): Router {
  const router = Router();
  const has = (file: string): boolean => existsSync(join(root, file));

  router.get("/{*page}", ({ path, baseUrl }, response, next) => {
    if (!PAGE.test(path)) return next();
    const page = path.replace(/(\/|\.md)$/, "");
    const file = `${page || "/index"}.html`;
    if (!has(file)) return next();
    return path.endsWith(".md") ? response.redirect(301, baseUrl + page) : response.sendFile(file, { root });
  });
  router.use(express.static(root, { index: false, redirect: false }));
  router.use((_request, response) => {
    if (has("404.html")) return response.status(404).sendFile("404.html", { root });
    const notice = noticePage("The manual is not built", "Start the playground with npm start, which builds it.");
    response.status(503).type("html").send(notice);
  });
  return router;
}
