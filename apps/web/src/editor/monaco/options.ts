import type { editor } from "./monaco.ts";
import { THEME } from "./theme.ts";

export function editorOptions(host: HTMLElement): editor.IStandaloneEditorConstructionOptions {
  const token = (name: string): string => getComputedStyle(host).getPropertyValue(`--${name}`);
  return {
    model: null,
    theme: THEME,
    automaticLayout: true,
    fontFamily: token("font-code"),
    fontSize: parseFloat(token("size-code")),
    lineHeight: parseFloat(token("line-code")),
    padding: { top: 12, bottom: 12 },
    tabSize: 2,
    glyphMargin: true,
    lineNumbersMinChars: 3,
    lineDecorationsWidth: 16,
    folding: false,
    minimap: { enabled: false },
    overviewRulerBorder: false,
    hideCursorInOverviewRuler: true,
    scrollBeyondLastLine: false,
    scrollbar: {
      verticalScrollbarSize: 10,
      horizontalScrollbarSize: 10,
      useShadows: false,
      alwaysConsumeMouseWheel: false,
    },
    renderLineHighlightOnlyWhenFocus: true,
    bracketPairColorization: { enabled: false },
    wrappingIndent: "indent",
    fixedOverflowWidgets: true,
    // Words from the text would hide the compiler's answers, and would fetch Monaco's worker.
    wordBasedSuggestions: "off",
    // keys.ts turns this on once the user has chosen from the list.
    acceptSuggestionOnEnter: "off",
    acceptSuggestionOnCommitCharacter: false,
    renderValidationDecorations: "on",
    readOnlyMessage: { value: "This file is read-only." },
  };
}
