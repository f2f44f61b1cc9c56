// Cuts a lesson's text at the code blocks that can be run.
import MarkdownIt from "markdown-it";
import type { TextFiles } from "./lesson.ts";

export interface TextPart {
  markdown: string;
  /** Present when the part is a snippet: the whole program that it stands for. */
  files?: TextFiles;
}

const markdown = new MarkdownIt();

const asPage = (code: string): string =>
  `import stdlib.themes.pico\n${code}\nServer.start(Server.http, {title: "Example", ~page})\n`;

/** After a fence's language: `run`, `page` (which also serves the function `page`), `continue` and `file=PATH`. */
export function partsOf(text: string): TextPart[] {
  const lines = text.split("\n");
  const parts: TextPart[] = [];
  const otherFiles: TextFiles = {};
  let earlierCode = "";
  let nextLine = 0;
  const addTextUpTo = (end: number): void => {
    const between = lines.slice(nextLine, end).join("\n");
    if (between.trim() !== "") parts.push({ markdown: between });
  };

  for (const { type, level, map, info, content } of markdown.parse(text, {})) {
    if (type !== "fence" || level > 0 || !map) continue;
    const words = info.trim().split(/\s+/).slice(1);
    const path = words.find((word) => word.startsWith("file="))?.slice("file=".length);
    if (path) otherFiles[path] = content;
    if (path || !words.some((word) => ["run", "page", "continue"].includes(word))) continue;
    earlierCode = (words.includes("continue") ? earlierCode : "") + content;
    addTextUpTo(map[0]);
    const files = { ...otherFiles, "main.opa": words.includes("page") ? asPage(earlierCode) : earlierCode };
    parts.push({ markdown: lines.slice(...map).join("\n"), files });
    nextLine = map[1];
  }
  addTextUpTo(lines.length);
  return parts;
}
