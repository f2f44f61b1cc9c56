import type { Project } from "../../../../compiler/src/api.ts";
import { mainPath } from "../project/files.ts";
import { escapeAttribute } from "./embed-options.ts";

/** On one line, so that it survives a one-line field and Markdown's rules for HTML. */
function escapeCode(text: string): string {
  return escapeAttribute(text).replace(/\r\n?|\n/g, "&#10;");
}

/** The project as code blocks for embed.js. Null when blocks cannot hold it: binary files, settings, or odd names. */
export function blockHtml(project: Project): string | null {
  const { files, env = {}, args = [] } = project;
  const isPlain = Object.entries(files).every(([path, text]) => typeof text === "string" && !/[\s,]/.test(path));
  if (!isPlain || Object.keys(env).length > 0 || args.length > 0) return null;
  const main = mainPath(project);
  const others = Object.keys(files).filter((path) => path !== main);
  const file = (path: string): string => `data-opa-file="${escapeAttribute(path)}"`;
  const hidden = others.map((path) => `<pre hidden ${file(path)}>${escapeCode(String(files[path]))}</pre>`);
  const attributes =
    (main === "main.opa" ? "" : ` ${file(main)}`) +
    (others.length === 0 ? "" : ` data-opa-uses="${escapeAttribute(others.join(","))}"`);
  const code = escapeCode(String(files[main] ?? ""));
  return `${hidden.join("")}<pre${attributes}><code class="language-opa">${code}</code></pre>`;
}
