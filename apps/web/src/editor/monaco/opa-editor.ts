import type { TextEdit } from "../../../../../compiler/src/api.ts";
import type { Syntax } from "../../../../../compiler/src/format/protocol.ts";
import type { Location } from "../../../../../compiler/src/ide/protocol.ts";
import { isLibraryPath } from "../../project/files.ts";
import {
  lineHeightOf,
  type CodeEditorHandle,
  type EditorKey,
  type EditorPlace,
  type EditorProps,
} from "../editor-props.ts";
import { Annotations } from "./annotations.ts";
import { closePairsIn } from "./auto-closing.ts";
import { fromMonacoRange, toMonacoRange } from "./convert.ts";
import { keepCursorInView } from "./cursor-in-view.ts";
import { Documents, pathOf } from "./documents.ts";
import { formatShownFile } from "./formatting.ts";
import { tokenizeBeforeEachKey } from "./fresh-tokens.ts";
import { adaptKeys } from "./keys.ts";
import { registerLanguages } from "./languages.ts";
import { editor, KeyCode, KeyMod, Range, type IDisposable, type IPosition, type IRange, type Uri } from "./monaco.ts";
import { editorOptions } from "./options.ts";
import { registerProviders } from "./providers.ts";
import { registerRemedies } from "./remedies.ts";
import { followTheme } from "./theme.ts";
import { ValueMarks } from "./value-marks.ts";
import { VimKeys } from "./vim.ts";

/** Long lines wrap in an editor narrower than this. */
const WRAPPING_WIDTH = 480;

registerLanguages();
followTheme();

let editorCount = 0;

/** One Monaco editor over a project. `update` brings it in line with React's props. */
export class OpaEditor implements CodeEditorHandle {
  #scheme = `opa${++editorCount}`;
  #props: EditorProps;
  #view: editor.IStandaloneCodeEditor;
  #documents = new Documents(this.#scheme, (path, text) => this.#props.onChange(path, text));
  #annotations = new Annotations(this.#documents);
  #valueMarks = new ValueMarks(this.#documents);
  #highlights: editor.IEditorDecorationsCollection;
  #vim: VimKeys;
  #viewStates = new WeakMap<editor.ITextModel, editor.ICodeEditorViewState | null>();
  #toReveal: Location | null = null;
  #disposables: IDisposable[];

  constructor(host: HTMLElement, status: HTMLElement, props: EditorProps, onExplain: (code: string) => void) {
    this.#props = props;
    this.#view = editor.create(host, editorOptions(host));
    this.#vim = new VimKeys(this.#view, status);
    this.#highlights = this.#view.createDecorationsCollection();
    this.#disposables = [
      ...registerProviders(this.#scheme, this.#documents),
      ...registerRemedies(this.#scheme, this.#annotations, {
        fix: (edits) => this.#fixInPlace(edits),
        explain: onExplain,
      }),
      editor.registerEditorOpener({ openCodeEditor: (_source, uri, target) => this.#open(uri, target) }),
      this.#view.addAction({
        id: "opa.run",
        label: "Run",
        keybindings: [KeyMod.CtrlCmd | KeyCode.Enter],
        run: () => this.#props.onRun?.(),
      }),
      this.#view.addAction({
        id: "opa.format",
        label: "Format",
        keybindings: [KeyMod.Shift | KeyMod.Alt | KeyCode.KeyF],
        precondition: "editorLangId == opa && !editorReadonly",
        contextMenuGroupId: "1_modification",
        run: () => this.format(),
      }),
    ];
    tokenizeBeforeEachKey(this.#view);
    closePairsIn(this.#view);
    keepCursorInView(this.#view);
    this.#view.onDidChangeModelContent(({ changes }) => {
      const model = this.#view.getModel();
      if (model && changes.length > 0) this.#valueMarks.dropEdited(model, changes);
      if (model && changes.some(({ text }) => text.includes("\n"))) this.#annotations.repinSignatures(model);
    });
    this.#view.onDidLayoutChange(() => this.#fitWidth());
    adaptKeys(this.#view);
    this.#apply(null);
    if (props.takeOver) this.#resume(props.takeOver());
    if (props.autoFocus && document.activeElement === document.body) this.focus();
  }

  update(props: EditorProps): void {
    const previous = this.#props;
    this.#props = props;
    this.#apply(previous);
  }

  focus(): void {
    this.#view.focus();
  }

  type(text: string): void {
    this.focus();
    this.#view.trigger("keyboard", "type", { text });
  }

  press(key: EditorKey): void {
    this.focus();
    this.#view.trigger("keyboard", key, null);
  }

  reveal(location: Location): void {
    this.#toReveal = location;
    if (location.path === this.#props.path) this.#revealIfShown();
    else this.#props.onOpen?.(location.path);
  }

  applyEdits(edits: TextEdit[]): void {
    if (this.#edit(edits)) this.reveal(edits[0]);
  }

  format(to?: Syntax): void {
    void formatShownFile(this.#view, this.#documents, to);
  }

  dispose(): void {
    this.#disposables.forEach((disposable) => disposable.dispose());
    this.#vim.turn(false);
    this.#view.dispose();
    this.#documents.dispose();
  }

  /** The cursor stays at the user's work, even when the fix adds an import far above. */
  #fixInPlace(edits: TextEdit[]): void {
    if (edits.some(({ path }) => path !== this.#props.path)) return this.applyEdits(edits);
    this.#edit(edits);
    this.focus();
  }

  /** Returns whether anything changed. */
  #edit(edits: TextEdit[]): boolean {
    if (this.#props.readOnly || edits.length === 0) return false;
    for (const [path, own] of Map.groupBy(edits, (edit) => edit.path)) {
      const model = this.#documents.modelOf(path);
      const operations = own.map(({ range, text }) => ({ range: toMonacoRange(range), text }));
      model?.pushStackElement();
      model?.pushEditOperations(null, operations, () => null);
      model?.pushStackElement();
    }
    return true;
  }

  #apply(previous: EditorProps | null): void {
    const { project, path, diagnostics, bindings, signatures = true, highlightedLines = [], readOnly } = this.#props;
    const hasChanged = (name: keyof EditorProps): boolean => this.#props[name] !== previous?.[name];
    const { fontSize, vim = false } = this.#props;
    if (fontSize && hasChanged("fontSize")) this.#view.updateOptions({ fontSize, lineHeight: lineHeightOf(fontSize) });
    this.#fitWidth();
    this.#vim.turn(vim);
    this.#documents.receive(project);
    if (hasChanged("diagnostics")) this.#annotations.showDiagnostics(diagnostics ?? []);
    if (hasChanged("bindings") || hasChanged("signatures")) this.#annotations.showBindings(bindings ?? [], signatures);
    const { values, typedValues } = this.#props;
    if (values && (hasChanged("values") || hasChanged("signatures")))
      this.#valueMarks.show(values, typedValues ? "always" : signatures ? "unsigned" : "never");
    if (hasChanged("path") || hasChanged("readOnly")) {
      const ariaLabel = `Code of ${path}. To leave the editor, press Escape, then Tab.`;
      this.#view.updateOptions({ readOnly: Boolean(readOnly) || isLibraryPath(path), ariaLabel });
    }
    const model = this.#documents.modelOf(path);
    this.#show(model);
    if (!model && hasChanged("path"))
      void this.#documents.load(path).then((loaded) => loaded && this.#apply(this.#props));
    if (hasChanged("path") || String(highlightedLines) !== String(previous?.highlightedLines ?? [])) {
      const options = { isWholeLine: true, className: "highlighted-line" };
      this.#highlights.set(highlightedLines.map((line) => ({ range: new Range(line, 1, line, 1), options })));
    }
  }

  #show(model: editor.ITextModel | null): void {
    const shown = this.#view.getModel();
    if (model === shown) return;
    if (shown) this.#viewStates.set(shown, this.#view.saveViewState());
    this.#view.setModel(model);
    if (model) this.#view.restoreViewState(this.#viewStates.get(model) ?? null);
    this.#revealIfShown();
  }

  #resume({ selection, scrollTop, hasFocus }: EditorPlace): void {
    this.#view.setSelection(toMonacoRange(selection));
    this.#view.setScrollTop(scrollTop);
    if (hasFocus) this.focus();
  }

  #revealIfShown(): void {
    const location = this.#toReveal;
    const model = this.#view.getModel();
    if (!location || !model || pathOf(model.uri) !== location.path) return;
    this.#toReveal = null;
    const position = Range.getStartPosition(toMonacoRange(location.range));
    // The pane may have been hidden until this moment.
    this.#view.layout();
    this.#view.setPosition(position);
    this.#view.revealPositionInCenterIfOutsideViewport(position, editor.ScrollType.Immediate);
    this.focus();
  }

  #open(uri: Uri, target: IRange | IPosition = { lineNumber: 1, column: 1 }): boolean {
    if (uri.scheme !== this.#scheme) return false;
    const range = "lineNumber" in target ? Range.fromPositions(target) : target;
    this.reveal({ path: pathOf(uri), range: fromMonacoRange(range) });
    return true;
  }

  #fitWidth(): void {
    const { width } = this.#view.getLayoutInfo();
    const wordWrap = (this.#props.wordWrap ?? width < WRAPPING_WIDTH) ? "on" : "off";
    if (width > 5 && wordWrap !== this.#view.getRawOptions().wordWrap) this.#view.updateOptions({ wordWrap });
  }
}
