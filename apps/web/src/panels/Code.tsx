import { memo, type ReactNode } from "react";
import { highlightJavaScript } from "../highlight/highlight-javascript.ts";
import { highlight } from "../highlight/highlight.ts";

interface CodeProps {
  text: string;
  className?: string;
}

export const OpaCode = memo(function OpaCode({ text, className }: CodeProps): ReactNode {
  return <code className={className} dangerouslySetInnerHTML={{ __html: highlight(text) }} />;
});

export const JavaScriptCode = memo(function JavaScriptCode({ text, className }: CodeProps): ReactNode {
  return <code className={className} dangerouslySetInnerHTML={{ __html: highlightJavaScript(text) }} />;
});
