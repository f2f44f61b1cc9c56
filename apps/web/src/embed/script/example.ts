import type { Project } from "../../../../../compiler/src/api.ts";
import { mainPath, pathRefusal, withFiles } from "../../project/files.ts";
import { unavailable, type FrameMessage, type RunResult } from "../protocol.ts";
import type { ExampleSource, PageBlock } from "./blocks.ts";
import { ExampleFrame } from "./example-frame.ts";
import { fetchLinked } from "./linked-files.ts";

const LOAD_TIMEOUT_MS = 20_000;

interface ExampleEvents {
  result: RunResult;
  change: Project;
  check: { passed: boolean };
}

/** One live example, as the page's own scripts see it. docs/embedding.md describes its public methods. */
export class Example {
  #frame: ExampleFrame;
  #original: Project;
  /** The page keeps the reader's edits too, since a frame reloads when it is moved. */
  #project: Project;
  #path: string;
  #fitsContent: boolean;
  /** The files that have yet to be fetched. */
  #linked: string[];
  #failure: string | undefined;
  #revision = 0;
  #phase: "loading" | "opening" | "live" | "destroyed" = "loading";
  #lastRunId = 0;
  #runs = new Map<number, (result: RunResult) => void>();
  #events = new EventTarget();
  #onDestroy: () => void;

  constructor(origin: string, block: PageBlock, source: ExampleSource, onDestroy: () => void) {
    this.#original = this.#project = source.project;
    this.#path = source.options.file || mainPath(source.project);
    this.#fitsContent = source.height === null;
    this.#linked = source.linked;
    this.#onDestroy = onDestroy;
    this.#frame = new ExampleFrame(origin, block, source, (message) => this.#hear(message));
  }

  /** False once something else has taken its frame out of the page. */
  get isInPlace(): boolean {
    return this.#frame.isInPlace;
  }

  getCode(path = this.#path): string | undefined {
    const content = this.#project.files[path];
    return typeof content === "string" ? content : undefined;
  }

  setCode(code: string, path = this.#path): void {
    if (typeof code !== "string") throw new TypeError("OpaPlayground: setCode takes the code as a string.");
    const refusal = pathRefusal(path, []);
    if (refusal) throw new TypeError(`OpaPlayground: setCode cannot use the path "${path}". ${refusal}`);
    this.#original = withFiles(this.#original, { [path]: code });
    this.#project = withFiles(this.#project, { [path]: code });
    this.#revision++;
    if (this.#phase === "live") this.#open();
  }

  run(): Promise<RunResult> {
    if (this.#phase === "destroyed") return Promise.resolve(unavailable("The example was destroyed."));
    const id = ++this.#lastRunId;
    this.#frame.load();
    if (this.#phase === "live") this.#frame.tell({ kind: "run", id });
    else
      setTimeout(
        () => this.#phase === "live" || this.#answer(id, unavailable("The example did not load.")),
        LOAD_TIMEOUT_MS,
      );
    return new Promise((resolve) => this.#runs.set(id, resolve));
  }

  on<Name extends keyof ExampleEvents>(name: Name, listener: (detail: ExampleEvents[Name]) => void): () => void {
    if (!["result", "change", "check"].includes(name)) {
      throw new TypeError(`OpaPlayground: there is no event "${name}". The events are "result", "change" and "check".`);
    }
    const handle = (event: Event): void => listener((event as CustomEvent).detail);
    this.#events.addEventListener(name, handle);
    return () => this.#events.removeEventListener(name, handle);
  }

  destroy(): void {
    if (this.#phase === "destroyed") return;
    this.#phase = "destroyed";
    this.#frame.remove();
    for (const id of this.#runs.keys()) this.#answer(id, unavailable("The example was destroyed."));
    this.#onDestroy();
  }

  #open(): void {
    this.#frame.tell({
      kind: "open",
      original: this.#original,
      project: this.#project,
      revision: this.#revision,
      fitsContent: this.#fitsContent,
      failure: this.#failure,
    });
  }

  async #fetchLinked(): Promise<void> {
    try {
      const files = await fetchLinked(this.#linked);
      const [original, project] = [this.#original, this.#project].map((one) => ({
        ...one,
        files: { ...files, ...one.files },
      }));
      [this.#original, this.#project, this.#linked, this.#failure] = [original, project, [], undefined];
    } catch (error) {
      this.#failure = (error as Error).message;
    }
  }

  #hear(message: FrameMessage): void {
    switch (message.kind) {
      case "ready":
        this.#phase = "opening";
        return void this.#fetchLinked().then(() => this.#open());
      case "opened":
        this.#phase = "live";
        if (message.revision !== this.#revision) this.#open();
        return this.#runs.forEach((_resolve, id) => this.#frame.tell({ kind: "run", id }));
      case "change":
        if (message.revision !== this.#revision) return;
        this.#project = message.project;
        return this.#emit("change", structuredClone(message.project));
      case "result":
        return this.#emit("result", message.result);
      case "checked":
        return this.#emit("check", { passed: message.passed });
      case "ran":
        return this.#answer(message.id, message.result);
    }
  }

  #answer(id: number, result: RunResult): void {
    this.#runs.get(id)?.(result);
    this.#runs.delete(id);
  }

  #emit<Name extends keyof ExampleEvents>(name: Name, detail: ExampleEvents[Name]): void {
    this.#events.dispatchEvent(new CustomEvent(name, { detail }));
  }
}
