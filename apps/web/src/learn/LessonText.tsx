import { Play, X } from "lucide-react";
import { lazy, memo, Suspense, useState, type ReactNode } from "react";
import { Button } from "../ui/Button.tsx";
import { renderMarkdown } from "../ui/render-markdown.ts";
import type { TextFiles } from "./format/lesson.ts";
import { partsOf } from "./format/snippets.ts";
import "../ui/markdown.css";
import "./snippet.css";

const SnippetRun = lazy(() => import("./SnippetRun.tsx"));

/** Untrusted Markdown. Unlike `Markdown`, it comes with its renderer, so a lesson never shows as raw text first. */
export const LessonText = memo(function LessonText({ text }: { text: string }): ReactNode {
  return (
    <div className="lesson-text">
      {partsOf(text).map(({ markdown, files }, index) =>
        files ? (
          <Snippet key={`${index} ${JSON.stringify(files)}`} markdown={markdown} files={files} />
        ) : (
          <Prose key={index} markdown={markdown} />
        ),
      )}
    </div>
  );
});

function Prose({ markdown }: { markdown: string }): ReactNode {
  return <div className="markdown" dangerouslySetInnerHTML={{ __html: renderMarkdown(markdown) }} />;
}

/** It has a run of its own, so the learner's code and preview stay as they are. */
function Snippet({ markdown, files }: { markdown: string; files: TextFiles }): ReactNode {
  const [isRunning, setIsRunning] = useState(false);
  return (
    <div className="snippet">
      <Prose markdown={markdown} />
      <Button variant="quiet" icon={isRunning ? X : Play} onClick={() => setIsRunning(!isRunning)}>
        {isRunning ? "Close the example" : "Run the example"}
      </Button>
      <Suspense>{isRunning && <SnippetRun files={files} />}</Suspense>
    </div>
  );
}
