import { useMemo, type ReactNode } from "react";
import { escapeHtml, highlightLines } from "../highlight/highlight.ts";
import { isSource } from "../project/files.ts";

/** Enough to fill any screen. */
const MAX_LINES = 120;

/** The start of a file, laid out as Monaco will lay it out. */
export function StaticCode({ path, text, wraps }: { path: string; text: string; wraps?: boolean }): ReactNode {
  const html = useMemo(() => {
    const lines = text.split(/\r\n?|\n/, MAX_LINES);
    const marked = isSource(path) ? highlightLines(lines.join("\n")) : lines.map(escapeHtml);
    return marked.map((line) => `<span class="static-line">${line}</span>`).join("");
  }, [path, text]);
  return <pre className="static-code" data-wraps={wraps} aria-busy dangerouslySetInnerHTML={{ __html: html }} />;
}
