// Where the editor's keys differ from Monaco's own.
import { KeyCode, type editor } from "./monaco.ts";

const commandOfSymbol: Record<string, string> = { "/": "editor.action.commentLine", ".": "editor.action.quickFix" };

export function adaptKeys(view: editor.ICodeEditor): void {
  letTabLeaveAfterEscape(view);
  acceptOnlyChosenSuggestions(view);
  findSymbolsOnAnyLayout(view);
}

/** Tab indents, which would trap a keyboard user. */
function letTabLeaveAfterEscape(view: editor.ICodeEditor): void {
  let tabLeaves = false;
  const setTabLeaves = (tabFocusMode: boolean): void => {
    if (tabFocusMode !== tabLeaves) view.updateOptions({ tabFocusMode });
    tabLeaves = tabFocusMode;
  };
  view.onKeyDown(({ keyCode }) => {
    if (keyCode !== KeyCode.Tab && keyCode !== KeyCode.Shift) setTabLeaves(keyCode === KeyCode.Escape);
  });
  view.onMouseDown(() => setTabLeaves(false));
}

/** Lines end without a semicolon, so Enter after a word is a new line, unless the user has turned to the list. */
function acceptOnlyChosenSuggestions(view: editor.ICodeEditor): void {
  const setAccepts = (acceptSuggestionOnEnter: "on" | "off"): void => {
    if (view.getRawOptions().acceptSuggestionOnEnter !== acceptSuggestionOnEnter)
      view.updateOptions({ acceptSuggestionOnEnter });
  };
  view.onKeyDown(({ keyCode, ctrlKey }) => {
    const isArrow = keyCode === KeyCode.DownArrow || keyCode === KeyCode.UpArrow;
    if (isArrow || (ctrlKey && keyCode === KeyCode.Space)) setAccepts("on");
  });
  view.onDidChangeCursorPosition(() => setAccepts("off"));
}

/** Monaco looks for `/` and `.` where a US keyboard has them. On a German one, `/` is Shift+7. */
function findSymbolsOnAnyLayout(view: editor.ICodeEditor): void {
  view.onKeyDown((event) => {
    const command = commandOfSymbol[event.browserEvent.key];
    const isKnownToMonaco = !event.shiftKey && [KeyCode.Slash, KeyCode.Period].includes(event.keyCode);
    if (!command || !(event.ctrlKey || event.metaKey) || event.altKey || isKnownToMonaco) return;
    event.preventDefault();
    event.stopPropagation();
    view.trigger("keyboard", command, null);
  });
}
