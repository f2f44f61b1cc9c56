// What the runtime is told of the project itself. Each fact goes only into the script of a program that needs it.
import type { Analysis } from "../analysis.ts";
import { childrenOf, type AstNode } from "../model/ast-walk.ts";
import type { XhtmlAttribute } from "../model/ast.ts";
import { pluginsOn } from "../model/plugins.ts";

function namesIn({ name, value }: XhtmlAttribute): string[] {
  if (name.text !== "class" || value.kind !== "string") return [];
  // An insert is taken for a number, as in `col-md-{width}`.
  return value.parts
    .map((part) => (typeof part === "string" ? part : "1"))
    .join("")
    .split(/\s+/);
}

/** Those written in `class` attributes. */
function classNamesOf({ files }: Analysis): string[] {
  const names = new Set<string>();
  const pending = files.flatMap(({ declarations }) =>
    declarations.map((node): AstNode => ({ role: "declaration", node })),
  );
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node } = next;
    if (node.kind === "xhtml") for (const name of node.attributes.flatMap(namesIn)) names.add(name);
    for (const child of childrenOf(next)) pending.push(child);
  }
  return [...names];
}

/** Fields of a `ServerProgram`. `reaches` says whether the server's script calls a function of the runtime. */
export function projectFacts(analysis: Analysis, reaches: (primitive: string) => boolean): string[] {
  return [
    ...(pluginsOn(analysis.resolution.plugins, "client").length > 0 ? ["hasBrowserPlugins: true,"] : []),
    ...(reaches("fileSystem") ? [`projectFiles: ${JSON.stringify(Object.entries(analysis.project.files))},`] : []),
    ...(reaches("addBootstrap") ? [`classNames: ${JSON.stringify(classNamesOf(analysis))},`] : []),
  ];
}
