import type { editor, IDisposable } from "./monaco.ts";

interface TypingEvents {
  onWillType(listener: () => void): IDisposable;
}

interface Tokenized {
  tokenization: { forceTokenization(lineNumber: number): void };
}

/**
 * Monaco reads tokens when the browser is idle, and does not indent a line whose tokens it has not reached. So what a
 * key does would depend on the speed of the machine.
 */
export function tokenizeBeforeEachKey(view: editor.ICodeEditor): void {
  function catchUp(): void {
    const model = view.getModel() as Tokenized | null;
    for (const { endLineNumber } of view.getSelections() ?? []) model?.tokenization.forceTokenization(endLineNumber);
  }
  view.onKeyDown(catchUp);
  // A phone's keyboard types without keys.
  (view as editor.ICodeEditor & TypingEvents).onWillType(catchUp);
}
