import type { ReactNode } from "react";
import type { TextFiles } from "../learn/format/lesson.ts";
import { OpaCode } from "../panels/Code.tsx";
import { isSource } from "../project/files.ts";

export function FileListing({ files }: { files: TextFiles }): ReactNode {
  return Object.entries(files).map(([path, text]) => (
    <figure key={path} className="class-listing">
      <figcaption>{path}</figcaption>
      <pre tabIndex={0}>{isSource(path) ? <OpaCode text={text} /> : <code>{text}</code>}</pre>
    </figure>
  ));
}
