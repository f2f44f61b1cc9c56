// The editor's questions, answered from the same analysis as a check. Broken code is analysed like any other.
import type { CompileOptions, Project } from "../api.ts";
import type { Library } from "../model/library.ts";
import { complete } from "./completion.ts";
import { createWorkspace, openDocument, type Workspace } from "./document.ts";
import { hover } from "./hover.ts";
import { definition, references } from "./navigation.ts";
import { outline } from "./outline.ts";
import type { EditorAnswers, EditorQuery } from "./protocol.ts";
import { rename } from "./rename.ts";
import { signatureHelp } from "./signature-help.ts";

export { libraryReference, librarySource } from "./library-reference.ts";

/** Keep a workspace to ask several questions about one version of a project: it is analysed once. */
export { createWorkspace, type Workspace };

export function answerIn<Query extends EditorQuery>(workspace: Workspace, query: Query): EditorAnswers[Query["kind"]] {
  return answer(workspace, query) as EditorAnswers[Query["kind"]];
}

export function answerQuery<Query extends EditorQuery>(
  project: Project,
  library: Library,
  query: Query,
  options: CompileOptions = {},
): EditorAnswers[Query["kind"]] {
  return answerIn(createWorkspace(project, library, options), query);
}

function answer(workspace: Workspace, query: EditorQuery): EditorAnswers[keyof EditorAnswers] {
  if (query.kind === "completion") return complete(workspace, query);
  if (query.kind === "signature") return signatureHelp(workspace, query);
  const document = openDocument(workspace, query.path);
  switch (query.kind) {
    case "outline":
      return document ? outline(document) : [];
    case "hover":
      return document && hover(document, query.position);
    case "definition":
      return document && definition(document, query.position);
    case "references":
      return document ? references(document, query.position) : [];
    case "rename":
      return rename(workspace, document, query.position, query.newName);
  }
}
