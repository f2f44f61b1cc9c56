// What a check adds to the text: underlines, inferred signatures and side marks.
import type { BindingSummary, Diagnostic, Side } from "../../../../../compiler/src/api.ts";
import { escapeMarkdown, toMonacoRange } from "./convert.ts";
import { pathOf, type Documents } from "./documents.ts";
import { editor, MarkerSeverity, MarkerTag, Range } from "./monaco.ts";

const UNKNOWN_TYPE = "?";
const MAX_SIGNATURE_LENGTH = 72;

const sideTitles: Record<Side, string> = { client: "Client", server: "Server", both: "Both sides" };

export function describeSide(side: Side, reason = ""): string {
  return `**${sideTitles[side]}.** ${escapeMarkdown(reason)}`;
}

export class Annotations {
  #documents: Documents;
  #diagnostics: Diagnostic[] = [];
  #checkedVersions = new WeakMap<editor.ITextModel, number>();
  #decorations = new WeakMap<editor.ITextModel, string[]>();

  constructor(documents: Documents) {
    this.#documents = documents;
  }

  /** Nothing once the text has changed, since their positions no longer hold. */
  diagnosticsOf(model: editor.ITextModel): Diagnostic[] {
    if (this.#checkedVersions.get(model) !== model.getAlternativeVersionId()) return [];
    return this.#diagnostics.filter(({ path }) => path === pathOf(model.uri));
  }

  showDiagnostics(diagnostics: Diagnostic[]): void {
    this.#diagnostics = diagnostics;
    for (const model of this.#documents.models) {
      this.#checkedVersions.set(model, model.getAlternativeVersionId());
      const markers = this.diagnosticsOf(model).map((diagnostic) => this.#markerOf(diagnostic));
      editor.setModelMarkers(model, "opa", markers);
    }
  }

  showBindings(bindings: BindingSummary[], withSignatures: boolean): void {
    const byPath = Map.groupBy(bindings, ({ path }) => path);
    for (const model of this.#documents.models) {
      const byLine = Map.groupBy(byPath.get(pathOf(model.uri)) ?? [], ({ range }) => range.start.line);
      const decorations = [...byLine]
        .filter(([line]) => line <= model.getLineCount())
        .flatMap(([, [binding, another]]) => [
          ...sideMark(binding),
          // After `(a, b) = …`, one type would seem to be that of both.
          ...(withSignatures && !another ? signature(model, binding) : []),
        ]);
      this.#decorations.set(model, model.deltaDecorations(this.#decorations.get(model) ?? [], decorations));
    }
  }

  /** A line break typed before a signature stretches it, which would take it along to the next line. */
  repinSignatures(model: editor.ITextModel): void {
    const ids = (this.#decorations.get(model) ?? []).flatMap((id) => {
      const range = model.getDecorationRange(id);
      const options = model.getDecorationOptions(id);
      if (!range || !options?.after || range.startLineNumber === range.endLineNumber) return id;
      return model.deltaDecorations([id], [{ range: endOfLine(model, range.startLineNumber), options }]);
    });
    this.#decorations.set(model, ids);
  }

  #markerOf({ severity, code, range, message, hints, related }: Diagnostic): editor.IMarkerData {
    return {
      ...toMonacoRange(range),
      severity: severity === "error" ? MarkerSeverity.Error : MarkerSeverity.Warning,
      message: [message, ...hints].join("\n"),
      tags: /^(unused|unreachable)/.test(code) ? [MarkerTag.Unnecessary] : [],
      relatedInformation: related.map((other) => ({
        ...toMonacoRange(other.range),
        resource: this.#documents.uriOf(other.path),
        message: other.message,
      })),
    };
  }
}

function sideMark({ side, sideReason, range }: BindingSummary): editor.IModelDeltaDecoration[] {
  if (!side) return [];
  const options = {
    glyphMarginClassName: `side-mark side-mark-${side}`,
    glyphMarginHoverMessage: { value: describeSide(side, sideReason) },
    stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
  };
  return [{ range: toMonacoRange(range), options }];
}

/** At the end of the declaration's first line, where it moves no code. */
function signature(
  model: editor.ITextModel,
  { kind, unwrittenType: type, range }: BindingSummary,
): editor.IModelDeltaDecoration[] {
  if (kind === "module" || type === "" || type.includes(UNKNOWN_TYPE)) return [];
  const line = type.replace(/\s+/g, " ");
  // With no parameter to show, `-> xhtml` reads better than `: … -> xhtml`.
  const text = /^(… )?->/.test(line) ? line.replace(/^… /, "") : `: ${line}`;
  const after = {
    content: `  ${text.length > MAX_SIGNATURE_LENGTH ? `${text.slice(0, MAX_SIGNATURE_LENGTH)}…` : text}`,
    inlineClassName: "inferred-signature",
    inlineClassNameAffectsLetterSpacing: true,
    // With no stop of its own, the cursor also passes a value that stands before it.
    cursorStops: editor.InjectedTextCursorStops.None,
  };
  return [{ range: endOfLine(model, range.start.line), options: { after, showIfCollapsed: true } }];
}

function endOfLine(model: editor.ITextModel, line: number): Range {
  const column = model.getLineMaxColumn(line);
  return new Range(line, column, line, column);
}
