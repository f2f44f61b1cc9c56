// Format and Convert, for the file that an editor shows.
import type { FormattedProject, Syntax } from "../../../../../compiler/src/format/protocol.ts";
import { isSource } from "../../../../../compiler/src/source/file-kinds.ts";
import { messageOf, request } from "../../api/client.ts";
import { withoutResources } from "../../project/files.ts";
import { placeMapper } from "../same-place.ts";
import { pathOf, type Documents } from "./documents.ts";
import { editor, Range, Selection, type IPosition } from "./monaco.ts";

type View = editor.IStandaloneCodeEditor;

interface MessageController extends editor.IEditorContribution {
  showMessage(message: string, position: IPosition): void;
}

/** A note at the cursor, or in view if the cursor is not. A screen reader also says it. */
function tell(view: View, message: string): void {
  const [visible] = view.getVisibleRanges();
  const cursor = view.getPosition();
  if (!visible || !cursor) return;
  const middle = { lineNumber: (visible.startLineNumber + visible.endLineNumber) >> 1, column: 1 };
  const notes = view.getContribution<MessageController>("editor.contrib.messageController");
  notes?.showMessage(message, visible.containsPosition(cursor) ? cursor : middle);
}

/** Converts when `to` is given. */
export async function formatShownFile(view: View, documents: Documents, to?: Syntax): Promise<void> {
  const model = view.getModel();
  if (!model || view.getOption(editor.EditorOption.readOnly) || !isSource(pathOf(model.uri))) return;
  view.focus();
  const path = pathOf(model.uri);
  const version = model.getVersionId();
  const refusal = to ? "Not converted" : "Not formatted";
  let answer: FormattedProject;
  try {
    const body = { ...withoutResources(documents.project), paths: [path], to };
    answer = await request("POST", to ? "/api/convert" : "/api/format", body);
  } catch (error) {
    return tell(view, `${refusal}. ${messageOf(error)}`);
  }
  if (view.getModel() !== model) return;
  // What was typed meanwhile must not be lost.
  if (model.getVersionId() !== version) return tell(view, `${refusal}, because the code has just changed.`);
  const changed = answer.ok && replaceText(view, model, answer.files[path].replace(/^\uFEFF/, ""));
  const [problem] = answer.diagnostics;
  if (problem) tell(view, `${answer.ok ? "" : `${refusal}. `}Line ${problem.range.start.line}: ${problem.message}`);
  else if (!changed) tell(view, to ? "The file is in that syntax already." : "The file is formatted already.");
}

/** One step of the undo history. The cursor stays at its code, and that code at its height on the screen. */
function replaceText(view: View, model: editor.ITextModel, text: string): boolean {
  const before = model.getValue();
  const after = text.replace(/\r?\n/g, model.getEOL());
  if (after === before) return false;
  const samePlace = placeMapper(before, after);
  const offsets = (view.getSelections() ?? []).map((selection) =>
    [selection.getSelectionStart(), selection.getPosition()].map((position) => samePlace(model.getOffsetAt(position))),
  );
  const cursorTop = (): number => view.getTopForLineNumber(view.getPosition()?.lineNumber ?? 1);
  const height = cursorTop() - view.getScrollTop();

  view.pushUndoStop();
  view.executeEdits("format", editsBetween(model, after), () =>
    offsets.map(([start, end]) => Selection.fromPositions(model.getPositionAt(start), model.getPositionAt(end))),
  );
  view.pushUndoStop();
  view.setScrollTop(cursorTop() - height, editor.ScrollType.Immediate);
  return true;
}

/** The lines that stay the same at both ends are left alone, so that their marks stay too. */
function editsBetween(model: editor.ITextModel, text: string): editor.IIdentifiedSingleEditOperation[] {
  const [old, fresh] = [model.getLinesContent(), text.split(model.getEOL())];
  const shorter = Math.min(old.length, fresh.length);
  let head = 0;
  while (head < shorter - 1 && old[head] === fresh[head]) head++;
  let tail = 0;
  while (head + tail < shorter - 1 && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  const last = old.length - tail;
  const range = new Range(head + 1, 1, last, model.getLineMaxColumn(last));
  return [{ range, text: fresh.slice(head, fresh.length - tail).join("\n") }];
}
