// The state that an embed's plain page (frame/) shares with the parts that load on interaction (live/).
import type { Project } from "../../../../compiler/src/api.ts";
import { messageOf } from "../api/client.ts";
import { withSourcesDecoded } from "../project/bytes.ts";
import { mainPath, withFiles } from "../project/files.ts";
import { linesOf, type EmbedOptions } from "../share/embed-options.ts";
import type { RunResult } from "./protocol.ts";

export interface ProjectSource {
  project: Project;
  /** Present when `project` has the text of only the file to show first. */
  fetchWhole?(): Promise<Project>;
}

export interface EmbedState {
  /** The author's project. */
  original: Project;
  /** With the reader's edits. It is `original` itself when there are none. */
  project: Project;
  path: string;
  editor: "plain" | "loading" | "monaco";
  /** From Run until Stop. Edits rerun the program meanwhile. */
  isRunning: boolean;
  result: RunResult | null;
  /** Of an exercise's last check. */
  verdict: { passed: boolean } | null;
  /** A fault of the embed itself, for the reader. */
  failure: string | null;
}

export class EmbedStore {
  readonly options: EmbedOptions;
  #firstPath: string;
  #state: EmbedState;
  #fetchWhole: ProjectSource["fetchWhole"];
  #completing: Promise<boolean> | null = null;
  #listeners = new Set<(state: EmbedState, previous: EmbedState) => void>();

  constructor(options: EmbedOptions, source: ProjectSource) {
    const { file } = options;
    const project = withSourcesDecoded(source.project);
    const isFound = typeof project.files[file] === "string";
    this.options = options;
    this.#fetchWhole = source.fetchWhole;
    this.#firstPath = isFound ? file : mainPath(project);
    this.#state = {
      original: project,
      project,
      path: this.#firstPath,
      editor: "plain",
      isRunning: false,
      result: null,
      verdict: null,
      failure: file === "" || isFound ? null : `This example has no text file called ${file}.`,
    };
  }

  getState = (): EmbedState => this.#state;

  subscribe = (listener: (state: EmbedState, previous: EmbedState) => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Calls `draw` now and at each change. */
  watch(draw: (state: EmbedState) => void): void {
    draw(this.#state);
    this.subscribe(draw);
  }

  set(change: Partial<EmbedState>): void {
    const previous = this.#state;
    this.#state = { ...previous, ...change };
    this.#listeners.forEach((listener) => listener(this.#state, previous));
  }

  edit = (path: string, text: string): void =>
    this.open(this.#state.original, withFiles(this.#state.project, { [path]: text }));

  open(original: Project, project: Project): void {
    const isSame = Object.entries(project.files).every(
      ([path, content]) => typeof content !== "string" || content === original.files[path],
    );
    this.set({ original, project: isSame ? original : project });
  }

  /** Fetches the files that an excerpt left out. When it cannot, it tells the reader and resolves with false. */
  async complete(): Promise<boolean> {
    if (!this.#fetchWhole) return true;
    return (this.#completing ??= this.#fetchWhole().then(
      (fetched) => {
        const whole = withSourcesDecoded(fetched);
        this.set({ failure: null });
        this.open(whole, withFiles(whole, { [this.#firstPath]: this.#state.project.files[this.#firstPath] }));
        return true;
      },
      (error) => {
        this.#completing = null;
        this.set({ failure: messageOf(error), isRunning: false, editor: "plain" });
        return false;
      },
    ));
  }

  loadEditor(): void {
    if (this.#state.editor === "plain") this.set({ editor: "loading" });
  }

  highlightedLines(path: string): number[] {
    return path === this.#firstPath ? linesOf(this.options.lines) : [];
  }
}
