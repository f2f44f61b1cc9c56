// A thin adapter from Monaco's language features to the compiler's editor queries.
import type { TextEdit } from "../../../../../compiler/src/api.ts";
import type {
  EditorAnswers,
  EditorQuery,
  ItemKind,
  Location,
  OutlineItem,
  Place,
} from "../../../../../compiler/src/ide/protocol.ts";
import { libraryAddress } from "../../../../manual/shared/addresses.ts";
import { askEditor } from "../../api/client.ts";
import { isLibraryPath } from "../../project/files.ts";
import { describeSide } from "./annotations.ts";
import { fromMonacoPosition, toMonacoRange } from "./convert.ts";
import { pathOf, type Documents } from "./documents.ts";
import {
  editor,
  languages,
  Range,
  type CancellationToken,
  type IDisposable,
  type IMarkdownString,
  type IPosition,
} from "./monaco.ts";

const { CompletionItemKind, SymbolKind } = languages;

const iconsOfKind: Record<ItemKind, [languages.CompletionItemKind, languages.SymbolKind]> = {
  function: [CompletionItemKind.Function, SymbolKind.Function],
  value: [CompletionItemKind.Variable, SymbolKind.Variable],
  module: [CompletionItemKind.Module, SymbolKind.Module],
  field: [CompletionItemKind.Field, SymbolKind.Field],
  type: [CompletionItemKind.Class, SymbolKind.Class],
  path: [CompletionItemKind.Struct, SymbolKind.Struct],
  package: [CompletionItemKind.Folder, SymbolKind.Package],
  keyword: [CompletionItemKind.Keyword, SymbolKind.Key],
};

const markdown = (value: string | undefined): IMarkdownString | undefined => (value ? { value } : undefined);

function placeOf(model: editor.ITextModel, position: IPosition): Place {
  return { path: pathOf(model.uri), position: fromMonacoPosition(position) };
}

function symbolOf({ name, kind, detail, range, nameRange, children }: OutlineItem): languages.DocumentSymbol {
  return {
    name,
    detail,
    kind: iconsOfKind[kind][1],
    tags: [],
    range: toMonacoRange(range),
    selectionRange: toMonacoRange(nameRange),
    children: children.map(symbolOf),
  };
}

/** Registers the features for the models of one editor, which share the URI scheme `scheme`. */
export function registerProviders(scheme: string, documents: Documents): IDisposable[] {
  const selector = { language: "opa", scheme };

  /** A failure gives no answer: the check that goes with each edit tells the user about the service. */
  async function ask<Query extends EditorQuery>(
    query: Query,
    token: CancellationToken,
  ): Promise<EditorAnswers[Query["kind"]] | null> {
    if (isLibraryPath(query.path)) return null;
    const asking = new AbortController();
    token.onCancellationRequested(() => asking.abort());
    return askEditor(documents.project, query, asking.signal).catch(() => null);
  }

  async function locate({ path, range }: Location): Promise<languages.Location> {
    await documents.load(path);
    return { uri: documents.uriOf(path), range: toMonacoRange(range) };
  }

  function workspaceEdit(edits: TextEdit[]): languages.WorkspaceEdit {
    return {
      edits: edits.map(({ path, range, text }) => ({
        resource: documents.uriOf(path),
        versionId: documents.modelOf(path)?.getVersionId(),
        textEdit: { range: toMonacoRange(range), text },
      })),
    };
  }

  return [
    languages.registerHoverProvider(selector, {
      async provideHover(model, position, token) {
        const hover = await ask({ kind: "hover", ...placeOf(model, position) }, token);
        if (!hover) return null;
        const parts = [
          `\`\`\`opa\n${hover.signature}\n\`\`\``,
          hover.doc,
          hover.side && describeSide(hover.side, hover.sideReason),
          hover.entry && `[Open in the manual](${location.origin}${libraryAddress(hover.entry)})`,
        ];
        return { range: toMonacoRange(hover.range), contents: parts.flatMap((part) => markdown(part) ?? []) };
      },
    }),

    languages.registerCompletionItemProvider(selector, {
      triggerCharacters: [".", "/", "@"],
      async provideCompletionItems(model, position, { triggerCharacter }, token) {
        const completion = await ask({ kind: "completion", ...placeOf(model, position) }, token);
        if (!completion || hasLeftWord(model, position)) return { suggestions: [] };
        // A dot or a slash may as well end a float or begin a comment, where the whole scope is only noise.
        const isScope = completion.items.some(({ kind }) => kind === "keyword");
        if (isScope && triggerCharacter !== undefined && triggerCharacter !== "@") return { suggestions: [] };
        const suggestions = completion.items.map(({ label, kind, detail, doc }, index) => ({
          // The scope comes nearest first.
          sortText: isScope ? String(index).padStart(6, "0") : label,
          label: { label, description: detail },
          kind: iconsOfKind[kind][0],
          insertText: label,
          detail,
          documentation: markdown(doc),
          range: toMonacoRange(completion.range),
        }));
        return { suggestions };
      },
    }),

    languages.registerSignatureHelpProvider(selector, {
      signatureHelpTriggerCharacters: ["(", ","],
      async provideSignatureHelp(model, position, token) {
        const help = await ask({ kind: "signature", ...placeOf(model, position) }, token);
        if (!help) return null;
        const parameters = help.parameters.map((label) => ({ label }));
        const signatures = [{ label: help.label, documentation: markdown(help.doc), parameters }];
        return { value: { signatures, activeSignature: 0, activeParameter: help.activeParameter }, dispose() {} };
      },
    }),

    languages.registerDefinitionProvider(selector, {
      async provideDefinition(model, position, token) {
        const definition = await ask({ kind: "definition", ...placeOf(model, position) }, token);
        return definition && locate(definition);
      },
    }),

    languages.registerReferenceProvider(selector, {
      async provideReferences(model, position, _context, token) {
        const references = await ask({ kind: "references", ...placeOf(model, position) }, token);
        return references && Promise.all(references.map(locate));
      },
    }),

    languages.registerRenameProvider(selector, {
      async provideRenameEdits(model, position, newName, token) {
        const answer = await ask({ kind: "rename", newName, ...placeOf(model, position) }, token);
        if (answer && "edits" in answer) return workspaceEdit(answer.edits);
        const reason = answer?.refusal ?? "The playground's server did not answer. Try again in a moment.";
        if (!token.isCancellationRequested) showMessage(model, position, reason);
        return null;
      },
    }),

    languages.registerDocumentSymbolProvider(selector, {
      provideDocumentSymbols: async (model, token) =>
        (await ask({ kind: "outline", path: pathOf(model.uri) }, token))?.map(symbolOf),
    }),
  ];
}

function viewOf(model: editor.ITextModel): editor.ICodeEditor | undefined {
  return editor.getEditors().find((candidate) => candidate.getModel() === model);
}

/** Monaco would offer a late answer for the next word as well. Given none, it asks again. */
function hasLeftWord(model: editor.ITextModel, askedAt: IPosition): boolean {
  const cursor = viewOf(model)?.getPosition();
  return Boolean(cursor && /\W/.test(model.getValueInRange(Range.fromPositions(askedAt, cursor))));
}

interface MessageController extends editor.IEditorContribution {
  showMessage(message: string, position: IPosition): void;
}

/** Monaco on its own writes a rename's `rejectReason` to the browser's console, where nobody sees it. */
function showMessage(model: editor.ITextModel, position: IPosition, message: string): void {
  viewOf(model)?.getContribution<MessageController>("editor.contrib.messageController")?.showMessage(message, position);
}
