// A diagnostic's fixes and explanation, as links under its message and in the quick fix menu.
import type { Diagnostic, TextEdit } from "../../../../../compiler/src/api.ts";
import type { Annotations } from "./annotations.ts";
import { escapeMarkdown, toMonacoRange } from "./convert.ts";
import { editor, languages, Range, type IDisposable, type IRange } from "./monaco.ts";

interface Handlers {
  fix(edits: TextEdit[]): void;
  explain(code: string): void;
}

export function registerRemedies(scheme: string, annotations: Annotations, { fix, explain }: Handlers): IDisposable[] {
  const selector = { language: "opa", scheme };
  const fixId = `${scheme}.fix`;
  const explainId = `${scheme}.explain`;

  function diagnosticsAt(model: editor.ITextModel, place: IRange): Diagnostic[] {
    return annotations
      .diagnosticsOf(model)
      .filter(({ range }) => Range.areIntersectingOrTouching(toMonacoRange(range), place));
  }

  function commandsFor(diagnostics: Diagnostic[]): languages.Command[] {
    const codes = [...new Set(diagnostics.map(({ code }) => code))];
    return [
      ...diagnostics
        .flatMap(({ fixes }) => fixes)
        .map(({ title, edits }) => ({ id: fixId, title, arguments: [edits] })),
      ...codes.map((code) => ({ id: explainId, title: `Explain ${code}`, arguments: [code] })),
    ];
  }

  function linkTo({ id, title, arguments: values }: languages.Command): string {
    const query = encodeURIComponent(JSON.stringify(values)).replaceAll("(", "%28").replaceAll(")", "%29");
    return `[${id === fixId ? "$(lightbulb)" : "$(question)"} ${escapeMarkdown(title)}](command:${id}?${query} "")`;
  }

  return [
    editor.registerCommand(fixId, (_services, edits: TextEdit[]) => fix(edits)),
    editor.registerCommand(explainId, (_services, code: string) => explain(code)),

    languages.registerHoverProvider(selector, {
      provideHover(model, position) {
        const diagnostics = diagnosticsAt(model, Range.fromPositions(position));
        if (diagnostics.length === 0) return null;
        const value = commandsFor(diagnostics).map(linkTo).join("  \n");
        const links = { value, supportThemeIcons: true, isTrusted: { enabledCommands: [fixId, explainId] } };
        return { range: toMonacoRange(diagnostics[0].range), contents: [links] };
      },
    }),

    languages.registerCodeActionProvider(selector, {
      provideCodeActions(model, range) {
        const commands = commandsFor(diagnosticsAt(model, range));
        return {
          actions: commands.map((command) => ({ title: command.title, kind: "quickfix", command })),
          dispose() {},
        };
      },
    }),
  ];
}
