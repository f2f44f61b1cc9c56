import { editor } from "./monaco.ts";

/** A panel or a phone's keyboard that opens under the editor must not hide the line being typed. */
export function keepCursorInView(view: editor.ICodeEditor): void {
  let { height } = view.getLayoutInfo();
  view.onDidLayoutChange((layout) => {
    const position = view.getPosition();
    const top = position && view.getScrolledVisiblePosition(position)?.top;
    const wasInView = typeof top === "number" && top >= 0 && top < height;
    if (position && wasInView && layout.height < height) view.revealPosition(position, editor.ScrollType.Immediate);
    height = layout.height;
  });
}
