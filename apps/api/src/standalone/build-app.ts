import { readFile } from "node:fs/promises";
import type { CompiledProgram, Project } from "../../../../compiler/src/api.ts";
import { installation } from "../installation.ts";
import { ASSETS_PATH } from "../preview/program-site.ts";
import { allThemeAssets } from "../preview/theme-assets.ts";
import type { AppContents } from "./app-contents.ts";

const HEADER = `#!/usr/bin/env node
// An Opa application, built by opa-playground. Run it with Node 20 or later: node app.mjs
// PORT (8080) and HOST (127.0.0.1) say where it listens. Its data is in memory unless MONGODB_URI is set.
`;

/** One ES module that runs the program on plain Node. */
export async function buildApp({ server, client }: CompiledProgram, project: Project): Promise<string> {
  // The runtime of any page names jQuery, so only another address there shows a theme.
  const hasTheme = server.code.replaceAll(`${ASSETS_PATH}scripts/`, "").includes(ASSETS_PATH);
  const themeFiles = server.code.includes(ASSETS_PATH)
    ? [...allThemeAssets()].filter(([name]) => hasTheme || name.startsWith("scripts/"))
    : [];
  const assets = themeFiles.map(([name, { bytes }]) => [name, bytes.toString("base64")]);
  const contents: AppContents = {
    server: { ...server, map: withoutSources(server.map) },
    client: client && { ...client, map: "" },
    files: Object.fromEntries(Object.entries(project.files).filter(([path]) => mayName(server.code, path))),
    assets: Object.fromEntries(assets) as AppContents["assets"],
    args: project.args ?? [],
  };
  const host = await readFile(installation.standaloneHost, "utf8");
  return `${HEADER}${host}\nopaHost.launch(import.meta.url, ${JSON.stringify(contents)});\n`;
}

/** A path with unusual characters has several spellings in JavaScript, so such a file is always taken. */
function mayName(code: string, path: string): boolean {
  return !/^[\w ./+@()-]+$/.test(path) || code.includes(`"${path}"`);
}

function withoutSources(map: string): string {
  return JSON.stringify({ ...(JSON.parse(map) as object), sourcesContent: undefined });
}
