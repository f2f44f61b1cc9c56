import { closingTag } from "../closing-tag.ts";
import { editor, Range, Selection } from "./monaco.ts";

/** Enough for any nesting that is typed in one go. */
const MAX_REMEMBERED = 30;

/** Adds the closing tag when a start tag is finished, and takes it back if the user then types it too. */
export function closeTagsIn(view: editor.ICodeEditor): void {
  const added = view.createDecorationsCollection();

  function remember(range: Range): void {
    const options = { stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges };
    added.set([...added.getRanges().slice(-MAX_REMEMBERED), range].map((kept) => ({ range: kept, options })));
  }

  function afterTag(): void {
    const model = view.getModel();
    const position = view.getPosition();
    if (!position || model?.getLanguageId() !== "opa") return;
    const text = model.getValue();
    const offset = model.getOffsetAt(position);
    const before = text.slice(0, offset);
    const cursor = Selection.fromPositions(position);

    const next = added.getRanges().find((range) => !range.isEmpty() && range.getStartPosition().equals(position));
    if (next && before.endsWith(model.getValueInRange(next))) {
      view.executeEdits("close-tag", [{ range: next, text: "" }], [cursor]);
      return;
    }
    const tag = closingTag(before, text.slice(offset));
    if (!tag) return;
    view.executeEdits("close-tag", [{ range: cursor, text: tag }], [cursor]);
    remember(Range.fromPositions(position, position.delta(0, tag.length)));
  }

  view.onDidChangeModelContent(({ changes, isUndoing, isRedoing }) => {
    // The cursor moves once this event is over.
    if (changes.length === 1 && changes[0].text === ">" && !isUndoing && !isRedoing) queueMicrotask(afterTag);
  });
}
