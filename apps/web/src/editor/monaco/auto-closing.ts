// Monaco's own closing knows no tags, and forgets a closer that moves to another line.
import { closersTypedOver, pairToClose, scanOpa, scanScript, type AddedCloser, type Scanner } from "../closers.ts";
import { editor, Range, Selection, type IDisposable, type Position } from "./monaco.ts";

const MAX_REMEMBERED = 100;

const scanners: Record<string, Scanner> = { opa: scanOpa, css: scanScript, javascript: scanScript };

/** Two decorations follow the opener's last character and the closer through later edits. */
interface Marked {
  opener: string;
  closer: string;
  marks: string[];
}

type Located = AddedCloser & { marked: Marked };

interface TypingEvents {
  onDidType(listener: (text: string) => void): IDisposable;
}

const markedPairs = new WeakMap<editor.ITextModel, Marked[]>();

/** Adds the closer of a bracket, a string or a tag, and takes it back if the user then types it too. */
export function closePairsIn(view: editor.ICodeEditor): void {
  function afterKey(key: string): void {
    const model = view.getModel();
    const selections = view.getSelections() ?? [];
    const scan = model && scanners[model.getLanguageId()];
    if (!scan || view.inComposition || selections.length !== 1 || !selections[0].isEmpty()) return;
    const position = selections[0].getPosition();
    const text = model.getValue();
    const cursor = model.getOffsetAt(position);
    if (key === "\n") return keepStringAsTyped(view, position, scan(text.slice(0, cursor)).at(-1));

    const typedOver = closersTypedOver(text, cursor, locatePairs(model), scan).at(-1);
    if (typedOver) return takeBack(view, model, position, typedOver);
    const pair = pairToClose(text.slice(0, cursor), text.slice(cursor), scan);
    if (!pair) return;
    replace(view, Range.fromPositions(position), pair.closer, position);
    const options = { stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges };
    const marks = [-1, pair.closer.length].map((columns) => ({
      range: Range.fromPositions(position, position.delta(0, columns)),
      options,
    }));
    markedPairs.set(model, [...(markedPairs.get(model) ?? []), { ...pair, marks: model.deltaDecorations([], marks) }]);
  }

  /** Backspace in an empty pair removes both halves. */
  function afterDeletion(): void {
    const model = view.getModel();
    const position = view.getPosition();
    if (!model || !position) return;
    for (const { marks } of markedPairs.get(model) ?? []) {
      const [opener, closer] = marks.map((mark) => model.getDecorationRange(mark));
      const isOrphan = opener?.isEmpty() && opener.getStartPosition().equals(position);
      if (isOrphan && closer?.getStartPosition().equals(position)) replace(view, closer, "", position);
    }
  }

  (view as editor.ICodeEditor & TypingEvents).onDidType((key) => key.length === 1 && afterKey(key));
  // On some layouts a quote is a dead key, which arrives as a composition.
  view.onDidCompositionEnd(() => queueMicrotask(() => afterKey("")));
  view.onDidChangeModelContent(({ changes, isUndoing, isRedoing }) => {
    const isBackspace = changes.length === 1 && changes[0].rangeLength === 1 && changes[0].text === "";
    // The cursor moves once this event is over.
    if (isBackspace && !isUndoing && !isRedoing) queueMicrotask(afterDeletion);
  });
}

/** The pairs that are still whole, in the order of their closers. The others are forgotten. */
function locatePairs(model: editor.ITextModel): Located[] {
  const known = markedPairs.get(model) ?? [];
  const located = known.slice(-MAX_REMEMBERED).flatMap((marked): Located[] => {
    const [opener, closer] = marked.marks.map((mark) => model.getDecorationRange(mark));
    if (!opener || opener.isEmpty() || !closer || model.getValueInRange(closer) !== marked.closer) return [];
    const start = model.getOffsetAt(closer.getStartPosition());
    const inside = model.getOffsetAt(opener.getEndPosition());
    return [{ marked, opener: marked.opener, inside, start, end: start + marked.closer.length }];
  });
  const kept = located.map(({ marked }) => marked);
  const staleMarks = known.flatMap((marked) => (kept.includes(marked) ? [] : marked.marks));
  model.deltaDecorations(staleMarks, []);
  markedPairs.set(model, kept);
  return located.sort((a, b) => a.start - b.start);
}

/** A closer typed alone on its line also takes the indentation of the one that it replaces. */
function takeBack(view: editor.ICodeEditor, model: editor.ITextModel, cursor: Position, added: AddedCloser): void {
  const end = model.getPositionAt(added.end);
  const lineStart = cursor.with(undefined, 1);
  const typed = model.getValueInRange(Range.fromPositions(lineStart, cursor)).trimStart();
  if (end.lineNumber === cursor.lineNumber || !/^([)\]}]|<\/[^>]*>)$/.test(typed))
    return replace(view, Range.fromPositions(cursor, end), "", cursor);
  const line = model.getLineContent(end.lineNumber).replace(/\S.*/, "") + typed;
  replace(view, Range.fromPositions(lineStart, end), line, lineStart.delta(0, line.length));
}

/** Indentation inside a string would become part of its value. */
function keepStringAsTyped(view: editor.ICodeEditor, cursor: Position, innermost: string | undefined): void {
  const lineStart = cursor.with(undefined, 1);
  if (innermost === '"') replace(view, Range.fromPositions(lineStart, cursor), "", lineStart);
}

function replace(view: editor.ICodeEditor, range: Range, text: string, cursor: Position): void {
  view.executeEdits("auto-closing", [{ range, text }], [Selection.fromPositions(cursor)]);
}
