// Monaco's theme, made from the design tokens.
import { tokenKinds } from "../../highlight/tokenize.ts";
import { currentTheme, watchTheme } from "../../ui/theme.ts";
import { editor } from "./monaco.ts";

export const THEME = "opa";

const tokenOfColor = {
  foreground: "text",
  descriptionForeground: "text-quiet",
  focusBorder: "accent",
  "textLink.foreground": "accent",
  "editor.background": "surface",
  "editor.foreground": "text",
  "editor.lineHighlightBackground": "surface-quiet",
  "editor.selectionBackground": "selection",
  "editor.inactiveSelectionBackground": "accent-soft",
  "editorCursor.foreground": "accent",
  "editorLineNumber.foreground": "code-comment",
  "editorLineNumber.activeForeground": "text",
  "editorIndentGuide.background1": "surface-hover",
  "editorIndentGuide.activeBackground1": "border-strong",
  "editorBracketMatch.background": "accent-soft",
  "editorBracketMatch.border": "accent-soft",
  "editorError.foreground": "error",
  "editorWarning.foreground": "warning",
  "editorWidget.background": "surface-raised",
  "editorWidget.foreground": "text",
  "editorWidget.border": "border-strong",
  "editorHoverWidget.border": "border-strong",
  "editorSuggestWidget.selectedBackground": "accent-soft",
  "editorSuggestWidget.selectedForeground": "text",
  "editorSuggestWidget.selectedIconForeground": "accent",
  "list.highlightForeground": "accent",
  "list.focusHighlightForeground": "accent",
  "list.activeSelectionBackground": "accent-soft",
  "list.activeSelectionForeground": "text",
  "list.hoverBackground": "surface-hover",
  "quickInputList.focusBackground": "accent-soft",
  "quickInputList.focusForeground": "text",
  "input.background": "surface",
  "menu.background": "surface-raised",
  "peekView.border": "accent",
  "peekViewTitle.background": "surface-quiet",
  "peekViewEditor.background": "surface-quiet",
  "peekViewEditorGutter.background": "surface-quiet",
  "peekViewEditor.matchHighlightBackground": "selection",
  "peekViewResult.background": "surface-quiet",
  "peekViewResult.matchHighlightBackground": "selection",
  "peekViewResult.selectionBackground": "accent-soft",
  "peekViewResult.selectionForeground": "text",
};

/** A token holds both themes' colours, so only an element can tell which applies. */
function hexOf(token: string): string {
  const probe = document.body.appendChild(document.createElement("i"));
  probe.style.color = `var(--${token})`;
  const channels = getComputedStyle(probe).color.match(/\d+/g)?.slice(0, 3) ?? [0, 0, 0];
  probe.remove();
  return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, "0")).join("")}`;
}

function applyTheme(): void {
  editor.defineTheme(THEME, {
    base: currentTheme() === "dark" ? "vs-dark" : "vs",
    inherit: false,
    rules: [
      { token: "", foreground: hexOf("text"), background: hexOf("surface") },
      ...tokenKinds.map((kind) => ({ token: kind, foreground: hexOf(`code-${kind}`) })),
    ],
    colors: {
      ...Object.fromEntries(Object.entries(tokenOfColor).map(([color, token]) => [color, hexOf(token)])),
      "scrollbarSlider.background": `${hexOf("text-quiet")}30`,
    },
  });
  editor.setTheme(THEME);
}

export function followTheme(): void {
  applyTheme();
  watchTheme(applyTheme);
}
