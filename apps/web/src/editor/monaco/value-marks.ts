// The values of the last run, at the ends of their lines.
import type { ShownValue } from "../../../../api/src/contract.ts";
import { pathOf, type Documents } from "./documents.ts";
import { editor, Range } from "./monaco.ts";

const MAX_VALUE_LENGTH = 60;
const MAX_TYPE_LENGTH = 72;

/** When a definition's value has its type. `unsigned` is on a line with no signature: one of several definitions. */
type DefinitionTypes = "always" | "unsigned" | "never";

function shortened(text: string, length: number): string {
  const line = [...text.replace(/\s/g, " ")];
  return line.length > length ? `${line.slice(0, length).join("")}…` : line.join("");
}

/** Beside a definition, `x = 5` needs no 5, and a value that cannot be looked into says no more than its type. */
function isNews({ name, text }: ShownValue, line: string): boolean {
  const dense = (code: string): string => code.replace(/\s/g, "");
  const written = line.slice(line.indexOf("=") + 1).replace(/;?\s*(\/\/[^"]*)?$/, "");
  return name === null || !(text.startsWith("‹") || dense(written) === dense(text));
}

export class ValueMarks {
  #documents: Documents;
  #decorations = new WeakMap<editor.ITextModel, string[]>();
  #shown = "";

  constructor(documents: Documents) {
    this.#documents = documents;
  }

  show(values: ShownValue[], types: DefinitionTypes): void {
    // Every event of a run comes with a new list of the same values.
    const shown = JSON.stringify([values, types]);
    if (shown === this.#shown) return;
    this.#shown = shown;
    const byPath = Map.groupBy(values, ({ path }) => path);
    for (const model of this.#documents.models) {
      const byLine = Map.groupBy(byPath.get(pathOf(model.uri)) ?? [], ({ range }) => range.end.line);
      const decorations = [...byLine]
        .filter(([line]) => line <= model.getLineCount())
        .flatMap(([line, onLine]) => mark(model, line, onLine, types));
      this.#decorations.set(model, model.deltaDecorations(this.#decorations.get(model) ?? [], decorations));
    }
  }

  dropEdited(model: editor.ITextModel, changes: editor.IModelContentChange[]): void {
    const [{ range, text }] = changes;
    const edited = new Range(range.startLineNumber, 1, range.startLineNumber + text.split("\n").length - 1, Infinity);
    const ids = this.#decorations.get(model) ?? [];
    const isEdited = (id: string): boolean => {
      const place = model.getDecorationRange(id);
      return changes.length > 1 || !place || Range.areIntersectingOrTouching(place, edited);
    };
    this.#decorations.set(
      model,
      ids.filter((id) => !isEdited(id)),
    );
    model.deltaDecorations(ids.filter(isEdited), []);
    this.#shown = "";
  }
}

function mark(
  model: editor.ITextModel,
  line: number,
  values: ShownValue[],
  types: DefinitionTypes,
): editor.IModelDeltaDecoration[] {
  const isAlone = values.length === 1;
  const texts = values
    .filter((value) => isNews(value, model.getLineContent(line)))
    .map(({ name, text, type }) => {
      const label = name !== null && !isAlone ? `${name} = ` : "";
      const hasType = name === null || types === "always" || (types === "unsigned" && !isAlone);
      return label + shortened(text, MAX_VALUE_LENGTH) + (hasType ? ` : ${shortened(type, MAX_TYPE_LENGTH)}` : "");
    });
  if (texts.length === 0) return [];
  const column = model.getLineMaxColumn(line);
  // `before` puts it ahead of the signature, which is `after` the same place.
  const before = {
    content: `  → ${texts.slice(0, 4).join(", ")}${texts.length > 4 ? ", …" : ""}`,
    inlineClassName: "shown-value",
    inlineClassNameAffectsLetterSpacing: true,
    cursorStops: editor.InjectedTextCursorStops.Left,
  };
  return [{ range: new Range(line, column, line, column), options: { before, showIfCollapsed: true } }];
}
