import { lazy, Suspense, type ReactNode } from "react";
import "./markdown.css";

interface MarkdownProps {
  text: string;
}

function PlainText({ text }: MarkdownProps): ReactNode {
  return <div className="markdown markdown-plain">{text}</div>;
}

const Rendered = lazy(() =>
  import("./render-markdown.ts").then(
    ({ renderMarkdown }) => ({
      default: ({ text }: MarkdownProps): ReactNode => (
        <div className="markdown" dangerouslySetInnerHTML={{ __html: renderMarkdown(text) }} />
      ),
    }),
    () => ({ default: PlainText }),
  ),
);

/** Untrusted Markdown. The renderer is loaded at the first use; until then the text shows as it is. */
export function Markdown({ text }: MarkdownProps): ReactNode {
  return (
    <Suspense fallback={<PlainText text={text} />}>
      <Rendered text={text} />
    </Suspense>
  );
}
