import { memo, type ReactNode } from "react";
import { renderMarkdown } from "../ui/render-markdown.ts";
import "../ui/markdown.css";

/** Untrusted Markdown. Unlike `Markdown`, it comes with its renderer, so a lesson never shows as raw text first. */
export const LessonText = memo(function LessonText({ text }: { text: string }): ReactNode {
  return <div className="markdown" dangerouslySetInnerHTML={{ __html: renderMarkdown(text) }} />;
});
