import type { ShownValue } from "../../../api/src/contract.ts";
import type { BindingSummary, Diagnostic, Project, Range, TextEdit } from "../../../../compiler/src/api.ts";
import type { Syntax } from "../../../../compiler/src/format/protocol.ts";
import type { Location } from "../../../../compiler/src/ide/protocol.ts";

export interface EditorPlace {
  selection: Range;
  scrollTop: number;
  hasFocus: boolean;
}

export interface EditorProps {
  project: Project;
  /** A text file of the project, or a library file (`stdlib:…`). */
  path: string;
  /** A rename or a fix may change several files in a row. */
  onChange(path: string, text: string): void;
  /** Asks for another `path`. Without it, the editor stays in its file. */
  onOpen?(path: string): void;
  onRun?(): void;
  /** Set these when they are about the current text; the editor moves them along with later edits. */
  diagnostics?: Diagnostic[];
  bindings?: BindingSummary[];
  /** Of a run of the current text. Without them, the last ones fade, and those on edited lines go. */
  values?: ShownValue[];
  /** Whether inferred signatures are shown inline; they are by default. */
  signatures?: boolean;
  /** Whether a definition's value comes with its type, in place of a signature. */
  typedValues?: boolean;
  /** In pixels. By default, `--size-code`. */
  fontSize?: number;
  /** By default, lines wrap only in a narrow editor. */
  wordWrap?: boolean;
  vim?: boolean;
  highlightedLines?: number[];
  readOnly?: boolean;
  autoFocus?: boolean;
  /** Called once, as Monaco appears: where the user is in whatever stood in for it. */
  takeOver?(): EditorPlace;
}

export const lineHeightOf = (fontSize: number): number => fontSize + 8;

export type EditorKey = "tab" | "cursorLeft" | "cursorRight" | "undo";

export interface CodeEditorHandle {
  reveal(location: Location): void;
  /** One step of the undo history in each file. */
  applyEdits(edits: TextEdit[]): void;
  /** Formats the file that is shown, or converts it to a syntax. */
  format(to?: Syntax): void;
  focus(): void;
  /** These two act as the keyboard would. */
  type(text: string): void;
  press(key: EditorKey): void;
}
