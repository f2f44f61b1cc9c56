import type { Project } from "../../../../../compiler/src/api.ts";
import { getLibrarySource } from "../../api/client.ts";
import { isLibraryPath, withFiles } from "../../project/files.ts";
import { languageOf } from "./languages.ts";
import { editor, Uri } from "./monaco.ts";

interface Document {
  model: editor.ITextModel;
  /** The text in the last project that came in. */
  received: string;
  /** Texts sent out that have not come back yet. One of these coming in is no reason to touch the model. */
  echoes: string[];
}

const MAX_ECHOES = 20;

export const pathOf = (uri: Uri): string => uri.path.slice(1);

/** Keeps a Monaco model for each text file of a project, in step with it both ways. */
export class Documents {
  #scheme: string;
  #onChange: (path: string, text: string) => void;
  #project: Project = { files: {} };
  #documents = new Map<string, Document>();
  #library = new Map<string, Promise<editor.ITextModel>>();
  #isReceiving = false;

  constructor(scheme: string, onChange: (path: string, text: string) => void) {
    this.#scheme = scheme;
    this.#onChange = onChange;
  }

  uriOf(path: string): Uri {
    return Uri.from({ scheme: this.#scheme, path: `/${path}` });
  }

  modelOf(path: string): editor.ITextModel | null {
    return editor.getModel(this.uriOf(path));
  }

  get models(): editor.ITextModel[] {
    return [...this.#documents.values()].map(({ model }) => model);
  }

  /** The project, with the keystrokes that React has yet to hand back. */
  get project(): Project {
    const typed = [...this.#documents].flatMap(([path, { echoes }]) => echoes.slice(-1).map((text) => [path, text]));
    return withFiles(this.#project, Object.fromEntries(typed));
  }

  receive(project: Project): void {
    if (project === this.#project) return;
    this.#project = project;
    for (const [path, { model }] of this.#documents) {
      if (typeof project.files[path] === "string") continue;
      model.dispose();
      this.#documents.delete(path);
    }
    for (const [path, text] of Object.entries(project.files)) {
      if (typeof text === "string") this.#receiveText(path, text);
    }
  }

  /** The model of any path, fetching the source of a library file. */
  async load(path: string): Promise<editor.ITextModel | null> {
    if (!isLibraryPath(path)) return this.modelOf(path);
    const loading =
      this.#library.get(path) ??
      getLibrarySource(path).then((text) => editor.createModel(text, "opa", this.uriOf(path)));
    this.#library.set(path, loading);
    return loading.catch(() => {
      this.#library.delete(path);
      return null;
    });
  }

  dispose(): void {
    this.models.forEach((model) => model.dispose());
    for (const path of this.#library.keys()) void this.load(path).then((model) => model?.dispose());
  }

  #receiveText(path: string, text: string): void {
    const document = this.#documents.get(path);
    if (!document) return this.#create(path, text);
    const echo = document.echoes.lastIndexOf(text);
    const isNew = echo < 0 && text !== document.received;
    document.received = text;
    document.echoes = isNew ? [] : document.echoes.slice(echo + 1);
    if (!isNew) return;
    const { model } = document;
    this.#isReceiving = true;
    model.pushStackElement();
    model.pushEditOperations(
      null,
      [{ range: model.getFullModelRange(), text: text.replace(/^\uFEFF/, "") }],
      () => null,
    );
    model.pushStackElement();
    this.#isReceiving = false;
  }

  #create(path: string, text: string): void {
    const model = editor.createModel(text, languageOf(path), this.uriOf(path));
    model.updateOptions({ bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false } });
    const document: Document = { model, received: text, echoes: [] };
    this.#documents.set(path, document);
    model.onDidChangeContent(() => {
      if (this.#isReceiving) return;
      const typed = model.getValue();
      document.echoes = [...document.echoes.slice(-MAX_ECHOES), typed];
      this.#onChange(path, typed);
    });
  }
}
